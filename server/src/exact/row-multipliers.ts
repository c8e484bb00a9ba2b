// Exact linear combinations of constraints: the row multipliers (dual values) that give a target row, and null
// combinations, whose left sides cancel, as in a Farkas certificate.
import type { Deadline } from '../base/budget';
import { gcd, gcdOfAll } from './integer';
import { fullRankSolver, trialSolver } from './choose-solver';
import { packed, packedFrom } from './packed-combination';
import type { LinearForm, Row } from './row';
import type { Vector } from './vector';

/** Multipliers for some integer rows, none of them zero. */
export interface RowMultipliers extends Vector {
  readonly rows: readonly number[];
}

/** Finds the multipliers with which some rows' left sides sum to a target. */
export type Combiner = (target: LinearForm) => RowMultipliers | undefined;

export function nonZeroWeights(rows: readonly number[], { numerators, denominator }: Vector): RowMultipliers {
  return {
    rows: rows.filter((_, k) => numerators[k] !== 0n),
    numerators: numerators.filter((value) => value !== 0n),
    denominator,
  };
}

/** One equation for each column in use, and the equation's number for each such column. */
export function transposed(forms: readonly LinearForm[]) {
  const equationOf = new Map<number, number>();
  const equations: { columns: number[]; coefficients: bigint[] }[] = [];
  forms.forEach(({ columns, coefficients }, unknown) => {
    for (let k = 0; k < columns.length; k++) {
      let equation = equationOf.get(columns[k]);
      if (equation === undefined) {
        equation = equations.push({ columns: [], coefficients: [] }) - 1;
        equationOf.set(columns[k], equation);
      }
      equations[equation].columns.push(unknown);
      equations[equation].coefficients.push(coefficients[k]);
    }
  });
  return { equations, equationOf };
}

function combinerWith(solverFor: typeof trialSolver) {
  return (forms: readonly LinearForm[], support: readonly number[], deadline: Deadline): Combiner => {
    const { equations, equationOf } = transposed(support.map((row) => forms[row]));
    const solver = solverFor(equations, support.length, deadline);
    return ({ columns, coefficients }) => {
      const right = new Array<bigint>(equations.length).fill(0n);
      for (let k = 0; k < columns.length; k++) {
        const equation = equationOf.get(columns[k]);
        if (equation === undefined) return undefined;
        right[equation] = coefficients[k];
      }
      const solution = solver.solve(right);
      return solution && nonZeroWeights(support, solution);
    };
  };
}

/** For a support that is only proposed: a missing result proves nothing. */
export const trialCombiner = combinerWith(trialSolver);

/** For a support that is known to be independent: a missing result proves that there is none. */
export const independentCombiner = combinerWith(fullRankSolver);

/** Σ weight × bound, times the weights' denominator. */
export function scaledBoundOf(rows: readonly Row[], weights: RowMultipliers): bigint {
  return weights.rows.reduce((sum, row, k) => sum + weights.numerators[k] * rows[row].bound, 0n);
}

/** How much tighter than `target` the weighted sum is, times the weights' denominator. */
export function scaledGapOf(rows: readonly Row[], weights: RowMultipliers, target: Row): bigint {
  return target.bound * weights.denominator - scaledBoundOf(rows, weights);
}

/** Whole multipliers, by row, with which the left sides cancel. Only their ratios and signs matter. */
export type NullCombination = ReadonlyMap<number, bigint>;

export function dependencyFrom({ rows, numerators }: RowMultipliers): Map<number, bigint> {
  return new Map(rows.map((row, k) => [row, numerators[k]]));
}

/** `row` minus the weighted sum that equals it. */
export function dependencyOf(row: number, weights: RowMultipliers): NullCombination {
  if (weights.rows.includes(row)) throw new Error('A row cannot be part of its own sum');
  return packedFrom(
    [...weights.rows, row],
    [...weights.numerators.map((value) => -value), weights.denominator],
  );
}

export function negatedDependency(dependency: NullCombination): NullCombination {
  return new Map([...dependency].map(([row, value]) => [row, -value]));
}

/** A positive multiple of `target` plus the multiple of `source` that cancels `row`. */
export function cancelled(target: NullCombination, source: NullCombination, row: number): NullCombination {
  const own = target.get(row);
  const pivot = source.get(row);
  if (own === undefined || pivot === undefined) return target;
  const common = pivot < 0n ? -gcd(own, pivot) : gcd(own, pivot);
  const [targetFactor, sourceFactor] = [pivot / common, own / common];
  const sum = new Map<number, bigint>();
  for (const [other, value] of target) sum.set(other, value * targetFactor);
  for (const [other, value] of source) {
    const total = (sum.get(other) ?? 0n) - value * sourceFactor;
    if (total === 0n) sum.delete(other);
    else sum.set(other, total);
  }
  const divisor = gcdOfAll([...sum.values()]);
  if (divisor > 1n) for (const [other, value] of sum) sum.set(other, value / divisor);
  return packed(sum);
}
