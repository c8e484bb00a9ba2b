import type { Interior } from '../../affine-hull/interior';
import { decideInBatches } from './batches';
import { decideRows, shootAlongNormals } from './decide-rows';
import type { ProvedRows } from '../proved-rows';
import { inheritProofs, type Inheritance } from '../reuse';
import { createRowTester, type RowTester } from './row-tester';
import type { Threads } from '../../../base/threads';
import { byDistance, bySimilarity } from './visiting-order';
import { finishRedundantRows } from './weak-or-strong';

/** With more rows than this for each dimension, LPs hold only the facets found so far. */
const ROWS_PER_DIMENSION = 30;
/** Work that is worth sharing out, in rows times the matrix entries of one pivot: about a second. */
const LONG_WORK = { manyVariables: 3e7, manyRows: 8e7 };

async function findFacets(tester: RowTester, threads: Threads | undefined): Promise<void> {
  const { interior, proved } = tester;
  const { leaders, system, hull, matrix } = interior;
  const dimension = system.variableCount - hull.basis.length;
  const { large } = interior;
  const stillOpen = (rows: readonly number[]) => rows.filter((row) => proved.isOpen(row));
  const nearestFirst = byDistance(interior, stillOpen(leaders));
  if (tester.proposer) shootAlongNormals(tester, nearestFirst, large ? Infinity : 20);

  const decide = async (rows: readonly number[], complete: boolean, long: boolean) => {
    if (long) await decideInBatches(tester, bySimilarity(interior, rows), complete, threads);
    else decideRows(tester, bySimilarity(interior, rows), complete);
  };
  if (large || leaders.length <= ROWS_PER_DIMENSION * dimension) {
    const open = stillOpen(leaders);
    const pivotSize = system.variableCount * dimension + matrix.values.length;
    return decide(open, true, open.length > 100 && open.length * pivotSize > LONG_WORK.manyVariables);
  }
  // The nearest rows hold most of the facets, and an LP that already has the facets needs no second run.
  const near = nearestFirst.slice(0, Math.ceil(nearestFirst.length / 5));
  await decide(stillOpen(near), false, false);
  const far = stillOpen(nearestFirst);
  return decide(far, false, far.length * proved.facets.length * system.variableCount > LONG_WORK.manyRows);
}

/** Decides the leaders of a system with few variables or a full matrix. */
export async function decideDensely(
  interior: Interior,
  proved: ProvedRows,
  inheritance: Inheritance | undefined,
  threads: Threads | undefined,
): Promise<void> {
  const tester = createRowTester(interior, proved);
  try {
    if (inheritance) inheritProofs(inheritance, tester);
    await findFacets(tester, threads);
    finishRedundantRows(tester);
  } finally {
    tester.proposer?.dispose();
  }
}
