// Redundancy LPs of a dense system in parallel, as fixed batches of rows that all start from the same known facets.
import { ticker } from '../../../base/budget';
import { TaskPool, type TaskRunner, type Workload } from '../../../base/task-pool';
import type { Threads } from '../../../base/threads';
import type { System } from '../../../exact/row';
import type { Effort } from '../../../lp/proposer';
import {
  findRelativeInterior,
  type RelativeInterior,
  type KnownInterior,
} from '../../affine-hull/relative-interior';
import type { RedundancyCertificate } from '../../redundancy/certificate';
import type { Witness } from '../../results';
import { ProvedRows } from '../proved-rows';
import { decideRows } from './decide-rows';
import { createRowTester, type RowTester } from './row-tester';

const BATCH_COUNT = 8;

/** What every share starts from. */
interface Start {
  readonly facets: readonly number[];
  readonly complete: boolean;
}

/** All that another thread needs to work on batches. */
interface ThreadInput extends Start {
  readonly system: System;
  readonly keep: ReadonlySet<number>;
  readonly effort: Effort;
  readonly known: KnownInterior;
}

/** What one batch has proved. */
interface BatchProofs {
  readonly witnesses: ReadonlyMap<number, Witness>;
  readonly implied: ReadonlyMap<number, RedundancyCertificate>;
}

function batchRunner(
  interior: RelativeInterior,
  start: Start,
  tick: () => void,
): TaskRunner<readonly number[], BatchProofs> {
  return (rows, emit) => {
    const reported = new Set<number>();
    const fresh = <Proof>(proofs: Map<number, Proof>) =>
      new Map([...proofs].filter(([row]) => !reported.has(row) && reported.add(row)));
    const freshProofs = () => ({ witnesses: fresh(proved.witnesses), implied: fresh(proved.implied) });
    const report = ticker({ deadline: interior.effort.deadline, onProgress: emit }, freshProofs);
    const proved: ProvedRows = new ProvedRows(interior.system.rows.length, interior.hull.basis, () => {
      report();
      tick();
    });
    for (const row of start.facets) proved.addFacet(row);
    const tester = createRowTester(interior, proved);
    try {
      decideRows(tester, rows, start.complete);
    } finally {
      tester.proposer?.dispose();
      emit(freshProofs());
    }
  };
}

export const denseWorkload: Workload<ThreadInput, readonly number[], BatchProofs> = async (input, tick) => {
  const interior = await findRelativeInterior(input.system, input.keep, input.effort, input.known);
  if (interior.kind === 'empty') throw new Error('A set with an inner point is not empty');
  return batchRunner(interior, input, tick);
};

function threadInputFor(interior: RelativeInterior, start: Start): ThreadInput {
  const { system, keep, effort, forcedBy, hull, matrix, equalities } = interior;
  const { columnExponents } = matrix;
  const known = { forcedBy, innerPoint: hull.innerPoint, columnExponents, equalityRows: equalities.rows };
  return { ...start, system, keep, effort, known };
}

/** As `decideRows`, on other threads if there are any. */
export async function decideInBatches(
  { interior, proved }: RowTester,
  rows: readonly number[],
  complete: boolean,
  threads: Threads | undefined,
): Promise<void> {
  const start = { facets: proved.facets.slice(), complete };
  const size = Math.ceil(rows.length / BATCH_COUNT);
  const batches = Array.from({ length: BATCH_COUNT }, (_, k) => rows.slice(k * size, (k + 1) * size));
  /** Several batches may prove one facet; the earliest batch's witness stands. */
  const witnessBatches = new Map<number, number>();
  const enter = (found: BatchProofs, batch: number) => {
    for (const [row, witness] of found.witnesses) {
      if (!witnessBatches.has(row)) proved.addFacet(row);
      if (batch > (witnessBatches.get(row) ?? batch)) continue;
      witnessBatches.set(row, batch);
      proved.witnesses.set(row, witness);
    }
    for (const [row, implied] of found.implied) {
      proved.implied.set(row, complete ? implied : { ...implied, facetsSeen: start.facets.length });
    }
  };
  const assignment = {
    workload: 'dense',
    input: threadInputFor(interior, start),
    deadline: interior.effort.deadline,
  };
  const pool = new TaskPool(threads, assignment, batchRunner(interior, start, proved.tick));
  await pool.run(batches, enter, proved.tick).finally(() => pool.close());
  proved.sortAfter(start.facets.length);
}
