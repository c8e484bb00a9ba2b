// Forward and backward substitution with sparse LU factors, in doubles or modulo a prime.
import { reduce } from './modular';
import type { SparseLists } from './sparse-lists';

/** Gaussian elimination of a matrix of any shape and rank, modulo a prime or, with modulus 0, in doubles. */
export interface SparseLu {
  readonly modulus: number;
  readonly pivotRows: readonly number[];
  readonly pivotColumns: readonly number[];
  readonly pivotInverses: Float64Array;
  /** For each pivot, the multiples of its row that were taken from other rows. */
  readonly lower: SparseLists;
  /** For each pivot, the rest of its row. */
  readonly upper: SparseLists;
}

/** Sets the pivot columns of `solution`, given its others, so that the pivot rows equal `right`, which is consumed. */
export function substitute(lu: SparseLu, right: Float64Array, solution: Float64Array): void {
  const { modulus, pivotRows, pivotColumns, pivotInverses, lower, upper } = lu;
  for (let step = 0; step < pivotRows.length; step++) {
    let value = right[pivotRows[step]];
    if (value === 0) continue;
    if (modulus !== 0) value = right[pivotRows[step]] = reduce(value, modulus);
    for (let k = lower.starts[step], end = lower.starts[step + 1]; k < end; k++) {
      right[lower.indexes[k]] -= lower.values[k] * value;
    }
  }
  for (let step = pivotRows.length - 1; step >= 0; step--) {
    let value = right[pivotRows[step]];
    for (let k = upper.starts[step], end = upper.starts[step + 1]; k < end; k++) {
      value -= upper.values[k] * solution[upper.indexes[k]];
    }
    solution[pivotColumns[step]] =
      modulus === 0 || value === 0
        ? value * pivotInverses[step]
        : reduce(reduce(value, modulus) * pivotInverses[step], modulus);
  }
}

/**
 * Modulo the prime, the pivot rows and their factors that match `target` on the pivot columns. `target` is consumed, and
 * `multiples`, which has an entry for each row, is all zero before and after.
 */
export function rowsSummingTo(lu: SparseLu, target: Float64Array, multiples: Float64Array) {
  const { modulus, pivotRows, pivotColumns, pivotInverses, lower, upper } = lu;
  let last = -1;
  for (let step = 0; step < pivotRows.length; step++) {
    if (target[pivotColumns[step]] === 0) continue;
    const value = reduce(reduce(target[pivotColumns[step]], modulus) * pivotInverses[step], modulus);
    multiples[pivotRows[step]] = value;
    last = step;
    for (let k = upper.starts[step], end = upper.starts[step + 1]; k < end; k++) {
      target[upper.indexes[k]] -= upper.values[k] * value;
    }
  }
  const used: number[] = [];
  for (let step = last; step >= 0; step--) {
    let value = multiples[pivotRows[step]];
    for (let k = lower.starts[step], end = lower.starts[step + 1]; k < end; k++) {
      value -= lower.values[k] * multiples[lower.indexes[k]];
    }
    if (value !== 0) value = reduce(value, modulus);
    multiples[pivotRows[step]] = value;
    if (value !== 0) used.push(pivotRows[step]);
  }
  const factors = used.map((row) => multiples[row]);
  for (const row of used) multiples[row] = 0;
  return { used, factors };
}
