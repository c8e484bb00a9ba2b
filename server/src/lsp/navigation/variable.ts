import type { Position } from 'vscode-languageserver';
import type { Span } from '../../base/text';
import { isSolverFormat } from '../document-format';
import type { View } from '../open-file';
import { mentionAt, mentionsIn } from './solver-files/names';
import { namespaceOf, occurrenceAt } from './symbols';

/** The name in an expression, a `var` or a `let` at the offset. It is a variable if the model lists it, else a constant. */
export function variableAt(text: string, offset: number): { name: string; span: Span } | undefined {
  const found = occurrenceAt(text, offset);
  if (!found || namespaceOf(found) !== 'value') return undefined;
  return { name: found.name, span: { start: found.start, end: found.end } };
}

/** The same in any format that names its variables. */
export function variableUnder({ document, format }: View, position: Position) {
  const offset = document.offsetAt(position);
  if (format === 'poly') return variableAt(document.getText(), offset);
  const mention = isSolverFormat(format) ? mentionAt(mentionsIn(document, format), offset) : undefined;
  return mention?.kind === 'variable' ? { name: mention.text, span: mention } : undefined;
}
