// Tells weak from strong redundancy: the dual simplex method seeks an exact vertex at which a redundant row is active.
import { log2Of } from '../../../exact/integer';
import { seededRandom } from '../../../base/random';
import { sparseOf, type SparseVector } from '../../../exact/vector';
import { boundOf } from '../../../lp/sparse/standard-form';
import { basicSolutionOf, pointOf, type BasicSolution } from '../../optimum/basic-solution';
import type { Report } from './job';
import { dualBoundFor } from './dual-bounds';
import type { Prover } from './prover';

/** An exact vertex in short numbers costs about as much as this many passes over the matrix in doubles. */
const EXACT_SOLVE_COST = 30;
const MOST_CLASHES = 5;

function shuffled(rows: readonly number[]): number[] {
  const random = seededRandom(4);
  return rows
    .map((row) => ({ row, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ row }) => row);
}

/**
 * Tells weak from strong for rows that the facets imply with no room to spare; the LP must hold all facets. It goes
 * from vertex to vertex, making one more row tight each time, and solves exactly only where it can go no further.
 */
export function findTouchingPoints(prover: Prover, rows: readonly number[], report: Report): void {
  const { lp, points } = prover;
  const { simplex, form } = lp;
  const open = new Set(rows);
  /** The variables that are fixed at one of the rows, and the last vertex found with them. */
  const fixed = new Set<number>();
  let solution: BasicSolution | undefined;
  const size = form.variableCount + lp.model.matrix.values.length;
  let exactSolveCost = size * EXACT_SOLVE_COST;
  let workBefore = simplex.work;

  const release = (variable: number) => {
    simplex.lower[variable] = lp.lower[variable];
    simplex.upper[variable] = lp.upper[variable];
  };
  const enterSolution = () => {
    const point = solution && pointOf(lp, solution);
    let touchingPoint: SparseVector | undefined;
    if (point && points.holdsAt(point)) {
      for (const row of open) {
        if (points.isTight(row) && open.delete(row))
          report({ row, touchingPoint: (touchingPoint ??= sparseOf(point)) });
      }
    }
    if (point) exactSolveCost = size * (EXACT_SOLVE_COST + log2Of(point.denominator) / 16);
    workBefore = simplex.work;
    fixed.forEach(release);
    fixed.clear();
    solution = undefined;
  };
  const restart = () => {
    enterSolution();
    lp.reset();
    simplex.moveToBounds();
  };
  const tryToTouch = (row: number) => {
    const [variable, bound] = [form.variableOf[row], boundOf(form, row)];
    simplex.holdInPlace();
    simplex.setBounds(variable, bound, bound);
    const outcome = lp.restoreFeasibility();
    if (outcome === 'feasible') {
      fixed.add(variable);
      solution = basicSolutionOf(lp);
      return true;
    }
    const dualBound = outcome === 'stuck' ? undefined : dualBoundFor(lp, row, outcome);
    const isOfFacets = dualBound?.rows.every((other) => lp.holds(other));
    const implied = dualBound && isOfFacets ? prover.impliedByDualBound(row, dualBound) : undefined;
    release(variable);
    if (implied?.strict) {
      open.delete(row);
      report({ row, implied });
    } else if (outcome === 'stuck') restart();
    else enterSolution();
    return false;
  };

  restart();
  let waiting = rows.toReversed();
  let clashes = 0;
  for (let row; (row = waiting.pop()) !== undefined;) {
    if (fixed.has(form.variableOf[row])) enterSolution();
    const isAlone = fixed.size === 0;
    if (open.has(row) && !tryToTouch(row) && !isAlone && open.has(row)) {
      tryToTouch(row);
      // Neighbours in a file make for short LPs, but where they exclude each other each needs a vertex of its own.
      if (++clashes === MOST_CLASHES) waiting = shuffled(waiting);
    }
    // Fixed rows make the LPs harder, which is worth it only while an exact solve would cost more.
    if (simplex.work - workBefore > exactSolveCost) enterSolution();
    lp.tick();
  }
  enterSolution();
}
