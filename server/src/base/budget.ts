// What one computation may spend: time, memory and threads. Long loops call a ticker, which also tells the progress.
import type { Threads } from './threads';

/** The time, as `Date.now()` gives it, at which work must stop. `Infinity` for none. */
export type Deadline = number;

export interface Activity {
  /** Such as "constraint 12 of 80, 5012 vertices". */
  readonly activity: string;
}

export interface Budget<Progress = Activity> {
  readonly deadline: Deadline;
  /** Called up to ten times a second during long work. */
  readonly onProgress?: (progress: Progress) => void;
  /** Lets long work use other cores. The result is the same without. */
  readonly threads?: Threads;
  /** What one list may hold, in bytes; `MEMORY_LIMIT` by default. */
  readonly memory?: number;
}

export const MEMORY_LIMIT = 2 ** 30;
/** The milliseconds between two reports of progress. */
const PROGRESS_INTERVAL = 100;
/** A timer takes no longer delay than this many milliseconds. */
export const LONGEST_TIMER = 2 ** 31 - 1;

export class OutOfTime extends Error {
  constructor() {
    super('Time ran out');
  }
}

export class TooLarge extends Error {
  constructor(what: string, { memory = MEMORY_LIMIT }: Budget) {
    super(`the result is too large: ${what} filled the limit of ${Math.ceil(memory / 2 ** 20)} MB`);
  }
}

export function checkDeadline(deadline: Deadline): void {
  if (deadline !== Infinity && Date.now() >= deadline) throw new OutOfTime();
}

export function checkMemory(budget: Budget, bytes: number, what: () => string): void {
  if (bytes > (budget.memory ?? MEMORY_LIMIT)) throw new TooLarge(what(), budget);
}

/** A function to call often, which keeps the deadline and now and then tells the progress. */
export function ticker<Progress>(
  { deadline, onProgress }: Budget<Progress>,
  progress: () => Progress,
): () => void {
  let reportAt = Date.now() + PROGRESS_INTERVAL;
  return () => {
    checkDeadline(deadline);
    if (!onProgress || Date.now() < reportAt) return;
    onProgress(progress());
    reportAt = Date.now() + PROGRESS_INTERVAL;
  };
}

/** The result of the work, or undefined if time runs out. */
export function inTime<Result>(work: () => Promise<Result>): Promise<Result | undefined>;
export function inTime<Result>(work: () => Result): Result | undefined;
export function inTime(work: () => unknown): unknown {
  const giveUp = (error: unknown) => {
    if (!(error instanceof OutOfTime)) throw error;
  };
  try {
    const result = work();
    return result instanceof Promise ? result.catch(giveUp) : result;
  } catch (error) {
    return giveUp(error);
  }
}
