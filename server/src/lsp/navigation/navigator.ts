import type { Span } from '../../base/text';
import { definitionAt } from './definition';
import { outlineOf, type OutlineEntry } from './outline';
import { isDeclaration, occurrenceAt, occurrencesOf } from './symbols';

/** Finds the way about one text, which may have errors. */
export interface Navigator {
  /** Every place that names what is named at the offset. */
  occurrencesAt(offset: number): { readonly span: Span; readonly declares: boolean }[];
  definitionAt(offset: number): Span | undefined;
  outline(): OutlineEntry[];
}

export function polyNavigator(text: string): Navigator {
  return {
    occurrencesAt(offset) {
      const symbol = occurrenceAt(text, offset);
      const same = symbol ? occurrencesOf(text, symbol) : [];
      return same.map((span) => ({ span, declares: isDeclaration(span) }));
    },
    definitionAt: (offset) => definitionAt(text, offset),
    outline: () => outlineOf(text),
  };
}
