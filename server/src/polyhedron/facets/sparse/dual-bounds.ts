// The floating-point redundancy test of one row, by a few dual simplex steps or by a whole primal LP. It gives a dual
// bound on the row's activity, or `'passed'` at a point that violates only this row, or undefined on failure.
import {
  farkasTermsOf,
  NEGLIGIBLE,
  rowsOfTerms,
  type InfeasibleRow,
  type FarkasTerm,
} from '../../../lp/sparse/dual-simplex';
import { minimiseCosts } from '../../../lp/sparse/primal-simplex';
import { boundOf } from '../../../lp/sparse/standard-form';
import type { CentredLp } from '../../optimum/centred-lp';
import type { VertexWalk } from '../../optimum/vertex-walk';

/** A row that the others let the set pass by less than this share of its slack seems to be redundant. */
export const NEARLY_TIGHT = 1e-9;
/** The relative activity at which a row counts as clearly passed. */
const WELL_PAST = 1.001;
/** The least multiplier that doubles still tell from zero, in a well-conditioned basis. */
const FINE = 1e-13;
const MOST_POLISHING_STEPS = 50;

/** A proposed dual solution: rows that seem to sum to the one in question, or to a tighter one. */
export interface DualBound {
  readonly rows: readonly number[];
  /** The basic variable that the rows hold back, which with the simplex's basis gives the whole sum. */
  readonly blocked: number;
  /** The greatest relative activity that they allow. */
  readonly reach: number;
  /** Whether the simplex stands at the optimum, and not just at a basis that shows a bound on it. */
  readonly isOptimum?: boolean;
}

export type Attempt = DualBound | 'passed' | undefined;

function dualBoundOf(
  lp: CentredLp,
  farkasTerms: readonly FarkasTerm[],
  blocked: number,
  unit: number,
): DualBound {
  const { lower, upper } = lp.form;
  const room = farkasTerms.reduce(
    (sum, { variable, rate }) => sum + rate * (rate > 0 ? upper : lower)[variable],
    0,
  );
  return { rows: rowsOfTerms(lp.simplex, farkasTerms), blocked, reach: room / unit };
}

/** What a blocked simplex says about a row whose variable is fixed. Undefined if the row has no part in it. */
export function dualBoundFor(lp: CentredLp, row: number, blocked: InfeasibleRow): DualBound | undefined {
  const farkasTerms = farkasTermsOf(lp.simplex, blocked);
  const own = farkasTerms.find(({ variable }) => variable === lp.form.variableOf[row]);
  const unit = own ? -own.rate * boundOf(lp.form, row) : 0;
  const others = farkasTerms.filter((term) => term !== own);
  return unit > 0 ? dualBoundOf(lp, others, blocked.variable, unit) : undefined;
}

/** Dual steps from the inner point, which move few variables and so give short witnesses. */
export function probe(lp: CentredLp, row: number, mostSteps: number): Attempt {
  const value = WELL_PAST * boundOf(lp.form, row);
  lp.reset();
  lp.simplex.setBounds(lp.form.variableOf[row], value, value);
  const outcome = lp.restoreFeasibility(mostSteps);
  if (typeof outcome === 'string') return outcome === 'feasible' ? 'passed' : undefined;
  const dualBound = dualBoundFor(lp, row, outcome);
  return dualBound && dualBound.reach < 1 + NEARLY_TIGHT ? dualBound : undefined;
}

function dualBoundAtOptimum(lp: CentredLp, row: number, negligible = NEGLIGIBLE): DualBound | undefined {
  const { reducedCosts, positions, lower, upper } = lp.simplex;
  const target = lp.form.variableOf[row];
  if (positions[target] < 0) return undefined;
  const least = negligible / Math.abs(boundOf(lp.form, row));
  const farkasTerms: FarkasTerm[] = [];
  for (let variable = 0; variable < reducedCosts.length; variable++) {
    const rate = -reducedCosts[variable];
    if (Math.abs(rate) > least && Number.isFinite((rate > 0 ? upper : lower)[variable]))
      farkasTerms.push({ variable, rate });
  }
  return { ...dualBoundOf(lp, farkasTerms, target, 1), isOptimum: true };
}

/**
 * Rounded coefficients leave multipliers that are tiny, of either sign, but not zero. A few pivots on those cost far
 * less than an exact solve that fails.
 */
function polished(lp: CentredLp, row: number): DualBound | undefined {
  minimiseCosts(lp.simplex, lp.tick, FINE / Math.abs(boundOf(lp.form, row)), MOST_POLISHING_STEPS);
  const dualBound = dualBoundAtOptimum(lp, row, FINE);
  return dualBound && dualBound.reach < 1 + NEARLY_TIGHT ? dualBound : undefined;
}

/** A whole LP, from where the walk stands. */
export function solveWholeLp(walk: VertexWalk, row: number): Attempt {
  for (const perturbed of [true, false]) {
    if (!walk.moveTowards(row, WELL_PAST, perturbed)) return undefined;
    const dualBound = dualBoundAtOptimum(walk.lp, row);
    if (dualBound && dualBound.reach < 1 + NEARLY_TIGHT) return polished(walk.lp, row) ?? dualBound;
    if (walk.relativeActivity(row) > (1 + WELL_PAST) / 2) break;
  }
  return 'passed';
}
