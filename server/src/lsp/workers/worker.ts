import { LONGEST_TIMER, type Deadline } from '../../base/budget';
import type { Runtime } from '../runtime';
import type { JobKind, JobParams, JobReply, JobRequest, JobResult, ProgressOf } from './jobs';

/** The server's end of a thread that runs one job at a time. */
export interface JobWorker {
  run<Kind extends JobKind>(
    kind: Kind,
    params: JobParams<Kind>,
    onProgress?: (progress: ProgressOf<Kind>) => void,
  ): Promise<JobResult<Kind>>;
  isAlive(): boolean;
  terminate(): void;
  /** Terminates it at the deadline, unless the result is called first. That says whether the deadline came. */
  endAt(deadline: Deadline): () => boolean;
}

export function startWorker(runtime: Runtime): JobWorker {
  let alive = true;
  let job: { onReply(reply: JobReply): void; reject(error: Error): void } | undefined;

  const thread = runtime.startThread({
    onMessage: (message) => job?.onReply(message as JobReply),
    onDeath: (reason) => end(new Error(reason)),
  });

  function end(error: Error): void {
    if (!alive) return;
    alive = false;
    thread.terminate();
    job?.reject(error);
    job = undefined;
  }

  return {
    run(kind, params, onProgress) {
      return new Promise((resolve, reject) => {
        if (!alive) return reject(new Error('The worker has ended'));
        const onReply = (reply: JobReply) => {
          if ('progress' in reply) return onProgress?.(reply.progress as ProgressOf<typeof kind>);
          // After an exception the solver's memory cannot be trusted.
          if ('error' in reply) return end(new Error(reply.error));
          job = undefined;
          resolve(reply.result as JobResult<typeof kind>);
        };
        job = { onReply, reject };
        thread.post({ kind, params } satisfies JobRequest);
      });
    },
    isAlive: () => alive,
    terminate: () => end(new Error('Cancelled')),
    endAt(deadline) {
      let isLate = false;
      const timer = setTimeout(
        () => {
          isLate = true;
          end(new Error('Time ran out'));
        },
        Math.min(deadline - Date.now(), LONGEST_TIMER),
      );
      return () => {
        clearTimeout(timer);
        return isLate;
      };
    },
  };
}
