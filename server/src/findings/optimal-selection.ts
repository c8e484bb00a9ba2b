// `optimal` as the name of a face.
import { OutOfTime, type Deadline } from '../exact/deadline';
import { multiply, negate, rational, toFraction } from '../exact/rational';
import { makeRow } from '../exact/row';
import type { Model } from '../model/model';
import { bindingRows } from '../polyhedron/optimum/optimal-face';
import { combinationJson } from '../polyhedron/proofs/json-text';
import { extremeOf } from './messages/optimum';
import { obstacleToSolving, optimumOf, programmeOf } from './objectives';

export type OptimalSelection =
  /** An empty system has no rows here, and no `optimality` for its proof file. */
  | { readonly rows: number[]; readonly optimality?: object }
  | { readonly error: string; readonly cause?: 'unbounded' | 'undecided' };

/** Why the model has no optimal face to name. */
export function obstacleToOptimalFace(model: Model): string | undefined {
  const obstacle = obstacleToSolving(model);
  if (obstacle) return `'optimal' needs one linear objective, but the file ${obstacle}`;
  if (model.objectives.length === 1) return undefined;
  return `'optimal' needs one objective, but the file has ${model.objectives.length}; solve lists their efficient faces`;
}

export async function selectOptimalFace(model: Model, deadline: Deadline): Promise<OptimalSelection> {
  const error = obstacleToOptimalFace(model);
  if (error) return { error };
  const programme = programmeOf(model);
  try {
    const optimum = await optimumOf(programme, deadline);
    if (optimum.kind === 'empty') return { rows: [] };
    if (optimum.kind === 'unbounded') {
      return {
        error: `the objective is unbounded, so it has no ${extremeOf(model.objectives[0])}`,
        cause: 'unbounded',
      };
    }
    const optimality = {
      value: toFraction(optimum.value),
      multipliers: combinationJson(optimum.combination),
    };
    return { rows: bindingRows(programme.system, optimum), optimality };
  } catch (error) {
    if (error instanceof OutOfTime)
      return { error: 'time ran out before the optimum was found', cause: 'undecided' };
    throw error;
  }
}

/** The one objective as the verifier takes it. */
export function objectiveToVerify(model: Model) {
  if (obstacleToOptimalFace(model)) return undefined;
  const [{ sense, columns, values, constant }] = model.objectives;
  const sign: 1n | -1n = sense === 'maximize' ? 1n : -1n;
  const terms = columns.map((column, k) => [column, multiply(values[k], rational(sign))] as const);
  return { row: makeRow(terms, negate(multiply(constant, rational(sign))), false), sign };
}
