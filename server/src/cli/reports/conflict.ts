import type { CheckedModel } from '../../diagnostics/checked-model';
import { relaxations } from '../../diagnostics/changes/relaxations';
import { findingsOf } from '../../diagnostics/messages/findings';
import { labelOf } from '../../diagnostics/wording/formulas';
import { quoterFor } from '../../diagnostics/wording/quotes';
import { printable, type Stream } from '../io/terminal';
import { blockParts } from './problems';
import type { SourceFile } from './report';

const MOST_RELAXATIONS = 5;

/** The conflict of an empty system as one block: the reason, each row with its line, and ways to end it. */
export function* conflictBlock(stream: Stream, source: SourceFile, checked: CheckedModel): Generator<string> {
  const { model, analysis } = checked;
  if (analysis.kind !== 'empty') return;
  const parts = blockParts(stream, source);
  const quote = quoterFor(model, source.format ?? 'poly', source.lines.text);
  yield parts.heading(findingsOf(checked, 1).findings[0]);
  for (const row of analysis.conflict.rows) {
    const { line } = source.lines.positionAt(model.constraints[row].span.start);
    yield `${parts.margin(line)} ${printable(`${labelOf(model, row)}: ${quote(row, false).text}`)}\n`;
  }
  const ways = relaxations(checked, MOST_RELAXATIONS);
  if (ways.length > 0) yield parts.remark('any one of these ends this conflict, though another may remain:');
  for (const { title, refusal } of ways) yield parts.remark(`  ${title}${refusal ? `. ${refusal}` : ''}`);
  yield '\n';
}
