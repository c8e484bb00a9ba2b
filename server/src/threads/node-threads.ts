// Runs the threads of a `TaskPool` as Node worker threads.
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import type { TaskReport, Thread, Threads } from '../base/threads';

/** A thread answers each list of tasks in turn, with reports and then `'done'`. */
type Reply<Result> = TaskReport<Result> | 'done';

/** Each thread holds its own copy of the system and of its solver. */
const MOST_THREADS = 4;

function threadOf<Task, Result>(worker: Worker): Thread<Task, Result> {
  const failure = new Promise<never>((_, reject) => {
    worker.on('error', reject).on('exit', () => reject(new Error('The thread has stopped')));
  });
  // Closing a thread that has done its work rejects this too, with nobody waiting.
  failure.catch(() => undefined);
  const unanswered: ((reply: Reply<Result>) => void)[] = [];
  worker.on('message', (reply: Reply<Result>) =>
    (reply === 'done' ? unanswered.shift() : unanswered[0])?.(reply),
  );
  return {
    run(list, onReport) {
      const done = new Promise<void>((resolve, reject) => {
        unanswered.push((reply) => {
          try {
            if (reply === 'done') resolve();
            else onReport(reply);
          } catch (error) {
            reject(error instanceof Error ? error : new Error(String(error)));
          }
        });
      });
      worker.postMessage(list);
      return Promise.race([done, failure]);
    },
    close: () => void worker.removeAllListeners('message').terminate(),
  };
}

/** The bundle of worker.ts, which lies beside the other bundles. */
const SCRIPT = 'thread.js';

/** Node's modules are loaded only when threads are wanted, which most runs never do. */
export function nodeThreads(folder: string, cores?: number): Threads {
  return async (workerData) => {
    const [{ availableParallelism }, { Worker }] = await Promise.all([
      import('node:os'),
      import('node:worker_threads'),
    ]);
    const length = Math.min(cores ?? availableParallelism(), MOST_THREADS) - 1;
    return Array.from({ length }, () => threadOf(new Worker(join(folder, SCRIPT), { workerData })));
  };
}
