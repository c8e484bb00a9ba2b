import { refuse, type Report } from '../../model/report';
import { counted, quoted } from '../shared/report';
import {
  areSeries,
  countsUp,
  endsInRightSide,
  isDate,
  isLabelHeading,
  isRightSideHeading,
  relationOf,
} from './cells';
import { senseOf } from './headings';
import { HEAD_FIRST_COLUMN, type Layout } from './layout';
import { firstFilled, spanOfCell, spanOfRecord, type Source } from './records';
import { hasComparison, isLabelledObjective } from './rows';

function checkHeadings(source: Source, { header, coefficients, right }: Layout, report: Report): void {
  if (!header) return;
  for (const column of coefficients) {
    const heading = header.cells[column] ?? '';
    if (isRightSideHeading(heading) && !isRightSideHeading(header.cells[right] ?? '')) {
      const message = `The right side must come after the coefficients and the comparison. Move ${quoted(heading)} there.`;
      refuse(spanOfCell(source, header, column), message, 'ambiguous');
    }
    // A sheet made for a solver has the value of each left side just before the comparison.
    if (
      column === coefficients.at(-1) &&
      /^(lhs|left[ _-]?(hand[ _-]?)?side|used|usage|sumproduct|sum|summe|gesamt|totals?([ _]used)?)$/i.test(
        heading,
      )
    ) {
      const message = `${quoted(heading)} is read as a variable. If it holds the values of the left sides, delete it.`;
      report.warn(spanOfCell(source, header, column), message);
    }
  }
}

function isHeadedLikeVariables({ header, coefficients, right }: Layout): boolean {
  return areSeries([...coefficients, right].map((column) => header?.cells[column] ?? ''));
}

/** Says which column became the right side, where neither a heading nor a comparison marks it. */
export function noteUnmarkedRightSide(source: Source, layout: Layout, report: Report): void {
  const { header, body, comparison, right } = layout;
  const heading = header?.cells[right] ?? '';
  const isMarked =
    comparison !== undefined || senseOf(heading) || endsInRightSide(header?.cells.slice(0, right + 1) ?? []);
  const record = heading === '' ? body.at(0) : header;
  if (isMarked || !record || isHeadedLikeVariables(layout)) return;
  const subject = heading === '' ? 'The last column' : `The last column, ${quoted(heading)},`;
  const message = `${subject} is read as the right side, with '<='. Head it 'rhs' to say so; if it holds coefficients, give the right sides with --rhs; if the rows are points, use --points.`;
  report.inform(spanOfCell(source, record, Math.min(right, record.cells.length - 1)), message);
}

/** A table of coefficients alone, or of comparisons coded as numbers, reads as well as any other. */
function noteMisplacedColumns(source: Source, layout: Layout, report: Report): void {
  const { header, coefficients, comparison, right } = layout;
  if (!header || comparison !== undefined) return;
  const headingOf = (column: number) => header.cells[column] ?? '';
  if (isHeadedLikeVariables(layout)) {
    const message = `${quoted(headingOf(right))} is read as the right side, but looks like a variable. Add a column of right sides, give them with --rhs, or head this one 'rhs'. If the rows are points, use --points.`;
    report.warn(spanOfCell(source, header, right), message);
  }
  for (const column of coefficients.filter((column) =>
    /^(sense|relation|comparison|operator)$/i.test(headingOf(column)),
  )) {
    const message = `${quoted(headingOf(column))} is read as a variable. If it holds comparisons, write them as '<=', '>=' and '='.`;
    report.warn(spanOfCell(source, header, column), message);
  }
}

/** Says what was made of headings such as `min`. A lone `max` agrees with the default, and needs no word. */
function noteSides(source: Source, layout: Layout, report: Report): void {
  const { header, body, coefficients, comparison, sides } = layout;
  if (!header) return;
  for (const { column, relation } of sides) {
    const heading = header.cells[column] ?? '';
    const isUsed = comparison === undefined || body.some(({ cells }) => (cells[comparison] ?? '') === '');
    const sense = senseOf(heading);
    if (!isUsed || sense?.isSymbol !== false || sense.relation !== relation) continue;
    if (relation === '<=' && column === layout.right) continue;
    const message = `${quoted(heading)} is read as a right side with '${relation}'. Head it '${relation}' to say so.`;
    report.inform(spanOfCell(source, header, column), message);
  }
  const last = coefficients.at(-1);
  if (last === undefined || comparison !== undefined || senseOf(header.cells[last] ?? '')?.rest !== '')
    return;
  const message = `${quoted(header.cells[last])} is read as a variable. For a range, head its two ends '>=' and '<='.`;
  report.warn(spanOfCell(source, header, last), message);
}

function noteShiftedHeader(source: Source, { header, body }: Layout, report: Report): void {
  if (!header?.isShifted) return;
  const message =
    "The header is one cell short, so the first column is read as labels, as R writes them. Head it 'name' to say so.";
  report.inform(spanOfCell(source, body[0], 0), message);
}

