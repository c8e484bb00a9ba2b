import { isRightSideHeading, looksLikeComparison, looksNumeric } from './cells';
import { reordered, type Cells, type TableRecord } from './records';

/** How to take a table whose columns are not in the usual order: the rows to skip, and each column's place in the file. */
interface Arrangement {
  readonly skipped: number;
  readonly order: readonly number[];
}

export type Arranger = (records: readonly TableRecord[]) => Arrangement | undefined;

export function arranged(written: Cells, arrange: Arranger): Cells {
  const arrangement = arrange(written.records);
  if (!arrangement) return written;
  const { skipped, order } = arrangement;
  const records = written.records.slice(skipped).map((record) => reordered(record, order));
  return { source: { ...written.source, order }, records: records.filter(({ cells }) => cells.length > 0) };
}

/** pandas numbers both the columns and the rows from 0, and leaves the corner empty. */
export function withoutNumbering([first, ...rows]: readonly TableRecord[]): Arrangement | undefined {
  const isNumbered =
    rows.length > 0 &&
    first.cells.length > 1 &&
    first.cells.every((cell, column) => cell === (column === 0 ? '' : `${column - 1}`)) &&
    rows.every(({ cells }, row) => cells[0] === `${row}` && cells.length <= first.cells.length);
  return isNumbered ? { skipped: 1, order: [...first.cells.keys()].slice(1) } : undefined;
}

/** Coefficients, comparison and right side in that order, where a heading such as `rhs` stands further left. */
export function withRightSideLast(records: readonly TableRecord[]): Arrangement | undefined {
  const skipped = records.findIndex(({ cells }) => cells.some(isRightSideHeading));
  if (skipped < 0 || records[skipped].cells.filter(isRightSideHeading).length > 1) return undefined;
  const headings = records[skipped].cells;
  const rows = records.slice(skipped + 1);
  const isTitle = ({ cells }: TableRecord) => !cells.some(looksNumeric);
  if (!records.slice(0, skipped).every(isTitle) || rows.some(({ cells }) => cells.length > headings.length))
    return undefined;
  const right = headings.findIndex(isRightSideHeading);
  const others = [...headings.keys()].filter((column) => column !== right);
  const compares = (column: number) =>
    rows.some(({ cells }) => looksLikeComparison(cells[column] ?? '')) &&
    rows.every(({ cells }) => !cells[column] || looksLikeComparison(cells[column]));
  return {
    skipped,
    order: [...others.filter((column) => !compares(column)), ...others.filter(compares), right],
  };
}
