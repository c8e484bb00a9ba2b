import type { Span } from '../../base/text';
import { RELATION_SIGNS } from '../../model/model';
import { endOfLine, endOfMatch, isLineEnd } from '../../model/lines';
import { refuse } from '../../model/report';
import { quoted } from '../shared/report';
import type { Word } from '../shared/scanning';

export type Kind = 'number' | 'name' | 'sign' | 'comparison' | 'symbol' | 'end';

export interface Token extends Word {
  readonly kind: Kind;
  readonly startsLine: boolean;
}

/** The place that a reader has reached, with one token of lookahead. */
export interface Cursor {
  readonly text: string;
  previous: Token;
  token: Token;
  next: Token;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?:[,/]\d[\d.]*)?/y;
const COMPARISON = new RegExp(`<=|>=|=<|=>|==|[${RELATION_SIGNS}]`, 'y');
const NAME_PART = new RegExp(String.raw`[^\0- +\-*^:\\[\]${RELATION_SIGNS}×·]+`, 'y');
/** Gurobi and modelling languages write names such as `x[1,-2]`. */
const SUBSCRIPT = /\[[^\0- [\]^*\\]{0,255}\]/y;

/** Stands for a `-` within a name. A text with plain symbols has none of its own. */
export const HYPHEN = '\u2010';

/** The places at which a slash cannot be a division, nor the start of lp_solve's `/*`. */
const SLASHES = [
  /\/\/(?<![^\0- ]\/\/)/, // two that start a word
  /\/(?<=(?:^|[\r\n])[ \t]*\/)(?!\*|(?<=\]\s*\/)\s*\d)/, // one that starts a line, but for the `/ 2` after a bracket
  /\/(?<=[<>=][ \t]*[-+]?[\d.][\d.eE+-]*[ \t]+\/)(?=[ \t]*(?:[a-zA-Z]{3}|[\r\n]))/, // one after a right side, before a word or nothing
  /\/(?<=[ \t]\/)(?=[ \t]*[a-zA-Z]+[ \t]+[a-zA-Z])/, // one before two words
];
const COMMENT_START = new RegExp(
  String.raw`\\[^\r\n]*|(${SLASHES.map(({ source }) => source).join('|')})([^\r\n]*)`,
  'g',
);

/** CBC's comments, which start with a slash, as ordinary ones. Every offset stays the same. */
export function withPlainComments(text: string): string {
  if (!text.includes('/')) return text;
  return text.replace(COMMENT_START, (whole, slashes: string | undefined, rest: string) =>
    slashes === undefined ? whole : '\\'.repeat(slashes.length) + rest,
  );
}

function endOfName(text: string, start: number): number {
  let end = endOfMatch(NAME_PART, text, start);
  while (end > start && text[end] === '[') {
    const closed = endOfMatch(SUBSCRIPT, text, end);
    if (closed === end) break;
    end = endOfMatch(NAME_PART, text, closed);
  }
  return end;
}

/** Where a name would end if its hyphens were part of it. */
export function endOfHyphenated(text: string, name: Token): number {
  let { end } = name;
  while (text[end] === '-') {
    const after = endOfName(text, end + 1);
    if (after === end + 1) break;
    end = after;
  }
  return end;
}

function tokenOf(text: string, kind: Kind, start: number, end: number, startsLine: boolean): Token {
  const written = text.slice(start, end);
  const isHyphenated = kind === 'name' && written.includes(HYPHEN);
  return { start, end, text: isHyphenated ? written.replaceAll(HYPHEN, '-') : written, kind, startsLine };
}

function scan(text: string, start: number, startsLine: boolean): Token {
  if (start >= text.length) return tokenOf(text, 'end', start, start, true);
  const first = text[start];
  let kind: Kind = 'symbol';
  let end: number;
  if (first === '+' || first === '-') {
    const isArrow = first === '-' && text[start + 1] === '>';
    if (!isArrow) kind = 'sign';
    end = start + (isArrow ? 2 : 1);
  } else if (first <= '9' && (end = endOfMatch(NUMBER, text, start)) > start) {
    // A label may start with a digit, since its colon tells it from a term.
    const label = startsLine ? endOfName(text, start) : end;
    kind = text[label] === ':' ? 'name' : 'number';
    if (kind === 'name') end = label;
  } else if (!'/,;.'.includes(first) && (end = endOfName(text, start)) > start) kind = 'name';
  else if (text.startsWith('<->', start)) end = start + 3;
  else if ((end = endOfMatch(COMPARISON, text, start)) > start) kind = 'comparison';
  else end = start + 1;
  return tokenOf(text, kind, start, end, startsLine);
}

/** A backslash starts a comment that runs to the end of the line. */
export function tokenAt(text: string, offset: number): Token {
  let start = offset;
  let startsLine = offset === 0;
  for (let code = text.charCodeAt(start); code <= 32 || code === 92; code = text.charCodeAt(start)) {
    startsLine ||= isLineEnd(code);
    start = code === 92 ? endOfLine(text, start) : start + 1;
  }
  return scan(text, start, startsLine);
}

export function cursorOf(text: string): Cursor {
  const token = tokenAt(text, 0);
  return { text, previous: token, token, next: tokenAt(text, token.end) };
}

/** Moves on by one token, and returns the one passed. */
export function advance(cursor: Cursor): Token {
  cursor.previous = cursor.token;
  cursor.token = cursor.next;
  cursor.next = tokenAt(cursor.text, cursor.next.end);
  return cursor.previous;
}

export function isAtLabel({ token, next }: Cursor): boolean {
  return token.kind === 'name' && next.text === ':';
}

export function isTimes({ kind, text }: Token): boolean {
  return kind === 'symbol' && '*×·'.includes(text);
}

/** Whether the token makes a power, or a product of the variables around it. */
export function makesQuadratic(before: Token | undefined, token: Token, after: Token | undefined): boolean {
  return before?.kind === 'name' && (token.text === '^' || (isTimes(token) && after?.kind === 'name'));
}

export function tokensIn(text: string, { start, end }: Span): Token[] {
  const tokens: Token[] = [];
  // Only a statement that starts its line can have a label that starts with a digit.
  for (let token = scan(text, start, true); token.start < end; token = tokenAt(text, token.end))
    tokens.push(token);
  return tokens;
}

export function refuseToken({ token, previous }: Cursor, expected: string): never {
  if (token.kind === 'end') refuse(previous, `Expected ${expected} after ${quoted(previous.text)}.`);
  refuse(token, `Expected ${expected}, found ${quoted(token.text)}.`);
}

/** The name cut at the separators that are outside brackets, and whether its brackets balance. */
export function cutOutsideBrackets(name: string, separators: string): { parts: string[]; balances: boolean } {
  const parts = [''];
  let depth = 0;
  for (const character of name) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    if (depth <= 0 && separators.includes(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return { parts, balances: depth === 0 };
}
