// Chooses the columns to read: those that the user names, less the keys of groups and the columns of text.
import { refuse, type Report } from '../../model/report';
import { quoted } from '../shared/report';
import type { Arrangement } from './arrangement';
import {
  isComparisonHeading,
  isDate,
  isLabelHeading,
  isPlaceholder,
  looksLikeComparison,
  looksNumeric,
  textOf,
} from './cells';
import { spanOfCell, spanOfRecord, textIn, type Cells, type TableRecord } from './records';

/** Columns go by their headings, or by their numbers from 1. */
export interface Selection {
  /** The only ones that hold numbers to read, in this order. */
  readonly columns?: readonly string[];
  /** Rows that agree in these are a system of their own. */
  readonly groupBy?: readonly string[];
}

export interface Chosen extends Arrangement {
  /** The group of the row that starts at this offset, with a value under each name of `groupBy`. */
  readonly keyAt: (start: number) => readonly string[];
}

/** What `vertices` may add to its coordinates. */
export const VERTEX_NOTES = ['tight', 'neighbours'];
const MOST_TITLES = 20;

const headingsOf = ({ cells }: TableRecord) => cells.map((cell) => textOf(cell.replace(/^#\s+/, '')));

function placesOf({ source, records }: Cells, names: readonly string[]) {
  const opening = records.slice(0, MOST_TITLES);
  const found = opening.map(
    (record) => names.filter((name) => headingsOf(record).includes(name) && !/^\d+$/.test(name)).length,
  );
  const firstRow = opening.findIndex(({ cells }) => cells.some(looksNumeric));
  const header = found.some(Boolean) ? found.indexOf(Math.max(...found)) : firstRow - 1;
  const sample = records.at(Math.max(header, 0));
  const headings = header >= 0 && sample ? headingsOf(sample) : [];
  const places = names.map((name) => {
    const span = sample ? spanOfRecord(source, sample) : { start: 0, end: 0 };
    if (headings.indexOf(name) !== headings.lastIndexOf(name))
      refuse(span, `Two columns are headed ${quoted(name)}.`);
    const place = headings.includes(name)
      ? headings.indexOf(name)
      : /^\d+$/.test(name)
        ? Number(name) - 1
        : -1;
    if (place < 0 || place >= (sample?.width ?? 0))
      refuse(span, `The table has no column ${quoted(name)}.`, 'unknown-name');
    return place;
  });
  const twice = names.find((_, k) => places.indexOf(places[k]) !== k);
  if (twice !== undefined && sample)
    refuse(spanOfRecord(source, sample), `The column ${quoted(twice)} is named twice.`);
  return { header: Math.max(header, -1), headings, places };
}

/** Undefined where all columns are read as they stand. `lacksRight` says that no column holds right sides. */
export function chosenColumns(
  written: Cells,
  { columns, groupBy = [] }: Selection,
  { lacksRight, listsVertices }: { lacksRight: boolean; listsVertices: boolean },
  report: Report,
): Chosen | undefined {
  const { source, records } = written;
  const { header, headings, places } = placesOf(written, [...groupBy, ...(columns ?? [])]);
  const [keys, named] = [places.slice(0, groupBy.length), places.slice(groupBy.length)];
  const rows = records
    .slice(header + 1)
    .filter(({ cells }) => cells.some(looksNumeric) && !/^#(\s|$)/.test(cells[0]));
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const isEvery = (column: number, holds: (cell: string) => boolean) =>
    rows.every(({ cells }) => !cells[column] || holds(cells[column])) &&
    rows.some(({ cells }) => cells[column] && !isPlaceholder(cells[column]));
  const compares = (column: number) =>
    isEvery(
      column,
      (cell) =>
        looksLikeComparison(cell) &&
        (!/^\p{L}+$/u.test(cell) || (headings[column] ? isComparisonHeading(headings[column]) : false)),
    );
  // A cell such as `3 m` is a number gone wrong, and is refused when it is read.
  const isText = (column: number) =>
    !compares(column) &&
    isEvery(column, (cell) => !looksNumeric(cell) && (isDate(cell) || !/^[-+([]*\.?\d/.test(cell)));
  const isNote = (column: number) =>
    listsVertices &&
    VERTEX_NOTES.includes(headings[column]) &&
    !isEvery(column, (cell) => /^-?\d+(\/\d+)?$/.test(cell));

  const others = [...Array(width).keys()].filter((column) => !places.includes(column) && !isNote(column));
  const texts = others.filter(isText);
  const label = texts.find((column) => headings[column] && isLabelHeading(headings[column])) ?? texts.at(0);
  let numbers = others.filter((column) => !texts.includes(column));
  if (columns) {
    const comparisons = [...named, ...numbers].filter(compares).slice(0, 1);
    numbers = named.filter((column) => !comparisons.includes(column));
    numbers.splice(lacksRight ? numbers.length : -1, 0, ...comparisons);
  }
  const order = label === undefined ? numbers : [label, ...numbers];
  if (places.length === 0 && texts.length < 2 && (label ?? 0) <= numbers[0] && others.length === width)
    return undefined;
  for (const column of columns ? [] : texts.filter((column) => column !== label)) {
    const row = rows.find(({ cells }) => cells[column]) ?? rows[0];
    report.inform(spanOfCell(source, row, column), 'This column holds text, and is not read.', 'set-aside');
  }

  const byStart = new Map(keys.length > 0 ? records.map((record) => [record.start, record]) : []);
  const keyAt = (start: number) =>
    keys.map((column, k) => {
      const record = byStart.get(start) ?? rows[0];
      const value = textOf(textIn(source, record, column));
      return (
        value ||
        refuse(
          spanOfRecord(source, record),
          `This row has nothing under ${quoted(groupBy[k])}, so its group is not known.`,
        )
      );
    });
  return { skipped: places.length > 0 ? Math.max(header, 0) : 0, order, keyAt };
}
