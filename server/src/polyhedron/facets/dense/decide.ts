// Redundancy removal for dense systems: ray shooting, Clarkson's algorithm, and then weak against strong redundancy.
import type { Threads } from '../../../base/threads';
import { scaledSlack } from '../../../exact/row';
import { denseOf, type SparseVector, type Vector } from '../../../exact/vector';
import { isNonbasicFree } from '../../../lp/exact-basis';
import { largestSize, product, toFloatPoint } from '../../../lp/float-rows';
import type { RelativeInterior } from '../../affine-hull/relative-interior';
import {
  checkProposal,
  safelyBounded,
  settleExactly,
  type RedundancyCertificate,
} from '../../redundancy/certificate';
import type { ProvedRows } from '../proved-rows';
import { inheritProofs, type DecideOptions } from '../reuse';
import { decideInBatches } from './batches';
import { decideRows, shootAlongNormals } from './decide-rows';
import { createRowTester, exclude, include, type RowTester } from './row-tester';
import { isWorthScreening, screenRows } from './screening';
import { byDistance, bySimilarity } from './visiting-order';
import { decideWorkingRows } from './working-rows';

/** With more rows than this for each dimension, LPs hold only the facets found so far. */
const ROWS_PER_DIMENSION = 30;
/** Work that is worth sharing out, in rows times the matrix entries of one pivot: about a second. */
const LONG_WORK = { manyVariables: 3e7, manyRows: 8e7 };

/** Leaves open only the rows that doubles cannot decide. */
function decideByScreening({ interior, proved, rays }: RowTester): void {
  const screening = screenRows(interior, {
    limitOf: () => 1,
    start: proved.facets.slice(),
    isSettled: (row) => proved.implied.has(row),
    keepsTheRest: false,
    onSettled: (row, bound) => proved.implied.set(row, safelyBounded(bound)),
    tick: proved.tick,
  });
  if (!screening) return;
  decideWorkingRows(screening, interior, proved);
  for (const row of proved.implied.keys()) rays.drop(row);
}

async function findFacets(tester: RowTester, threads: Threads | undefined): Promise<void> {
  const { interior, proved } = tester;
  const { representatives, system, hull, matrix } = interior;
  const dimension = system.variableCount - hull.basis.length;
  const { usesHighs } = interior;
  const screened = [...proved.implied.values()].filter(({ slackShare }) => slackShare !== undefined).length;
  const stillOpen = (rows: readonly number[]) => rows.filter((row) => proved.isOpen(row));
  const nearestFirst = byDistance(interior, stillOpen(representatives));
  if (tester.proposer) shootAlongNormals(tester, nearestFirst, usesHighs ? Infinity : 20);

  const decide = async (rows: readonly number[], complete: boolean, long: boolean) => {
    if (long) await decideInBatches(tester, bySimilarity(interior, rows), complete, threads);
    else decideRows(tester, bySimilarity(interior, rows), complete);
  };
  if (usesHighs || representatives.length - screened <= ROWS_PER_DIMENSION * dimension) {
    const open = stillOpen(representatives);
    const pivotSize = system.variableCount * dimension + matrix.values.length;
    return decide(open, true, open.length > 100 && open.length * pivotSize > LONG_WORK.manyVariables);
  }
  // The nearest rows hold most of the facets, and an LP that already has the facets needs no second run.
  const near = nearestFirst.slice(0, Math.ceil(nearestFirst.length / 5));
  await decide(stillOpen(near), false, false);
  const far = stillOpen(nearestFirst);
  return decide(far, false, far.length * proved.facets.length * system.variableCount > LONG_WORK.manyRows);
}

/** Decides the representatives of a system with few variables or a full matrix. */
export async function decideDensely(
  interior: RelativeInterior,
  proved: ProvedRows,
  { inheritance, threads, goesOn }: DecideOptions,
): Promise<void> {
  const tester = createRowTester(interior, proved);
  try {
    if (inheritance) inheritProofs(inheritance, tester);
    if (isWorthScreening(interior)) decideByScreening(tester);
    await findFacets(tester, threads);
    finishRedundantRows(tester, (implied) => !proved.restsOnKeptRows(implied));
    const isOpen = [...proved.implied.keys()].some((row) => !proved.isFinished(row));
    if (!isOpen || goesOn()) finishRedundantRows(tester, () => true);
  } finally {
    tester.proposer?.dispose();
  }
}

const REMEMBERED_POINTS = 500;

/** Exact points of the set, each of which may touch many rows. */
function touchingPoints({ system, matrix }: RelativeInterior) {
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
function isOutdated(
  { interior, proved }: RowTester,
  { nearest, facetsSeen }: RedundancyCertificate,
): boolean {
  if (!nearest) return false;
  for (let k = facetsSeen; k < proved.facets.length; k++) {
    const facet = proved.facets[k];
    if (product(interior.matrix, facet, nearest) > interior.slacks[facet] * (1 + 1e-9)) return true;
  }
  return false;
}

/** Once all facets are known, rests the chosen proofs of redundancy on them alone, and tells weak from strong. */
export function finishRedundantRows(
  tester: RowTester,
  isChosen: (implied: RedundancyCertificate) => boolean,
): void {
  const { interior, proved, proposer, included } = tester;
  for (const row of included) if (!proved.witnesses.has(row)) exclude(tester, row);
  include(tester, proved.facets);
  const points = touchingPoints(interior);

  const finished = (
    row: number,
    implied: RedundancyCertificate | undefined,
  ): RedundancyCertificate | undefined => {
    if (!implied || !proved.restsOnKeptRows(implied)) return undefined;
    if (implied.strict) return isOutdated(tester, implied) ? undefined : implied;
    if (implied.touchingPoint) return implied;
    const touchingPoint = points.touching(row);
    return touchingPoint && { ...implied, touchingPoint };
  };

  const finish = (row: number, implied: RedundancyCertificate): RedundancyCertificate => {
    const usable = !implied.strict && proved.restsOnKeptRows(implied) && !isOutdated(tester, implied);
    const proposal =
      usable && implied.basis.every((entry) => isNonbasicFree(entry) || included.has(entry))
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
    if (!isChosen(implied)) continue;
    const result = finished(row, implied) ?? finish(row, implied);
    if (result === implied) continue;
    proved.implied.set(row, result);
    proved.tick();
  }
}
