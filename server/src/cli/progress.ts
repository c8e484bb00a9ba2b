import { basename } from 'node:path';
import type { Activity } from '../base/budget';
import { shortened } from '../base/text';
import { STAGE_WORDS } from '../diagnostics/messages/summary';
import type { OperationBudget } from '../operations/operation';
import type { AnalysisProgress } from '../polyhedron/options';
import { usableMemory } from '../threads/memory';
import { nodeThreads } from '../threads/node-threads';
import type { Invocation } from './args/command';
import { deadlineOf, interruptedAt, lastMomentOf } from './args/time-limit';
import { unpack } from './io/files';
import { displayPath } from './io/messages';
import { printable, writeDocument, type Stream } from './io/terminal';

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
  readonly show: (progress: Activity | Omit<AnalysisProgress, 'snapshot'>) => void;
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
    show(progress) {
      if ('activity' in progress) return draw(progress.activity, false);
      const { stage, decided, total } = progress;
      const bar = '█'.repeat(Math.floor((BAR_WIDTH * decided) / Math.max(total, 1))).padEnd(BAR_WIDTH, '░');
      const count = stage === 'constraints' ? ` ${decided}/${total} ${bar}` : '';
      draw(STAGE_WORDS[stage] + count, total >= MANY_ROWS);
    },
    clear() {
      if (isShown) stream.write(ERASE_LINE);
      isShown = false;
    },
  };
}

/** Runs work under the limits of the command, with its progress on a terminal. */
export async function withBudget<Result>(
  invocation: Invocation,
  path: string,
  work: (budget: OperationBudget, bar: ProgressBar) => Promise<Result> | Result,
): Promise<Result> {
  const { output, errors } = invocation.terminal;
  const bar = progressBar(errors, path);
  const isTraced = invocation.options.has('trace');
  const lastMoment = lastMomentOf(invocation);
  const budget: OperationBudget = {
    threads: nodeThreads(__dirname),
    memory: usableMemory(),
    deadline: deadlineOf(invocation),
    lastMoment,
    interruptible: (step) => interruptedAt(lastMoment, step),
    unpack,
    onProgress: errors.isTerminal && !isTraced ? bar.show : undefined,
    onTrace: isTraced ? (line) => errors.write(`${printable(line)}\n`) : undefined,
    onOutput(piece) {
      bar.clear();
      return writeDocument(output, piece);
    },
  };
  try {
    return await work(budget, bar);
  } finally {
    bar.clear();
  }
}
