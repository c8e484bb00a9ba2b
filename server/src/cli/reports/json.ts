import type { CheckedModel } from '../../diagnostics/checked-model';
import { familiesOf, fixedVariables } from '../../diagnostics/families';
import { toFraction } from '../../exact/rational';
import { diagnosticOf, figuresOf, numberedFromOne, verdictsOf } from '../../operations/json';
import { jsonDocument, Listing } from '../io/json';
import { writeAll, type Stream } from '../io/terminal';
import type { FileReport, Reporter, ReportOptions } from './report';

export function jsonReporter(stream: Stream, options: ReportOptions): Reporter {
  const files: object[] = [];
  return {
    add: (report) => files.push(fileEntry(report, options)),
    finish: () => writeAll(stream, jsonDocument({ version: 1, files: new Listing(files) })),
  };
}

function fileEntry(report: FileReport, { isSummary }: ReportOptions): object {
  const { source, problems, checked } = report;
  return {
    path: source.path,
    group: report.group?.key,
    ...(checked && analysisEntries(report, checked)),
    ...(checked && isSummary && summaryEntries(checked)),
    diagnostics: new Listing(problems.map((problem) => diagnosticOf(source.lines, problem))),
  };
}

function summaryEntries(checked: CheckedModel): object {
  const families = familiesOf(checked).map(({ name, size, rows, counts }) => ({
    name,
    size,
    ...counts,
    constraints: numberedFromOne(rows),
  }));
  const fixed = fixedVariables(checked).map(({ name, value }) => ({ name, value: toFraction(value) }));
  return { families: new Listing(families), fixed: new Listing(fixed) };
}

function analysisEntries({ source: { lines }, face, faces = [] }: FileReport, checked: CheckedModel): object {
  const { model, analysis } = checked;
  const { constraints, ...figures } = verdictsOf(checked, lines);
  const faceEntries = faces.map((analysedFace, index) => {
    const { name, span, rows } = model.faces[index];
    const { line } = lines.positionAt(span.start);
    return { name, line, face: numberedFromOne(rows), ...figuresOf(analysedFace) };
  });
  return {
    variables: model.variables,
    face: face && numberedFromOne(face),
    ...figures,
    linearPrograms: analysis.search?.lpCount,
    constraints: new Listing(constraints),
    faces: face ? undefined : new Listing(faceEntries),
  };
}
