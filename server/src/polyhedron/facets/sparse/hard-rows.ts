// Redundancy tests for ill-conditioned rows, by iterative refinement and, as a last resort, the exact simplex method.
import { rational } from '../../../exact/rational';
import { scaledSlack } from '../../../exact/row';
import { denseOf, moved, sparseOf } from '../../../exact/vector';
import type { RelativeInterior } from '../../affine-hull/relative-interior';
import { refinedOptimum, basisEntriesOf } from '../../optimum/sparse-refinement';
import { VertexWalk } from '../../optimum/vertex-walk';
import { settleExactly, type Settled } from '../../redundancy/certificate';
import type { ProvedRows } from '../proved-rows';
import type { Prover } from './prover';

function settleByRefinement(
  prover: Prover,
  { system, hull }: RelativeInterior,
  walk: VertexWalk,
  row: number,
): Settled | undefined {
  const refined = refinedOptimum(walk, row, 1);
  if (!refined || !prover.points.holdsAt(refined.point)) return undefined;
  const { point, isOptimal, weights } = refined;
  const slack = scaledSlack(system.rows[row], point);
  if (slack < 0n) {
    const direction = moved(point, rational(-1n), hull.innerPoint);
    return {
      basis: [],
      witness: { kind: 'exact', direction, ...(isOptimal && { deepestAgainst: weights?.rows }) },
    };
  }
  const implied = weights && prover.impliedByWeights(row, weights);
  if (!implied || (!implied.strict && slack !== 0n)) return undefined;
  return { basis: [], implied: implied.strict ? implied : { ...implied, touchingPoint: sparseOf(point) } };
}

/** Decides a row against the others that the LP holds, which must include every facet but its own. */
function settle(prover: Prover, interior: RelativeInterior, walk: VertexWalk, row: number): Settled {
  const { lp } = prover;
  lp.leaveOut(row);
  let settled = settleByRefinement(prover, interior, walk, row);
  if (!settled) {
    walk.abandon();
    settled = settleByRefinement(prover, interior, walk, row);
  }
  if (settled) return settled;
  walk.abandon();
  return settleExactly(
    interior,
    row,
    new Set(interior.representatives.filter((other) => lp.holds(other))),
    basisEntriesOf(lp),
  );
}

/** Decides the rows that are still open, which must be all of them. */
export function settleOpenRows(
  prover: Prover,
  interior: RelativeInterior,
  proved: ProvedRows,
  rows: readonly number[],
): void {
  const { lp } = prover;
  const walk = new VertexWalk(lp);
  lp.holdOnly([...proved.facets, ...rows]);
  for (const row of rows) {
    const { witness, implied } = settle(prover, interior, walk, row);
    if (implied) proved.implied.set(row, implied);
    else {
      proved.addFacet(row, witness);
      lp.putBack(row);
    }
    proved.tick();
  }
}

/** Completes the proofs of rows that are known to be redundant, once all facets are known. */
export function settleRedundantRows(
  prover: Prover,
  interior: RelativeInterior,
  proved: ProvedRows,
  rows: readonly number[],
): void {
  const { lp, points } = prover;
  const walk = new VertexWalk(lp);
  lp.holdOnly(proved.facets);
  for (const row of rows) {
    if (proved.isFinished(row)) continue;
    const { implied } = settle(prover, interior, walk, row);
    if (!implied) throw new Error('The facets do not imply a redundant row');
    proved.implied.set(row, implied);
    const { touchingPoint } = implied;
    if (touchingPoint && points.holdsAt(denseOf(touchingPoint, lp.form.columnCount))) {
      for (const other of rows) if (points.isTight(other)) proved.addTouchingPoint(other, touchingPoint);
    }
    proved.tick();
  }
}
