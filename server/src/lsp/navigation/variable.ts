import type { Span } from '../../model/text';
import { namespaceOf, occurrenceAt } from './symbols';

/** The name in an expression, a `var` or a `let` at the offset. It is a variable if the model lists it, else a constant. */
export function variableAt(text: string, offset: number): { name: string; span: Span } | undefined {
  const found = occurrenceAt(text, offset);
  if (!found || namespaceOf(found) !== 'value') return undefined;
  return { name: found.name, span: { start: found.start, end: found.end } };
}
