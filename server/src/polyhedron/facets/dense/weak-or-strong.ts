import { scaledSlack } from '../../../exact/row';
import { denseOf, type SparseVector, type Vector } from '../../../exact/vector';
import { isPin } from '../../../lp/exact-basis';
import { largestSize, product, toFloatPoint } from '../../../lp/float-rows';
import { checkProposal, settleExactly } from '../../redundancy/implied';
import type { Interior } from '../../affine-hull/interior';
import type { Implied } from '../proved-rows';
import { exclude, include, type RowTester } from './row-tester';

const REMEMBERED_POINTS = 500;

/** Exact points of the set, each of which may touch many rows. */
function touchingPoints({ system, matrix }: Interior) {
  const known: { sparse: SparseVector; point: Vector; approximate: Float64Array; size: number }[] = [];
  return {
    add(sparse: SparseVector) {
      const point = denseOf(sparse, system.variableCount);
      const approximate = toFloatPoint(point, matrix.columnExponents);
      if (known.push({ sparse, point, approximate, size: largestSize(approximate) }) > REMEMBERED_POINTS)
        known.shift();
    },
    touching: (row: number) =>
      known.findLast(
        ({ point, approximate, size }) =>
          Math.abs(matrix.bounds[row] - product(matrix, row, approximate)) <= 1e-12 * size &&
          scaledSlack(system.rows[row], point) === 0n,
      )?.sparse,
  };
}

/** Whether a facet found since cuts off the optimum, so that the row's true slack is larger. */
function isOutdated({ interior, proved }: RowTester, { nearest, facetsSeen }: Implied): boolean {
  if (!nearest) return false;
  for (let k = facetsSeen; k < proved.facets.length; k++) {
    const facet = proved.facets[k];
    if (product(interior.matrix, facet, nearest) > interior.slacks[facet] * (1 + 1e-9)) return true;
  }
  return false;
}

/** Once all facets are known, rests every proof of redundancy on them alone, and tells weak from strong. */
export function finishRedundantRows(tester: RowTester): void {
  const { interior, proved, proposer, included } = tester;
  for (const row of included) if (!proved.witnesses.has(row)) exclude(tester, row);
  include(tester, proved.facets);
  const points = touchingPoints(interior);

  const finished = (row: number, implied: Implied | undefined): Implied | undefined => {
    if (!implied || !proved.restsOnKeptRows(implied)) return undefined;
    if (implied.strict) return isOutdated(tester, implied) ? undefined : implied;
    if (implied.touchingPoint) return implied;
    const touchingPoint = points.touching(row);
    return touchingPoint && { ...implied, touchingPoint };
  };

  const finish = (row: number, implied: Implied): Implied => {
    const usable = !implied.strict && proved.restsOnKeptRows(implied) && !isOutdated(tester, implied);
    const proposal =
      usable && implied.basis.every((slot) => isPin(slot) || included.has(slot))
        ? undefined
        : proposer?.probe(row);
    const checked = proposal?.optimal
      ? finished(row, checkProposal(tester, row, proposal, Infinity))
      : undefined;
    if (checked) return checked;
    const settled = settleExactly(interior, row, included, (proposal ?? implied).basis).implied;
    if (!settled) throw new Error('The facets do not imply a redundant row');
    if (settled.touchingPoint) points.add(settled.touchingPoint);
    return settled;
  };

  for (const [row, implied] of proved.implied) {
    const result = finished(row, implied) ?? finish(row, implied);
    if (result === implied) continue;
    proved.implied.set(row, result);
    proved.tick();
  }
}
