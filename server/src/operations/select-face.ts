import { OutOfTime, type Deadline } from '../base/budget';
import { shortened } from '../base/text';
import { extremeOf, obstacleToSolving } from '../diagnostics/messages/optimum';
import { counted } from '../diagnostics/wording/phrase';
import { multiply, negate, rational, toFraction } from '../exact/rational';
import { makeRow } from '../exact/row';
import { optimumOf, programmeOf } from '../geometry/programme';
import type { Model } from '../model/model';
import { bindingRows } from '../polyhedron/optimum/optimal-face';
import { combinationJson } from '../polyhedron/proofs/json-text';
import { numberedFromOne } from './json';

export type Selection = { readonly rows: number[] } | { readonly error: string };

/** Whether the text means the optimal face, which takes an LP to find. A name in the file wins. */
export function namesOptimalFace(model: Model, text: unknown): boolean {
  return typeof text === 'string' && text.trim() === 'optimal' && 'error' in selectFace(model, text);
}

/** The rows of a declared face, or of a comma-separated list of constraints. */
export function selectFace(model: Model, text: string): Selection {
  const declared = model.faces.find(({ name }) => name === text.trim());
  if (declared) return selectRows(model, numberedFromOne(declared.rows));
  return selectRows(model, model.constraints.some(({ name }) => name === text) ? [text] : itemsOf(text));
}

/** A string is a constraint's name if there is one so named, and otherwise a number or the label of a chain. */
export function selectRows(model: Model, items: readonly (string | number)[]): Selection {
  const { constraints } = model;
  if (model.kind === 'points' && items.length > 0)
    return { error: 'a face needs constraints, but the file lists points' };
  const rowOfName = new Map(items.length > 0 ? constraints.map(({ name }, row) => [name, row]) : []);
  const rows = new Set<number>();
  for (const item of items) {
    const named = typeof item === 'string' ? rowOfName.get(item) : undefined;
    if (named !== undefined) rows.add(named);
    else if (typeof item === 'number' || /^\d+$/.test(item)) {
      if (constraints[Number(item) - 1] === undefined) {
        const size = counted(constraints.length, 'constraint');
        return {
          error: `there is no constraint ${shortened(`${item}`)}: the file has ${size}, numbered from 1`,
        };
      }
      rows.add(Number(item) - 1);
    } else {
      if (!rowOfName.has(`${item}.1`)) return { error: unknownName(model, item) };
      for (let part = 1, row; (row = rowOfName.get(`${item}.${part}`)) !== undefined; part++) rows.add(row);
    }
  }
  return { rows: [...rows].sort((a, b) => a - b) };
}

/** A comma inside brackets belongs to a name such as `flow[2,3]`. */
export function itemsOf(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '[' || character === '(') depth++;
    else if (character === ']' || character === ')') depth--;
    if (character === ',' && depth <= 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

function unknownName(model: Model, item: string): string {
  if (item === '') return 'a face needs the name or number of a constraint on each side of a comma';
  const faces = model.faces.map(({ name }) => name);
  if (faces.includes(item)) return `'${shortened(item)}' is a face, and cannot be part of a list`;
  const known = faces.length > 0 ? `; the declared faces are ${shortened(faces.join(', '), 200)}` : '';
  return `no face or constraint is named '${shortened(item)}'${known}`;
}

// `optimal` as the name of a face.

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
