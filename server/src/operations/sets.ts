// Computed sets as models of their own: the hull of points, and projections.
import { faceOf, negatedRow, type Row } from '../exact/row';
import type { Budget } from '../base/budget';
import { hullOf, rowOfNormal } from '../geometry/convex-hull';
import type { Derived } from '../geometry/projection/derived';
import { project } from '../geometry/projection/project';
import { CONSTRAINTS_ONLY, systemOf, type Constraint, type Model } from '../model/model';
import { shortened } from '../base/text';
import { asEquality } from '../diagnostics/changes/models';

export interface ComputedSet {
  readonly model: Model;
  readonly isEmpty: boolean;
}

const NOWHERE = { start: 0, end: 0 };
const NEVER: Row = { columns: [], coefficients: [], bound: -1n, denominator: 1n, equality: false };

/** Written so that its first coefficient is positive. */
export function computedConstraint(name: string, row: Row): Constraint {
  const isTurned = (row.coefficients.at(0) ?? 1n) < 0n;
  const relation = row.equality ? '=' : isTurned ? '>=' : '<=';
  return {
    name,
    labelled: false,
    span: NOWHERE,
    relation,
    row: row.equality && isTurned ? negatedRow(row) : row,
    keep: false,
  };
}

/** The minimal constraints of a model that lists points. Throws `OutOfTime` and `TooLarge`. */
export async function hullModel(points: Model, budget: Budget): Promise<ComputedSet> {
  const hull = await hullOf(systemOf(points), budget);
  const rows = hull
    ? [
        ...hull.equalities.map((normal) => rowOfNormal(normal, true)),
        ...hull.facets.map((normal) => rowOfNormal(normal, false)),
      ]
    : [NEVER];
  const constraints = rows.map((row, index) => computedConstraint(`c${index + 1}`, row));
  return {
    model: { variables: points.variables, constraints, faces: [], ...CONSTRAINTS_ONLY },
    isEmpty: !hull,
  };
}

/** The model itself, unless it lists points. */
export async function asConstraints(model: Model, budget: Budget): Promise<Model> {
  return model.kind === 'points' ? (await hullModel(model, budget)).model : model;
}

/** The columns to keep, in the order of `onto` or else of the file; or what is wrong with the names. */
export function keptColumns(
  { variables }: Model,
  names: readonly string[],
  areKept: boolean,
): number[] | { error: string } {
  const columnOf = new Map(variables.map((name, column) => [name, column]));
  const unknown = names.find((name) => !columnOf.has(name));
  if (unknown !== undefined) return { error: `no variable is named '${shortened(unknown)}'` };
  const named = new Set(names.map((name) => columnOf.get(name) ?? -1));
  if (named.size < names.length) return { error: 'a variable is named twice' };
  return areKept ? [...named] : [...variables.keys()].filter((column) => !named.has(column));
}

/** The row in the variables that `places` numbers. */
export function inColumns(row: Row, places: ReadonlyMap<number, number>): Row {
  const terms = row.columns.map((column, k) => ({
    column: places.get(column) ?? -1,
    value: row.coefficients[k],
  }));
  terms.sort((a, b) => a.column - b.column);
  return {
    ...row,
    columns: terms.map(({ column }) => column),
    coefficients: terms.map(({ value }) => value),
  };
}

function inFileOrder(a: Derived, b: Derived): number {
  if (a.original !== undefined || b.original !== undefined)
    return (a.original ?? Infinity) - (b.original ?? Infinity);
  const at = a.sources.findIndex((source, k) => source !== b.sources[k]);
  return at < 0 ? a.sources.length - b.sources.length : a.sources[at] - (b.sources[at] ?? -1);
}

/** A minimal representation of a face's projection. Throws `OutOfTime` and `TooLarge`. */
export async function projectionModel(
  model: Model,
  face: readonly number[],
  kept: readonly number[],
  budget: Budget,
): Promise<ComputedSet> {
  const { rows, isEmpty } = await project(
    faceOf(systemOf(model), face),
    kept.toSorted((a, b) => a - b),
    budget,
  );
  const places = new Map(kept.map((column, place) => [column, place]));
  const taken = new Set(model.constraints.map(({ name }) => name));
  let count = 0;
  const constraints = rows.toSorted(inFileOrder).map(({ row, sources, original }): Constraint => {
    if (original !== undefined) {
      const written = model.constraints[original];
      const own = row.equality ? asEquality(written) : written;
      return {
        name: own.name,
        labelled: true,
        span: NOWHERE,
        relation: own.relation,
        row: inColumns(own.row, places),
        keep: false,
      };
    }
    while (taken.has(`p${++count}`));
    const from = sources.map((source) => model.constraints[source].name);
    return { ...computedConstraint(`p${count}`, inColumns(row, places)), labelled: true, from };
  });
  const variables = kept.map((column) => model.variables[column]);
  return { model: { variables, constraints, faces: [], ...CONSTRAINTS_ONLY }, isEmpty };
}

/** The hull of points, or a minimal representation of constraints. */
export function minimalConstraints(model: Model, budget: Budget): Promise<ComputedSet> {
  return model.kind === 'points'
    ? hullModel(model, budget)
    : projectionModel(model, [], [...model.variables.keys()], budget);
}

/** What a computation on the set leaves aside, a sentence each. */
export function relaxationNotices({ integers, otherParts }: Model): string[] {
  const parts = otherParts.filter(({ constrains }) => constrains).map(({ description }) => description);
  return [
    ...(integers.length > 0 ? ['Integer variables count as real.'] : []),
    ...parts.map((description) => `This is the linear part: the ${description} are set aside.`),
  ];
}
