import { add, negate, type Rational } from '../../../exact/rational';
import type { Model, Relation } from '../../../model/model';
import { toDecimal } from '../../../model/numbers';
import type { TextEdit } from '../../../base/text';
import { INFINITE, reaches } from '../../shared/variables';
import type { WrittenNumber } from '../../writers/lp-spelling';
import { decimalText } from '../../shared/written';
import type { Lp, LpStatement } from '../file';

/** The sections that a rewrite may add lines to. */
export type Growing = 'constraints' | 'bounds' | 'integers';

/** A rewrite in the making. */
export interface Draft {
  readonly source: string;
  /** The source with plain symbols. */
  readonly text: string;
  readonly lp: Lp;
  readonly model: Model;
  /** Of words, with `\n` for a line end. The lines that they leave blank go later. */
  readonly edits: TextEdit[];
  /** The statements that are no more, with whether a comment still shows them. */
  readonly gone: Map<LpStatement, boolean>;
  /** New lines for the end of a section. */
  readonly added: Map<Growing, string[]>;
  labels?: Set<string>;
}

/** What is to become of a constraint. */
export interface Fate {
  readonly name: string;
  /** As it is before the change. */
  readonly relation: Relation;
  readonly keep: boolean;
  readonly change?: 'remove' | 'commentOut' | 'makeEquality' | 'markKeep' | 'shiftBound';
  readonly shift?: Rational;
}

/** A constraint after its change. */
export interface RevisedLimit {
  readonly fate: Fate;
  readonly relation: Relation;
  readonly limit: WrittenNumber;
}

export function stays({ change }: Fate): boolean {
  return change !== 'remove' && change !== 'commentOut';
}

/** Undefined where the format has no way to write the shifted number. */
export function outcomeOf(fate: Fate, limit: WrittenNumber): RevisedLimit | undefined {
  const { relation, change, shift } = fate;
  if (!shift) return { fate, relation: change === 'makeEquality' ? '=' : relation, limit };
  const value = add(limit.value, relation === '>=' ? negate(shift) : shift);
  if (toDecimal(value) === undefined || reaches(value, INFINITE)) return undefined;
  return { fate, relation, limit: { value, text: decimalText(value) } };
}

/** A label that no row or objective has. */
export function newLabel(draft: Draft, wanted: string): string {
  const { constraints, objectives } = draft.model;
  const labels = (draft.labels ??= new Set([...constraints, ...objectives].map(({ name = '' }) => name)));
  let label = wanted;
  for (let suffix = 2; labels.has(label); suffix++) label = `${wanted}_${suffix}`;
  labels.add(label);
  return label;
}
