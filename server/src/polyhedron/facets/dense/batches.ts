import { checkDeadline, OutOfTime } from '../../../base/budget';
import type { System } from '../../../exact/row';
import type { Effort } from '../../../lp/proposer';
import type { Witness } from '../../results';
import { decideRows } from './decide-rows';
import { findInterior, type Interior, type KnownInterior } from '../../affine-hull/interior';
import { ProvedRows, type Implied } from '../proved-rows';
import { createRowTester, type RowTester } from './row-tester';
import { REPORT_INTERVAL, type Thread, type Threads } from '../../../base/threads';

// Long work is cut into the same batches however many threads there are, and each batch starts from the same
// state. So the proofs, and with them the messages, do not depend on the machine or on timing.

const BATCH_COUNT = 8;

/** What every share starts from. */
interface Start {
  readonly facets: readonly number[];
  readonly complete: boolean;
}

/** All that another thread needs to work on batches. */
export interface ThreadInput extends Start {
  readonly system: System;
  readonly keep: ReadonlySet<number>;
  readonly effort: Effort;
  readonly known: KnownInterior;
}

/** What one batch has proved. */
export interface BatchProofs {
  readonly witnesses: ReadonlyMap<number, Witness>;
  readonly implied: ReadonlyMap<number, Implied>;
}

function decideBatch(
  interior: Interior,
  start: Start,
  rows: readonly number[],
  onProved: (found: BatchProofs) => void,
) {
  const reported = new Set<number>();
  const report = () => {
    const fresh = <Proof>(proofs: Map<number, Proof>) =>
      new Map([...proofs].filter(([row]) => !reported.has(row)));
    const found = { witnesses: fresh(proved.witnesses), implied: fresh(proved.implied) };
    for (const row of [...found.witnesses.keys(), ...found.implied.keys()]) reported.add(row);
    reportAt = Date.now() + REPORT_INTERVAL;
    onProved(found);
  };
  let reportAt = Date.now() + REPORT_INTERVAL;
  const proved = new ProvedRows(interior.system.rows.length, interior.hull.basis, () => {
    checkDeadline(interior.effort.deadline);
    if (Date.now() >= reportAt) report();
  });
  for (const row of start.facets) proved.addFacet(row);
  const tester = createRowTester(interior, proved);
  try {
    decideRows(tester, rows, start.complete);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  } finally {
    tester.proposer?.dispose();
  }
  report();
}

/** The other thread's side. */
export async function batchWorker(input: ThreadInput) {
  const interior = await findInterior(input.system, input.keep, input.effort, input.known);
  if (interior.kind === 'empty') throw new Error('A set with an inner point is not empty');
  return (rows: readonly number[], onProved: (found: BatchProofs) => void) =>
    decideBatch(interior, input, rows, onProved);
}

function threadInputFor(interior: Interior, start: Start): ThreadInput {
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
  const enter = (batch: number) => (found: BatchProofs) => {
    for (const [row, witness] of found.witnesses) {
      if (!witnessBatches.has(row)) proved.addFacet(row);
      if (batch > (witnessBatches.get(row) ?? batch)) continue;
      witnessBatches.set(row, batch);
      proved.witnesses.set(row, witness);
    }
    for (const [row, implied] of found.implied) {
      proved.implied.set(row, complete ? implied : { ...implied, facetsSeen: start.facets.length });
    }
    if (Date.now() < interior.effort.deadline) proved.tick();
  };

  const waiting = [...batches.keys()];
  const work = async (thread: Thread<readonly number[], BatchProofs>) => {
    for (let batch; (batch = waiting.shift()) !== undefined;) {
      try {
        await thread.run(batches[batch], enter(batch));
      } catch {
        // This thread does the batch instead, and meets the fault itself if it lies in the work.
        waiting.push(batch);
        break;
      }
    }
    thread.close();
  };
  if (threads)
    await Promise.all(
      (await threads<readonly number[], BatchProofs>(threadInputFor(interior, start), false)).map(work),
    );
  for (const batch of waiting) {
    checkDeadline(interior.effort.deadline);
    decideBatch(interior, start, batches[batch], enter(batch));
  }
  checkDeadline(interior.effort.deadline);
  proved.sortAfter(start.facets.length);
}
