import type { Report } from '../../model/report';
import type { Span } from '../../base/text';
import { keepMarksAmong, readKeepMarks } from '../../model/keep';
import type { Constraint, Model } from '../../model/model';
import { quoted } from '../shared/report';
import { addLimits, solverModelOf } from '../shared/solver-file';
import {
  addBoundsOf,
  INFINITY_WORD,
  loneNegativeUpperBound,
  noteNearlyInfinite,
  widenToZero,
  type Variable,
} from '../shared/variables';
import type { LpSolve } from './file';
import { tokensOf } from './tokens';

/** Warns of what the format allows but people seldom mean. */
function noteSurprises(variable: Variable, report: Report): void {
  const { word } = variable;
  const upper = loneNegativeUpperBound(variable);
  if (upper) {
    const message = `The default lower bound of 0 holds for ${quoted(word.text)} beside this negative upper bound. Give it the bound '>= -1e30' to lift that.`;
    report.warn(upper.span, message);
  }
  if (INFINITY_WORD.test(word.text) || /[/^][\d.]+$|\/\//.test(word.text)) {
    const message = `${quoted(word.text)} is read as one variable's name, as in lp_solve. It is no number, quotient, power or comment.`;
    report.warn(word, message);
  }
}

function* commentsIn(text: string): Generator<Span> {
  if (!/\/[/*]/.test(text)) return;
  for (const token of tokensOf(text)) if (token.kind === 'comment') yield token;
}

/** Tells whether a mark `polymin: keep` is about the place of a row or a written bound. */
function keepTestFor({ places, report }: LpSolve, text: string): (span: Span) => boolean {
  const { kept, problems } = readKeepMarks(text, places, keepMarksAmong(text, commentsIn(text)));
  for (const { span, message } of problems) report.warn(span, message, 'unused-keep');
  const ends = new Map(places.filter((_, k) => kept[k]).map(({ start, end }) => [start, end]));
  return ({ start, end }) => ends.get(start) === end;
}

export function modelOfLpSolve(file: LpSolve, text: string): Model {
  const { report, objectives, semiContinuous } = file;
  const variables = [...file.variables.values()];
  const constraints: Constraint[] = [];
  for (const row of file.rows) {
    addLimits(constraints, { ...row, name: `c${constraints.length + 1}` }, row.limits);
    for (const limit of row.limits) noteNearlyInfinite(report, limit, 'right side');
  }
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
  return solverModelOf(file, marked, objectives, (variable) => file.integers.has(variable));
}
