import type { Position } from 'vscode-languageserver';
import type { Span } from '../../base/text';
import { readPoly } from '../../language/read';
import { isRowNumber } from '../../language/semantics/row-names';
import { parseStatement } from '../../language/syntax/classify';
import { isSolverFormat } from '../document-format';
import type { View } from '../open-file';
import { outlineOf, type OutlineEntry } from './outline';
import { mentionAt, mentionsIn } from './solver-files/names';
import { isDeclaration, namespaceOf, occurrenceAt, occurrencesOf, statementAt } from './symbols';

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

/** The one row that an entry of a face names, such as `3`, `c3` or `range.2`. Needs a file without errors. */
function rowNamedAt(text: string, offset: number): Span | undefined {
  const span = statementAt(text, offset);
  const statement = span && parseStatement(text.slice(span.start, span.end), span.keyword);
  if (!span || statement?.kind !== 'face') return undefined;
  const within = offset - span.start;
  const name = statement.references.find(({ start, end }) => start <= within && within <= end)?.name;
  if (name === undefined) return undefined;
  const constraints = readPoly(text).model?.constraints ?? [];
  return (isRowNumber(name) ? constraints[Number(name) - 1] : constraints.find((row) => row.name === name))
    ?.span;
}

/** Where the name at the offset is declared. A variable without `var` is declared by its first use. */
export function definitionAt(text: string, offset: number): Span | undefined {
  const symbol = occurrenceAt(text, offset);
  if (!symbol) return rowNamedAt(text, offset);
  const occurrences = occurrencesOf(text, symbol);
  const declaration = occurrences.find(isDeclaration);
  if (symbol.role !== 'row') return declaration ?? occurrences[0];
  const namesOneRow = !declaration || text[symbol.end] === '.';
  return (namesOneRow ? rowNamedAt(text, offset) : undefined) ?? declaration;
}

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
