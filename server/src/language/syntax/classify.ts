import type { IToken } from 'chevrotain';
import type { Span } from '../../base/text';
import { endOfMatch, SPACES } from '../../model/lines';
import type { Problem } from '../../model/model';
import { error } from '../../model/report';
import { COMPARISON_SIGNS, MINUS_SIGNS, wordAt } from './characters';
import { StatementParser } from './grammar';
import { CloseRound, Colon, is, Numeral, OpenRound, Sign, tokenize, Word } from './lexer';
import { keywordOf, nameAt, occurrencesIn } from './occurrences';
import { isDeclaration, nextCode, statementEnd } from './split';
import { explainFailure } from './syntax-errors';
import { excessiveNesting, tokenMistake } from './token-errors';
import type { BrokenStatement, ModelKeyword, Occurrence, PolyStatement } from './tree';

// `max`, `st` and `int` are legal names, and a constant may multiply a name without a sign. So `max z = 3x` is a
// constraint after `let max = 2`, and only the whole file tells what a statement is.

/** A heading such as `subject to` is a statement of its own, also before a constraint on its line. */
export interface StatementSpan extends Span {
  readonly keyword?: ModelKeyword;
}

/** The names that a file's `var` or `let` statements declare. */
type Declared = (keyword: 'var' | 'let') => ReadonlySet<string>;

const GAP = `[${SPACES}]`;
const MAY_BE_KEYWORD = /m[ai][xn]|s(?:t|u[bc]|\.)|int/iy;
/** No constraint starts with one of these. */
const PLAIN_HEADING = new RegExp(
  `(?:subject${GAP}+to|s\\.${GAP}*t\\.?|such${GAP}+that(?=${GAP}*:))(?:${GAP}*:)?`,
  'iy',
);
const HEADING_OR_NAMES = new RegExp(`st|such${GAP}+that`, 'iy');
const OBJECTIVE = /m(?:ax|in)(?:imi[sz]e)?/iy;
const INT = /int/iy;
const COMPARISON_OR_COMMENT = new RegExp(`#[^\r\n]*|[${COMPARISON_SIGNS}]`, 'g');

function mayBeKeyword(text: string, start: number): boolean {
  const lowerCase = text.charCodeAt(start) | 32;
  if (lowerCase !== 0x69 && lowerCase !== 0x6d && lowerCase !== 0x73) return false; // i, m, s
  return endOfMatch(MAY_BE_KEYWORD, text, start) > start;
}

/** Where the pattern ends, unless that is inside a name. */
function endOfKeyword(pattern: RegExp, text: string, start: number): number | undefined {
  const end = endOfMatch(pattern, text, start);
  return end > start && (wordAt(text, end - 1)?.length ?? 1) === 1 ? end : undefined;
}

/** Whether the text of a heading could also be the first names of a constraint. */
export function couldBeNames(heading: string): boolean {
  return endOfKeyword(HEADING_OR_NAMES, heading, 0) === heading.length;
}

export function startsWithHeading(code: string): boolean {
  return endOfKeyword(PLAIN_HEADING, code, 0) !== undefined;
}

/** The text before the first comparison, if there is one. */
function leftSideOf(source: string): string | undefined {
  for (const { 0: found, index } of source.matchAll(COMPARISON_OR_COMMENT)) {
    if (!found.startsWith('#')) return source.slice(0, index);
  }
  return undefined;
}

function firstTermHasVariable(tokens: readonly IToken[], declared: Declared): boolean {
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    if (is(token, Sign) && depth === 0) break;
    if (is(token, OpenRound)) depth++;
    if (is(token, CloseRound)) depth--;
    if (is(token, Word) && !declared('let').has(nameAt(tokens, index).name)) return true;
  }
  return false;
}

/** Whether the words, read as names before the rest of a statement, begin a linear constraint. */
function areNames(words: string, rest: string, declared: Declared): boolean {
  const left = leftSideOf(rest);
  if (left === undefined || hasTooManyTokens(left)) return false;
  const tokens = tokenize(left);
  if (is(tokens[0], Numeral) || tokens.some((token) => is(token, Colon))) return false;
  const names = tokenize(words).map(({ image }) => image);
  if (names.some((name) => declared('let').has(name))) return true;
  if (names.length > 1 || firstTermHasVariable(tokens, declared)) return false;
  return declared('var').size === 0 || declared('var').has(names[0]);
}

function startsWithOperand(text: string, offset: number): boolean {
  return /[\d.]/.test(text[offset]) || wordAt(text, offset) !== undefined;
}

