import { analyseModel } from '../operations/analyse';
import type { CheckedModel } from '../diagnostics/checked-model';
import { whyUnfinished } from '../diagnostics/wording/reasons';
import { searchLegend } from '../diagnostics/messages/search-legend';
import { summaryLine } from '../diagnostics/messages/summary';
import type { AnalyseOptions } from '../polyhedron/options';
import { nodeThreads } from '../threads/node-threads';
import { choiceOf } from './args/arguments';
import type { Invocation, Option } from './args/command';
import { FACE } from './face';
import { EXIT, UsageError } from './failure';
import { displayPath, tellError } from './io/messages';
import { progressBar } from './progress';
import { conflictBlock } from './reports/conflict';
import { KEEP_BOUNDS, SOURCE_OPTIONS, type ValidSource } from './source';
import { printable, writeAll, type Terminal } from './io/terminal';
import { deadlineOf, TIMEOUT } from './args/time-limit';

export { TIMEOUT };

const METHOD: Option = {
  name: 'method',
  value: 'METHOD',
  help: "auto (the default), or search for the paper's algorithm",
};
const TRACE: Option = { name: 'trace', help: 'Use the search, and show its steps on standard error' };

/** What the commands that report on an analysis all take. */
export const ANALYSIS_OPTIONS: readonly Option[] = [
  ...SOURCE_OPTIONS,
  FACE,
  KEEP_BOUNDS,
  METHOD,
  TRACE,
  TIMEOUT,
];

/** What the options say about how to analyse. */
export function analyseOptionsOf(invocation: Invocation): AnalyseOptions {
  const isTraced = invocation.options.has(TRACE.name);
  const method = choiceOf(invocation, METHOD.name, ['auto', 'search']) ?? (isTraced ? 'search' : 'auto');
  if (isTraced && method !== 'search')
    throw new UsageError('--trace shows the steps of --method search only');
  return {
    method,
    deadline: deadlineOf(invocation),
    onTrace: isTraced ? (line) => invocation.terminal.errors.write(`${line}\n`) : undefined,
    roundingTolerance: 0,
    threads: nodeThreads(__dirname),
  };
}

export async function analyseSource(
  terminal: Terminal,
  source: ValidSource,
  tightRows: readonly number[],
  options: AnalyseOptions,
): Promise<CheckedModel> {
  if (options.onTrace)
    for (const line of [...searchLegend(source.model), '']) options.onTrace(printable(line));
  const bar = progressBar(terminal.errors, source.path);
  try {
    const onProgress = terminal.errors.isTerminal && !options.onTrace ? bar.show : undefined;
    return await analyseModel(source.model, tightRows, { ...options, onProgress });
  } finally {
    bar.clear();
  }
}

/** Says why there is no minimal representation to give, and returns the exit code for it. */
export function tellUndecidedOrEmpty(terminal: Terminal, source: ValidSource, checked: CheckedModel): number {
  const path = displayPath(source.path);
  if (checked.analysis.kind !== 'empty') {
    tellError(terminal, `${path}: ${whyUnfinished(checked)} (${summaryLine(checked)})`);
    return EXIT.failed;
  }
  writeAll(terminal.errors, conflictBlock(terminal.errors, source, checked));
  tellError(terminal, `${path}: the system has no solution, and so no minimal representation`);
  return EXIT.findings;
}
