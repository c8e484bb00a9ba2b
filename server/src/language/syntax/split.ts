import { endOfLine, endOfMatch, SPACES, trimmedEnd } from '../../model/lines';
import { COMPARISON_SIGNS, DIVISION_SIGNS, MINUS_SIGNS, TIMES_SIGNS, wordAt } from './characters';

const CONTINUING = `${MINUS_SIGNS}+${TIMES_SIGNS}${DIVISION_SIGNS}${COMPARISON_SIGNS},:`;
const BLANK = new RegExp(`[${SPACES}\r\n]*`, 'y');
const PLAIN = /[^#;()[\]\r\n]*/y;
const PLAIN_IN_BRACKETS = new RegExp(`[^#;()[\\]\r\n:${COMPARISON_SIGNS}]*`, 'y');
const DECLARATION = /(?:var|let|face)[ \t]+[A-Za-z_]/y;
const KEYWORD_AND_SPACE = new RegExp(`(?:var|let|face)[${SPACES}]+`, 'y');
const LABEL = /[^#;:\r\n]*:/y;

/** Skips spaces, line ends and comments. */
export function nextCode(text: string, offset: number): number {
  let next = endOfMatch(BLANK, text, offset);
  while (text[next] === '#') next = endOfMatch(BLANK, text, endOfLine(text, next));
  return next;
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
    const stop = endOfMatch(depth > 0 ? PLAIN_IN_BRACKETS : PLAIN, text, offset);
    const codeEnd = trimmedEnd(text, offset, stop);
    if (codeEnd > offset) end = codeEnd;
    const character = text.charAt(stop);
    if (character === '' || character === ';') return endIfUnclosed ?? end;
    if ('#\r\n'.includes(character)) {
      const dangling = CONTINUING.includes(text[end - 1]);
      if (!dangling && depth === 0) return end;
      offset = nextCode(text, stop);
      if (endOfMatch(DECLARATION, text, offset) > offset) return end;
      if (depth === 0 && endOfMatch(LABEL, text, offset) > offset) return end;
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
