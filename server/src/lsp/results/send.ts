// Results as the view is sent them: every cell as text, and every row with its place in the source.
import type { Span } from '../../base/text';
import {
  cellText,
  hasNumbers,
  type Cell,
  type Results,
  type ResultTable,
} from '../../diagnostics/results/tables';
import { isRounded, numberStyleOf } from '../../diagnostics/wording/readable';
import type { Model } from '../../model/model';
import { allOccurrences, isDeclaration, namespaceOf } from '../navigation/symbols';
import type { View } from '../open-file';
import type { SentResults, SentRow, SentTable } from './protocol';

/** Where each variable is declared or first named, or else the first constraint that has it. */
function variablePlaces({ document, format }: View, model: Model): readonly (Span | undefined)[] {
  if (model.variableSpans) return model.variableSpans;
  if (format === 'poly') {
    const places = new Map<string, Span>();
    for (const found of allOccurrences(document.getText()))
      if (namespaceOf(found) === 'value' && (isDeclaration(found) || !places.has(found.name)))
        places.set(found.name, found);
    return model.variables.map((name) => places.get(name));
  }
  const places: Span[] = [];
  if (model.kind === 'constraints')
    for (const { row, span } of model.constraints) for (const column of row.columns) places[column] ??= span;
  return places;
}

/** `view` is the one that `model` was read from. The `notes` of an operation follow the sentences. */
export function sentResults(
  view: View,
  model: Model,
  { sentences, tables }: Results,
  notes: readonly string[] = [],
): SentResults {
  const numbers = numberStyleOf(model);
  let variables: readonly (Span | undefined)[] | undefined;
  // A long table shares a few numbers among its cells.
  const texts = new Map<Cell, string>();
  function textOf(cell: Cell): string {
    if (typeof cell === 'string') return cell;
    let text = texts.get(cell);
    if (text === undefined) texts.set(cell, (text = cellText(cell, numbers.text)));
    return text;
  }

  function sentRow({ cells, constraint, variable }: ResultTable['rows'][number]): SentRow {
    const shown = cells.map(textOf);
    let exact: Record<number, string> | undefined;
    cells.forEach((cell, column) => {
      if (typeof cell !== 'string' && isRounded(shown[column]))
        (exact ??= {})[column] = cellText(cell, numbers.exact);
    });
    let span = constraint === undefined ? undefined : model.constraints[constraint].span;
    if (variable !== undefined) span ??= (variables ??= variablePlaces(view, model))[variable];
    return { cells: shown, exact, place: span && { start: span.start, end: span.end } };
  }

  function sentTable(table: ResultTable): SentTable {
    const { title, headings, rows, pointColumn, namesColumn } = table;
    const columns = headings.map((heading, column) => ({
      heading,
      hasNumbers: hasNumbers(table, column),
      variable: pointColumn === undefined ? undefined : model.variables[column - pointColumn],
      places:
        column === namesColumn
          ? model.constraints.map(({ name, span: { start, end } }) => [name, { start, end }] as const)
          : undefined,
    }));
    return { title, columns, rows: rows.map(sentRow) };
  }

  return {
    version: view.version,
    sentences: [...new Set([...sentences, ...notes])],
    tables: tables.filter(({ rows }) => rows.length > 0).map(sentTable),
  };
}
