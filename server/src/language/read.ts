import { readKeepMarks } from '../model/keep';
import type { Constraint, Model, Objective, Reading } from '../model/model';
import { Report, shiftedSpan } from '../model/report';
import { lookAlikes } from './lints/look-alikes';
import { objectivesAsLabels } from './lints/objective-as-label';
import { oddNames } from './lints/odd-names';
import { withRealCauses } from './lints/pasted';
import { numberedRows, withNumbersAsCause } from './lints/row-numbers';
import { rewriterFor } from './rewrite/rewrite';
import { problemOfDoubt } from './semantics/ambiguous-numbers';
import { holdsConstraints, resolveFaces, type Placed } from './semantics/document';
import { rowDirectory } from './semantics/row-names';
import { readStatements, type Memory, type Pass } from './semantics/statements';

function constraintsOf({ text, report }: Pass, placed: readonly Placed[], names: readonly string[]) {
  const chains = placed.filter(holdsConstraints);
  const { kept, problems } = readKeepMarks(text, chains);
  for (const problem of problems) report.add(problem);
  const constraints: Constraint[] = [];
  chains.forEach(({ start: offset, lowered }, index) => {
    for (const { start, end, relation, row, constantSide } of lowered.comparisons) {
      constraints.push({
        name: names[constraints.length],
        labelled: lowered.label !== undefined,
        span: { start: offset + start, end: offset + end },
        relation,
        row,
        constantSide,
        keep: kept[index],
        tail: lowered.tail && shiftedSpan(lowered.tail, offset),
      });
    }
  });
  return constraints;
}

function objectivesAndIntegersOf(placed: readonly Placed[]): Pick<Model, 'objectives' | 'integers'> {
  const objectives: Objective[] = [];
  const integers = new Set<number>();
  for (const { start, end, lowered } of placed) {
    if (lowered.keyword === 'objective') objectives.push({ ...lowered.objective, span: { start, end } });
    if (lowered.keyword !== 'int') continue;
    for (const column of lowered.meanings) if (typeof column === 'number') integers.add(column);
  }
  return { objectives, integers: [...integers].sort((a, b) => a - b) };
}

function read(pass: Pass): Reading {
  const { text, report } = pass;
  const { spans, scope, placed, shapes, faces } = readStatements(pass);
  const directory = rowDirectory(shapes);
  const resolvedFaces = resolveFaces(faces, directory, report);
  if (report.hasErrors) return { problems: report.problems() };

  for (const { start, lowered } of placed) {
    for (const doubt of lowered.doubts ?? []) report.add(problemOfDoubt(doubt, scope), start);
  }
  for (const problem of lookAlikes(text, placed, scope)) report.add(problem);
  const model = {
    variables: scope.variables,
    constraints: constraintsOf(pass, placed, directory.names),
    faces: resolvedFaces,
    ...objectivesAndIntegersOf(placed),
    kind: 'constraints' as const,
    otherParts: [],
  };
  const { variables, constraints } = model;
  const statements = placed.filter(holdsConstraints);
  const slips = [
    ...numberedRows(text, statements, (name) => typeof scope.meanings.get(name) === 'object'),
    ...objectivesAsLabels(text, statements, model),
    ...(scope.closed ? [] : oddNames(text, variables, constraints)),
  ];
  for (const problem of slips) report.add(problem);
  const declaresVariables = scope.closed;
  const rewrite = rewriterFor({
    text,
    model,
    statements: spans,
    placed,
    faces,
    directory,
    declaresVariables,
  });
  const constantNamed = (name: string) => {
    const meaning = scope.meanings.get(name);
    return typeof meaning === 'object' ? meaning : undefined;
  };
  return { model, problems: report.problems(), rewrite, constantNamed };
}

function explained(text: string, reading: Reading): Reading {
  if (reading.model) return reading;
  const errorsIn = (mended: string) => {
    const { model, problems } = read({ text: mended, report: new Report() });
    return model ? [] : problems;
  };
  const problems = withRealCauses(text, reading.problems, (mended) => errorsIn(mended).length === 0);
  return { problems: withNumbersAsCause(text, problems, errorsIn) };
}

export function readPoly(text: string): Reading {
  return explained(text, read({ text, report: new Report() }));
}

/**
 * Reads as `readPoly` does, but remembers the statements of its last text. A row whose text, constants and
 * columns are unchanged is the identical object.
 */
export function createPolyReader(): (text: string) => Reading {
  let earlier: Memory | undefined;
  let lastSound: Memory | undefined;
  return (text) => {
    const remembered: Memory = new Map();
    const reading = read({ text, report: new Report(), recall, remembered });
    earlier = remembered;
    if (reading.model) lastSound = remembered;
    return explained(text, reading);
  };

  /** An error while typing may cut a reading short, so the last reading without errors is searched too. */
  function recall(source: string) {
    return earlier?.get(source) ?? lastSound?.get(source);
  }
}
