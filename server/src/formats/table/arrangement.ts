import {
  areSeries,
  endsInRightSide,
  isComparisonHeading,
  isLabelHeading,
  isNumberedHeader,
  isRightSideHeading,
  looksLikeComparison,
  looksNumeric,
} from './cells';
import { reordered, type Cells, type TableRecord } from './records';

/** How to take a table whose columns are not in the usual order: the rows to skip, and each column's place in the file. */
export interface Arrangement {
  readonly skipped: number;
  readonly order: readonly number[];
}

export type Arranger = (records: readonly TableRecord[]) => Arrangement | undefined;

export function arranged(written: Cells, arrange: Arranger): Cells {
  const arrangement = arrange(written.records);
  if (!arrangement) return written;
  const { skipped, order } = arrangement;
  const records = written.records.slice(skipped).map((record) => reordered(record, order));
  const places = order.map((column) => written.source.order?.[column] ?? column);
  return {
    source: { ...written.source, order: places },
    records: records.filter(({ cells }) => cells.length > 0),
  };
}

/** pandas numbers both the columns and the rows from 0, and leaves the corner empty. */
export function withoutNumbering([first, ...rows]: readonly TableRecord[]): Arrangement | undefined {
  const isNumbered =
    rows.length > 0 &&
    first.cells.length > 1 &&
    isNumberedHeader(first.cells) &&
    rows.every(({ cells }, row) => cells[0] === `${row}` && cells.length <= first.cells.length);
  return isNumbered ? { skipped: 1, order: [...first.cells.keys()].slice(1) } : undefined;
}

/** The column headed `rhs` or, failing that, the one headed such as `b` or `limit`. */
function rightSideAmong(headings: readonly string[]): number | undefined {
  const columns = [...headings.keys()];
  const plain = columns.filter((column) => isRightSideHeading(headings[column]));
  const usual = columns.filter((column) =>
    endsInRightSide(headings.slice(Math.max(0, column - 1), column + 1)),
  );
  const found = plain.length > 0 ? plain : usual;
  return found.length === 1 ? found[0] : undefined;
}

/**
 * Label, coefficients, comparison and right side in that order, where the headings put them otherwise.
 * A heading such as `b` may be a variable's, and counts only if the last column cannot be the right side.
 */
export function withRightSideLast(records: readonly TableRecord[]): Arrangement | undefined {
  const firstRow = records.findIndex(({ cells }) => cells.some(looksNumeric));
  const skipped = records
    .slice(0, firstRow)
    .findLastIndex(({ cells }) => rightSideAmong(cells) !== undefined);
  if (firstRow < 0 || skipped < 0) return undefined;
  const headings = records[skipped].cells;
  const rows = records.slice(skipped + 1);
  const right = rightSideAmong(headings);
  if (right === undefined || rows.some(({ cells }) => cells.length > headings.length)) return undefined;
  const isValue = (cell: string) => looksNumeric(cell) || looksLikeComparison(cell);
  const endsInNotes = !rows.some(({ cells }) => cells.slice(right + 1).some(isValue));
  const others = [...headings.keys()].filter((column) => column < right || (column > right && !endsInNotes));
  // Letters such as `E` and `G` in the first column are labels, unless its heading says otherwise.
  const compares = (column: number) =>
    rows.every(({ cells }) => !cells[column] || looksLikeComparison(cells[column])) &&
    rows.some(({ cells }) => looksLikeComparison(cells[column] ?? '')) &&
    (column > 0 ||
      (headings[0] !== '' && isComparisonHeading(headings[0])) ||
      !/\p{L}/u.test(rows[0].cells[0]));
  const comparisons = others.filter(compares);
  const rest = others.filter((column) => !comparisons.includes(column));
  const variables = rest.map((column) => headings[column]).filter((heading) => !isLabelHeading(heading));
  const isClear =
    isRightSideHeading(headings[right]) ||
    endsInNotes ||
    comparisons.includes(right + 1) ||
    comparisons.includes(right - 1) ||
    areSeries(variables);
  const label = rest.find(
    (column) =>
      headings[column] !== '' &&
      isLabelHeading(headings[column]) &&
      !rows.some(({ cells }) => looksNumeric(cells[column] ?? '')),
  );
  const labelFirst = label === undefined ? rest : [label, ...rest.filter((column) => column !== label)];
  const order = [...labelFirst, ...comparisons, right];
  return isClear && order.some((place, column) => place !== column) ? { skipped, order } : undefined;
}
