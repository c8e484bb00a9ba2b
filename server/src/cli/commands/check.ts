import { isUnfinished, type CheckedModel } from '../../diagnostics/checked-model';
import { emptyFaceFinding, findingsOf } from '../../diagnostics/messages/findings';
import { counted } from '../../diagnostics/wording/phrase';
import { whyUnfinished } from '../../diagnostics/wording/reasons';
import { FORMAT_NAMES, formatNamed, formatOfPath } from '../../formats/registry';
import type { AnalyseOptions } from '../../polyhedron/options';
import { ANALYSIS_OPTIONS, analyseOptionsOf, analyseSource } from '../engine';
import { choiceOf, numberOf } from '../args/arguments';
import type { Command, Invocation } from '../args/command';
import { FACE, selectionOf } from '../face';
import { EXIT, UsageError } from '../failure';
import { expandFolders } from '../io/files';
import { displayPath, tellError, tellNote } from '../io/messages';
import { githubReporter } from '../reports/github';
import { jsonReporter } from '../reports/json';
import type { FileReport } from '../reports/report';
import { sarifReporter } from '../reports/sarif';
import { textReporter } from '../reports/text';
import { FROM, isValid, readSource, refusedSource, tellProblems } from '../source';
import type { Terminal } from '../io/terminal';
import { lastMomentOf } from '../args/time-limit';

const REPORTERS = { text: textReporter, json: jsonReporter, github: githubReporter, sarif: sarifReporter };
const REPORT_FORMATS = Object.keys(REPORTERS) as (keyof typeof REPORTERS)[];

/** Under `--timeout` a file gets as many findings as can be printed in the time that is left, or else the fewest. */
const FINDINGS_A_MILLISECOND = 30;
const FEWEST_FINDINGS = 10_000;

export const command: Command = {
  operands: ['FILE...'],
  description:
    'Reports redundant constraints, implicit equalities and conflicts, each with its reason.\n' +
    'A folder stands for the files of known formats in and below it.',
  options: [
    { name: 'format', value: 'FORMAT', help: 'text (the default), json, github or sarif' },
    { name: 'summary', help: 'Print only the summary by family of names, and the fixed variables' },
    ...ANALYSIS_OPTIONS,
    {
      name: 'rounding',
      value: 'SIZE',
      help: 'Hint at rounding up to this relative size: 1e-9 by default, 0 for never',
    },
  ],

  async run(invocation) {
    const { operands, terminal } = invocation;
    const format = choiceOf(invocation, 'format', REPORT_FORMATS) ?? 'text';
    const isSummary = invocation.options.has('summary');
    if (isSummary && format !== 'text' && format !== 'json') {
      throw new UsageError(`--summary goes with --format text or json, not ${format}`);
    }
    const reporter = REPORTERS[format](terminal.output, {
      isSummary,
      tell: (note) => tellNote(terminal, note),
    });
    const options = { ...analyseOptionsOf(invocation), roundingTolerance: numberOf(invocation, 'rounding') };
    const from = formatNamed(choiceOf(invocation, FROM.name, FORMAT_NAMES));
    // Other programs use the ending .mop too, so a folder gives such files only with --from.
    const isWanted = (file: string) =>
      from ? formatOfPath(file) === from : ![undefined, 'mop'].includes(formatOfPath(file));

    let exitCode: number = EXIT.done;
    for (const path of expandFolders(operands, isWanted)) {
      const report = await checkFile(invocation, path, options);
      reporter.add(report);
      exitCode = Math.max(exitCode, conclude(terminal, report));
    }
    reporter.finish();
    return exitCode;
  },
};

async function checkFile(invocation: Invocation, path: string, options: AnalyseOptions): Promise<FileReport> {
  const { terminal } = invocation;
  const source = await readSource(invocation, path);
  if (!isValid(source)) return { source, problems: source.problems, faces: [] };

  const wanted = invocation.options.get(FACE.name);
  const selection = wanted === undefined ? undefined : await selectionOf(invocation, source.model, wanted);
  if (selection && 'error' in selection) {
    const refused = refusedSource(source, selection.cause ?? 'unknown-name', `--face: ${selection.error}`);
    return { source: refused, problems: refused.problems, faces: [] };
  }
  const face = selection?.rows;
  const checked = await analyseSource(terminal, source, face ?? [], options);
  const faces: CheckedModel[] = [];
  for (const { rows } of face ? [] : source.model.faces) {
    faces.push(
      await analyseSource(terminal, source, rows, { ...options, onTrace: undefined, roundingTolerance: 0 }),
    );
  }
  const emptyFaces =
    checked.analysis.kind === 'empty' ? [] : faces.flatMap((one, k) => emptyFaceFinding(one, k) ?? []);
  const lastMoment = lastMomentOf(invocation);
  const limit = Math.max(FEWEST_FINDINGS, Math.floor(FINDINGS_A_MILLISECOND * (lastMoment - Date.now())));
  const { findings, omitted } = findingsOf(checked, limit, lastMoment);
  const problems = [...source.problems, ...findings, ...emptyFaces];
  problems.sort((a, b) => a.span.start - b.span.start);
  return { source, problems, omitted, checked, face, faces };
}

/** Tells what kept the file from being checked in full, and gives its exit code. */
function conclude(terminal: Terminal, { source, problems, omitted, checked, faces }: FileReport): number {
  if (!checked) {
    tellProblems(terminal, source);
    return EXIT.failed;
  }
  const unfinished = [checked, ...faces].find(isUnfinished);
  if (unfinished || omitted) {
    const reason = unfinished ? whyUnfinished(unfinished) : 'time ran out';
    const loss = omitted ? `, and ${counted(omitted, 'finding is', 'findings are')} left out` : '';
    tellError(terminal, `${displayPath(source.path)}: ${reason}${loss}`);
    return EXIT.failed;
  }
  const hasFindings = problems.some(({ severity }) => severity === 'error' || severity === 'warning');
  return hasFindings || checked.analysis.kind === 'empty' ? EXIT.findings : EXIT.done;
}
