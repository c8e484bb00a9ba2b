// A minimal representation as text: the user's own with only the needed edits, or a new one.
import { inTime } from '../base/budget';
import type { TextEdit } from '../base/text';
import { asWrittenAnew } from '../diagnostics/changes/disputed';
import { minimalModel, modelAfter } from '../diagnostics/changes/models';
import { changesNothing, planRewrite, type Rewrite } from '../diagnostics/changes/rewrite';
import { fittedToTable } from '../diagnostics/changes/tables';
import { isDecided, type Decided } from '../diagnostics/checked-model';
import { loadConverter, obstacleInParts } from '../formats/convert';
import { defaultTargetOf, isTable, type Format, type Target } from '../formats/descriptors';
import { notesOnText } from '../formats/write';
import { modelOfGroup, titleOfGroup, type Changes, type Model } from '../model/model';
import { defaultRepresentation } from '../polyhedron/representations/list';
import type { Representation } from '../polyhedron/results';
import type { Question } from './analyse';
import { analysed, refuseUndecided, type AnalysisParams } from './check';
import { checkedChanges, type Editable } from './checked-edit';
import { numberedFromOne } from './json';
import { editableOf, type ValidSource } from './open';
import { beforeLastMoment, operation, refuse, textOf, type Run } from './operation';
import { NO_GROWTH, withinTolerance } from './tolerance';

export interface MinimizeParams extends Omit<AnalysisParams, 'model'> {
  readonly source: ValidSource;
  /** The format of the result, or `own` to insist on an edit of the user's text. */
  readonly to?: Target | 'own';
  /** A decimal or a fraction. With it, rows that hardly cut go too, and the set may grow. */
  readonly tolerance?: string;
}

function plannedRewrite(decided: Decided, run: Run, chosen?: Representation): Rewrite {
  const part = decided.model.otherParts.find(({ loosens }) => loosens);
  if (part)
    refuse(
      'not-rewritable',
      `the file is not rewritten, since its ${part.description} may need a row that the set itself does not`,
    );
  const rewrite = planRewrite(decided, chosen);
  run.notify(
    'held',
    rewrite.held.map(({ message }) => message),
  );
  return rewrite;
}

function minimalEdit(editable: Editable, decided: Decided, run: Run, chosen?: Representation) {
  return editFor(editable, plannedRewrite(decided, run, chosen));
}

function editFor(editable: Editable, rewrite: Pick<Rewrite, 'changes'>) {
  // A format may need more than nothing to say that there is no row.
  const isDone = changesNothing(rewrite) && editable.model.constraints.length > 0;
  const edit = isDone ? { edits: [], text: editable.text } : checkedChanges(editable, rewrite.changes);
  if (!edit) refuse('not-rewritable', 'the file cannot be rewritten safely in place, so nothing was done');
  return { ...edit, changes: rewrite.changes };
}

function refuseUneditable(format: Format): never {
  if (format === 'csv' || format === 'tsv')
    refuse(
      'not-rewritable',
      'a table with a count line, or with its right sides in another file, is not rewritten in place; --format json gives the rows that stay',
    );
  const kind = format === 'lp' ? "lp_solve's format" : `the format ${format}`;
  refuse(
    'not-rewritable',
    `a file in ${kind} is not rewritten in place; ${isTable(format) ? '--format json gives the rows that stay' : 'convert it to another format first'}`,
  );
}

/** The edit of `minimize`, for a front that has the verdicts already. */
export const rewrite = operation(
  (params: { editable: Editable; format: Format; decided: Decided; chosen?: Representation }, run) => {
    if (!params.editable.rewrite) refuseUneditable(params.format);
    return minimalEdit(params.editable, params.decided, run, params.chosen);
  },
);

/** The verdicts that say which rows stay. With a tolerance, `growth` is to be told with the result. */
async function verdictsFor(
  { source: { model }, tolerance, ...params }: Omit<MinimizeParams, 'to'>,
  run: Run,
) {
  const growth: string[] = [];
  const relax = async (question: Question) => {
    if (tolerance === undefined) return question;
    const relaxed = await withinTolerance(question, model, tolerance, run);
    growth.push(relaxed.growth);
    return relaxed.question;
  };
  const { checked } = await analysed(
    { ...params, model },
    run,
    { roundingTolerance: 0, keptOnly: true },
    relax,
  );
  return { checked, growth };
}

async function decidedFor(params: Omit<MinimizeParams, 'to'>, run: Run) {
  const { checked, growth } = await verdictsFor(params, run);
  if (!isDecided(checked)) refuseUndecided(checked);
  return { checked, growth };
}

