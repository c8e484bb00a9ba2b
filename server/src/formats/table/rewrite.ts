// Edits a table in place: it deletes whole rows and changes comparisons, and leaves every other byte.
import type { TextEdit } from '../../base/text';
import { nextLineStart } from '../../model/lines';
import { fatesOf, type Model, type Rewriter } from '../../model/model';
import { textCell } from './cells';
import { cellAt, spanOfCell, type Source, type TableRecord } from './records';

function linesOfRecord(source: Source, { start }: TableRecord) {
  let { next } = cellAt(source, start);
  while (source.text[next] === source.delimiter) next = cellAt(source, next + 1).next;
  return { start, end: nextLineStart(source.text, next) };
}

/** `records` has the row of the table for each constraint. The two ends of a range share one, and go only together. */
export function tableRewriter(
  source: Source,
  model: Model,
  records: readonly TableRecord[],
  comparison?: number,
): Rewriter {
  return (changes) => {
    const fates = fatesOf(model, changes);
    const edits: TextEdit[] = [];
    for (const [row, record] of records.entries()) {
      const fate = fates.get(row);
      if (record === records[row - 1] && fate !== fates.get(row - 1)) return undefined;
      if (fate === undefined || record === records[row - 1]) continue;
      if (fate === 'remove') edits.push({ span: linesOfRecord(source, record), text: '' });
      else if (fate !== 'makeEquality' || comparison === undefined) return undefined;
      else {
        const isLetter = /^[lg]/i.test(record.cells[comparison]);
        const text = isLetter ? 'E' : source.text.includes("'=") ? textCell('=') : '=';
        edits.push({ span: spanOfCell(source, record, comparison), text });
      }
    }
    return edits;
  };
}
