// The primal simplex method in exact rational arithmetic, warm-started from any basis, with Bland's rule against
// cycling.
import { checkDeadline, type Deadline } from '../base/budget';
import { isLong, log2Of } from '../exact/integer';
import { rational } from '../exact/rational';
import { dot, scaledSlack, type LinearForm, type System } from '../exact/row';
import { moved, type Vector } from '../exact/vector';
import { nonZeroWeights, type NullCombination, type RowMultipliers } from '../exact/row-multipliers';
import { ExactBasis, isNonbasicFree } from './exact-basis';
import { log2NormOf, reachFeasibility, STALL_LIMIT } from './exact-dual-simplex';

export interface OptimalBasis {
  readonly kind: 'optimal';
  readonly point: Vector;
  /** Independent rows, tight at the point, that sum to the objective. Only equalities have negative weights. */
  readonly weights: RowMultipliers;
  /** Rows and free columns. */
  readonly basis: readonly number[];
}

export interface Unbounded {
  readonly kind: 'unbounded';
  readonly point: Vector;
  readonly ray: Vector;
}

/** The caller had seen enough at this feasible point. */
export interface Stopped {
  readonly kind: 'stopped';
  readonly point: Vector;
}

export interface Infeasible {
  readonly kind: 'infeasible';
  readonly conflict: NullCombination;
}

/**
 * Pricing: a nonbasic free column, else the inequality with the most negative scaled dual, or the first by
 * Bland's rule.
 */
function price(system: System, entries: readonly number[], duals: Vector, bland: boolean): number {
  let best = -1;
  let bestScore = -Infinity;
  for (let k = 0; k < entries.length; k++) {
    const dual = duals.numerators[k];
    if (dual === 0n) continue;
    if (isNonbasicFree(entries[k])) return k;
    const row = system.rows[entries[k]];
    if (dual > 0n || row.equality) continue;
    const score = bland ? -entries[k] : log2Of(dual) + log2NormOf(row);
    if (score > bestScore) [best, bestScore] = [k, score];
  }
  return best;
}

/** The first row that a ray from a feasible point meets, and how far along. */
function ratioTest(system: System, point: Vector, ray: Vector, deadline: Deadline) {
  let first: { row: number; slack: bigint; rate: bigint } | undefined;
  for (let row = 0; row < system.rows.length && first?.slack !== 0n; row++) {
    let rate = dot(system.rows[row], ray.numerators);
    if (rate < 0n && system.rows[row].equality) rate = -rate;
    if (rate <= 0n) continue;
    if (isLong(rate)) checkDeadline(deadline);
    const slack = scaledSlack(system.rows[row], point);
    if (!first || slack * first.rate < first.slack * rate) first = { row, slack, rate };
  }
  return first;
}

/** The primal simplex method from a feasible point at which the basis is tight. It yields each point that it visits. */
function* primalSimplex(
  system: System,
  objective: LinearForm,
  basis: ExactBasis,
  start: Vector,
  deadline: Deadline,
): Generator<Vector, OptimalBasis | Unbounded> {
  let point = start;
  yield point;
  for (let stalled = 0; ;) {
    checkDeadline(deadline);
    const duals = basis.multipliersOf(objective);
    const position = price(system, basis.entries, duals, stalled > STALL_LIMIT);
    if (position < 0) {
      return { kind: 'optimal', point, weights: nonZeroWeights(basis.entries, duals), basis: basis.entries };
    }
    const ray = basis.edge(position, duals.numerators[position] > 0n ? 1n : -1n);
    const blocking = ratioTest(system, point, ray, deadline);
    if (!blocking) return { kind: 'unbounded', point, ray };
    const { row, slack, rate } = blocking;
    basis.replace(position, row);
    stalled = slack === 0n ? stalled + 1 : 0;
    if (stalled === 0) {
      point = basis.inverse
        ? basis.vertex()
        : moved(point, rational(slack * ray.denominator, rate * point.denominator), ray);
      yield point;
    }
  }
}

/** Solves an LP in rational arithmetic, starting from a proposed `ExactBasis`. A bad proposal costs only time. */
export function maximiseExactly(
  system: System,
  objective: LinearForm,
  proposed: readonly number[],
  deadline: Deadline,
  anchor?: Vector,
): OptimalBasis | Unbounded | Infeasible {
  return maximiseFromBasis(system, objective, new ExactBasis(system, proposed, deadline, anchor), deadline);
}

/** The same from a basis, which is left where the pivots end. */
export function maximiseFromBasis(
  system: System,
  objective: LinearForm,
  basis: ExactBasis,
  deadline: Deadline,
): OptimalBasis | Unbounded | Infeasible {
  const start = reachFeasibility(system, basis, objective, deadline);
  if (start.kind === 'infeasible') return start;
  const steps = primalSimplex(system, objective, basis, start.point, deadline);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Solves an LP from a feasible point, showing each point on the way to `enough`, which may stop it. */
export function maximiseFrom(
  system: System,
  objective: LinearForm,
  start: Vector,
  enough: (point: Vector) => boolean,
  deadline: Deadline,
): OptimalBasis | Unbounded | Stopped {
  const tight = [...system.rows.keys()].filter((row) => scaledSlack(system.rows[row], start) === 0n);
  const steps = primalSimplex(
    system,
    objective,
    new ExactBasis(system, tight, deadline, start),
    start,
    deadline,
  );
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (enough(step.value)) return { kind: 'stopped', point: step.value };
  }
}
