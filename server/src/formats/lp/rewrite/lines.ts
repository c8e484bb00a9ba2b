import { applyEdits, lineEndOf, narrowed, type Span, type TextEdit } from '../../../base/text';
import { endOfLine, isLineEnd, lineStartBefore, nextLineStart } from '../../../model/lines';
import { shiftedSpan } from '../../../model/report';
import type { Draft } from './draft';

function isBlank(code: number): boolean {
  return code <= 32 && !isLineEnd(code);
}

function afterBlanks(text: string, offset: number): number {
  let end = offset;
  while (isBlank(text.charCodeAt(end))) end++;
  return end;
}

/** The blanks before the offset, if nothing else is before it on its line. */
export function indentAt({ text }: Draft, offset: number): string | undefined {
  let start = offset;
  while (isBlank(text.charCodeAt(start - 1))) start--;
  return start === 0 || isLineEnd(text.charCodeAt(start - 1)) ? text.slice(start, offset) : undefined;
}

/** Whether at most a comment follows on the line. */
export function endsLine({ text }: Draft, offset: number): boolean {
  return /^[\\\r\n]?$/.test(text.charAt(afterBlanks(text, offset)));
}

export function insert({ edits }: Draft, offset: number, text: string): void {
  edits.push({ span: { start: offset, end: offset }, text });
}

/** The stretches of a span that are no comments, at most one a line, with the blanks after them. */
export function codeIn({ text }: Draft, { start, end }: Span): Span[] {
  return [...text.slice(start, end).matchAll(/\\[^\r\n]*|[^\\\0- ][^\\\r\n]*/g)]
    .filter(([piece]) => !piece.startsWith('\\'))
    .map(({ 0: piece, index }) => ({ start: start + index, end: start + index + piece.length }));
}

/** Comments within the span stay. The new text goes where the span ends, before any comment that follows. */
export function replace(draft: Draft, span: Span, text: string): void {
  const pieces = codeIn(draft, span);
  pieces.forEach((piece, k) => draft.edits.push({ span: piece, text: k === pieces.length - 1 ? text : '' }));
}

export function erase(draft: Draft, { start, end }: Span): void {
  // A name that came to stand in the first column might pass for a keyword.
  const keepsGap = indentAt(draft, start) === '' && !endsLine(draft, end);
  replace(draft, { start, end: keepsGap ? end : afterBlanks(draft.text, end) }, '');
}

/** Parts the span from whatever else is on its lines. What is inserted at its start comes after this call. */
export function isolate(draft: Draft, { start, end }: Span): void {
  if (indentAt(draft, start) === undefined) insert(draft, start, '\n ');
  if (!endsLine(draft, end)) insert(draft, afterBlanks(draft.text, end), '\n ');
}

export function commentOut(draft: Draft, span: Span): void {
  isolate(draft, span);
  for (const { start } of codeIn(draft, span)) insert(draft, start, '\\ ');
}

/** Adds whole lines after the word that ends at the offset, and after a comment on it. */
export function addLines(draft: Draft, offset: number, lines: readonly string[]): void {
  if (lines.length === 0) return;
  const added = `\n${lines.join('\n')}`;
  if (endsLine(draft, offset)) insert(draft, endOfLine(draft.text, offset), added);
  else insert(draft, afterBlanks(draft.text, offset), `${added}\n `);
}

/** The new text of whole lines, less those that the edits left blank, and less blanks that they left at an end. */
function editedLines(old: string, edits: readonly TextEdit[]): string {
  const oldLines = new Set(old.split(/[\r\n]/));
  return applyEdits(old, edits).replace(/([^\r\n]*)(\r\n?|\n|$)/g, (whole, line: string, end: string) => {
    if (line.trim() === '') return '';
    return oldLines.has(line) || /[\\/]/.test(line) ? whole : line.trimEnd() + end;
  });
}

/** The edits of the user's text: one for each run of lines that a change touches. */
export function finishedEdits({ source, edits }: Draft): TextEdit[] {
  const lineEnd = lineEndOf(source);
  const runs: { start: number; end: number; edits: TextEdit[] }[] = [];
  for (const { span, text } of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    let run = runs.at(-1);
    if (!run || span.start > run.end) {
      run = { start: lineStartBefore(source, span.start), end: endOfLine(source, span.start), edits: [] };
      runs.push(run);
    }
    run.edits.push({ span: shiftedSpan(span, -run.start), text: text.replaceAll('\n', lineEnd) });
  }
  return runs.map((run) => {
    const span = { start: run.start, end: nextLineStart(source, run.end) };
    return narrowed(source, span, editedLines(source.slice(span.start, span.end), run.edits));
  });
}