/** A header whose variables are years or other numbers looks like a row. */
function checkNumericHeader(
  source: Source,
  { header, body, label, comparison }: Layout,
  report: Report,
): void {
  if (header || label === undefined || (comparison !== undefined && hasComparison(body[0]))) return;
  const [corner, ...cells] = body[0].cells.slice(label);
  const headings = cells.filter((cell) => cell !== '');
  if (body.length < 2 || new Set(headings).size < headings.length) return;
  const span = spanOfRecord(source, body[0]);
  const advice = 'If it is a header, start each name with a letter or an apostrophe; if not, add one above.';
  if (corner !== '' && isLabelHeading(corner)) {
    refuse(span, `This row may be a header or a constraint. ${advice}`, 'ambiguous');
  }
  const areYears = headings.length > 1 && headings.every((cell) => /^(19|20)\d\d$/.test(cell));
  const isOnlyUnlabelled = corner === '' && body.slice(1).every((record) => record.cells[label] !== '');
  if (!areYears && !isOnlyUnlabelled) return;
  report.warn(span, `This row is read as a constraint. ${advice}`);
}

/** A row that may be the objective with its value, where the table does not show that it is. */
function noteValuedObjective(source: Source, { body, label }: Layout, report: Report): void {
  if (label === undefined) return;
  const uncompared = body.filter((record) => !hasComparison(record));
  const standsOut = uncompared.length === 1 && body.length > 1;
  for (const record of uncompared) {
    const isGoal =
      standsOut && /^(max|min|obj|z|(total |unit )?(profit|cost|revenue)s?)\b/i.test(record.cells[label]);
    if (!isGoal && !isLabelledObjective(record)) continue;
    const message =
      "This row is read as a constraint. If it is the objective, label it 'objective' and leave out its value; if not, write its comparison.";
    report.warn(spanOfRecord(source, record), message);
  }
}

function noteNumberedRows(
  source: Source,
  { header, body, label, margin, right }: Layout,
  report: Report,
): void {
  const isHeaderShort = header !== undefined && header.width <= right;
  const isHeadedAsVariable = header && !isHeaderShort && !/^\p{L}{3}/u.test(header.cells[margin] ?? '');
  if (label !== undefined || isHeadedAsVariable || body.length < (isHeaderShort ? 2 : 4)) return;
  if (!countsUp(body.map(({ cells }) => cells[margin] ?? ''))) return;
  const message = `The first column is read as coefficients, but it counts up like row numbers. ${HEAD_FIRST_COLUMN}`;
  report.warn(spanOfCell(source, body[0], margin), message);
}

function noteMissingHeader(source: Source, { header, body, margin }: Layout, report: Report): void {
  if (header) return;
  const span = spanOfRecord(source, body[0]);
  const cells = body[0].cells.slice(firstFilled(body[0]));
  // pandas heads the columns 0, 1, 2, … when they have no names.
  if (cells.length > 2 && cells[0] === '0' && countsUp(cells)) {
    const message =
      'This row is read as a constraint, but it counts up like column numbers. If it is a header, name the variables in it; if not, add one above.';
    report.warn(span, message);
  }
  if (margin > 0) {
    const message = `The table is read without the ${counted(margin, 'empty columns')} on its left. Add a header if a variable is there.`;
    report.inform(span, message);
  }
}

/** Leading columns of dates, or of whole numbers that stay the same over runs of rows, may part the table into systems. */
export function noteKeys(
  source: Source,
  { header, body, margin, label, right }: Layout,
  report: Report,
): void {
  const isKey = (column: number, heading: string) => {
    const cells = body.map((record) => record.cells[column] ?? '');
    const runs = cells.filter((cell, row) => cell !== cells[row - 1]).length;
    if (runs === 0 || 2 * runs > cells.length) return false;
    return (
      cells.every(isDate) ||
      (/^\p{L}{3}/u.test(heading) &&
        runs > 1 &&
        3 * runs <= cells.length &&
        cells.every((cell) => /^\d+$/.test(cell)))
    );
  };
  const keys: number[] = [];
  for (let column = margin; header && column < right - 1; column++) {
    if (isKey(column, header.cells[column] ?? '')) keys.push(column);
    else if (column !== label) break;
  }
  if (!header || keys.length === 0) return;
  const names = keys.map((column) => header.cells[column]).join();
  const message = `All rows are read as one system. If they are one for each value of ${quoted(names)}, name these columns in --group-by.`;
  report.inform(spanOfCell(source, header, keys[0]), message);
}

export function isLabelledTotal(label: string): boolean {
  return /^(grand )?(totals?|sum|summe|gesamt)\b/i.test(label);
}

/** A sum of rows that all compare as it does is merely redundant. Any other may cut the set. */
function noteTotalRow(source: Source, { body, label, comparison, sides }: Layout, report: Report): void {
  const last = body.at(-1);
  if (!last || label === undefined || comparison === undefined || (last.cells[comparison] ?? '') !== '')
    return;
  if (!isLabelledTotal(last.cells[label] ?? '')) return;
  const [{ relation }] = sides;
  if (body.every(({ cells }) => (relationOf(cells[comparison] ?? '') ?? relation) === relation)) return;
  const message = `This row is read as a constraint with '${relation}'. If it only adds up the columns, delete it; if not, write its comparison.`;
  report.warn(spanOfRecord(source, last), message);
}

/** The doubts on what is a header and what a label, whatever the rows stand for. */
export function reportFrameDoubts(source: Source, layout: Layout, report: Report): void {
  for (const check of [noteShiftedHeader, checkNumericHeader, noteNumberedRows, noteMissingHeader])
    check(source, layout, report);
}

/** Reports the habits of spreadsheets that would otherwise pass for rows or variables. */
export function reportDoubts(source: Source, layout: Layout, report: Report): void {
  for (const check of [
    checkHeadings,
    noteMisplacedColumns,
    noteSides,
    reportFrameDoubts,
    noteValuedObjective,
    noteTotalRow,
  ])
    check(source, layout, report);
}
