import { blockersOf, NEGLIGIBLE, rowsOfBlockers, type Blocked, type Blocker } from '../../../lp/sparse/dual';
import { boundOf } from '../../../lp/sparse/standard-form';
import type { CentredLp } from '../../optimum/centred-lp';
import type { VertexWalk } from '../../optimum/vertex-walk';

// Two ways to pass a row and no other. With `'passed'` the simplex's values are such a point, and with undefined
// doubles could not tell.

/** A row that the others let the set pass by less than this share of its slack seems to be redundant. */
export const NEARLY_TIGHT = 1e-9;
/** The pace at which a row counts as clearly passed. */
const WELL_PAST = 1.001;

/** Rows that seem to sum to the one in question, or to a tighter one. */
export interface Obstacle {
  readonly rows: readonly number[];
  /** The basic variable that the rows hold back, which with the simplex's basis gives the whole sum. */
  readonly blocked: number;
  /** The greatest pace that they allow. */
  readonly reach: number;
  /** Whether the simplex stands at the optimum, and not just at a basis that shows a bound on it. */
  readonly isOptimum?: boolean;
}

export type Attempt = Obstacle | 'passed' | undefined;

function obstacleOf(lp: CentredLp, blockers: readonly Blocker[], blocked: number, unit: number): Obstacle {
  const { lower, upper } = lp.form;
  const room = blockers.reduce(
    (sum, { variable, rate }) => sum + rate * (rate > 0 ? upper : lower)[variable],
    0,
  );
  return { rows: rowsOfBlockers(lp.simplex, blockers), blocked, reach: room / unit };
}

/** What a blocked simplex says about a row whose variable is fixed. Undefined if the row has no part in it. */
export function obstacleFor(lp: CentredLp, row: number, blocked: Blocked): Obstacle | undefined {
  const blockers = blockersOf(lp.simplex, blocked);
  const own = blockers.find(({ variable }) => variable === lp.form.variableOf[row]);
  const unit = own ? -own.rate * boundOf(lp.form, row) : 0;
  const others = blockers.filter((blocker) => blocker !== own);
  return unit > 0 ? obstacleOf(lp, others, blocked.variable, unit) : undefined;
}

/** Dual steps from the inner point, which move few variables and so give short witnesses. */
export function probe(lp: CentredLp, row: number, mostSteps: number): Attempt {
  const value = WELL_PAST * boundOf(lp.form, row);
  lp.reset();
  lp.simplex.setBounds(lp.form.variableOf[row], value, value);
  const outcome = lp.restoreFeasibility(mostSteps);
  if (typeof outcome === 'string') return outcome === 'feasible' ? 'passed' : undefined;
  const obstacle = obstacleFor(lp, row, outcome);
  return obstacle && obstacle.reach < 1 + NEARLY_TIGHT ? obstacle : undefined;
}

function obstacleAtOptimum(lp: CentredLp, row: number): Obstacle | undefined {
  const { costs, positions, lower, upper } = lp.simplex;
  const target = lp.form.variableOf[row];
  if (positions[target] < 0) return undefined;
  const least = NEGLIGIBLE / Math.abs(boundOf(lp.form, row));
  const blockers: Blocker[] = [];
  for (let variable = 0; variable < costs.length; variable++) {
    const rate = -costs[variable];
    if (Math.abs(rate) > least && Number.isFinite((rate > 0 ? upper : lower)[variable]))
      blockers.push({ variable, rate });
  }
  return { ...obstacleOf(lp, blockers, target, 1), isOptimum: true };
}

/** A whole LP, from where the walk stands. */
export function climb(walk: VertexWalk, row: number): Attempt {
  for (const perturbed of [true, false]) {
    if (!walk.moveTowards(row, WELL_PAST, perturbed)) return undefined;
    const obstacle = obstacleAtOptimum(walk.lp, row);
    if (obstacle && obstacle.reach < 1 + NEARLY_TIGHT) return obstacle;
    if (walk.paceOf(row) > (1 + WELL_PAST) / 2) break;
  }
  return 'passed';
}
