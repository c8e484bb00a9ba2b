import { log2Of } from '../../../exact/integer';
import { seededRandom } from '../../../base/random';
import { sparseOf, type SparseVector } from '../../../exact/vector';
import { boundOf } from '../../../lp/sparse/standard-form';
import { cornerOf, pointOf, type Corner } from '../../optimum/corner';
import type { Report } from './job';
import { obstacleFor } from './obstacles';
import type { Prover } from './prover';

/** An exact vertex in short numbers costs about as much as this many passes over the matrix in doubles. */
const CORNER_COST = 30;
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
  let corner: Corner | undefined;
  const size = form.variableCount + lp.model.matrix.values.length;
  let cornerCost = size * CORNER_COST;
  let workBefore = simplex.work;

  const release = (variable: number) => {
    simplex.lower[variable] = lp.lower[variable];
    simplex.upper[variable] = lp.upper[variable];
  };
  const enterCorner = () => {
    const point = corner && pointOf(lp, corner);
    let touchingPoint: SparseVector | undefined;
    if (point && points.holdsAt(point)) {
      for (const row of open) {
        if (points.isTight(row) && open.delete(row))
          report({ row, touchingPoint: (touchingPoint ??= sparseOf(point)) });
      }
    }
    if (point) cornerCost = size * (CORNER_COST + log2Of(point.denominator) / 16);
    workBefore = simplex.work;
    fixed.forEach(release);
    fixed.clear();
    corner = undefined;
  };
  const restart = () => {
    enterCorner();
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
      corner = cornerOf(lp);
      return true;
    }
    const obstacle = outcome === 'stuck' ? undefined : obstacleFor(lp, row, outcome);
    const isOfFacets = obstacle?.rows.every((other) => lp.holds(other));
    const implied = obstacle && isOfFacets ? prover.impliedByObstacle(row, obstacle) : undefined;
    release(variable);
    if (implied?.strict) {
      open.delete(row);
      report({ row, implied });
    } else if (outcome === 'stuck') restart();
    else enterCorner();
    return false;
  };

  restart();
  let waiting = rows.toReversed();
  let clashes = 0;
  for (let row; (row = waiting.pop()) !== undefined;) {
    if (fixed.has(form.variableOf[row])) enterCorner();
    const isAlone = fixed.size === 0;
    if (open.has(row) && !tryToTouch(row) && !isAlone && open.has(row)) {
      tryToTouch(row);
      // Neighbours in a file make for short LPs, but where they exclude each other each needs a vertex of its own.
      if (++clashes === MOST_CLASHES) waiting = shuffled(waiting);
    }
    // Fixed rows make the LPs harder, which is worth it only while an exact solve would cost more.
    if (simplex.work - workBefore > cornerCost) enterCorner();
    lp.tick();
  }
  enterCorner();
}
