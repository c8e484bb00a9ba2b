import { sameSystem, type System } from '../../exact/row';
import type { Model } from '../../model/model';
import { questionOf, type Question } from '../../operations/analyse';
import type { Analysis } from '../../polyhedron/results';
import type { Settings } from '../settings';

export interface Answer {
  readonly question: Question;
  /** The question's system, or that of one of its faces. */
  readonly system: System;
  readonly analysis: Analysis;
}

/** The model's question. If one of `known` asks the same it is returned, so that `===` compares questions. */
export function knownQuestionOf(
  model: Model,
  settings: Settings,
  known: readonly (Question | undefined)[],
): Question {
  const asked = questionOf(model, settings);
  return known.find((other) => other !== undefined && sameQuestion(other, asked)) ?? asked;
}

function sameQuestion(a: Question, b: Question): boolean {
  return (
    a.roundingTolerance === b.roundingTolerance &&
    a.method === b.method &&
    a.keep?.join() === b.keep?.join() &&
    a.disputed?.join() === b.disputed?.join() &&
    sameSystem(a.system, b.system)
  );
}
