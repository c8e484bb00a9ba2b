import type { Constraint, Model } from '../../model/model';
import { modelOf } from '../shared/constraints';
import { OTHER_PARTS } from '../shared/other-parts';
import { note, quoted, type Report } from '../shared/report';
import {
  addBoundsOf,
  addUnlessInfinite,
  boundName,
  INFINITY_WORD,
  loneNegativeUpperBound,
  noteNearlyInfinite,
  widenToZero,
  type Variable,
} from '../shared/variables';
import type { LpSolve, LpSolveRow } from './file';
import { keepTestFor } from './keep';

function addRow(
  constraints: Constraint[],
  { label, terms, limits, constantSide }: LpSolveRow,
  report: Report,
): void {
  const name = `c${constraints.length + 1}`;
  const isRange = limits.filter(({ value }) => typeof value !== 'string').length === 2;
  for (const limit of limits) {
    const { relation, value, span } = limit;
    const named = (whole: string) => (isRange ? boundName(whole, relation) : whole);
    const statement = {
      span,
      terms,
      relation,
      label: label && named(label),
      name: named(name),
      constantSide,
    };
    addUnlessInfinite(constraints, statement, value);
    noteNearlyInfinite(report, limit, 'right side');
  }
}

/** Warns of what the format allows but people seldom mean. */
function noteSurprises(variable: Variable, report: Report): void {
  const { word } = variable;
  const upper = loneNegativeUpperBound(variable);
  if (upper) {
    const message = `The default lower bound of 0 holds for ${quoted(word.text)} beside this negative upper bound. Give it the bound '>= -1e30' to lift that.`;
    note(report, 'warning', 'ambiguous', upper.span, message);
  }
  if (INFINITY_WORD.test(word.text) || /[/^][\d.]+$|\/\//.test(word.text)) {
    const message = `${quoted(word.text)} is read as one variable's name, as in lp_solve. It is no number, quotient, power or comment.`;
    note(report, 'warning', 'ambiguous', word, message);
  }
}

export function modelOfLpSolve(file: LpSolve, text: string): Model {
  const { report, objectives, semiContinuous } = file;
  const variables = [...file.variables.values()];
  const constraints: Constraint[] = [];
  for (const row of file.rows) addRow(constraints, row, report);
  semiContinuous.forEach(widenToZero);
  for (const variable of variables) {
    noteSurprises(variable, report);
    addBoundsOf(constraints, variable, report);
  }
  const isMarked = keepTestFor(file, text);
  const isKept = ({ span, role, row }: Constraint) =>
    isMarked(span) || (role === 'bound' && semiContinuous.has(variables[row.columns[0]]));
  const marked = constraints.map((constraint) =>
    isKept(constraint) ? { ...constraint, keep: true } : constraint,
  );
  return {
    ...modelOf([...file.variables.keys()], marked),
    objectives,
    integers: variables.filter((variable) => file.integers.has(variable)).map(({ column }) => column),
    otherParts: Array.from(file.otherParts, ([kind, { start, end }]) => ({
      ...OTHER_PARTS[kind],
      span: { start, end },
    })),
    variableSpans: variables.map(({ word: { start, end } }) => ({ start, end })),
  };
}
