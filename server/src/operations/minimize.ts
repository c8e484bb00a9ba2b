// A minimal representation as text: the user's own with only the needed edits, or a new one.
import { inTime } from '../base/budget';
import type { TextEdit } from '../base/text';
import { asWrittenAnew } from '../diagnostics/changes/disputed';
import { minimalModel, modelAfter } from '../diagnostics/changes/models';
import { changesNothing, planRewrite, type Rewrite } from '../diagnostics/changes/rewrite';
import { isDecided, type Decided } from '../diagnostics/checked-model';
import { loadConverter, obstacleInParts } from '../formats/convert';
import { defaultTargetOf, type Format, type Target } from '../formats/descriptors';
import { notesOnText } from '../formats/write';
import type { Changes, Model } from '../model/model';
import { defaultRepresentation } from '../polyhedron/representations/list';
import type { Representation } from '../polyhedron/results';
import type { Question } from './analyse';
import { analysed, refuseUndecided, type AnalysisParams } from './check';
import { checkedChanges, type Editable } from './checked-edit';
import { numberedFromOne } from './json';
import { editableOf, type ValidSource } from './open';
import { beforeLastMoment, operation, refuse, textOf, type Run } from './operation';
import { withinTolerance } from './tolerance';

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
  const rewrite = plannedRewrite(decided, run, chosen);
  // A format may need more than nothing to say that there is no row.
  const isDone = changesNothing(rewrite) && decided.model.constraints.length > 0;
  const edit = isDone ? { edits: [], text: editable.text } : checkedChanges(editable, rewrite.changes);
  if (!edit) refuse('not-rewritable', 'the file cannot be rewritten safely in place, so nothing was done');
  return { ...edit, changes: rewrite.changes };
}

function refuseUneditable(format: Format): never {
  const kind = format === 'lp' ? "lp_solve's format" : `the format ${format}`;
  refuse('not-rewritable', `a file in ${kind} is not rewritten in place; convert it to another format first`);
}

/** The edit of `minimize`, for a front that has the verdicts already. */
export const rewrite = operation(
  (params: { editable: Editable; format: Format; decided: Decided; chosen?: Representation }, run) => {
    if (!params.editable.rewrite) refuseUneditable(params.format);
    return minimalEdit(params.editable, params.decided, run, params.chosen);
  },
);

/** The verdicts that say which rows stay. With a tolerance, `growth` is to be told with the result. */
async function decidedFor({ source: { model }, tolerance, ...params }: Omit<MinimizeParams, 'to'>, run: Run) {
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
  if (!isDecided(checked)) refuseUndecided(checked);
  return { checked, growth };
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
  const { checked, growth } = await decidedFor(params, run);
  const kept =
    params.face === undefined
      ? keptAfter(checked.model, plannedRewrite(checked, run).changes)
      : keptOnFace(checked);
  run.notify('remark', growth);
  return kept;
});

export const minimize = operation(
  async (
    params: MinimizeParams,
    run,
  ): Promise<{ text: string; changes?: Changes; edits?: readonly TextEdit[] }> => {
    const { source, to = defaultTargetOf(source.format) } = params;
    const { model, format } = source;
    const isFace = params.face !== undefined;
    const editable = await editableOf(source);
    if (to === 'own' && !editable.rewrite) refuseUneditable(format);
    const target = to === 'own' || (to === format && editable.rewrite && !isFace) ? undefined : to;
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
