import type { Span } from '../../base/text';
import { endOfLine } from '../../model/lines';

export interface Word extends Span {
  readonly text: string;
}

/** Pasted dashes and spaces as the ASCII that they look like. Every offset stays the same. */
export function withPlainSymbols(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  return text
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[\u00a0\u2000-\u200b\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]/g, ' ');
}

export function skipBlanks(text: string, offset: number): number {
  let end = offset;
  while (text.charCodeAt(end) <= 32) end++;
  return end;
}

export function endOfWord(text: string, offset: number): number {
  let end = offset;
  while (text.charCodeAt(end) > 32) end++;
  return end;
}

/** The next run of characters that are not blank. Its text is empty at the end of the file. */
export function wordAt(text: string, offset: number): Word {
  const start = skipBlanks(text, offset);
  const end = endOfWord(text, start);
  return { start, end, text: text.slice(start, end) };
}

/** The lines that are not blank, without their ends. */
export function* linesOf(text: string): Generator<Word> {
  for (let start = 0; start < text.length;) {
    const end = endOfLine(text, start);
    const line = text.slice(start, end);
    if (skipBlanks(line, 0) < line.length) yield { start, end, text: line };
    start = end + 1;
  }
}

export function wordsOf(line: Word): Word[] {
  const words: Word[] = [];
  for (let word = wordAt(line.text, 0); word.text !== ''; word = wordAt(line.text, word.end)) {
    words.push({ start: line.start + word.start, end: line.start + word.end, text: word.text });
  }
  return words;
}

export function trimmed(word: Word): Word {
  const text = word.text.trim();
  const start = word.start + word.text.length - word.text.trimStart().length;
  return { start, end: start + text.length, text };
}

/** Where to report something that is missing at the end of the file: its last word. */
export function lastWordOf(text: string): Span {
  const end = text.trimEnd().length;
  let start = end;
  while (text.charCodeAt(start - 1) > 32) start--;
  return { start, end };
}

export function spanOf(words: readonly Span[]): Span {
  return { start: words[0].start, end: words[words.length - 1].end };
}
