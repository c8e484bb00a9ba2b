import { createToken, Lexer, type IToken, type TokenType } from 'chevrotain';
import type { Span } from '../../base/text';
import { SPACES } from '../../model/lines';
import { COMPARISON_SIGNS, DIVISION_SIGNS, MINUS_SIGNS, TIMES_SIGNS, wordAt } from './characters';

type Pattern = RegExp | ((text: string, offset: number) => [string] | null);

/** Chevrotain files the characters past Latin-1 in blocks of 255, so one of each block stands for all. */
const EVERY_CHARACTER = [
  ...Array.from({ length: 256 }, (_, code) => code),
  ...Array.from({ length: 257 }, (_, block) => Math.min(256 + 255 * block, 0xffff)),
];
const NAME_STARTS = EVERY_CHARACTER.filter((code) => code > 127 || /[a-z_]/i.test(String.fromCharCode(code)));

/** Naming the first characters spares Chevrotain the analysis of each pattern at start-up. */
function token(name: string, pattern: Pattern, first: string | number[], group?: string): TokenType {
  const hint = typeof first === 'string' ? [...first] : first;
  return createToken({ name, pattern, start_chars_hint: hint, line_breaks: false, ...(group && { group }) });
}

function oneOf(name: string, characters: string): TokenType {
  return token(name, new RegExp(`[${characters.replace(']', '\\]')}]`), characters);
}

function matchWord(text: string, offset: number): [string] | null {
  const word = wordAt(text, offset);
  return word === undefined ? null : [word];
}

function matchCharacter(text: string, offset: number): [string] {
  return [String.fromCodePoint(text.codePointAt(offset) ?? 0)];
}

const Space = token('Space', new RegExp(`[${SPACES}\r\n]+`), `${SPACES}\r\n`, Lexer.SKIPPED);
const Comment = token('Comment', /#[^\r\n]*/, '#', Lexer.SKIPPED);
export const Numeral = token(
  'Numeral',
  new RegExp(`(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][${MINUS_SIGNS}+]?\\d+)?`),
  '0123456789.',
);
/** Includes `<`, `>` and `!=`, which get errors of their own. */
export const Comparison = token(
  'Comparison',
  new RegExp(`[<>=!]=|=[<>]|<>|[${COMPARISON_SIGNS}]`),
  `!${COMPARISON_SIGNS}`,
);
export const Sign = oneOf('Sign', `${MINUS_SIGNS}+`);
export const Times = oneOf('Times', TIMES_SIGNS);
export const Over = oneOf('Over', DIVISION_SIGNS);
export const OpenRound = oneOf('OpenRound', '(');
export const CloseRound = oneOf('CloseRound', ')');
export const OpenSquare = oneOf('OpenSquare', '[');
export const CloseSquare = oneOf('CloseSquare', ']');
export const Comma = oneOf('Comma', ',');
export const Colon = oneOf('Colon', ':');
export const Semicolon = oneOf('Semicolon', ';');
/** `var`, `let` and `face` are words too: only their place makes them keywords. */
export const Word = token('Word', matchWord, NAME_STARTS);
/** Any other character, so that lexing never fails. */
export const Stray = token('Stray', matchCharacter, EVERY_CHARACTER);

export const TOKEN_TYPES = [
  Space,
  Comment,
  Numeral,
  Comparison,
  Sign,
  Times,
  Over,
  OpenRound,
  CloseRound,
  OpenSquare,
  CloseSquare,
  Comma,
  Colon,
  Semicolon,
  Word,
  Stray,
];

let lexer: Lexer | undefined;

export function createLexer({ validate }: { validate: boolean }): Lexer {
  return new Lexer(TOKEN_TYPES, { positionTracking: 'onlyOffset', skipValidations: !validate });
}

/** The tokens without spaces, line ends and comments. */
export function tokenize(source: string): IToken[] {
  lexer ??= createLexer({ validate: false });
  const { tokens, errors } = lexer.tokenize(source);
  if (errors.length > 0) throw new Error(`The lexer dropped text: ${errors[0].message}`);
  return tokens;
}

export function is(token: IToken | undefined, type: TokenType): boolean {
  return token?.tokenType === type;
}

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}

export function spanOf(first: IToken, last = first): Span {
  return { start: first.startOffset, end: endOf(last) };
}

export function areAdjacent(first: IToken, second: IToken): boolean {
  return endOf(first) === second.startOffset;
}
