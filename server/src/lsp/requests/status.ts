import { shortened } from '../../base/text';
import { isDecided, type CheckedModel } from '../../diagnostics/checked-model';
import {
  describeFamily,
  familiesOf,
  familyRemoval,
  fixedVariables,
  type Family,
} from '../../diagnostics/families';
import { obstacleToSolving } from '../../diagnostics/messages/optimum';
import {
  figuresLine,
  representationsLine,
  STAGE_WORDS,
  summaryLine,
} from '../../diagnostics/messages/summary';
import { labelOf, rowText } from '../../diagnostics/wording/formulas';
import { counted } from '../../diagnostics/wording/phrase';
import { numberStyleOf } from '../../diagnostics/wording/readable';
import { whyUnfinished } from '../../diagnostics/wording/reasons';
import { hasOpenChoice } from '../../operations/representations';
import { actionCommand } from '../actions';
import { unneededBoundCount } from '../bounds';
import { onRequest, requireFile, requireModel, type Context } from '../context';
import { isSolverFormat } from '../document-format';
import type { View } from '../open-file';
import { perform } from '../perform';
import { rangeOf } from '../positions';
import { STATUS_NOTIFICATION, TRAITS, type Status, type SummaryEntry, type Trait } from '../protocol';
import { deadlineOf } from '../settings';

export function registerStatus(context: Context): void {
  context.workspace.onDidChange((file) => {
    if (file.isClosed()) return;
    const view = file.view();
    const traits = context.client.isExtension ? traitsOf(view) : undefined;
    const status: Status = { uri: view.document.uri, version: view.version, ...statusOf(view), traits };
    void context.connection.sendNotification(STATUS_NOTIFICATION, status);
  });
  onRequest(context, 'polymin/analyse', async ({ uri }) => {
    (await requireFile(context, uri)).analyse();
    return null;
  });
}

function traitsOf({ reading: { model }, checked, format, settings }: View): Trait[] {
  if (!model) return [];
  const objectives = obstacleToSolving(model) ? 0 : model.objectives.length;
  const hasFaces = model.faces.length > 0;
  const traits: Record<Trait, boolean> = {
    hasChoice: checked !== undefined && isDecided(checked) && (hasFaces || hasOpenChoice(checked)),
    hasFaces,
    hasKeptBounds:
      settings.keepBounds && isSolverFormat(format) && model.constraints.some(({ role }) => role === 'bound'),
    hasOneObjective: objectives === 1,
    hasSeveralObjectives: objectives > 1,
    hasSeveralVariables: model.variables.length > 1,
    listsPoints: model.kind === 'points',
  };
  return TRAITS.filter((trait) => traits[trait]);
}

export function statusOf(view: View): Omit<Status, 'uri' | 'version'> {
  const { reading, isForeign, checked, activity } = view;
  if (isForeign) return { state: 'foreign', text: 'not analysed: in another language' };
  if (!reading.model) {
    const errors = reading.problems.filter(({ severity }) => severity === 'error').length;
    return { state: 'errors', text: `not analysed: ${counted(errors, 'error')}` };
  }
  if (activity.kind === 'failed')
    return { state: 'failed', text: 'the analysis failed', detail: activity.reason };
  if (activity.kind === 'analysing') {
    const { stage, decided = 0 } = activity;
    const count = stage === 'constraints' ? ` ${decided}/${reading.model.constraints.length}` : '';
    return { state: 'analysing', text: `${stage ? STAGE_WORDS[stage] : 'analysing'}…${count}` };
  }
  if (activity.kind === 'waiting' || !checked) return { state: 'waiting', text: 'changed: save to analyse' };
  const text = summaryLine(checked);
  if (isDecided(checked)) {
    const bounds = unneededBoundCount(view);
    const kept = bounds > 0 ? ` · ${counted(bounds, 'unneeded bound')} kept` : '';
    const { search } = checked.analysis;
    const method = search ? `, by the paper's search with ${counted(search.lpCount, 'LP')}` : '';
    return { state: 'done', text: text + kept, detail: representationsLine(checked) + method };
  }
  if (checked.analysis.kind === 'empty') return { state: 'empty', text };
  return { state: 'partial', text, detail: whyUnfinished(checked) };
}

export function registerTrace(context: Context): void {
  onRequest(context, 'polymin/trace', async ({ uri, face }, token) => {
    const file = await requireFile(context, uri);
    const model = requireModel(file.view());
    const { value } = await perform(context, 'trace', { model, face }, token, deadlineOf(file.settings()));
    const { lines, omitted, checked } = value;
    const title = `The search for the minimal representations of ${face === undefined ? 'the polyhedron' : `face ${face}`}`;
    const steps = omitted > 0 ? [...lines, `… and ${counted(omitted, 'more line')}`] : lines;
    return `${[title, ...outcome(checked), '', ...steps].join('\n').trimEnd()}\n`;
  });
}

function outcome(checked: CheckedModel): string[] {
  const lines = [`${counted(checked.analysis.search?.lpCount ?? 0, 'LP')} solved`, summaryLine(checked)];
  if (isDecided(checked)) return [...lines, figuresLine(checked)];
  return checked.analysis.kind === 'empty' ? lines : [...lines, `Unfinished: ${whyUnfinished(checked)}`];
}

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
    const description = `is always ${numberStyleOf(checked.model).precise(value)}`;
    return { kind: 'variable', label: shortened(name), description, range: span && rangeOf(document, span) };
  });
  const description = `${fixed.length} of ${checked.model.variables.length}`;
  return [{ kind: 'fixed', label: 'Fixed variables', description, children }];
}
