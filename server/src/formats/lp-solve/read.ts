import type { Reading } from '../../model/model';
import { refuse } from '../../model/report';
import { normalTerms } from '../shared/constraints';
import { OR_TOOLS } from '../shared/foreign';
import { attempt, quoted, readingOf } from '../shared/report';
import { spanOf } from '../shared/scanning';
import { readDeclaration, skipSet } from './declarations';
import { emptyLpSolve, type LpSolve } from './file';
import { modelOfLpSolve } from './model';
import { readRelation } from './relations';
import { readSum } from './sums';
import {
  DECLARATION,
  labelIn,
  opensDeclaration,
  refuseToken,
  statementsOf,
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
    const file = emptyLpSolve(report);
    const statements = statementsOf(text);
    attempt(report, () => readObjective(file, statements.next().value?.tokens ?? []));
    for (const statement of statements) attempt(report, () => readStatement(file, statement));
    return { model: modelOfLpSolve(file, text) };
  });
}