/** The changes to all groups of a table, or to the table as one. A group with no solution keeps its rows. */
async function changesByGroup(params: Omit<MinimizeParams, 'to'>, run: Run, isEdit: boolean) {
  const { source } = params;
  const { groups } = source.model;
  const changes = { remove: [] as number[], makeEquality: [] as number[] };
  const growths = new Set<string>();
  for (const group of groups ?? [{ key: {}, rows: [...source.model.constraints.keys()] }]) {
    const { checked, growth } = await verdictsFor(
      { ...params, source: { ...source, model: modelOfGroup(source.model, group) } },
      run,
    );
    if (groups && checked.analysis.kind === 'empty') {
      run.notify('remark', [`the group with ${titleOfGroup(group)} has no solution, so all its rows stay`]);
      continue;
    }
    if (!isDecided(checked)) refuseUndecided(checked);
    const planned = plannedRewrite(checked, run).changes;
    const own = isEdit ? fittedToTable(checked, planned) : planned;
    if (own.makeEquality.length < planned.makeEquality.length && source.model.kind === 'constraints')
      run.notify('remark', [
        "the table has no column of comparisons to say '=' in, so the rows that force an equality stay",
      ]);
    for (const kind of ['remove', 'makeEquality'] as const)
      for (const row of own[kind]) changes[kind].push(group.rows[row]);
    for (const sentence of growth) growths.add(sentence);
  }
  run.notify(
    'remark',
    [...growths].filter((sentence) => growths.size === 1 || sentence !== NO_GROWTH),
  );
  return changes;
}

function refuseInGroups({ source, face }: MinimizeParams, to?: Target): void {
  if (source.model.groups && (face !== undefined || to))
    refuse(
      'bad-option',
      'the groups of a table are not one system, so they have no faces and no other format',
      { option: to ? 'to' : 'face' },
    );
}

/** Numbered from 1 and ascending. `equalities` are those of `kept` that are equalities in the result. */
export function keptAfter({ constraints }: Model, { remove, makeEquality }: Changes) {
  const [going, tightened] = [new Set(remove), new Set(makeEquality)];
  const rows = [...constraints.keys()].filter((row) => !going.has(row));
  const equalities = rows.filter((row) => constraints[row].row.equality || tightened.has(row));
  return { kept: numberedFromOne(rows), equalities: numberedFromOne(equalities) };
}

function keptOnFace({ analysis }: Decided) {
  const { equalities, inequalities } = defaultRepresentation(analysis);
  const ascending = (rows: readonly number[]) => numberedFromOne(rows).sort((a, b) => a - b);
  return { kept: ascending([...equalities, ...inequalities]), equalities: ascending(equalities) };
}

/** The rows that an edit of the user's text leaves, for any format. */
export const keptRows = operation(async (params: Omit<MinimizeParams, 'to'>, run) => {
  refuseInGroups(params);
  if (params.face === undefined)
    return keptAfter(params.source.model, await changesByGroup(params, run, false));
  const { checked, growth } = await decidedFor(params, run);
  run.notify('remark', growth);
  return keptOnFace(checked);
});

export const minimize = operation(
  async (
    params: MinimizeParams,
    run,
  ): Promise<{ text: string; changes?: Changes; edits?: readonly TextEdit[] }> => {
    const { source } = params;
    const { model, format, options } = source;
    const isFace = params.face !== undefined;
    const isSelected = (options?.columns ?? options?.groupBy) !== undefined && !isFace;
    const editable = await editableOf(source);
    const isTableOfPoints = model.kind === 'points' && isTable(format);
    const { to = isSelected || isTableOfPoints ? 'own' : defaultTargetOf(format) } = params;
    if (to === 'own' && !editable.rewrite) refuseUneditable(format);
    // A table that is asked for as `csv` comes out anew, with names and comparisons.
    const isOwn = to === format && editable.rewrite && !isFace && (isSelected || !isTable(format));
    const target = to === 'own' || isOwn ? undefined : to;
    refuseInGroups(params, target);
    if (!target && isTable(format)) {
      const changes = await changesByGroup(params, run, true);
      return beforeLastMoment(run, () => editFor(editable, { changes }));
    }
    const obstacle = target && obstacleInParts(model, target);
    if (obstacle) refuse('not-rewritable', `the system ${obstacle}`);

    const { checked, growth } = await decidedFor(params, run);
    const write = target && (await loadConverter(target));
    const result = inTime(() =>
      beforeLastMoment(run, () => {
        if (write && isFace) return { text: textOf(run, write(minimalModel(checked))) };
        if (write) {
          const { changes } = plannedRewrite(asWrittenAnew(checked), run);
          return { text: textOf(run, write(modelAfter(checked.model, changes))), changes };
        }
        const edit = minimalEdit(editable, checked, run);
        run.notify('loss', notesOnText(edit.text, format));
        return edit;
      }),
    );
    if (!result) refuse('undecided', 'time ran out while the result was written and checked');
    run.notify('remark', growth);
    return result;
  },
);
