import type { IToken } from 'chevrotain';
import type { Problem } from '../../model/model';
import { error } from '../../model/report';
import { StatementParser } from './grammar';
import { tokenize } from './lexer';
import { keywordOf, occurrencesIn } from './occurrences';
import { explainFailure } from './syntax-errors';
import { excessiveNesting, tokenMistake } from './token-errors';
import type { BrokenStatement, ModelKeyword, PolyStatement } from './tree';

/** A token takes about 200 bytes with its tree. This is 40 tokens for each of the most variables allowed. */
export const MOST_TOKENS = 2_000_000;

let parser: StatementParser | undefined;

export function hasTooManyTokens(source: string): boolean {
  if (source.length <= MOST_TOKENS) return false;
  const roughToken = /#[^\r\n]*|\d+|\w+|\S/g;
  let count = 0;
  while (count <= MOST_TOKENS && roughToken.test(source)) count++;
  return count > MOST_TOKENS;
}

function broken(
  tokens: readonly IToken[],
  modelKeyword: ModelKeyword | undefined,
  problem: Problem,
): BrokenStatement {
  const keyword = modelKeyword ?? keywordOf(tokens);
  return { kind: 'broken', keyword, occurrences: occurrencesIn(tokens, modelKeyword), problem };
}

/** Parses the text of one statement, as `statementSpans` finds it. Only its first mistake is reported. */
export function parseStatement(source: string, modelKeyword?: ModelKeyword): PolyStatement {
  if (modelKeyword === 'heading') return { kind: 'heading' };
  if (hasTooManyTokens(source)) {
    const message = 'This statement has more than 2,000,000 names, numbers and signs, which is the limit.';
    return { kind: 'broken', occurrences: [], problem: error('limit', { start: 0, end: 1 }, message) };
  }
  const tokens = tokenize(source);
  const keyword = modelKeyword ?? keywordOf(tokens);
  const tooDeep = excessiveNesting(tokens);
  if (tooDeep) return broken(tokens, modelKeyword, tooDeep);
  parser ??= new StatementParser({ validate: false });
  const statement = parser.parse(tokens, keyword);
  const failedAt = statement ? -1 : tokens.indexOf(parser.errors[0].token);
  const reached = failedAt < 0 ? tokens.length : failedAt;
  const mistake = tokenMistake(tokens, keyword, reached);
  if (statement && !mistake) return statement;
  return broken(tokens, modelKeyword, mistake ?? explainFailure(source, tokens, keyword, reached));
}
