import type { Span } from '../../base/text';
import type { Model } from '../../model/model';
import type { StatementSpan } from '../syntax/classify';
import type { FaceStatement } from '../syntax/tree';
import type { LoweredConstraints, LoweredInt, LoweredObjective } from './lower';
import type { RowDirectory } from './row-names';

export type LoweredStatement = LoweredConstraints | LoweredObjective | LoweredInt;

/** A statement that uses variables. */
export interface Placed<Kind = LoweredStatement> extends Span {
  /** Its index among all statements. */
  readonly position: number;
  /** How many rows come before it. */
  readonly firstRow: number;
  /** How many variables are known before it. */
  readonly knownVariables: number;
  readonly lowered: Kind;
}

export function holdsConstraints(statement: Placed): statement is Placed<LoweredConstraints> {
  return statement.lowered.keyword === undefined;
}

export interface PlacedFace extends Span {
  readonly position: number;
  readonly statement: FaceStatement;
}

/** A text without errors, with what the rewriter must know of its layout. */
export interface PolyDocument {
  readonly text: string;
  readonly model: Model;
  readonly statements: readonly StatementSpan[];
  readonly placed: readonly Placed[];
  readonly faces: readonly PlacedFace[];
  readonly directory: RowDirectory;
  readonly declaresVariables: boolean;
}
