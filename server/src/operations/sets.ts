// Sets as new files: conversions, the hull of points, and projections.
import { checkDeadline, type Budget } from '../base/budget';
import { asEquality } from '../diagnostics/changes/models';
import { dot, faceOf, negatedRow, type Row } from '../exact/row';
import { loadConverter, writeComputed } from '../formats/convert';
import { DESCRIPTORS, outputOf, type Target } from '../formats/descriptors';
import { inShortLines } from '../formats/ine/lengths';
import { generatorsIn, hullOf, rowOfNormal } from '../geometry/convex-hull';
import { slackForm } from '../geometry/generators';
import type { Derived } from '../geometry/projection/derived';
import { project as projectSystem } from '../geometry/projection/project';
import {
  CONSTRAINTS_ONLY,
  systemOf,
  type Constraint,
  type ConstraintModel,
  type Model,
  type PointModel,
} from '../model/model';
import { operation, refuse, textOf, type Run } from './operation';
import { columnsNamed, selectedFace, type Subject } from './select-face';

export interface ComputedSet {
  readonly model: ConstraintModel;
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
export async function hullModel(points: PointModel, budget: Budget): Promise<ComputedSet> {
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
export async function asConstraints(model: Model, budget: Budget): Promise<ConstraintModel> {
  return model.kind === 'points' ? (await hullModel(model, budget)).model : model;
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
async function projectionModel(
  model: Model,
  face: readonly number[],
  kept: readonly number[],
  budget: Budget,
): Promise<ComputedSet> {
  const { rows, isEmpty } = await projectSystem(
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

/** What a computation on the set leaves aside, a sentence each. */
function relaxationNotices({ integers, otherParts }: Model): string[] {
  const parts = otherParts.filter(({ constrains }) => constrains).map(({ description }) => description);
  return [
    ...(integers.length > 0 ? ['Integer variables count as real.'] : []),
    ...parts.map((description) => `This is the linear part: the ${description} are set aside.`),
  ];
}

export const NO_SOLUTION = 'the system has no solution';

/** The rows of the subject's face, for a computation on real points. */
export function relaxedFace(subject: Subject, run: Run, index?: number): Promise<number[]> {
  run.notify('set-aside', relaxationNotices(subject.model), index);
  return selectedFace(subject, run, index).then(({ rows }) => rows);
}

export interface Printed {
  readonly text: string;
  readonly isEmpty: boolean;
  readonly constraintCount: number;
}

async function printed({ model, isEmpty }: ComputedSet, target: Target, run: Run): Promise<Printed> {
  const text = textOf(run, await writeComputed(model, target), 'the result');
  if (isEmpty) run.notify('remark', [NO_SOLUTION]);
  return { text, isEmpty, constraintCount: model.constraints.length };
}

/** The same system in another format. Points come out as their hull. */
export const convert = operation(
  async ({ model, to }: { model: Model; to: Target }, run): Promise<Printed> => {
    if (model.kind === 'constraints')
      return {
        text: textOf(run, (await loadConverter(to))(model)),
        isEmpty: false,
        constraintCount: model.constraints.length,
      };
    run.notify('remark', ['the file lists points, so this is their hull']);
    return printed(await hullModel(model, run), to, run);
  },
);

/** A comment for each constraint, with the numbers of all the points on it and of the rays and lines along it. */
function incidenceComments(
  points: PointModel,
  { constraints }: Model,
  comment: string,
  { deadline }: Budget,
): string {
  const generators = generatorsIn(systemOf(points));
  const lines = constraints.map(({ row }, index) => {
    checkDeadline(deadline);
    const slack = slackForm(row);
    const tight = generators.flatMap(({ coordinates }, k) => (dot(slack, coordinates) === 0n ? k + 1 : []));
    const head = `${comment} points on ${index + 1}: `;
    return `${inShortLines(head + tight.join(' '), head)}\n`;
  });
  return lines.join('');
}

/** The hull of points, or a minimal representation of constraints. With `tight`, comments list the points on each. */
export const hull = operation(
  async ({ model, to = 'ine', tight }: { model: Model; to?: Target; tight?: boolean }, run) => {
    const face = await relaxedFace({ model }, run);
    if (model.kind === 'constraints') {
      if (tight) refuse('bad-option', 'this needs points, but the file has constraints', { option: 'tight' });
      return printed(await projectionModel(model, face, [...model.variables.keys()], run), to, run);
    }
    const { comment } = outputOf(to);
    // The formats of solvers move bounds out of the rows, so that the numbers would not fit.
    if (tight && (!comment || DESCRIPTORS[to].family === 'solver'))
      refuse('bad-option', `the points are listed in ine, poly or latex, and not in ${to}`, {
        option: 'tight',
      });
    const set = await hullModel(model, run);
    const result = await printed(set, to, run);
    return tight && comment
      ? { ...result, text: result.text + incidenceComments(model, set.model, comment, run) }
      : result;
  },
);

/** With either `onto` or `eliminate`. */
interface ProjectParams extends Subject {
  readonly onto?: readonly string[];
  readonly eliminate?: readonly string[];
  readonly to?: Target;
}

export const project = operation(async (params: ProjectParams, run) => {
  const { model, onto, eliminate = [], to = 'poly' } = params;
  const going = new Set(columnsNamed(model, eliminate, 'eliminate'));
  const kept = onto
    ? columnsNamed(model, onto, 'onto')
    : [...model.variables.keys()].filter((column) => !going.has(column));
  const face = await relaxedFace(params, run);
  return printed(await projectionModel(await asConstraints(model, run), face, kept, run), to, run);
});
