import { checkDeadline, OutOfTime } from '../../../base/budget';
import { REPORT_INTERVAL, type Thread, type Threads } from '../../../base/threads';
import type { Job, Report, RowResult } from './job';
import { Prover, type ProverInput } from './prover';
import { runJob } from './run-job';

// Jobs are the same however many threads there are, and none depends on another. So the proofs, and with them the
// messages, do not depend on the machine or on timing.

/** `next[0]` is the first job that nobody has taken, in memory that the threads share. */
interface Request {
  readonly jobs: readonly Job[];
  readonly next: Int32Array;
}

interface Results {
  readonly results: readonly RowResult[];
  /** A job that these complete. */
  readonly finished?: number;
}

/** The other thread's side. */
export function jobWorker(input: ProverInput): (request: Request, send: (results: Results) => void) => void {
  let results: RowResult[] = [];
  let sendAt = 0;
  let flush: (finished?: number) => void = () => undefined;
  const prover = new Prover(input, () => {
    checkDeadline(input.model.deadline);
    if (Date.now() >= sendAt) flush();
  });
  return ({ jobs, next }, send) => {
    flush = (finished) => {
      send({ results, finished });
      results = [];
      sendAt = Date.now() + REPORT_INTERVAL;
    };
    try {
      for (let job; (job = Atomics.add(next, 0, 1)) < jobs.length; flush(job))
        runJob(prover, jobs[job], (result) => results.push(result));
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      flush();
    }
  };
}

/** This thread and, from the first long work on, the others. */
export class Team {
  private others?: Thread<Request, Results>[];

  constructor(
    private readonly prover: Prover,
    private readonly threads: Threads | undefined,
  ) {}

  /** `report` may get a result twice, if a thread fails. */
  async run(jobs: readonly Job[], report: Report): Promise<void> {
    if (jobs.length > 1) this.others ??= await this.threads?.<Request, Results>(this.prover.input, true);
    const unfinished = new Set(jobs.keys());
    if (jobs.length > 1 && this.others?.length) await this.share(jobs, report, unfinished, this.others);
    // The job of a thread that failed is done here, and meets the fault itself if it lies in the work.
    for (const job of unfinished) runJob(this.prover, jobs[job], report);
  }

  close(): void {
    for (const thread of this.others ?? []) thread.close();
  }

  private async share(
    jobs: readonly Job[],
    report: Report,
    unfinished: Set<number>,
    others: Thread<Request, Results>[],
  ) {
    const next = new Int32Array(new SharedArrayBuffer(4));
    let onAllFinished = (): void => undefined;
    const allFinished = new Promise<void>((resolve) => (onAllFinished = resolve));
    const enter = ({ results, finished }: Results) => {
      results.forEach(report);
      if (finished !== undefined) unfinished.delete(finished);
      if (unfinished.size === 0) onAllFinished();
    };
    const running = Promise.allSettled(others.map((thread) => thread.run({ jobs, next }, enter)));
    try {
      for (let job; (job = Atomics.add(next, 0, 1)) < jobs.length;) {
        runJob(this.prover, jobs[job], report);
        enter({ results: [], finished: job });
        // Lets the others' results in.
        await new Promise((resolve) => setTimeout(resolve));
      }
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
    }
    const ticker = setInterval(() => this.tickQuietly(), REPORT_INTERVAL);
    await Promise.race([running, allFinished]).finally(() => clearInterval(ticker));
    checkDeadline(this.prover.input.model.deadline);
  }

  private tickQuietly(): void {
    try {
      this.prover.lp.tick();
    } catch {
      // The other threads keep the deadline themselves.
    }
  }
}
