// Which rows of a table are shown, and in which order. Numbers are compared exactly.
import type { SentTable } from '../../../server/src/lsp/results/protocol';
import { compareValues, exactText, valueOf } from './cells';

export interface Sorting {
  readonly column: number;
  readonly direction: 'ascending' | 'descending';
}

const NATURAL_ORDER = new Intl.Collator('en', { numeric: true });

const COMPARISONS: Record<string, (sign: number) => boolean> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '=': (sign) => sign === 0,
  '!=': (sign) => sign !== 0,
  '>=': (sign) => sign >= 0,
  '>': (sign) => sign > 0,
};

/** Rows that tie keep their order. Words among numbers come last in either direction. */
export function sortedRows({ columns, rows }: SentTable, sorting?: Sorting): number[] {
  const order = [...rows.keys()];
  if (!sorting) return order;
  const { column, direction } = sorting;
  const sign = direction === 'ascending' ? 1 : -1;
  const texts = rows.map((row) => exactText(row, column));
  const distinct = [...new Set(texts)]
    .map((text) => ({ text, value: columns[column].hasNumbers ? valueOf(text) : undefined }))
    .sort((a, b) => {
      if (a.value && b.value) return sign * compareValues(a.value, b.value);
      return a.value ? -1 : b.value ? 1 : sign * NATURAL_ORDER.compare(a.text, b.text);
    });
  const rankOf = new Map(distinct.map(({ text }, rank) => [text, rank]));
  const ranks = texts.map((text) => rankOf.get(text) ?? 0);
  return order.sort((a, b) => ranks[a] - ranks[b]);
}

/** The test of a filter such as `slack > 0`, if the table has such a column of numbers. */
function comparisonTest({ columns, rows }: SentTable, filter: string) {
  const [, name, relation, number] = /^(.+?)(<=|>=|!=|<|>|=)([^<>=]+)$/.exec(filter) ?? [];
  const bound = name === undefined ? undefined : valueOf(number.trim());
  if (!bound) return undefined;
  const columnBy = (spelling: (text: string) => string) =>
    columns.findIndex(({ heading, hasNumbers }) => hasNumbers && spelling(heading) === spelling(name.trim()));
  const column = [columnBy((text) => text), columnBy((text) => text.toLowerCase())].find((k) => k >= 0);
  if (column === undefined) return undefined;
  return (row: number) => {
    const value = valueOf(exactText(rows[row], column));
    return value !== undefined && COMPARISONS[relation](compareValues(value, bound));
  };
}

/** Gives the test of a filter: a comparison of a column with a number, or words that a row must all hold. */
export function filterFor(table: SentTable): (filter: string) => (row: number) => boolean {
  const lines: string[] = [];
  const lineOf = (row: number) => (lines[row] ??= table.rows[row].cells.join(' ').toLowerCase());
  return (filter) => {
    const words = filter.toLowerCase().match(/\S+/g) ?? [];
    return comparisonTest(table, filter) ?? ((row) => words.every((word) => lineOf(row).includes(word)));
  };
}
