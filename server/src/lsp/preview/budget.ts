import type { CancellationToken } from 'vscode-languageserver';
import type { Deadline } from '../../base/budget';
import { refusal, signalOf } from '../context';
import type { OpenFile } from '../open-file';
import { deadlineOf } from '../settings';
import type { Pool } from '../workers/pool';
import type { JobWorker } from '../workers/worker';

/** A worker that is stuck in one long step at the deadline is terminated. */
export async function withinBudget<T>(
  pool: Pool,
  file: OpenFile,
  token: CancellationToken,
  work: (worker: JobWorker, deadline: Deadline) => Promise<T | undefined>,
): Promise<T> {
  const result = await pool.withWorker(signalOf(token), async (worker) => {
    const deadline = deadlineOf(file.settings());
    const stopWatching = worker.endAt(deadline);
    try {
      return await work(worker, deadline);
    } catch (error) {
      if (stopWatching()) return undefined;
      throw refusal(`Drawing failed: ${error instanceof Error ? error.message : String(error)}`);
    } finally {
      stopWatching();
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
