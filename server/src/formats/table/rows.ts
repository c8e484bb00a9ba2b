import {
  countsUp,
  endsInRightSide,
  isComparisonHeading,
  isLabelHeading,
  looksLikeComparison,
  looksNumeric,
} from './cells';
import { cellSpansOf, firstFilled, type Source, type TableRecord } from './records';

function filledCount(record: TableRecord): number {
  return record.cells.reduce((count, cell) => (cell === '' ? count : count + 1), 0);
}

/** Text among the rows: a comment, or a heading or footer in a cell of its own that is no mistyped row. */
function isRemark(record: TableRecord): boolean {
  const text = record.cells[firstFilled(record)];
  if (/^#(\s|$)/.test(text)) return !record.cells.some(looksNumeric);
  return (
    firstFilled(record) === record.cells.length - 1 &&
    /\p{L}|^[-_=*]+$/u.test(text) &&
    !/\S\s*[<>=≤≥]\s*-?\d|\d[;,\t|]-?\d/.test(text)
  );
}

export function hasComparison({ cells }: TableRecord): boolean {
  return cells.some(looksLikeComparison);
}

/** Unlike `max load`, such a label is hardly that of a constraint. */
export function isLabelledObjective(record: TableRecord): boolean {
  return /^((max|min|obj)[.:]?$|((max|min)imi[sz]e|objective)\b)/i.test(record.cells[firstFilled(record)]);
}

/** A row that holds a value is the objective only if it alone has no comparison. */
export function objectiveAmong(rows: readonly TableRecord[], right: number): TableRecord | undefined {
  const uncompared = rows.filter((record) => !hasComparison(record));
  if (uncompared.length === 1 && rows.length > 1 && isLabelledObjective(uncompared[0])) return uncompared[0];
  return uncompared.find(
    (record) =>
      record.cells.length <= right &&
      /^((max|min)(imi[sz]e)?|obj(ective)?)\b/i.test(record.cells[firstFilled(record)]),
  );
}

export function isQuotedAt({ text }: Source, offset: number): boolean {
  return text[offset] === '"';
}

/** R's `write.table` quotes the name or number before each row, and no other number. */
export function haveQuotedNames(source: Source, rows: readonly TableRecord[]): boolean {
  if (rows.length === 0 || !rows.every(({ start }) => isQuotedAt(source, start))) return false;
  const quotesEveryCell = cellSpansOf(source, rows[0]).every(({ start }) => isQuotedAt(source, start));
  const isQuotedDecimal = looksNumeric(rows[0].cells[0]) && /\D/.test(rows[0].cells[0]);
  return !quotesEveryCell && !isQuotedDecimal;
}

/** Without quotes, only the headings can tell row names from a first variable with the right side unheaded. */
function haveBareNames(headings: readonly string[], rows: readonly TableRecord[]): boolean {
  const names = rows.map(({ cells }) => cells[0]);
  const areNames = names.every((name) => name !== '' && !looksNumeric(name));
  if (!areNames && !countsUp(names)) return false;
  const areDefaults = headings.every((heading, k) => heading === `V${k + 1}` || heading === `X${k + 1}`);
  const isSenseHeaded =
    headings.length > 2 &&
    isComparisonHeading(headings[headings.length - 2]) &&
    looksLikeComparison(rows[0].cells[headings.length - 1] ?? '');
  return endsInRightSide(headings) || isSenseHeaded || (areDefaults && headings.length > 1);
}

/** R's `write.table` puts a name before each row, and no heading above those names. */
export function alignedHeader(
  source: Source,
  header: TableRecord,
  rows: readonly TableRecord[],
): TableRecord {
  const isShort = rows.length > 0 && rows.every(({ width }) => width === header.width + 1);
  if (!isShort || isLabelHeading(header.cells[0])) return header;
  const isQuoted = isQuotedAt(source, header.start) && haveQuotedNames(source, rows);
  const fillsEveryCell = rows.every(({ cells, width }) => cells.length === width);
  if (!isQuoted && !(fillsEveryCell && haveBareNames(header.cells, rows))) return header;
  return { ...header, cells: ['', ...header.cells], width: header.width + 1, isShifted: true };
}

/** The column that most rows compare with or, without comparisons, end in. The widest wins a tie. */
export function commonRightColumn(records: readonly TableRecord[]): number {
  const votes = new Map<number, number>();
  for (const { cells } of records) {
    const last = cells.findLastIndex(looksNumeric);
    const comparison = cells.findIndex(
      (cell, column) => column > 0 && column >= last - 1 && looksLikeComparison(cell),
    );
    const column = comparison >= 0 ? comparison + 1 : last;
    if (last >= 0) votes.set(column, (votes.get(column) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? -1;
}

/** Titles and the header come before the first row with two numbers or a number on the right. */
export function splitAtHeader(records: readonly TableRecord[], right: number) {
  const isData = ({ cells }: TableRecord) =>
    cells.filter(looksNumeric).length > 1 ||
    looksNumeric(cells[right] ?? '') ||
    (cells.length === 1 && /^[-+\d.,;|\s]+$/.test(cells[0]) && /\d[,;|\s]+[-+.]?\d/.test(cells[0]));
  const firstData = records.findIndex(isData);
  const opening = firstData < 0 ? records : records.slice(0, firstData);
  let headerIndex = -1;
  let mostFilled = 2;
  opening.forEach((record, index) => {
    const isNames = !record.cells.some(looksNumeric) && record.cells.length >= right - 1;
    if (isNames && filledCount(record) >= mostFilled)
      [headerIndex, mostFilled] = [index, filledCount(record)];
  });
  const header = headerIndex < 0 ? undefined : records[headerIndex];
  const isTitle = (record: TableRecord, index: number) =>
    index < opening.length && !record.cells.some((cell) => looksNumeric(cell));
  const isHeaderAgain = ({ cells }: TableRecord) =>
    cells.length === header?.cells.length && cells.every((cell, column) => cell === header.cells[column]);
  const body = records.filter(
    (record, index) =>
      index > headerIndex && !isTitle(record, index) && !isRemark(record) && !isHeaderAgain(record),
  );
  return { header, body };
}
