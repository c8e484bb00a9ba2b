import type { IToken } from 'chevrotain';
import { lineEndOf, type Span, type TextEdit } from '../../base/text';
import { endOfLine, nextLineStart, SPACES, trimmedEnd } from '../../model/lines';
import { wordAt } from '../syntax/characters';
import { parseStatement, statementSpans, type StatementSpan } from '../syntax/classify';
import { areAdjacent, is, tokenize } from '../syntax/lexer';
import * as lexer from '../syntax/lexer';

const INDENT = '  ';
const GAPS = new RegExp(`[${SPACES}]+`, 'g');
const OPERAND_ENDS = [lexer.Word, lexer.Numeral, lexer.CloseRound, lexer.CloseSquare];
const TIGHT_BEFORE = [
  lexer.CloseRound,
  lexer.OpenSquare,
  lexer.Comma,
  lexer.Colon,
  lexer.Semicolon,
  lexer.Over,
];
const TIGHT_AFTER = [lexer.OpenRound, lexer.Over];

/** What the lines so far leave for the next token. */
interface State {
  previous?: IToken;
  afterUnarySign: boolean;
  inSubscript: boolean;
}

function endsOperand(token: IToken | undefined): boolean {
  return token !== undefined && OPERAND_ENDS.includes(token.tokenType);
}

function needsSpace(previous: IToken, token: IToken, { afterUnarySign, inSubscript }: State): boolean {
  if (inSubscript || afterUnarySign) return false;
  if (TIGHT_BEFORE.includes(token.tokenType) || TIGHT_AFTER.includes(previous.tokenType)) return false;
  // `2x` and `2 x` are the writer's choice, and `2 e1` is not `2e1`.
  const isBeside = endsOperand(previous) && (endsOperand(token) || is(token, lexer.OpenRound));
  return !isBeside || !areAdjacent(previous, token);
}

function formatCode(code: string, state: State): string {
  let formatted = '';
  for (const token of tokenize(code)) {
    if (formatted !== '' && state.previous && needsSpace(state.previous, token, state)) formatted += ' ';
    formatted += token.image;
    state.afterUnarySign = is(token, lexer.Sign) && !endsOperand(state.previous);
    state.inSubscript = is(token, lexer.OpenSquare) || (state.inSubscript && !is(token, lexer.CloseSquare));
    state.previous = token;
  }
  return formatted;
}

/** The words that open an objective or are a heading are no operands: `max -x` is not a difference. */
function formatAroundKeywords(code: string, keywords: readonly Span[], state: State): string {
  const parts: string[] = [];
  let done = 0;
  for (const { start, end } of keywords) {
    parts.push(formatCode(code.slice(done, start), state));
    parts.push(code.slice(start, end).replace(GAPS, ' ').replace(' :', ':'));
    state.previous = undefined;
    done = end;
  }
  parts.push(formatCode(code.slice(done), state));
  return parts.reduce((line, part) =>
    line === '' || /^(?:[:;]|$)/.test(part) ? line + part : `${line} ${part}`,
  );
}

/** Those of the statements from `first` on that start on the line, counted from its start. */
function keywordsOn(text: string, line: Span, statements: readonly StatementSpan[], first: number): Span[] {
  const keywords: Span[] = [];
  for (let index = first; index < statements.length && statements[index].start < line.end; index++) {
    const { start, end, keyword } = statements[index];
    if (!keyword || start < line.start) continue;
    const length = keyword === 'heading' ? end - start : (wordAt(text, start)?.length ?? 0);
    keywords.push({ start: start - line.start, end: start - line.start + length });
  }
  return keywords;
}

function formatLine(line: string, keywords: readonly Span[], indent: string, state: State): string {
  const hash = line.indexOf('#');
  const code = formatAroundKeywords(hash < 0 ? line : line.slice(0, hash), keywords, state);
  if (hash < 0) return code === '' ? '' : indent + code;
  const comment = line.slice(hash, trimmedEnd(line, hash, line.length));
  if (code === '') return indent + comment;
  // A comment that was set off by more than a space is probably lined up with others.
  const isAligned = hash - trimmedEnd(line, 0, hash) > 1;
  return `${indent}${code} `.padEnd(isAligned ? hash : 0) + comment;
}

/**
 * Edits that change only spaces and blank lines, or undefined if the text has a syntax error.
 * No token or comment moves to another line, so keep marks stay with their constraints.
 */
export function formatPoly(text: string): TextEdit[] | undefined {
  const statements = [...statementSpans(text)];
  if (
    statements.some(
      ({ start, end, keyword }) => parseStatement(text.slice(start, end), keyword).kind === 'broken',
    )
  ) {
    return undefined;
  }
  const edits: TextEdit[] = [];
  const state: State = { afterUnarySign: false, inSubscript: false };
  const contentEnd = text.trimEnd().length;
  let statement = 0;
  let afterBlank = true;
  for (let start = text.startsWith('\ufeff') ? 1 : 0; start < text.length;) {
    const end = endOfLine(text, start);
    const next = nextLineStart(text, end);
    while (statement < statements.length && statements[statement].end <= start) statement++;
    const goesOn = statement < statements.length && statements[statement].start < start;
    if (!goesOn) state.previous = undefined;
    const line = text.slice(start, end);
    const keywords = keywordsOn(text, { start, end }, statements, statement);
    const formatted = formatLine(line, keywords, goesOn ? INDENT : '', state);
    const finished = formatted + (next === end ? lineEndOf(text) : '');
    if (formatted === '' && (afterBlank || start >= contentEnd))
      edits.push({ span: { start, end: next }, text: '' });
    else if (finished !== line) edits.push({ span: { start, end }, text: finished });
    afterBlank = formatted === '';
    start = next;
  }
  return edits;
}
