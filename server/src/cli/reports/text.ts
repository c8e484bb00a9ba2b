import { isDecided, type CheckedModel } from '../../diagnostics/checked-model';
import { nameList } from '../../diagnostics/wording/formulas';
import { counted, plainText } from '../../diagnostics/wording/phrase';
import { figuresLine, summaryLine, tightRowsLine } from '../../diagnostics/messages/summary';
import { titleOfGroup, type Problem } from '../../model/model';
import { shortened } from '../../base/text';
import { displayPath, painted } from '../io/messages';
import { printable, writeAll, type Stream } from '../io/terminal';
import { conflictBlock } from './conflict';
import { familiesBlock } from './families';
import { problemBlocks } from './problems';
import type { FileReport, Reporter, ReportOptions } from './report';

/** From this many findings on rows, a conflict aside, a report ends with their summary. */
const MANY_FINDINGS = 10;

const isAboutRow = (problem: Problem) => 'row' in problem && problem.severity !== 'hint';

export function textReporter(stream: Stream, { isSummary }: ReportOptions): Reporter {
  let files = 0;
  let noun = 'files';
  let warnings = 0;
  let errors = 0;
  return {
    add(report) {
      const { source, checked } = report;
      const problems = report.problems.filter(({ code }) => code !== 'infeasible');
      files++;
      if (report.group) noun = 'groups';
      warnings += problems.filter(({ severity }) => severity === 'warning').length;
      errors += problems.filter(({ severity }) => severity === 'error').length;
      // The errors of a file that could not be read have gone to standard error.
      if (!checked) return;
      if (checked.analysis.kind === 'empty') errors++;

      if (isSummary) {
        // These are not in the summary, but may be the reason for the exit code, or limit what it says.
        const others = problems.filter((problem) => !('row' in problem));
        const telling = others.filter(
          ({ code, severity }) => severity === 'warning' || code === 'linear-part',
        );
        writeAll(stream, problemBlocks(stream, source, telling));
      } else {
        writeAll(stream, problemBlocks(stream, source, problems));
        writeAll(stream, conflictBlock(stream, source, checked));
      }
      writeAll(stream, figuresBlock(stream, report, checked));
      if (isSummary || problems.filter(isAboutRow).length >= MANY_FINDINGS) {
        writeAll(stream, familiesBlock(stream, checked));
      }
    },
    finish() {
      if (files === 1) return;
      stream.write(
        `Checked ${files} ${noun}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}\n`,
      );
    },
  };
}

function* figuresBlock(
  stream: Stream,
  { source, group, face, faces = [] }: FileReport,
  whole: CheckedModel,
): Generator<string> {
  const { model } = whole;
  const subject =
    displayPath(source.path) +
    (group ? `, ${titleOfGroup(group)}` : '') +
    (face?.length ? `, with equality in ${plainText(nameList(model, face))}` : '');
  yield* figuresOf(stream, '', subject, whole);
  for (const [index, checked] of faces.entries()) {
    yield* figuresOf(stream, '  ', `face ${shortened(model.faces[index].name)}`, checked);
  }
}

function* figuresOf(
  stream: Stream,
  indent: string,
  subject: string,
  checked: CheckedModel,
): Generator<string> {
  yield `${indent}${painted(stream, 'strong', `${printable(subject)}:`)} ${summaryLine(checked)}\n`;
  if (!isDecided(checked)) return;
  yield `${indent}  ${figuresLine(checked)}\n`;
  const { tightRows } = checked.analysis.hull;
  if (tightRows.length > 0) yield `${indent}  ${printable(plainText(tightRowsLine(checked)))}\n`;
}
