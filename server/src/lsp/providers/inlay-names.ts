import type { InlayHint } from 'vscode-languageserver';
import { labelOf } from '../../diagnostics/wording/formulas';
import type { Constraint, Model } from '../../model/model';
import { quoterOf } from '../markup';
import type { View } from '../open-file';

const TOOLTIP = 'What messages call this constraint, as it has no label.';
const MOST_NAMES = 4;

/** The comparisons of a chain overlap, and the members of a list share their tail. */
function shareStatement(first: Constraint, next: Constraint): boolean {
  return first.tail ? first.tail.start === next.tail?.start : next.span.start < first.span.end;
}

/**
 * The names of the rows that have no label, and an `.ine` row as an inequality. They stand after the statement, where
 * the text does not jump as they come and go.
 */
export function nameHints(view: View, model: Model, rows: readonly number[]): InlayHint[] {
  const { constraints } = model;
  const statements: number[][] = [];
  for (const row of rows) {
    if (constraints[row].labelled || constraints[row].role === 'bound') continue;
    const last = statements.at(-1);
    if (last && shareStatement(constraints[row - 1], constraints[row])) last.push(row);
    else statements.push([row]);
  }
  const quote = quoterOf(view, model);
  return statements.map((members) => {
    const names = members.map((row) => labelOf(model, row));
    const listed = names.length > MOST_NAMES ? `${names[0]} to ${names[names.length - 1]}` : names.join(', ');
    const { span, tail } = constraints[members[members.length - 1]];
    const isFormula = view.format === 'ine' && members.length === 1;
    return {
      position: view.document.positionAt((tail ?? span).end),
      label: isFormula ? `${listed}: ${quote(members[0], false).text}` : listed,
      tooltip: TOOLTIP,
      paddingLeft: true,
    };
  });
}
