// The sparse dual simplex method in doubles, with dual Devex pricing and bound flipping. It reaches primal feasibility,
// or an infeasible row whose terms propose a Farkas certificate.
import { BoundFlippingRatioTest } from './dual-ratio-test';
import type { SimplexState } from './simplex-state';
import { NO_ROW } from './standard-form';

/** A basic variable that cannot reach its bounds, as the simplex's `row` shows. */
export interface InfeasibleRow {
  readonly variable: number;
  /** 1 if it should rise, −1 if it should fall. */
  readonly sign: number;
  /** The infeasibility that is left with every nonbasic variable at its most favourable bound. */
  readonly shortfall: number;
}

function priceDualDevex({
  basis,
  values,
  lower,
  upper,
  tolerances,
  rowWeights,
  referenceWeights,
}: SimplexState): number {
  let worst = -1;
  let worstScore = 0;
  for (let position = 0; position < basis.length; position++) {
    const variable = basis[position];
    const value = values[variable];
    if (value >= lower[variable] && value <= upper[variable]) continue;
    const excess = value < lower[variable] ? lower[variable] - value : value - upper[variable];
    const square = excess * excess * referenceWeights[variable];
    if (excess > tolerances[variable] && square > worstScore * rowWeights[variable]) {
      worst = position;
      worstScore = square / rowWeights[variable];
    }
  }
  return worst;
}

function updateWeights(
  { column, basis, rowWeights, referenceWeights }: SimplexState,
  entering: number,
  position: number,
): void {
  const { indexes, values: rates } = column;
  const weight = rowWeights[basis[position]] / (referenceWeights[basis[position]] * rates[position] ** 2);
  for (let k = 0; k < column.count; k++) {
    const grown = weight * rates[indexes[k]] * rates[indexes[k]] * referenceWeights[basis[indexes[k]]];
    if (grown > rowWeights[basis[indexes[k]]]) rowWeights[basis[indexes[k]]] = grown;
  }
  rowWeights[entering] = Math.max(1, weight * referenceWeights[entering]);
  if (rowWeights[entering] > 1e12) rowWeights.fill(1);
}

const MOST_BARRED = 20;

export type DualMethod = (mostSteps?: number) => InfeasibleRow | 'feasible' | 'stuck';

/** The dual simplex method with long steps. It brings the basic variables within their bounds; the costs only steer. */
export function dualMethodFor(simplex: SimplexState, tick: () => void): DualMethod {
  const { basis, values, lower, upper, tolerances, form } = simplex;
  const test = new BoundFlippingRatioTest(simplex);
  return (mostSteps = 1000 + 10 * form.variableCount) => {
    /** Variables whose rates have turned out to be rounding, until the next pivot. */
    const barred: number[] = [];
    for (let steps = 1; steps <= mostSteps; steps++) {
      if (steps % 32 === 0) tick();
      const position = priceDualDevex(simplex);
      if (position < 0) return 'feasible';
      const variable = basis[position];
      const sign = values[variable] < lower[variable] ? 1 : -1;
      const bound = sign > 0 ? lower[variable] : upper[variable];
      simplex.computePivotRow(position);
      for (const other of barred) simplex.row.values[other] = 0;
      const entering = test.choose(sign, sign * (bound - values[variable]), tolerances[variable]);
      if (entering < 0) return { variable, sign, shortfall: test.shortfall };
      test.flip(sign);
      simplex.computePivotColumn(entering);
      if (!simplex.isSoundPivot(entering, position)) {
        if (!simplex.isFresh) simplex.refresh();
        else if (barred.push(entering) > MOST_BARRED) return 'stuck';
        continue;
      }
      const step = (bound - values[variable]) / simplex.column.values[position];
      if (!Number.isFinite(step)) return 'stuck';
      simplex.advance(step);
      values[entering] += step;
      values[variable] = bound;
      updateWeights(simplex, entering, position);
      simplex.pivot(entering, position);
      barred.length = 0;
    }
    return 'stuck';
  };
}

/** A rate below this is taken for zero in a first proposal. */
export const NEGLIGIBLE = 1e-11;

/**
 * A term of the infeasible row. Its variable is held by the upper bound if `rate` is positive, and else by the
 * lower.
 */
export interface FarkasTerm {
  readonly variable: number;
  readonly rate: number;
}

/** The infeasible basic variable, and then the nonbasic ones whose bounds keep it so. */
export function farkasTermsOf(
  { row, lower, upper }: SimplexState,
  { variable, sign }: InfeasibleRow,
): FarkasTerm[] {
  const farkasTerms = [{ variable, rate: -sign }];
  for (let k = 0; k < row.count; k++) {
    const other = row.indexes[k];
    const rate = sign * row.values[other];
    const isBounded = Number.isFinite((rate > 0 ? upper : lower)[other]);
    if (Math.abs(rate) > NEGLIGIBLE && isBounded) farkasTerms.push({ variable: other, rate });
  }
  return farkasTerms;
}

export function rowsOfTerms({ form }: SimplexState, farkasTerms: readonly FarkasTerm[]): number[] {
  return farkasTerms
    .map(({ variable, rate }) => (rate > 0 ? form.upperRows : form.lowerRows)[variable])
    .filter((row) => row !== NO_ROW);
}
