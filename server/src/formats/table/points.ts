import { negatedRow, type Row } from '../../exact/row';
import type { Constraint, Reading } from '../../model/model';
import { CUT_SHORT } from '../../model/points';
import { refuse, type Report } from '../../model/report';
import { quoted } from '../shared/report';
import { isRightSideHeading, textOf } from './cells';
import { isLabelledTotal, reportFrameDoubts } from './doubts';
import type { Layout } from './layout';
import { spanOfCell, spanOfRecord, type Source } from './records';
import type { RightSides } from './right-sides';

/** Passed as the right sides, this makes the reader take every number for a coordinate. */
export const FOR_POINTS: RightSides = { values: [], names: [], notices: [], areForPoints: true };

/** The label of a ray or line, with the number that a repeated label gets. */
const DIRECTION = /^(ray|line)(?:_\d+)?$/;

/** A table that was read `FOR_POINTS`, as the points in its rows. A row that is labelled `ray` or `line` is one. */
export function asPoints(reading: Reading): Reading {
  const { model } = reading;
  if (model?.kind !== 'constraints') return reading;
  const constraints = model.constraints.map((constraint): Constraint => {
    const { columns, coefficients, denominator } = constraint.row;
    const direction = constraint.labelled ? DIRECTION.exec(constraint.name)?.[1] : undefined;
    const shifted = columns.map((column) => column + 1);
    const row: Row = {
      columns: direction ? shifted : [0, ...shifted],
      coefficients: direction ? coefficients : [denominator, ...coefficients],
      bound: 0n,
      denominator,
      equality: direction === 'line',
    };
    return { ...constraint, relation: row.equality ? '=' : '>=', row: row.equality ? row : negatedRow(row) };
  });
  return { ...reading, model: { ...model, constraints, kind: 'points' as const } };
}

/** Whether the text is a table as `vertices` prints it, perhaps saved again by a spreadsheet. */
export function listsVertices(text: string): boolean {
  const [header, ...rows] = text.slice(0, 100_000).split(/[\r\n]+/, 20);
  return (
    /^"?name"?[\t,;]/.test(header) &&
    !isRightSideHeading(header.split(/[\t,;]/).at(-1) ?? '') &&
    /^"?vertex"?[\t,;]/.test(rows[0] ?? '') &&
    !/[\r\n](?!"?(vertex|ray|line)"?[\t,;]|\s|$|INCOMPLETE)|[\t,;]'?[<>=]+[\t,;]/.test(text)
  );
}

const LIKE_DIRECTION = /^(ray|line|direction)s?[\s_-]*\d*$/i;

export function refuseCutShort(text: string): void {
  const start = text.indexOf(CUT_SHORT);
  if (start >= 0)
    refuse(
      { start, end: start + CUT_SHORT.length },
      'This list was cut short, so its hull is not the whole set.',
    );
}

export const EMPTY_COORDINATE = 'This coordinate is empty, and is read as 0.';

/** Reports what a table of points may hold that would silently give another hull. */
export function reportPointDoubts(source: Source, layout: Layout, report: Report): void {
  const { body, coefficients, label, comparison } = layout;
  reportFrameDoubts(source, layout, report);
  for (const record of body) {
    const doubt = (column: number, message: string) =>
      report.warn(spanOfCell(source, record, column), message);
    if (comparison !== undefined) {
      const message = 'This table has comparisons, so it lists constraints and not points.';
      refuse(spanOfRecord(source, record), message, 'ambiguous');
    }
    const empty = coefficients.find((column) => record.cells[column] === '');
    if (empty !== undefined) doubt(empty, EMPTY_COORDINATE);
    if (label === undefined) continue;
    const name = textOf(record.cells[label]);
    if (LIKE_DIRECTION.test(name) && !DIRECTION.test(name))
      doubt(label, `${quoted(name)} is read as a point. For a direction, label it just 'ray' or 'line'.`);
    if (record === body.at(-1) && isLabelledTotal(name))
      doubt(label, `${quoted(name)} is read as a point. If it only adds up the columns, delete it.`);
  }
}
