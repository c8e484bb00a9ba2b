import { sameSystem, type System } from '../../exact/row';
import { disputedRows, rowsMarkedKeep, systemOf, type Model } from '../../model/model';
import type { Analysis } from '../../polyhedron/results';
import type { Settings } from '../settings';

/** All that the verdicts depend on. Comments, labels and layout are no part of it. */
export interface Question {
  readonly system: System;
  readonly keep: readonly number[];
  readonly disputed: readonly number[];
  readonly roundingTolerance: number;
  readonly method: Settings['method'];
}

export interface Answer {
  readonly question: Question;
  /** The question's system, or that of one of its faces. */
  readonly system: System;
  readonly analysis: Analysis;
}

/** The model's question. If one of `known` asks the same it is returned, so that `===` compares questions. */
export function questionOf(
  model: Model,
  { roundingTolerance, method }: Settings,
  known: readonly (Question | undefined)[],
): Question {
  const asked = {
    system: systemOf(model),
    keep: rowsMarkedKeep(model),
    disputed: disputedRows(model),
    roundingTolerance: model.kind === 'points' ? 0 : roundingTolerance,
    method,
  };
  return known.find((other) => other !== undefined && sameQuestion(other, asked)) ?? asked;
}

function sameQuestion(a: Question, b: Question): boolean {
  return (
    a.roundingTolerance === b.roundingTolerance &&
    a.method === b.method &&
    a.keep.join() === b.keep.join() &&
    a.disputed.join() === b.disputed.join() &&
    sameSystem(a.system, b.system)
  );
}

export function isWhole({ analysis }: Answer): boolean {
  return analysis.kind === 'empty' || (analysis.kind === 'non-empty' && analysis.summary !== undefined);
}
