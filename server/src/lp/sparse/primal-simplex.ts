// The sparse primal simplex method in doubles for bounded variables, with Devex pricing and Harris's ratio test.
import { LEAST_RATE } from './dual-ratio-test';
import type { SimplexState } from './simplex-state';

const COST_TOLERANCE = 1e-9;

function priceDevex(
  { reducedCosts, values, lower, upper, positions }: SimplexState,
  weights: Float64Array,
  tolerance: number,
): number {
  let best = -1;
  let bestScore = 0;
  for (let variable = 0; variable < reducedCosts.length; variable++) {
    const cost = reducedCosts[variable];
    if (cost * cost <= bestScore * weights[variable] || Math.abs(cost) < tolerance) continue;
    if (positions[variable] >= 0 || values[variable] === (cost > 0 ? lower : upper)[variable]) continue;
    best = variable;
    bestScore = (cost * cost) / weights[variable];
  }
  return best;
}

/** Harris's test on the computed column: the largest pivot among those that block about first, or −1. */
function harrisRatioTest(simplex: SimplexState, sign: number, room: number): number {
  const { column, basis, values, lower, upper, tolerances } = simplex;
  const roomAt = (position: number) => {
    const variable = basis[position];
    const rises = sign * column.values[position] > 0;
    return rises ? upper[variable] - values[variable] : values[variable] - lower[variable];
  };
  let limit = room;
  for (let k = 0; k < column.count; k++) {
    const position = column.indexes[k];
    const rate = Math.abs(column.values[position]);
    if (rate > LEAST_RATE)
      limit = Math.min(limit, Math.max(0, roomAt(position) + tolerances[basis[position]]) / rate);
  }
  let best = -1;
  let bestRate = LEAST_RATE;
  for (let k = 0; limit < room && k < column.count; k++) {
    const position = column.indexes[k];
    const rate = Math.abs(column.values[position]);
    if (rate > bestRate && roomAt(position) <= limit * rate) [best, bestRate] = [position, rate];
  }
  return best;
}

function updateWeights(
  { row, basis, referenceWeights }: SimplexState,
  weights: Float64Array,
  entering: number,
  position: number,
): void {
  const weight = weights[entering] / row.values[entering] ** 2;
  for (let k = 0; k < row.count; k++) {
    const variable = row.indexes[k];
    weights[variable] = Math.max(weights[variable], weight * row.values[variable] ** 2);
  }
  weights[basis[position]] = Math.max(referenceWeights[basis[position]], weight);
  if (weight > 1e8 * referenceWeights[basis[position]]) weights.set(referenceWeights);
}

/** The primal simplex method with Devex pricing, from values that are within their bounds. */
export function minimiseCosts(
  simplex: SimplexState,
  tick: () => void,
  tolerance = COST_TOLERANCE,
  mostSteps = 1000 + 5 * simplex.form.variableCount,
): 'optimal' | 'unbounded' | 'stuck' {
  const { reducedCosts, values, lower, upper, basis, column } = simplex;
  const weights = simplex.referenceWeights.slice();
  for (let steps = 1; steps < mostSteps; steps++) {
    if (steps % 32 === 0) tick();
    const entering = priceDevex(simplex, weights, tolerance);
    if (entering < 0) return 'optimal';
    const sign = reducedCosts[entering] > 0 ? -1 : 1;
    const end = (sign > 0 ? upper : lower)[entering];
    simplex.computePivotColumn(entering);
    const position = harrisRatioTest(simplex, sign, Math.abs(end - values[entering]));
    if (position < 0) {
      if (!Number.isFinite(end)) return 'unbounded';
      simplex.advance(end - values[entering]);
      values[entering] = end;
      continue;
    }
    simplex.computePivotRow(position);
    if (!simplex.isSoundPivot(entering, position)) {
      if (simplex.isFresh) return 'stuck';
      simplex.refresh();
      continue;
    }
    const leaving = basis[position];
    const bound = (sign * column.values[position] > 0 ? upper : lower)[leaving];
    const step = (bound - values[leaving]) / column.values[position];
    simplex.advance(step);
    values[entering] += step;
    values[leaving] = bound;
    updateWeights(simplex, weights, entering, position);
    simplex.pivot(entering, position);
  }
  return 'stuck';
}
