import type { Span } from '../../base/text';
import type { Face, Model } from '../../model/model';
import { error, type Report } from '../../model/report';
import { quoted, unknownName } from '../problems';
import type { StatementSpan } from '../syntax/classify';
import type { FaceStatement, RowReference } from '../syntax/tree';
import type { LoweredConstraints, LoweredInt, LoweredObjective } from './lower';
import { isRowNumber, type RowDirectory } from './row-names';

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

function unknownRow(reference: RowReference, { names }: RowDirectory) {
  if (!isRowNumber(reference.name)) {
    return unknownName(reference, names, `No constraint is named ${quoted(reference.name)}.`);
  }
  const range = names.length === 0 ? 'the file has none' : `they are numbered from 1 to ${names.length}`;
  return error('unknown-name', reference, `There is no constraint ${quoted(reference.name)}: ${range}.`);
}

/** Numbers, and the names made from them, are not known for sure while a statement has an error. */
function dependsOnNumbering({ name }: RowReference): boolean {
  return /^c?\d+_*$|\.\d+$/.test(name);
}

export function resolveFaces(faces: readonly PlacedFace[], directory: RowDirectory, report: Report): Face[] {
  const numberingIsSure = !report.hasErrors;
  const seen = new Set<string>();
  return faces.map(({ start, end, statement: { name, references } }) => {
    if (seen.has(name.name)) {
      report.add(error('repeated-name', name, `There is already a face named ${quoted(name.name)}.`), start);
    }
    seen.add(name.name);
    const rows = new Set<number>();
    const listed = new Set<string>();
    for (const reference of references) {
      if (report.isFull || listed.has(reference.name)) continue;
      listed.add(reference.name);
      const named = directory.rowsOf(reference.name);
      for (const row of named ?? []) rows.add(row);
      if (!named && (numberingIsSure || !dependsOnNumbering(reference))) {
        report.add(unknownRow(reference, directory), start);
      }
    }
    return { name: name.name, span: { start, end }, rows: [...rows].sort((a, b) => a - b) };
  });
}
