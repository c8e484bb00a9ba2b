import { shortened } from '../../base/text';
import type { CheckedModel } from '../../diagnostics/checked-model';
import {
  describeFamily,
  familiesOf,
  familyRemoval,
  fixedVariables,
  type Family,
} from '../../diagnostics/families';
import { labelOf, rowText } from '../../diagnostics/wording/formulas';
import { counted } from '../../diagnostics/wording/phrase';
import { readableCoordinate } from '../../diagnostics/wording/readable';
import { actionCommand } from '../actions';
import { onRequest, requireFile, type Context } from '../context';
import type { View } from '../open-file';
import { rangeOf } from '../positions';
import type { SummaryEntry } from '../protocol';

const MOST_FAMILIES = 200;
const MOST_MEMBERS = 500;

export function registerSummary(context: Context): void {
  onRequest(context, 'polymin/summary', async ({ uri }) => {
    const view = (await requireFile(context, uri)).view();
    const { checked } = view;
    if (!checked) return [];
    if (checked.analysis.kind === 'empty')
      return [conflictEntry(view, checked, checked.analysis.conflict.rows)];
    // A kept bound has a finding only where it fixes its variable, and those have a list of their own.
    const { constraints } = checked.model;
    const families = familiesOf(checked).filter(({ rows }) =>
      rows.some((row) => !constraints[row].isKeptAsBound),
    );
    return [
      ...listed(families, MOST_FAMILIES, (family) => familyEntry(view, checked, family)),
      ...fixedEntries(view, checked),
    ];
  });
}

function listed<Item>(
  items: readonly Item[],
  most: number,
  entryOf: (item: Item) => SummaryEntry,
): SummaryEntry[] {
  const entries = items.slice(0, most).map(entryOf);
  return items.length > most ? [...entries, { kind: 'more', label: `${items.length - most} more` }] : entries;
}

function rowEntry({ document }: View, { model }: CheckedModel, row: number): SummaryEntry {
  const range = rangeOf(document, model.constraints[row].span);
  return {
    kind: 'row',
    label: labelOf(model, row),
    description: rowText(model, row),
    range,
  };
}

function conflictEntry(view: View, checked: CheckedModel, rows: readonly number[]): SummaryEntry {
  const children = listed(rows, MOST_MEMBERS, (row) => rowEntry(view, checked, row));
  return { kind: 'conflict', label: 'Conflict', description: counted(rows.length, 'constraint'), children };
}

function familyEntry(view: View, checked: CheckedModel, family: Family): SummaryEntry {
  const { name, size, rows } = family;
  const removal =
    familyRemoval(checked, family) && actionCommand(view, `Remove ${name}`, { kind: 'family', name });
  const description = describeFamily(family);
  if (size === 1)
    return { ...rowEntry(view, checked, rows[0]), description: description.replace('1 of 1 ', ''), removal };
  const children = listed(rows, MOST_MEMBERS, (row) => rowEntry(view, checked, row));
  return { kind: 'family', label: shortened(name), description, children, removal };
}

function fixedEntries({ document }: View, checked: CheckedModel): SummaryEntry[] {
  const { variableSpans, constraints } = checked.model;
  const fixed = fixedVariables(checked);
  if (fixed.length === 0) return [];
  const children = listed(fixed, MOST_MEMBERS, ({ column, name, value }) => {
    const span = variableSpans?.[column] ?? constraints.find(({ row }) => row.columns.includes(column))?.span;
    const description = `is always ${readableCoordinate(value)}`;
    return { kind: 'variable', label: shortened(name), description, range: span && rangeOf(document, span) };
  });
  const description = `${fixed.length} of ${checked.model.variables.length}`;
  return [{ kind: 'fixed', label: 'Fixed variables', description, children }];
}
