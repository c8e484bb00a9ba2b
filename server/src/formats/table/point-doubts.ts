// What a table of points may hold that would silently give another hull.
import { CUT_SHORT } from '../../model/points';
import { refuse, type Report } from '../../model/report';
import { quoted } from '../shared/report';
import { textOf } from './cells';
import { isLabelledTotal, reportFrameDoubts } from './doubts';
import type { Layout } from './layout';
import { DIRECTION } from './points';
import { spanOfCell, spanOfRecord, type Source } from './records';

const LIKE_DIRECTION = /^(ray|line|direction)s?[\s_-]*\d*$/i;

export function refuseCutShort(text: string): void {
  const start = text.indexOf(CUT_SHORT);
  if (start >= 0)
    refuse(
      { start, end: start + CUT_SHORT.length },
      'This list was cut short, so its hull is not the whole set.',
    );
}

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
    if (empty !== undefined) doubt(empty, 'This coordinate is empty, and is read as 0.');
    if (label === undefined) continue;
    const name = textOf(record.cells[label]);
    if (LIKE_DIRECTION.test(name) && !DIRECTION.test(name))
      doubt(label, `${quoted(name)} is read as a point. For a direction, label it just 'ray' or 'line'.`);
    if (record === body.at(-1) && isLabelledTotal(name))
      doubt(label, `${quoted(name)} is read as a point. If it only adds up the columns, delete it.`);
  }
}
