import { add, rational, subtract, type Rational } from '../../../exact/rational';
import type { Changes, Relation } from '../../../model/model';
import { toDecimal } from '../../../model/numbers';
import { INFINITE, reaches } from '../../shared/variables';
import type { Source } from '../contents';
import type { MpsDocument } from './document';

/** One constraint of a row or a variable as it is to be: the left side, the relation, and this value. */
export interface RevisedSide {
  readonly relation: Relation;
  readonly value: Rational;
  /** The relation before the change. */
  readonly was: Relation;
  readonly isChanged: boolean;
  readonly keep: boolean;
}

/** What becomes of a row, or of a variable's bounds. */
export interface RevisedSource {
  /** Those that stay, the lower first. */
  readonly sides: readonly RevisedSide[];
  /** How many there were. */
  readonly count: number;
  readonly leavesComment: boolean;
}

function constraintsAround({ sources }: MpsDocument, index: number): number[] {
  return [index - 1, index, index + 1].filter((other) => sources[other] === sources[index]);
}

/** For each source that changes, in the order of the file. Undefined if a change cannot or may not be made. */
export function outcomesOf(document: MpsDocument, changes: Changes): Map<Source, RevisedSource> | undefined {
  const { constraints } = document.model;
  const commented = new Set(changes.commentOut);
  const going = new Set([...(changes.remove ?? []), ...commented]);
  const equalities = new Set(changes.makeEquality?.filter((index) => !constraints[index].row.equality));
  const shifts = changes.shiftBound ?? new Map<number, Rational>();
  if ([...going, ...equalities, ...shifts.keys()].some((index) => constraints[index].keep)) return undefined;
  const marked = new Set(changes.markKeep);

  const sideOf = (index: number): RevisedSide => {
    const { relation, row, keep } = constraints[index];
    const value = rational(relation === '>=' ? -row.bound : row.bound, row.denominator);
    const shift = shifts.get(index);
    return {
      relation: equalities.has(index) ? '=' : relation,
      value: !shift ? value : relation === '>=' ? subtract(value, shift) : add(value, shift),
      was: relation,
      isChanged: equalities.has(index) || shift !== undefined,
      keep: keep || marked.has(index),
    };
  };
  if ([...shifts.keys()].some((index) => toDecimal(sideOf(index).value) === undefined)) return undefined;

  const outcomes = new Map<Source, RevisedSource>();
  for (const index of [...going, ...equalities, ...shifts.keys()].sort((a, b) => a - b)) {
    const own = constraintsAround(document, index);
    const sides = own.filter((other) => !going.has(other)).map(sideOf);
    if (sides.some(({ value }) => reaches(value, INFINITE))) return undefined;
    const leavesComment = own.some((other) => commented.has(other));
    outcomes.set(document.sources[index], { sides, count: own.length, leavesComment });
  }
  return outcomes;
}
