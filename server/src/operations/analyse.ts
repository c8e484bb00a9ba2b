// Runs the engine on a model.
import type { CheckedModel } from '../diagnostics/checked-model';
import { faceOf, type System } from '../exact/row';
import { disputedRows, rowsMarkedKeep, systemOf, type Model } from '../model/model';
import { analyse } from '../polyhedron/analyse';
import type { AnalyseOptions } from '../polyhedron/options';
import type { Analysis } from '../polyhedron/results';

/** All that the verdicts depend on. Comments, labels and layout are no part of it. */
export interface Question extends Pick<AnalyseOptions, 'keep' | 'disputed' | 'roundingTolerance' | 'method'> {
  readonly system: System;
}

export function questionOf(
  model: Model,
  { roundingTolerance, method }: Pick<Question, 'roundingTolerance' | 'method'>,
): Question {
  return {
    system: systemOf(model),
    keep: rowsMarkedKeep(model),
    disputed: disputedRows(model),
    roundingTolerance: model.kind === 'points' ? 0 : roundingTolerance,
    method,
  };
}

/** The same about the face on which these rows hold with equality. No file is edited on its verdicts. */
export function questionOnFace(question: Question, tightRows: readonly number[]): Question {
  return tightRows.length === 0
    ? question
    : { ...question, system: faceOf(question.system, tightRows), disputed: [] };
}

export function answer({ system, ...asked }: Question, options: AnalyseOptions): Promise<Analysis> {
  return analyse(system, { ...options, ...asked });
}

/** Puts another question about the same rows in the place of a model's own. */
export type Relaxation = (question: Question) => Promise<Question>;

/** Analyses the face on which `tightRows` hold with equality; with none, the whole polyhedron. */
export async function analyseModel(
  model: Model,
  tightRows: readonly number[],
  options: AnalyseOptions,
  relax?: Relaxation,
): Promise<CheckedModel> {
  const own = questionOnFace(questionOf(model, options), tightRows);
  const question = relax ? await relax(own) : own;
  return { model, system: question.system, analysis: await answer(question, options) };
}

export { isComplete } from '../polyhedron/results';
