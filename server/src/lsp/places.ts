import type { Range } from 'vscode-languageserver';
import { boundName } from '../formats/shared/variables';
import type { Model } from '../model/model';
import type { View } from './open-file';
import { rowsAt } from './positions';
import { mentionAt, mentionsIn } from './navigation/solver-files/names';

/** The rows at a range. An `.mps` file spreads a row over its sections, so there each mention stands for it. */
export function rowsUnder({ document, format }: View, model: Model, range: Range): number[] {
  const offset = document.offsetAt(range.start);
  const isOnOneLine = format === 'mps' && range.start.line === range.end.line;
  const mention = isOnOneLine ? mentionAt(mentionsIn(document, format), offset) : undefined;
  if (mention?.kind !== 'row') return rowsAt(document, model, range);
  const named = (...names: string[]) =>
    model.constraints.flatMap(({ name, labelled }, row) => (labelled && names.includes(name) ? row : []));
  const whole = named(mention.text);
  return whole.length > 0 ? whole : named(boundName(mention.text, '>='), boundName(mention.text, '<='));
}

/** Whether it is a bound that the file leaves to the default. Its span is only the name of its variable. */
export function isUnwrittenBound({ constraints, variableSpans }: Model, index: number): boolean {
  const { role, row, span } = constraints[index];
  const mention = role === 'bound' ? variableSpans?.[row.columns[0]] : undefined;
  return mention?.start === span.start && mention.end === span.end;
}
