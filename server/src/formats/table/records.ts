import type { Span } from '../../base/text';
import { LIMITS } from '../../model/limits';
import { isLineEnd } from '../../model/lines';
import { checkCount } from '../shared/report';
import type { Word } from '../shared/scanning';

/** A row of the file that is not empty. Its cells are trimmed, and it ends with its last filled one. */
export interface TableRecord {
  readonly start: number;
  readonly cells: readonly string[];
  /** The number of cells with the empty ones at the end. */
  readonly width: number;
  /** Whether the first cell is an empty one that the file leaves out. */
  readonly isShifted?: boolean;
}

export interface Source {
  readonly text: string;
  readonly delimiter: string;
  /** For each column of the records, its place in the file, where the two differ. */
  readonly order?: readonly number[];
  /** Whether records may hold `SOME_DECIMAL`, and rows may be read by `PlainRows`. */
  readonly takesShortcuts?: boolean;
}

export interface Cells {
  readonly source: Source;
  readonly records: readonly TableRecord[];
}

interface Cell extends Word {
  /** The offset of the delimiter or line end after the cell. */
  readonly next: number;
}

function endOfCell({ text, delimiter }: Source, offset: number): number {
  const stop = delimiter.charCodeAt(0);
  let end = offset;
  while (end < text.length && text.charCodeAt(end) !== stop && !isLineEnd(text.charCodeAt(end))) end++;
  return end;
}

/** Quoting is that of RFC 4180. A cell whose quotes do not enclose all of it is taken as it stands. */
export function cellAt(source: Source, offset: number): Cell {
  const { text } = source;
  const plainEnd = endOfCell(source, offset);
  const raw = text.slice(offset, plainEnd);
  const plain = raw.trim();
  const start = plain === '' ? offset : offset + raw.indexOf(plain[0]);
  if (plain.startsWith('"')) {
    let close = text.indexOf('"', start + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    const next = close < 0 ? -1 : endOfCell(source, close + 1);
    if (close >= 0 && text.slice(close + 1, next).trim() === '') {
      return {
        start,
        end: close + 1,
        next,
        text: text
          .slice(start + 1, close)
          .replaceAll('""', '"')
          .trim(),
      };
    }
  }
  return { start, end: start + plain.length, next: plainEnd, text: plain };
}

/**
 * In a record, stands for a cell that can only be a decimal with a point. The layout is the same for all of those,
 * and their texts would take most of the memory. `textIn` gives what is written.
 */
export const SOME_DECIMAL = '0.0';
/** The first rows of numbers may be headings, and are held as written. So is a row's first cell, which may be a label. */
const ROWS_AS_WRITTEN = 4;

/** Such a cell with its delimiter. The point in 1.234 may group thousands. */
function decimalsBefore(delimiter: string): RegExp {
  return new RegExp(
    String.raw` *[-+]?(?![1-9]\d{0,2}\.\d{3}[^\deE])\d+\.\d+(?:[eE][-+]?\d+)?[${delimiter}]`,
    'y',
  );
}

/** Not every row is a constraint nor every column a variable, so this refuses only what is far past the limits. */
export function* recordsOf(source: Source, from: number): Generator<TableRecord> {
  const decimal = source.takesShortcuts ? decimalsBefore(source.delimiter) : undefined;
  let count = 0;
  let rowsOfDecimals = 0;
  for (let offset = from; offset < source.text.length;) {
    const start = offset;
    const cells: string[] = [];
    let filled = 0;
    let hasDecimals = false;
    do {
      if (decimal && filled > 0) {
        decimal.lastIndex = offset;
        if (rowsOfDecimals < ROWS_AS_WRITTEN) hasDecimals ||= decimal.test(source.text);
        else
          while (cells.length < LIMITS.variables && decimal.test(source.text)) {
            filled = cells.push(SOME_DECIMAL);
            offset = decimal.lastIndex;
          }
      }
      const cell = cellAt(source, offset);
      cells.push(cell.text);
      checkCount(cells.length / 2, 'variables', cell);
      if (cell.text !== '') filled = cells.length;
      offset = cell.next + 1;
    } while (source.text[offset - 1] === source.delimiter);
    if (filled === 0) continue;
    if (hasDecimals) rowsOfDecimals++;
    checkCount(++count / 2, 'constraints', { start, end: offset - 1 });
    yield { start, cells: cells.slice(0, filled), width: cells.length };
  }
}

/** Where the record's cells are. Records hold no places, which would take most of the memory. */
export function cellSpansOf(source: Source, record: TableRecord): Word[] {
  const cells = [cellAt(source, record.start)];
  if (record.isShifted) cells.unshift({ ...cells[0], end: cells[0].start });
  if (source.order) {
    for (let last; source.text[(last = cells[cells.length - 1]).next] === source.delimiter;)
      cells.push(cellAt(source, last.next + 1));
    return source.order
      .slice(0, record.cells.length)
      .map((place) => cells[Math.min(place, cells.length - 1)]);
  }
  while (cells.length < record.cells.length) cells.push(cellAt(source, cells[cells.length - 1].next + 1));
  return cells;
}

export function spanOfCell(source: Source, record: TableRecord, column: number): Span {
  return cellSpansOf(source, record)[column];
}

/** The cell as it is written. */
export function textIn(source: Source, record: TableRecord, column: number, spans?: readonly Word[]): string {
  const cell = record.cells[column] ?? '';
  return cell === SOME_DECIMAL ? (spans ?? cellSpansOf(source, record))[column].text : cell;
}

export function firstFilled(record: TableRecord): number {
  return record.cells.findIndex((cell) => cell !== '');
}

export function spanOfRecord(source: Source, record: TableRecord): Span {
  return spanOver(cellSpansOf(source, record).slice(firstFilled(record)));
}

export function spanOver(spans: readonly Span[]): Span {
  return {
    start: spans.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: spans.reduce((most, { end }) => Math.max(most, end), 0),
  };
}

/** The record with its cells in the source's order. */
export function reordered({ start, cells }: TableRecord, order: readonly number[]): TableRecord {
  const moved = order.map((place) => cells[place] ?? '');
  return { start, cells: moved.slice(0, moved.findLastIndex(Boolean) + 1), width: order.length };
}
