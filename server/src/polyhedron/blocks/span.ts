import { checkDeadline, type Deadline } from '../../base/budget';
import { inverseModulo, reduce, residueOf } from '../../exact/modular';
import type { System } from '../../exact/row';
import { trialCombiner, type Weights } from '../../exact/weights';
import { isPin } from '../../lp/exact-basis';

/** A basis of the rows' left sides, as a prime sees them. The basis is independent; the supports are only proposed. */
export interface Span {
  readonly prime: number;
  readonly basis: readonly number[];
  /** Each other row, the shortest first, with the rows of the basis that sum to it. */
  readonly supports: ReadonlyMap<number, readonly number[]>;
}

/** Elimination in a product of small blocks fills in little, so more steps than this for each entry end the search. */
const STEPS_PER_ENTRY = 100;

/** Residues by row of the basis, or by pin for a variable that no row has replaced yet. */
type Sum = Map<number, number>;

/** Prefers short rows, since a row that ties blocks together is longer than theirs. Undefined if it takes too long. */
export function spanModulo(
  { rows, variableCount }: System,
  prime: number,
  deadline: Deadline,
): Span | undefined {
  let steps = STEPS_PER_ENTRY * rows.reduce((count, row) => count + row.columns.length, 0);
  const addMultiple = (target: Sum, factor: number, source: Sum) => {
    steps -= source.size;
    for (const [slot, value] of source) {
      const total = reduce((target.get(slot) ?? 0) + factor * value, prime);
      if (total === 0) target.delete(slot);
      else target.set(slot, total);
    }
  };
  const variables = Array.from({ length: variableCount }, (_, column): Sum => new Map([[~column, 1]]));
  const usersOfPin = variables.map((variable) => new Set([variable]));
  const basis: number[] = [];
  const supports = new Map<number, number[]>();
  for (const row of [...rows.keys()].sort((a, b) => rows[a].columns.length - rows[b].columns.length)) {
    checkDeadline(deadline);
    if (steps < 0) return undefined;
    const { columns, coefficients } = rows[row];
    const sum: Sum = new Map();
    columns.forEach((column, k) => addMultiple(sum, residueOf(coefficients[k], prime), variables[column]));
    const pins = [...sum.keys()].filter(isPin);
    if (pins.length === 0) {
      supports.set(row, [...sum.keys()]);
      continue;
    }
    basis.push(row);
    const pin = pins.reduce((best, other) =>
      usersOfPin[~other].size < usersOfPin[~best].size ? other : best,
    );
    const inverse = inverseModulo(sum.get(pin) ?? 1, prime);
    sum.set(row, -1);
    for (const variable of usersOfPin[~pin]) {
      const share = variable.get(pin);
      if (share === undefined) continue;
      addMultiple(variable, reduce(-share * inverse, prime), sum);
      for (const other of pins) usersOfPin[~other].add(variable);
    }
  }
  return { prime, basis, supports };
}

/** The exact sum for each row outside the basis. Undefined if the prime has hidden a term. */
export function confirmedSums(
  { rows }: System,
  { supports }: Span,
  deadline: Deadline,
): Map<number, Weights> | undefined {
  const sums = new Map<number, Weights>();
  for (const [row, support] of supports) {
    checkDeadline(deadline);
    const weights = trialCombiner(rows, support, deadline)(rows[row]);
    if (!weights) return undefined;
    sums.set(row, weights);
  }
  return sums;
}
