// The scaling step of iterative refinement for linear programming (Gleixner, Steffy and Wolter). The exact primal or
// dual residuals of a basis, scaled up until doubles can see them, are the bounds or costs of a correction LP.
import { log2Of, quotientToNumber } from '../exact/integer';
import type { Vector } from '../exact/vector';
import { isNonbasicFree } from './exact-basis';
import type { FloatRows } from './float-rows';

/** Each round gains the digits that a solver in doubles resolves. A basis that needs more is left to exact pivots. */
export const REFINEMENT_ROUNDS = 12;
/** The cap on a scaled residual. The worst violation is about 1, which solvers with tolerances of 1e-7 must still see. */
export const LARGEST_RESIDUAL = 1e6;

/** An exact slack or multiplier, which is `value × factor × 2^exponent` in the solver's units, up to a common factor. */
export interface Residual {
  readonly value: bigint;
  readonly exponent: number;
  readonly factor?: number;
}

/** Gives residuals as doubles, in units of the largest of the `violations`. Undefined if there is none. */
export function residualScaler(
  violations: readonly Residual[],
): ((residual: Residual) => number) | undefined {
  const sizeOf = ({ value, factor = 1, exponent }: Residual) =>
    log2Of(value) + Math.log2(Math.abs(factor)) + exponent;
  const worst = Math.round(violations.reduce((size, own) => Math.max(size, sizeOf(own)), -Infinity));
  if (worst === -Infinity) return undefined;
  return ({ value, factor = 1, exponent }) => quotientToNumber(value, 1n, exponent - worst) * factor;
}

/** The objective of the correction LP: the basis's exact multipliers, scaled. Undefined if the basis is dual feasible. */
export function correctionCosts(
  matrix: FloatRows,
  entries: readonly number[],
  multipliers: Vector,
  isEquality: (row: number) => boolean,
): Float64Array | undefined {
  const { starts, columns, values, rowExponents, columnExponents } = matrix;
  const terms = entries.flatMap((entry, k) => {
    const value = multipliers.numerators[k];
    if (value === 0n || (!isNonbasicFree(entry) && isEquality(entry))) return [];
    return { entry, value, exponent: isNonbasicFree(entry) ? columnExponents[~entry] : -rowExponents[entry] };
  });
  const scaled = residualScaler(terms.filter(({ entry, value }) => isNonbasicFree(entry) || value < 0n));
  if (!scaled) return undefined;
  const costs = new Float64Array(matrix.columnCount);
  for (const term of terms) {
    const [entry, cost] = [term.entry, Math.min(LARGEST_RESIDUAL, scaled(term))];
    if (isNonbasicFree(entry)) costs[~entry] += cost;
    else for (let k = starts[entry]; k < starts[entry + 1]; k++) costs[columns[k]] += cost * values[k];
  }
  return costs;
}
