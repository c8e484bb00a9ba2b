import type { CancellationToken } from 'vscode-languageserver';
import type { Deadline } from '../../base/budget';
import { refusal, signalOf } from '../context';
import type { OpenFile } from '../open-file';
import { deadlineOf } from '../settings';
import type { Pool } from '../workers/pool';
import type { JobWorker } from '../workers/worker';

const LONGEST_TIMER = 2 ** 31 - 1;

/** A worker that is stuck in one long step at the deadline is terminated. */
export async function withinBudget<T>(
  pool: Pool,
  file: OpenFile,
  token: CancellationToken,
  work: (worker: JobWorker, deadline: Deadline) => Promise<T | undefined>,
): Promise<T> {
  const result = await pool.withWorker(signalOf(token), async (worker) => {
    const deadline = deadlineOf(file.settings());
    let isLate = false;
    const watchdog = setTimeout(
      () => {
        isLate = true;
        worker.terminate();
      },
      Math.min(deadline - Date.now(), LONGEST_TIMER),
    );
    try {
      return await work(worker, deadline);
    } catch (error) {
      if (isLate) return undefined;
      throw refusal(`Drawing failed: ${error instanceof Error ? error.message : String(error)}`);
    } finally {
      clearTimeout(watchdog);
    }
  });
  if (result === undefined) throw outOfTime(file, 'drawing');
  return result;
}

export function outOfTime(file: OpenFile, activity: string): Error {
  const { timeBudget } = file.settings();
  return refusal(`Time ran out after ${timeBudget} s of ${activity}. See the setting polymin.timeBudget.`);
}

/** Runs work within the budget of one request. */
export type Run = <T>(work: (worker: JobWorker, deadline: Deadline) => Promise<T | undefined>) => Promise<T>;
