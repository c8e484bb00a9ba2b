import { refuse } from '../../model/report';
import { checkCount } from '../shared/report';
import {
  countsUp,
  isComparisonHeading,
  isLabelHeading,
  isPlaceholder,
  isRightSideHeading,
  looksLikeComparison,
  looksNumeric,
} from './cells';
import { sidesOf, type RightSideColumn } from './headings';
import { firstFilled, spanOfCell, spanOfRecord, type Source, type TableRecord } from './records';
import { alignedHeader, commonRightColumn, haveQuotedNames, objectiveAmong, splitAtHeader } from './rows';

/** The part that each row and column of a table plays. Columns are numbered from 0. */
export interface Layout {
  readonly header?: TableRecord;
  /** The rows that should be constraints. */
  readonly body: readonly TableRecord[];
  readonly objective?: TableRecord;
  /** The number of empty columns on the left. */
  readonly margin: number;
  readonly label?: number;
  readonly coefficients: readonly number[];
  readonly comparison?: number;
  readonly right: number;
  /** `right` and, in a table of ranges, the other end. */
  readonly sides: readonly RightSideColumn[];
}

export const HEAD_FIRST_COLUMN =
  "Head it 'name' over distinct labels, or with a variable's name over coefficients.";

function filledColumns(records: readonly TableRecord[]): Set<number> {
  const columns = new Set<number>();
  for (const { cells } of records) cells.forEach((cell, column) => cell !== '' && columns.add(column));
  return columns;
}

/** Text makes a column one of labels, and so does a heading such as `name` over row numbers. */
function isLabelColumn(
  source: Source,
  { header, body }: Pick<Layout, 'header' | 'body'>,
  column: number,
): boolean {
  const cells = body.map((record) => record.cells[column] ?? '');
  const textCount = cells.filter(
    (cell) => cell !== '' && !looksNumeric(cell) && !/^[<>=≤≥]+$/.test(cell),
  ).length;
  const firstNumber = cells.findIndex(looksNumeric);
  const isHeadedSo = header !== undefined && isLabelHeading(header.cells[column] ?? '');
  if (firstNumber < 0 && !isHeadedSo && textCount > 0) {
    // Numbers that went missing are not labels, and are refused as the cells are read.
    return !cells.every((cell) => cell === '' || isPlaceholder(cell));
  }
  if (firstNumber < 0) return isHeadedSo;
  const areRowNumbers = new Set(cells).size === cells.length && cells.every((cell) => /^\d+$/.test(cell));
  if (isHeadedSo && (textCount > 0 || areRowNumbers)) return true;
  if (!header && cells[0] === '1' && countsUp(cells) && haveQuotedNames(source, body)) return true;
  if (!isHeadedSo && (header || textCount <= cells.length / 2)) return false;
  const message = `The first column may hold labels or coefficients. ${HEAD_FIRST_COLUMN}`;
  refuse(spanOfCell(source, body[firstNumber], column), message, 'ambiguous');
}

export function layoutOf(source: Source, records: readonly TableRecord[]): Layout {
  const common = commonRightColumn(records);
  const { header: written, body: rows } = splitAtHeader(records, common);
  const header = written && alignedHeader(source, written, rows);
  if (rows.length === 0 && !isRightSideHeading(header?.cells.at(-1) ?? '')) {
    const span = records.length === 0 ? { start: 0, end: 0 } : spanOfRecord(source, records[0]);
    refuse(span, 'Expected rows of coefficients and a right side, separated by commas, semicolons or tabs.');
  }
  const objective = objectiveAmong(rows, common);
  const body = rows.filter((record) => record !== objective);
  let filled: Set<number> | undefined;
  const isFilled = (column: number) => (filled ??= filledColumns(body)).has(column);
  const compares = (column: number) => body.some(({ cells }) => looksLikeComparison(cells[column] ?? ''));

  // A heading over an empty last column is that of notes, or of a right side that the rows have left out.
  const lastHeading = (header?.cells.length ?? 0) - 1;
  const hasNotes =
    body.length > 0 && (compares(common - 1) || isRightSideHeading(header?.cells[common] ?? ''));
  const right = hasNotes ? common : Math.max(common, lastHeading);
  const first = (header ? [header, ...body] : body).reduce(
    (least, record) => Math.min(least, firstFilled(record)),
    right,
  );
  const isHeadedComparison =
    header && isComparisonHeading(header.cells[right - 1] ?? '') && !isFilled(right - 1);
  const comparison = right > first && (compares(right - 1) || isHeadedComparison) ? right - 1 : undefined;
  const end = comparison ?? right;
  const label = first < end && isLabelColumn(source, { header, body }, first) ? first : undefined;

  const start = label === undefined ? first : first + 1;
  const sample = header ?? body[0];
  checkCount(end - start, 'variables', spanOfRecord(source, sample));
  const isSpacer = (column: number) => header && (header.cells[column] ?? '') === '' && !isFilled(column);
  const columns = Array.from({ length: end - start }, (_, k) => start + k).filter(
    (column) => !isSpacer(column),
  );
  const sides = sidesOf(source, { header, coefficients: columns, comparison, right });
  const coefficients = columns.filter((column) => sides.every((side) => side.column !== column));
  if (coefficients.length === 0 && comparison === undefined) {
    const message = 'Expected coefficients before the right side, separated by commas, semicolons or tabs.';
    refuse(spanOfRecord(source, sample), message);
  }
  return { header, body, objective, margin: first, label, coefficients, comparison, right, sides };
}
