import { eastAsianWidth } from 'get-east-asian-width';
import { lineAt, type Lines, type Span } from '../../base/text';
import { printable } from '../io/terminal';

const LONGEST_QUOTE = 120;
const CONTEXT_BEFORE = 30;
const PLAIN = /^[ -~]*$/;
/** Combining marks and format characters. A terminal does show the soft hyphen. */
const ZERO_WIDTH = /(?!\u00ad)[\p{Mn}\p{Me}\p{Cf}]/u;

export interface Snippet {
  /** Counted from 1. */
  readonly line: number;
  /** The line, or the part of a long one around the span, safe to print. */
  readonly quote: string;
  /** The terminal cells before the span, and under it as far as this line goes. */
  readonly indent: number;
  readonly width: number;
}

export function snippetOf({ text, starts }: Lines, span: Span): Snippet {
  const line = lineAt(starts, span.start);
  const lineStart = starts[line];
  let lineEnd = starts[line + 1] ?? text.length;
  while (lineEnd > lineStart && (text[lineEnd - 1] === '\n' || text[lineEnd - 1] === '\r')) lineEnd--;

  const start = Math.min(span.start, lineEnd);
  const fitsFromLineStart = Math.min(span.end, lineEnd) - lineStart <= LONGEST_QUOTE;
  const from = fitsFromLineStart
    ? lineStart
    : characterStart(text, Math.max(lineStart, start - CONTEXT_BEFORE));
  const to = characterStart(text, Math.min(lineEnd, from + LONGEST_QUOTE));
  const end = Math.max(start, Math.min(span.end, to));

  const before = (from > lineStart ? '…' : '') + shown(text.slice(from, start));
  const marked = shown(text.slice(start, end));
  const after = shown(text.slice(end, to)) + (to < lineEnd ? '…' : '');
  return {
    line: line + 1,
    quote: before + marked + after,
    indent: cellsOf(before),
    width: Math.max(1, cellsOf(marked)),
  };
}

function characterStart(text: string, offset: number): number {
  const unit = text.charCodeAt(offset);
  return unit >= 0xdc00 && unit <= 0xdfff ? offset - 1 : offset;
}

function shown(text: string): string {
  return PLAIN.test(text) ? text : printable(text).replaceAll('\t', '    ');
}

function cellsOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  let cells = 0;
  for (const character of text)
    cells += ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
  return cells;
}
