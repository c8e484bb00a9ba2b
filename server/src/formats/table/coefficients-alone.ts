import { refuse } from '../../model/report';
import { counted, quoted } from '../shared/report';
import { isRightSideHeading, looksLikeComparison, looksNumeric, textOf } from './cells';
import type { Layout } from './layout';
import { spanOfCell, spanOfRecord, type Cells, type Source, type TableRecord } from './records';
import type { RightSides } from './right-sides';
import { isLabelledObjective, isQuotedAt } from './rows';

// A table of A alone gets a last column of zeros headed `rhs`, and is then laid out as any other.

function refuseOwnRightSide(source: Source, record: TableRecord, areForPoints: boolean): void {
  const { cells } = record;
  const isCompared =
    cells.length > 2 && looksLikeComparison(cells[cells.length - 2]) && looksNumeric(cells[cells.length - 1]);
  const column = isCompared
    ? cells.length - 1
    : cells.some(looksNumeric)
      ? -1
      : cells.findIndex((cell) => isRightSideHeading(cell) && !(areForPoints && cell.length === 1));
  if (column < 0) return;
  const message = areForPoints
    ? 'This table has right sides, so it lists constraints and not points.'
    : 'This table has right sides of its own, so it takes none from another file.';
  refuse(spanOfCell(source, record, column), message, 'ambiguous');
}

export function withColumnForRightSides(
  { source, records }: Cells,
  { areForPoints = false }: RightSides,
): Cells {
  const isRow = ({ cells }: TableRecord) => cells.some(looksNumeric) && !/^#(\s|$)/.test(cells[0]);
  const first = records.find(isRow);
  if (!first)
    refuse({ start: 0, end: 0 }, `Expected rows of ${areForPoints ? 'coordinates' : 'coefficients'}.`);
  const width = records.reduce((most, { cells }) => Math.max(most, Math.min(cells.length, first.width)), 0);
  const extended = (record: TableRecord, column: number, last: string): TableRecord => {
    const cells = Array.from({ length: column }, (_, k) => record.cells[k] ?? '');
    return { ...record, cells: [...cells, last], width: column + 1 };
  };
  const longer = records.map((record) => {
    refuseOwnRightSide(source, record, areForPoints);
    const { cells, start } = record;
    if (!isRow(record)) {
      // The header again, or a row whose numbers are all missing.
      if (start > first.start && width > 1 && cells.length === width && !cells.includes(''))
        return extended(record, width, 'rhs');
      const isHeader = start < first.start && (cells.length > 1 || width === 1 || isQuotedAt(source, start));
      const column = Math.max(cells.length, Math.min(record.width, width));
      return isHeader && column >= width - 1 ? extended(record, column, 'rhs') : record;
    }
    if (record.width < width || cells.length > width) {
      const message = `This row has ${counted(record.width, 'cells')}, but the first has ${first.width}.`;
      refuse(spanOfRecord(source, record), message);
    }
    return !areForPoints && isLabelledObjective(record) ? record : extended(record, width, '0');
  });
  const places = source.order ?? Array.from({ length: width }, (_, column) => column);
  return { source: { ...source, order: [...places.slice(0, width), places[width - 1]] }, records: longer };
}

/** The layout with the comparison that the right sides' heading gives. Refuses right sides that are not this table's. */
export function fittedTo(
  { values, names, relation, areForPoints }: RightSides,
  source: Source,
  layout: Layout,
): Layout {
  if (areForPoints) return layout;
  const { body, label, right } = layout;
  if (values.length !== body.length) {
    const message = `The table has ${counted(body.length, 'rows')}, but the other file has ${counted(values.length, 'right sides')}.`;
    const record = body.at(values.length) ?? body.at(-1);
    refuse(record ? spanOfRecord(source, record) : { start: 0, end: 0 }, message);
  }
  const labels = label === undefined ? [] : body.map(({ cells }) => textOf(cells[label]));
  const known = new Set(labels);
  const moved = names.findIndex((name, row) => name !== labels[row]);
  if (moved >= 0 && names.every((name) => known.has(name))) {
    const message = `The right side in this place is named ${quoted(names[moved])}. Put both files in the same order.`;
    refuse(spanOfRecord(source, body[moved]), message, 'ambiguous');
  }
  return relation ? { ...layout, sides: [{ column: right, relation }] } : layout;
}
