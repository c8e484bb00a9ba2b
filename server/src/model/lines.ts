// Offsets of lines and of matches in a text, for the readers and rewriters of every format.

/** The end of what a sticky pattern matches at the offset, or else the offset. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

const REST_OF_LINE = /[^\r\n]*/y;

export function endOfLine(text: string, offset: number): number {
  return endOfMatch(REST_OF_LINE, text, offset);
}

export function isLineEnd(code: number): boolean {
  return code === 10 || code === 13;
}

export function hasLineEnd(text: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) if (isLineEnd(text.charCodeAt(offset))) return true;
  return false;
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

/** Includes non-breaking and zero-width spaces, and the byte order mark. */
export const SPACES =
  ' \t\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b\u202f\u205f\u2060\u3000\ufeff';

/** The end of the last character between the offsets that is not a space; `start` if there is none. */
export function trimmedEnd(text: string, start: number, end: number): number {
  let trimmed = end;
  while (trimmed > start && SPACES.includes(text[trimmed - 1])) trimmed--;
  return trimmed;
}
