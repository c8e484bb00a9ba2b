import type { System } from '../exact/row';
import type { Model } from '../model/model';
import {
  isComplete,
  type Analysis,
  type NonEmptyAnalysis,
  type Status,
  type Summary,
  type Verdict,
} from '../polyhedron/results';

/** A file's model with the verdicts on it. For a face, `system` has the face's rows as equalities. */
export interface CheckedModel<Outcome extends Analysis = Analysis> {
  readonly model: Model;
  readonly system: System;
  readonly analysis: Outcome;
}

export type NonEmpty = CheckedModel<NonEmptyAnalysis>;

/** Not empty, and with every row decided. */
export type Decided = CheckedModel<NonEmptyAnalysis & { readonly summary: Summary }>;

export function isNonEmpty(checked: CheckedModel): checked is NonEmpty {
  return checked.analysis.kind === 'non-empty';
}

export function isDecided(checked: CheckedModel): checked is Decided {
  return isNonEmpty(checked) && checked.analysis.summary !== undefined;
}

/** Whether the time, or the search's budget, ran out before the answer was whole. */
export function isUnfinished(checked: CheckedModel): boolean {
  return !isComplete(checked.analysis);
}

export function nameOf(model: Model, row: number): string {
  return model.constraints[row].name;
}

/** Whether a row of I_max follows from rows written as equalities, and so can go without any other change. */
export function followsFromWrittenEqualities({ system, analysis }: NonEmpty, row: number): boolean {
  return analysis.hull.dependencies.get(row)?.rows.every((other) => system.rows[other].equality) ?? false;
}

/** `work`, done once for each model and analysis, although the editor makes a new `CheckedModel` for each request. */
export function remembered<Checked extends CheckedModel, Result extends object>(
  work: (checked: Checked) => Result,
): (checked: Checked) => Result {
  const results = new WeakMap<Model, WeakMap<Analysis, Result>>();
  return (checked) => {
    const ofModel = results.get(checked.model) ?? new WeakMap<Analysis, Result>();
    const result = ofModel.get(checked.analysis) ?? work(checked);
    results.set(checked.model, ofModel.set(checked.analysis, result));
    return result;
  };
}

/** Scripts know only the two kinds of redundancy, so a row that may be of either has no status yet. */
export function publicStatus({ status }: Verdict): Exclude<Status, 'redundant'> {
  return status === 'redundant' ? 'undecided' : status;
}
