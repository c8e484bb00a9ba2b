import type { Span } from '../../base/text';
import { keepMarksAmong, readKeepMarks } from '../../model/keep';
import type { Constraint, Model, Reading } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { normalTerms } from '../shared/constraints';
import { OR_TOOLS } from '../shared/foreign';
import { attempt, quoted, readingOf } from '../shared/report';
import { spanOf } from '../shared/scanning';
import { addLimits, solverModelOf } from '../shared/solver-file';
import {
  addBoundsOf,
  INFINITY_WORD,
  loneNegativeUpperBound,
  noteNearlyInfinite,
  widenToZero,
  type Variable,
} from '../shared/variables';
import { LpSolve } from './file';
import { readDeclaration, readRelation, readSum, skipSet } from './statements';
import {
  DECLARATION,
  labelIn,
  opensDeclaration,
  refuseToken,
  statementsOf,
  tokensOf,
  type LpSolveStatement,
  type Token,
} from './tokens';

function readObjective(file: LpSolve, tokens: readonly Token[]): void {
  const label = labelIn(tokens);
  const sum = tokens.slice(label ? 2 : 0);
  if (sum.length === 0) return;
  const span = spanOf(sum);
  const { terms, constant } = readSum(file, sum);
  if (!label) {
    const message =
      "This objective is maximized, as lp_solve's manual says. Write 'max:' or 'min:' before it.";
    file.report.inform(span, message);
  }
  const sense = /^min/i.test(label?.text ?? '') ? 'minimize' : 'maximize';
  file.objectives.push({ sense, span, ...normalTerms(terms, span), constant });
}

function readStatement(file: LpSolve, { tokens, semicolon }: LpSolveStatement): void {
  if (!semicolon) {
    const last = tokens[tokens.length - 1];
    if (last.kind === 'symbol') refuseToken(last, "';'");
    refuse(last, "Expected ';' after this. Is the file cut short?");
  }
  if (tokens.length === 0) return;
  const isList = DECLARATION.test(tokens[0].text) && !tokens.some(({ kind }) => kind === 'comparison');
  if (isList && /^(int|bin)$/i.test(labelIn(tokens)?.text ?? ''))
    refuse(tokens[1], `lp_solve has no colon after ${quoted(tokens[0].text)}. ${OR_TOOLS}`);
  if (opensDeclaration(tokens, 0) || (isList && !labelIn(tokens))) readDeclaration(file, tokens);
  else if (file.isInSets) skipSet(tokens.slice(labelIn(tokens) ? 2 : 0));
  else readRelation(file, tokens);
}

/** The LP format of lp_solve. `text` has plain symbols, and `isLpSolve` holds for it. */
export function readLpSolve(text: string): Reading {
  return readingOf((report) => {
    const file = new LpSolve(report);
    const statements = statementsOf(text);
    attempt(report, () => readObjective(file, statements.next().value?.tokens ?? []));
    for (const statement of statements) attempt(report, () => readStatement(file, statement));
    return { model: modelOfLpSolve(file, text) };
  });
}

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
