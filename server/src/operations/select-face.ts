// From the names that a user gives to rows and columns.
import { inTime } from '../base/budget';
import { shortened, withSuggestion } from '../base/text';
import { familyNames } from '../diagnostics/family-names';
import { extremeOf, obstacleToSolving, solvingNotices } from '../diagnostics/messages/optimum';
import { counted } from '../diagnostics/wording/phrase';
import { toFraction } from '../exact/rational';
import { optimumOf, programmeOf } from '../geometry/programme';
import type { Model } from '../model/model';
import { bindingRows } from '../polyhedron/optimum/optimal-face';
import { combinationJson } from '../polyhedron/proofs/json-text';
import { numberedFromOne } from './json';
import { refuse, type Refusal, type Run } from './operation';

/** A declared face, `optimal`, a comma-separated list, or the names and numbers of the rows that hold with equality. */
export type FaceName = string | readonly (string | number)[];

/** A model's whole set, or one of its faces. */
export interface Subject {
  readonly model: Model;
  readonly face?: FaceName;
}

/** Whether a declared face, a constraint or a chain has this name. */
export function isNameInFile({ faces, constraints }: Model, text: string): boolean {
  return (
    faces.some(({ name }) => name === text) ||
    constraints.some(({ name }) => name === text || name === `${text}.1`)
  );
}

/** Whether the name means the optimal face, which takes an LP to find. A name in the file wins. */
export function namesOptimalFace(
  model: Model,
  face: FaceName | undefined,
  details?: Partial<Refusal>,
): boolean {
  if (typeof face !== 'string' || face.trim() !== 'optimal' || isNameInFile(model, 'optimal')) return false;
  const { length } = model.objectives;
  const obstacle = obstacleToSolving(model);
  if (!obstacle && length === 1) return true;
  const message = obstacle
    ? `'optimal' needs one linear objective, but the file ${obstacle}`
    : `'optimal' needs one objective, but the file has ${length}; solve lists their efficient faces`;
  refuse('bad-option', message, { option: 'face', ...details });
}

/** The rows of any face, and for the optimal one the part of a proof file that shows it. An empty system has neither. */
export async function selectedFace(
  { model, face }: Subject,
  run: Run,
  subject?: number,
): Promise<{ rows: number[]; optimality?: object }> {
  const details = { option: 'face', subject };
  if (!namesOptimalFace(model, face, details)) return { rows: rowsOfFace(model, face, details) };
  const programme = programmeOf(model);
  const optimum = await inTime(() => optimumOf(programme, run.deadline));
  if (!optimum) refuse('undecided', 'time ran out before the optimum was found', details);
  if (optimum.kind === 'unbounded')
    refuse(
      'unbounded',
      `the objective is unbounded, so it has no ${extremeOf(model.objectives[0])}`,
      details,
    );
  run.notify('set-aside', solvingNotices(model), subject);
  if (optimum.kind === 'empty') return { rows: [] };
  const optimality = { value: toFraction(optimum.value), multipliers: combinationJson(optimum.combination) };
  return { rows: bindingRows(programme.system, optimum), optimality };
}

function itemsOfFace({ faces, constraints }: Model, face: FaceName): readonly (string | number)[] {
  if (typeof face !== 'string') return face;
  const declared = faces.find(({ name }) => name === face.trim());
  if (declared) return numberedFromOne(declared.rows);
  return constraints.some(({ name }) => name === face) ? [face] : itemsOf(face);
}

/** Any face but the optimal one. An item is a constraint's name if one is so named, and else a number or a chain's label. */
export function rowsOfFace(
  model: Model,
  face: FaceName = [],
  details: Partial<Refusal> = { option: 'face' },
): number[] {
  const items = itemsOfFace(model, face);
  if (items.length === 0) return [];
  if (model.kind === 'points')
    refuse('bad-option', 'a face needs constraints, but the file lists points', details);
  return rowsOfItems(model, items, details, (item) =>
    refuse('bad-option', unknownName(model, item), details),
  );
}

/** As the rows of a face, but an item may also be a family, the label of a range, or a variable for its bounds. */
export function rowsAndFamilies(model: Model, given: FaceName, option: string): number[] {
  const names = model.constraints.map(({ name }) => name);
  const items = typeof given !== 'string' ? given : names.includes(given) ? [given] : itemsOf(given);
  let families: string[] | undefined;
  return rowsOfItems(model, items, { option }, (item) => {
    const known = (families ??= familyNames(model));
    const sides = ['lower', 'upper', 'fixed'].map((side) => `${item}_${side}`);
    const rows = [...names.keys()].filter((row) => known[row] === item || sides.includes(names[row]));
    if (rows.length > 0) return rows;
    const unknown = withSuggestion(item, [...new Set([...known, ...names])]);
    refuse('bad-option', item === '' ? 'a name is missing' : `no constraint or family is named ${unknown}`, {
      option,
    });
  });
}

function rowsOfItems(
  { constraints }: Model,
  items: readonly (string | number)[],
  details: Partial<Refusal>,
  rowsOfOther: (item: string) => readonly number[],
): number[] {
  const rowOfName = new Map(constraints.map(({ name }, row) => [name, row]));
  const rows = new Set<number>();
  for (const item of items) {
    const named = typeof item === 'string' ? rowOfName.get(item) : undefined;
    if (named !== undefined) rows.add(named);
    else if (typeof item === 'number' || /^\d+$/.test(item)) {
      if (constraints[Number(item) - 1] === undefined) {
        const size = `the file has ${counted(constraints.length, 'constraint')}, numbered from 1`;
        refuse('bad-option', `there is no constraint ${shortened(`${item}`)}: ${size}`, details);
      }
      rows.add(Number(item) - 1);
    } else if (rowOfName.has(`${item}.1`)) {
      for (let part = 1, row; (row = rowOfName.get(`${item}.${part}`)) !== undefined; part++) rows.add(row);
    } else for (const row of rowsOfOther(item)) rows.add(row);
  }
  return [...rows].sort((a, b) => a - b);
}

/** The columns of these variables, in the same order. */
export function columnsNamed({ variables }: Model, names: readonly string[], option: string): number[] {
  if (new Set(names).size < names.length) refuse('bad-option', 'a variable is named twice', { option });
  const columnOf = new Map(variables.map((name, column) => [name, column]));
  return names.map(
    (name) =>
      columnOf.get(name) ??
      refuse('bad-option', `no variable is named ${withSuggestion(name, variables)}`, { option }),
  );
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