/** The word `maximize` alone goes on to the next line, as it does in the files of solvers. */
function endOfLoneObjective(text: string, end: number): number {
  const next = nextCode(text, end);
  const isHeading = [PLAIN_HEADING, HEADING_OR_NAMES].some((pattern) => endOfKeyword(pattern, text, next));
  const goesOn = next < text.length && text[next] !== ';' && !isHeading && !isDeclaration(text, next);
  return goesOn ? statementEnd(text, next) : end;
}

function objectiveAt(text: string, start: number, wordEnd: number, declared: Declared): StatementSpan {
  const end = statementEnd(text, start);
  const rest = text.slice(wordEnd, end);
  const next = nextCode(text, wordEnd);
  if (next >= end || (text[next] === ':' && next + 1 === end)) {
    return { start, end: endOfLoneObjective(text, end), keyword: 'objective' };
  }
  const isObjective = startsWithOperand(text, next)
    ? !areNames(text.slice(start, wordEnd), rest, declared)
    : !'[,'.includes(text[next]) && leftSideOf(rest) === undefined;
  return isObjective ? { start, end, keyword: 'objective' } : { start, end };
}

function intAt(text: string, start: number, wordEnd: number, declared: Declared): StatementSpan {
  const end = statementEnd(text, start);
  const next = nextCode(text, wordEnd);
  const beforeName = next < end && wordAt(text, next) !== undefined;
  const isInt = beforeName && !areNames(text.slice(start, wordEnd), text.slice(wordEnd, end), declared);
  return isInt ? { start, end, keyword: 'int' } : { start, end };
}

function headingAt(text: string, start: number, wordEnd: number, declared: Declared): StatementSpan[] {
  const end = statementEnd(text, start);
  const next = nextCode(text, wordEnd);
  const heading: StatementSpan = { start, end: wordEnd, keyword: 'heading' };
  if (next >= end) return [heading];
  const beforeTerm = startsWithOperand(text, next) || `${MINUS_SIGNS}+(`.includes(text[next]);
  const isHeading = beforeTerm && !areNames(text.slice(start, wordEnd), text.slice(wordEnd, end), declared);
  return isHeading ? [heading, { start: next, end }] : [{ start, end }];
}

/** One statement, or a heading and the constraint after it. */
function statementsAt(text: string, start: number, declared: Declared): StatementSpan[] {
  let wordEnd = endOfKeyword(PLAIN_HEADING, text, start);
  if (wordEnd) return [{ start, end: wordEnd, keyword: 'heading' }];
  if ((wordEnd = endOfKeyword(HEADING_OR_NAMES, text, start)))
    return headingAt(text, start, wordEnd, declared);
  if ((wordEnd = endOfKeyword(OBJECTIVE, text, start))) return [objectiveAt(text, start, wordEnd, declared)];
  if ((wordEnd = endOfKeyword(INT, text, start))) return [intAt(text, start, wordEnd, declared)];
  return [{ start, end: statementEnd(text, start) }];
}

function* spansOf(text: string, declared: Declared): Generator<StatementSpan> {
  for (let start = nextCode(text, 0), end = start; start < text.length; start = nextCode(text, end)) {
    if (text[start] === ';') end = start + 1;
    else if (!mayBeKeyword(text, start)) yield { start, end: (end = statementEnd(text, start)) };
    else {
      for (const span of statementsAt(text, start, declared)) {
        end = span.end;
        yield span;
      }
    }
  }
}

function namesDeclared(text: string, keyword: 'var' | 'let'): Set<string> {
  const names = new Set<string>();
  if (!text.includes(keyword)) return names;
  const nothing = new Set<string>();
  for (const { start, end } of spansOf(text, () => nothing)) {
    if (!text.startsWith(keyword, start) || hasTooManyTokens(text.slice(start, end))) continue;
    for (const { name, role } of occurrencesIn(tokenize(text.slice(start, end)))) {
      if (role === 'variable' || role === 'constant') names.add(name);
    }
  }
  return names;
}

/** Where the statements are. Each starts and ends with a token, and is parsed on its own. */
export function statementSpans(text: string): Generator<StatementSpan> {
  const found: Partial<Record<'var' | 'let', Set<string>>> = {};
  return spansOf(text, (keyword) => (found[keyword] ??= namesDeclared(text, keyword)));
}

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

/** The names in one statement, at their places in the file. It need not parse. */
export function occurrencesInStatement(text: string, { start, end, keyword }: StatementSpan): Occurrence[] {
  const source = text.slice(start, end);
  if (hasTooManyTokens(source)) return [];
  return occurrencesIn(tokenize(source), keyword).map((own) => ({
    name: own.name,
    role: own.role,
    start: own.start + start,
    end: own.end + start,
  }));
}
