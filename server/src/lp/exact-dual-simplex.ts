// Phase 1 in exact arithmetic: the dual simplex method with cost shifting and Bland's rule. It ends at a feasible basis
// or with a Farkas certificate of infeasibility.
import { checkDeadline, type Deadline } from '../base/budget';
import { isLong, log2Of } from '../exact/integer';
import { scaledSlack, type LinearForm, type Row, type System } from '../exact/row';
import type { Vector } from '../exact/vector';
import {
  dependencyOf,
  negatedDependency,
  nonZeroWeights,
  type NullCombination,
} from '../exact/row-multipliers';
import { isNonbasicFree, type ExactBasis } from './exact-basis';

/** After this many steps without progress, Bland's rule takes over, which cannot cycle. */
export const STALL_LIMIT = 40;

export type Feasibility =
  | { readonly kind: 'feasible'; readonly point: Vector }
  /** The rows are a circuit; the sum's bound is negative, and only equalities have negative multipliers. */
  | { readonly kind: 'infeasible'; readonly conflict: NullCombination };

export function log2NormOf(form: LinearForm): number {
  return form.coefficients.reduce((size, value) => Math.max(size, log2Of(value)), 0);
}

/** The row that the point breaks the most, or under Bland's rule the first. */
function brokenRow(rows: readonly Row[], point: Vector, bland: boolean, deadline: Deadline) {
  let worst: { row: number; above: boolean; size: number } | undefined;
  for (let row = 0; row < rows.length; row++) {
    const slack = scaledSlack(rows[row], point);
    if (isLong(slack)) checkDeadline(deadline);
    if (slack === 0n || (slack > 0n && !rows[row].equality)) continue;
    const size = rows[row].equality ? Infinity : log2Of(slack) - log2NormOf(rows[row]);
    if (!worst || size > worst.size) worst = { row, above: slack < 0n, size };
    if (bland) break;
  }
  return worst;
}

/** The inequality whose multiplier reaches zero first. */
function dualRatioTest(system: System, entries: readonly number[], duals: Vector, rates: readonly bigint[]) {
  let best = -1;
  entries.forEach((entry, k) => {
    if (rates[k] <= 0n || system.rows[entry].equality) return;
    const difference = best < 0 ? -1n : duals.numerators[k] * rates[best] - duals.numerators[best] * rates[k];
    if (difference < 0n || (difference === 0n && entry < entries[best])) best = k;
  });
  return best;
}

/**
 * Cost shifting: an objective for which the basis is dual feasible, with duals near the given one's where those
 * are positive.
 */
function shiftedCosts(system: System, basis: ExactBasis, objective: LinearForm): LinearForm {
  const { numerators } = basis.multipliersOf(objective);
  const terms = basis.entries.flatMap((entry, k) =>
    isNonbasicFree(entry) || system.rows[entry].equality
      ? []
      : [{ row: system.rows[entry], value: numerators[k] }],
  );
  const positive = terms.filter(({ value }) => value > 0n);
  const sizes = positive.map(({ row, value }) => log2Of(value) + log2NormOf(row));
  const floor = sizes.length > 0 ? sizes.reduce((a, b) => Math.min(a, b)) - 32 : 0;
  const shift = Math.floor(terms.reduce((least, { row }) => Math.min(least, floor - log2NormOf(row)), floor));
  const dense = new Array<bigint>(system.variableCount).fill(0n);
  for (const { row, value } of terms) {
    const weight =
      value > 0n ? value >> BigInt(shift) : 1n << BigInt(Math.floor(floor - log2NormOf(row)) - shift);
    row.columns.forEach((column, k) => (dense[column] += weight * row.coefficients[k]));
  }
  const columns = [...dense.keys()].filter((column) => dense[column] !== 0n);
  return { columns, coefficients: columns.map((column) => dense[column]) };
}

/**
 * Pivots from any basis to a feasible one by the dual simplex method. The objective only steers: it is shifted
 * wherever the basis is not dual feasible for it.
 */
export function reachFeasibility(
  system: System,
  basis: ExactBasis,
  objective: LinearForm,
  deadline: Deadline,
): Feasibility {
  let shifted: LinearForm | undefined;
  for (let stalled = 0; ;) {
    checkDeadline(deadline);
    const point = basis.vertex();
    const broken = brokenRow(system.rows, point, stalled > STALL_LIMIT, deadline);
    if (!broken) return { kind: 'feasible', point };
    const multipliers = basis.multipliersOf(system.rows[broken.row]);
    const rates = multipliers.numerators.map((value) => (broken.above ? value : -value));
    const freeEntry = basis.entries.findIndex((entry, k) => isNonbasicFree(entry) && rates[k] !== 0n);
    if (freeEntry >= 0) {
      basis.replace(freeEntry, broken.row);
      // Free columns never return, so the objective may be shifted again.
      [shifted, stalled] = [undefined, 0];
      continue;
    }
    shifted ??= shiftedCosts(system, basis, objective);
    const duals = basis.multipliersOf(shifted);
    const position = dualRatioTest(system, basis.entries, duals, rates);
    if (position < 0) {
      const conflict = dependencyOf(broken.row, nonZeroWeights(basis.entries, multipliers));
      return { kind: 'infeasible', conflict: broken.above ? conflict : negatedDependency(conflict) };
    }
    basis.replace(position, broken.row);
    stalled = duals.numerators[position] === 0n ? stalled + 1 : 0;
  }
}
