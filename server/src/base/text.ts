import { distance } from 'fastest-levenshtein';

/** Offsets into the text in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

/** The edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    if (edit.span.start < done) throw new RangeError(`Edits overlap at offset ${edit.span.start}`);
    pieces.push(text.slice(done, edit.span.start), edit.text);
    done = edit.span.end;
  }
  return pieces.join('') + text.slice(done);
}

/** Leaves out what the old and new text share at both ends, so that cursors and markers stay put. */
export function narrowed(text: string, span: Span, replacement: string): TextEdit {
  const splitsPair = (offset: number) =>
    /^(?:\r\n|[\ud800-\udbff].)/s.test(text.slice(offset - 1, offset + 1));
  const most = Math.min(span.end - span.start, replacement.length);
  let head = 0;
  while (head < most && text[span.start + head] === replacement[head]) head++;
  if (head > 0 && splitsPair(span.start + head)) head--;
  let tail = 0;
  while (head + tail < most && text[span.end - tail - 1] === replacement[replacement.length - tail - 1])
    tail++;
  if (tail > 0 && splitsPair(span.end - tail)) tail--;
  return {
    span: { start: span.start + head, end: span.end - tail },
    text: replacement.slice(head, replacement.length - tail),
  };
}

/** The first line end in the text, which new lines should copy. */
export function lineEndOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}

/** The offset at which each line starts, with LF, CRLF and CR as line ends. */
export function lineStartsOf(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

/** The line, counted from 0, that holds the offset. */
export function lineAt(lineStarts: readonly number[], offset: number): number {
  let low = 0;
  let high = lineStarts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lineStarts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The user's text cut to a length that fits in a message, never inside a surrogate pair. */
export function shortened(text: string, length = 40): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Both count from 1, and a column counts Unicode code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Lines {
  readonly text: string;
  readonly starts: readonly number[];
  positionAt(offset: number): Position;
}

export function linesOf(text: string): Lines {
  const starts = lineStartsOf(text);
  // Where each surrogate pair ends, so that a column costs no walk along what may be a very long line.
  const pairEnds = [0];
  for (const { index } of text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g)) pairEnds.push(index + 2);
  return {
    text,
    starts,
    positionAt(offset) {
      const line = lineAt(starts, offset);
      const pairs = pairEnds.length === 1 ? 0 : lineAt(pairEnds, offset) - lineAt(pairEnds, starts[line]);
      return { line: line + 1, column: offset - starts[line] - pairs + 1 };
    },
  };
}

/** "'chek'; did you mean 'check'?" */
export function withSuggestion(word: string, known: readonly string[]): string {
  const near = known.find((candidate) => distance(word, candidate) <= Math.min(2, candidate.length / 3));
  return `'${shortened(word)}'${near ? `; did you mean '${near}'?` : ''}`;
}
