import { isUnfinished } from '../../diagnostics/checked-model';
import { counted } from '../../diagnostics/wording/phrase';
import { whyUnfinished } from '../../diagnostics/wording/reasons';
import { FORMAT_NAMES, formatNamed, formatOfPath, inputOf } from '../../formats/descriptors';
import { modelOfGroup, type Group } from '../../model/model';
import { check } from '../../operations/check';
import { unreadSource } from '../../operations/open';
import { choiceOf, numberOf } from '../args/arguments';
import type { Command, Invocation } from '../args/command';
import { ANALYSIS_OPTIONS, analysisParamsOf } from '../args/options';
import { EXIT, UsageError } from '../failure';
import { expandFolders } from '../io/files';
import { displayPath, tellError, tellNote } from '../io/messages';
import type { Terminal } from '../io/terminal';
import { attempt } from '../perform';
import { githubReporter } from '../reports/github';
import { jsonReporter } from '../reports/json';
import type { FileReport, SourceFile } from '../reports/report';
import { sarifReporter } from '../reports/sarif';
import { textReporter } from '../reports/text';
import { fileOf, FROM, GROUP_BY, isValid, readSource, SOURCE_OPTIONS, tellProblems } from '../source';

const REPORTERS = { text: textReporter, json: jsonReporter, github: githubReporter, sarif: sarifReporter };
const REPORT_FORMATS = Object.keys(REPORTERS) as (keyof typeof REPORTERS)[];

export const command: Command = {
  operands: ['FILE...'],
  description:
    'Reports redundant constraints, implicit equalities and conflicts, each with its reason.\n' +
    'A folder stands for the files of known formats in and below it.',
  options: [
    { name: 'format', value: 'FORMAT', help: 'text (the default), json, github or sarif' },
    { name: 'summary', help: 'Print only the summary by family of names, and the fixed variables' },
    ...SOURCE_OPTIONS,
    GROUP_BY,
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
    const options = { ...analysisParamsOf(invocation), rounding: numberOf(invocation, 'rounding') };
    const from = formatNamed(choiceOf(invocation, FROM.name, FORMAT_NAMES));
    const isWanted = (file: string) => {
      const own = formatOfPath(file);
      return from ? own === from : own !== undefined && inputOf(own).isScanned;
    };

    let exitCode: number = EXIT.done;
    for (const path of expandFolders(operands, isWanted)) {
      for (const { source, group } of systemsIn(await readSource(invocation, path))) {
        const report = { ...(await checkFile(invocation, source, options)), group };
        reporter.add(report);
        exitCode = Math.max(exitCode, conclude(terminal, report));
      }
    }
    reporter.finish();
    return exitCode;
  },
};

/** The file, or each of its groups. The reader's notices go with the first. */
function systemsIn(source: SourceFile): { source: SourceFile; group?: Group }[] {
  const { model, problems } = source;
  if (!model?.groups?.length) return [{ source }];
  return model.groups.map((group, k) => ({
    source: { ...source, model: modelOfGroup(model, group), problems: k === 0 ? problems : [] },
    group,
  }));
}

async function checkFile(
  invocation: Invocation,
  source: SourceFile,
  params: Omit<Parameters<typeof check>[0], 'model'>,
): Promise<FileReport> {
  if (!isValid(source)) return { source, problems: source.problems };
  const outcome = await attempt(invocation, [source], check, { ...params, model: source.model });
  if (!outcome.ok) {
    const code = outcome.code === 'unbounded' || outcome.code === 'undecided' ? outcome.code : 'unknown-name';
    const refused = fileOf(source.path, unreadSource(source.format, code, `--face: ${outcome.message}`));
    return { source: refused, problems: refused.problems };
  }
  const problems = [...source.problems, ...outcome.value.findings].sort(
    (a, b) => a.span.start - b.span.start,
  );
  return { ...outcome.value, source, problems };
}

/** Tells what kept the file from being checked in full, and gives its exit code. */
function conclude(
  terminal: Terminal,
  { source, problems, omitted, checked, faces = [] }: FileReport,
): number {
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
