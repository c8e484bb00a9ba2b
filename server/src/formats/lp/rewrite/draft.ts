import type { TextEdit } from '../../../base/text';
import { negate } from '../../../exact/rational';
import type { Model } from '../../../model/model';
import { numberOf } from '../../shared/numbers';
import { revisedRight, type Revision } from '../../shared/solver-file';
import { decimalText } from '../../shared/written';
import type { Lp, LpStatement } from '../file';
import type { WrittenNumber } from '../../shared/lp-spelling';
import type { Token } from '../tokens';

/** The sections that a rewrite may add lines to. */
export type Growing = 'constraints' | 'bounds' | 'integers';

/** A rewrite in the making. */
export class Draft {
  /** The source with plain symbols. */
  readonly text: string;
  /** Edits within lines, with `\n` for a line end. `finishedEdits` removes the lines that they leave blank. */
  readonly edits: TextEdit[] = [];
  /** The statements that are no more, with whether a comment still shows them. */
  readonly gone = new Map<LpStatement, boolean>();
  /** New lines for the end of a section. */
  readonly added = new Map<Growing, string[]>();
  labels?: Set<string>;

  constructor(
    readonly source: string,
    readonly lp: Lp,
    readonly model: Model,
  ) {
    this.text = lp.cursor.text;
  }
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

/** A constraint after its change, with its number. */
export interface RevisedLimit extends Revision {
  readonly limit: WrittenNumber;
}

/** Undefined where the format has no way to write the shifted number. */
export function revisedLimit(revision: Revision, limit: WrittenNumber): RevisedLimit | undefined {
  if (typeof revision.fate === 'string') return { ...revision, limit };
  const value = revisedRight(revision, limit.value);
  return value && { ...revision, limit: { value, text: decimalText(value) } };
}

/** The number among the tokens of a comparison, with its signs and as the user spelled it. */
export function limitIn(tokens: readonly Token[]): WrittenNumber | undefined {
  const number = tokens.find(({ kind }) => kind === 'number');
  if (!number) return undefined;
  const isNegative = tokens.filter(({ text }) => text === '-').length % 2 === 1;
  const size = numberOf(number);
  return isNegative ? { value: negate(size), text: `-${number.text}` } : { value: size, text: number.text };
}
