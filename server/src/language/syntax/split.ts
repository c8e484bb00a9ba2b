import { COMPARISON_SIGNS, DIVISION_SIGNS, MINUS_SIGNS, SPACES, TIMES_SIGNS, wordAt } from './characters';

const CONTINUING = `${MINUS_SIGNS}+${TIMES_SIGNS}${DIVISION_SIGNS}${COMPARISON_SIGNS},:`;
const BLANK = new RegExp(`[${SPACES}\r\n]*`, 'y');
const UP_TO_LINE_END = /[^\r\n]*/y;
const PLAIN = /[^#;()[\]\r\n]*/y;
const PLAIN_IN_BRACKETS = new RegExp(`[^#;()[\\]\r\n:${COMPARISON_SIGNS}]*`, 'y');
const DECLARATION = /(?:var|let|face)[ \t]+[A-Za-z_]/y;
const KEYWORD_AND_SPACE = new RegExp(`(?:var|let|face)[${SPACES}]+`, 'y');
const LABEL = /[^#;:\r\n]*:/y;

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

export function lineEndAfter(text: string, offset: number): number {
  return skip(UP_TO_LINE_END, text, offset);
}

/** Skips spaces, line ends and comments. */
export function nextCode(text: string, offset: number): number {
  let next = skip(BLANK, text, offset);
  while (text[next] === '#') next = skip(BLANK, text, lineEndAfter(text, next));
  return next;
}

/** The end of the last character between the offsets that is not a space; `start` if there is none. */
export function trimmedEnd(text: string, start: number, end: number): number {
  let trimmed = end;
  while (trimmed > start && SPACES.includes(text[trimmed - 1])) trimmed--;
  return trimmed;
}

/**
 * A line that can only begin a statement ends the one before it, and so does one that no bracket can hold.
 * That keeps a dangling operator or an unclosed bracket from swallowing the statements after it.
 */
export function statementEnd(text: string, start: number): number {
  let offset = start;
  let end = start;
  let depth = 0;
  let endIfUnclosed: number | undefined;
  for (;;) {
    const stop = skip(depth > 0 ? PLAIN_IN_BRACKETS : PLAIN, text, offset);
    const codeEnd = trimmedEnd(text, offset, stop);
    if (codeEnd > offset) end = codeEnd;
    const character = text.charAt(stop);
    if (character === '' || character === ';') return endIfUnclosed ?? end;
    if ('#\r\n'.includes(character)) {
      const dangling = CONTINUING.includes(text[end - 1]);
      if (!dangling && depth === 0) return end;
      offset = nextCode(text, stop);
      if (skip(DECLARATION, text, offset) > offset) return end;
      if (depth === 0 && skip(LABEL, text, offset) > offset) return end;
      if (!dangling) endIfUnclosed = end;
      continue;
    }
    if ('(['.includes(character)) depth++;
    else if (')]'.includes(character)) depth = Math.max(0, depth - 1);
    else if (endIfUnclosed !== undefined) return endIfUnclosed;
    else depth = 0;
    if (depth === 0) endIfUnclosed = undefined;
    offset = end = stop + 1;
  }
}

export function isDeclaration(text: string, start: number): boolean {
  if (text[start] !== 'v' && text[start] !== 'l' && text[start] !== 'f') return false;
  KEYWORD_AND_SPACE.lastIndex = start;
  return KEYWORD_AND_SPACE.test(text) && wordAt(text, KEYWORD_AND_SPACE.lastIndex) !== undefined;
}

/** The comments that start in the text, which must not itself start inside one. */
export function commentsIn(text: string): string[] {
  return text.match(/#[^\r\n]*/g) ?? [];
}

/** The start of the line that holds the offset, after any byte order mark. */
export function lineStartBefore(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start === 0 && offset > 0 && text[0] === '\ufeff' ? 1 : start;
}

/** The start of the line after the one that ends at the offset. */
export function nextLineStart(text: string, lineEnd: number): number {
  return Math.min(text.length, lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1));
}
