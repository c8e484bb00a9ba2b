import { narrowed, type TextEdit } from '../../base/text';
import { KEEP_MARK } from '../../model/keep';
import { endOfLine, lineStartBefore, nextLineStart, trimmedEnd } from '../../model/lines';
import { COMPARISON_SIGNS } from '../syntax/characters';
import { couldBeNames, type StatementSpan } from '../syntax/classify';
import type { Piece } from './pieces';

export interface Layout {
  readonly text: string;
  readonly statements: readonly StatementSpan[];
  readonly lineEnd: string;
}

function sharesLineWithNext({ text, statements }: Layout, position: number): boolean {
  return !/[\r\n]/.test(text.slice(statements[position].end, statements[position + 1].start));
}

/** The statements, by position, that are joined to this one on shared lines. */
function blockAround(layout: Layout, position: number): { first: number; last: number } {
  let first = position;
  let last = position;
  while (first > 0 && sharesLineWithNext(layout, first - 1)) first--;
  while (last + 1 < layout.statements.length && sharesLineWithNext(layout, last)) last++;
  return { first, last };
}

const OPENING = new RegExp(`^[^,${COMPARISON_SIGNS}]*`);

/**
 * Whether a piece of the statement at `position` may share a line with the code of an earlier one. `st` is a
 * variable in `st -x <= 1`, so it stays only before the very words that it stood before.
 */
function mayFollow(layout: Layout, earlier: number, position: number, piece: Piece): boolean {
  const { text, statements } = layout;
  const { start, end, keyword } = statements[earlier];
  if (keyword !== 'heading') return piece.kind === 'code' && earlier < position;
  if (position > earlier + 1 || (piece.kind !== 'code' && piece.kind !== 'marked')) return false;
  if (piece.kind === 'marked' && earlier > 0 && sharesLineWithNext(layout, earlier - 1)) return false;
  const written = text.slice(statements[position].start, statements[position].end);
  return (
    !couldBeNames(text.slice(start, end)) || OPENING.exec(piece.text)?.[0] === OPENING.exec(written)?.[0]
  );
}

function rewriteBlock(
  layout: Layout,
  { first, last }: { first: number; last: number },
  changed: ReadonlyMap<number, readonly Piece[]>,
): TextEdit {
  const { text, statements, lineEnd } = layout;
  const { start } = statements[first];
  const { end } = statements[last];
  const lineStart = lineStartBefore(text, start);
  const lastEnd = endOfLine(text, end);
  const newLine = lineEnd + (/^[ \t]*/.exec(text.slice(lineStart, start))?.[0] ?? '');

  let output = '';
  let previous: { kind: Piece['kind']; position: number } | undefined;
  for (let position = first; position <= last; position++) {
    const own = statements[position];
    for (const piece of changed.get(position) ?? [{ kind: 'code', text: text.slice(own.start, own.end) }]) {
      if (previous?.kind === 'marked') output += `  ${KEEP_MARK}`;
      if (previous?.kind === 'code' && mayFollow(layout, previous.position, position, piece)) {
        output +=
          text.slice(statements[previous.position].end, statements[previous.position + 1].start) || ' ';
      } else if (previous) {
        output += newLine;
      }
      output += piece.text;
      previous = { kind: piece.kind, position };
    }
  }

  const tail = text.slice(end, lastEnd);
  const comment = tail.indexOf('#');
  if (!previous) {
    const wholeLine = { start: lineStart, end: nextLineStart(text, lastEnd) };
    return { span: comment < 0 ? wholeLine : { start, end: end + comment }, text: '' };
  }
  if (previous.kind === 'code') return narrowed(text, { start, end }, output);
  if (previous.kind !== 'marked') {
    if (comment < 0) return narrowed(text, { start, end: lastEnd }, output);
    const gap = previous.kind === 'comment' ? newLine : tail.slice(0, comment).replaceAll(';', '');
    return narrowed(text, { start, end: end + comment }, output + gap);
  }
  const tailEnd = comment < 0 ? trimmedEnd(text, end, lastEnd) : lastEnd;
  return narrowed(text, { start, end: lastEnd }, `${output}${text.slice(end, tailEnd)}  ${KEEP_MARK}`);
}

/** Puts the pieces in place of the statements at their positions. */
export function layOut(layout: Layout, changed: ReadonlyMap<number, readonly Piece[]>): TextEdit[] {
  const edits: TextEdit[] = [];
  let done = -1;
  for (const position of [...changed.keys()].sort((a, b) => a - b)) {
    if (position <= done) continue;
    const block = blockAround(layout, position);
    edits.push(rewriteBlock(layout, block, changed));
    done = block.last;
  }
  return edits;
}

/** Above the first statement and its own comment, but below a comment that heads the file. */
export function placeForDeclaration({ text, statements }: Layout): number {
  const firstLine = lineStartBefore(text, statements[0].start);
  let place = firstLine;
  while (place > 1) {
    const endAbove = place - (text.startsWith('\r\n', place - 2) ? 2 : 1);
    const startAbove = lineStartBefore(text, endAbove);
    if (!text.slice(startAbove, endAbove).includes('#')) return place;
    place = startAbove;
  }
  return firstLine;
}
