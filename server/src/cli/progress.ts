import { basename } from 'node:path';
import { STAGE_WORDS } from '../diagnostics/messages/summary';
import type { Budget, Activity } from '../base/budget';
import { shortened } from '../base/text';
import type { AnalysisProgress } from '../polyhedron/options';
import { usableMemory } from '../threads/memory';
import { nodeThreads } from '../threads/node-threads';
import type { Invocation } from './args/command';
import { displayPath } from './io/messages';
import { printable, type Stream } from './io/terminal';
import { deadlineOf } from './args/time-limit';

const QUIET_MILLISECONDS = 400;
// From these sizes on, the next chance to show anything may be a second or more away.
const LONG_TEXT = 1 << 18;
const MANY_ROWS = 300;
const BAR_WIDTH = 16;
/** A line that wraps could not be erased, so it is kept under 80 columns. */
const LONGEST_TITLE = 24;
const ERASE_LINE = '\r\x1b[K';

export interface ProgressBar {
  readonly showReading: (length: number) => void;
  readonly show: (progress: Omit<AnalysisProgress, 'snapshot'>) => void;
  readonly showActivity: (progress: Activity) => void;
  readonly clear: () => void;
}

/** Shows only on a terminal, and only for work that is large or has turned out to be long. */
export function progressBar(stream: Stream, path: string): ProgressBar {
  const start = Date.now();
  let isShown = false;
  function draw(activity: string, isLarge: boolean): void {
    if (!stream.isTerminal || !(isLarge || Date.now() - start >= QUIET_MILLISECONDS)) return;
    const title = printable(shortened(basename(displayPath(path)), LONGEST_TITLE));
    stream.write(`${ERASE_LINE}${title}: ${activity}`);
    isShown = true;
  }
  return {
    showReading: (length) => draw('reading', length >= LONG_TEXT),
    show({ stage, decided, total }) {
      const bar = '█'.repeat(Math.floor((BAR_WIDTH * decided) / Math.max(total, 1))).padEnd(BAR_WIDTH, '░');
      const count = stage === 'constraints' ? ` ${decided}/${total} ${bar}` : '';
      draw(STAGE_WORDS[stage] + count, total >= MANY_ROWS);
    },
    showActivity: ({ activity }) => draw(activity, false),
    clear() {
      if (isShown) stream.write(ERASE_LINE);
      isShown = false;
    },
  };
}

/** Runs long work under the time limit, with its progress on a terminal. */
export async function withProgress<Result>(
  invocation: Invocation,
  path: string,
  work: (budget: Budget, bar: ProgressBar) => Result | Promise<Result>,
): Promise<Result> {
  const { errors } = invocation.terminal;
  const bar = progressBar(errors, path);
  try {
    return await work(
      {
        deadline: deadlineOf(invocation),
        threads: nodeThreads(__dirname),
        memory: usableMemory(),
        onProgress: errors.isTerminal ? bar.showActivity : undefined,
      },
      bar,
    );
  } finally {
    bar.clear();
  }
}
