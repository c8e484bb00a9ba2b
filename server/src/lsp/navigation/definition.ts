import { parseStatement } from '../../language/syntax/parse';
import { readPoly } from '../../language/read';
import { isRowNumber } from '../../language/semantics/row-names';
import type { Span } from '../../base/text';
import { isDeclaration, occurrenceAt, occurrencesOf, statementAt } from './symbols';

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
