import { checkDeadline, type Deadline } from '../exact/deadline';
import type { Threads } from '../polyhedron/facets/threads';
import { PROGRESS_INTERVAL } from '../polyhedron/options';

/** What one computation may hold at a time. */
export const MEMORY_LIMIT = 2 ** 30;

export interface GeometryProgress {
  /** Such as "constraint 12 of 80, 5012 vertices". */
  readonly activity: string;
}

export interface GeometryEffort {
  readonly deadline: Deadline;
  /** Called up to ten times a second during long work. */
  readonly onProgress?: (progress: GeometryProgress) => void;
  /** Lets long work use other cores. The result is the same without. */
  readonly threads?: Threads;
  /** In bytes; `MEMORY_LIMIT` by default. */
  readonly memory?: number;
}

export class TooLarge extends Error {
  constructor(what: string, { memory = MEMORY_LIMIT }: GeometryEffort) {
    super(`the result is too large: ${what} filled the limit of ${Math.ceil(memory / 2 ** 20)} MB`);
  }
}

export function checkMemory(effort: GeometryEffort, bytes: number, what: () => string): void {
  if (bytes > (effort.memory ?? MEMORY_LIMIT)) throw new TooLarge(what(), effort);
}

/** A function to call often, which keeps the deadline and now and then tells the progress. */
export function tickerFor({ deadline, onProgress }: GeometryEffort, activity: () => string): () => void {
  let reportAt = Date.now() + PROGRESS_INTERVAL;
  return () => {
    checkDeadline(deadline);
    if (!onProgress || Date.now() < reportAt) return;
    onProgress({ activity: activity() });
    reportAt = Date.now() + PROGRESS_INTERVAL;
  };
}
