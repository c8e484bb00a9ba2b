// Solves a linear programme exactly: the optimal face and the dual values (shadow prices) of one objective, or the
// maximal efficient faces of several.
import { inTime, type Budget } from '../base/budget';
import { add, divide, multiply, rational, ZERO, type Rational } from '../exact/rational';
import { faceOf, makeRow, negatedRow, type Row, type System } from '../exact/row';
import type { Vector } from '../exact/vector';
import { systemOf, type Model, type Objective } from '../model/model';
import { withMaximiser, type Optimum } from '../polyhedron/optimum/maximise';
import { bindingRows, optimalFace, rowsWithFreeMultipliers } from '../polyhedron/optimum/optimal-face';
import type { FarkasCertificate } from '../polyhedron/results';
import { primitive } from './cone/vectors';
import { efficientSet, type EfficientSet } from './efficient';

export interface Optimal {
  readonly kind: 'optimal';
  readonly value: Rational;
  readonly point: Vector;
  /** The rows and free columns that hold the point and the combination. */
  readonly basis: readonly number[];
  /** Sums to the objective as `maximisedRow` has it. */
  readonly combination: FarkasCertificate;
  /** The inequalities in that sum. */
  readonly binding: readonly number[];
  /** I_max of the optimal face. */
  readonly tight: readonly number[];
  readonly dimension: number;
  /** The rows whose multipliers are not unique, if they were asked for. */
  readonly ambiguous?: readonly number[];
}

/**
 * The weights are for the objectives as written, each in its own sense. With no face, no point is efficient.
 * The upper image is in the values of the left sides of each `maximisedRow` without its denominator.
 */
export type Efficient = EfficientSet & { readonly kind: 'efficient' };

/** Plain data, so that it can cross from a worker. */
export type Solution =
  | Optimal
  | Efficient
  | { readonly kind: 'unbounded'; readonly point: Vector; readonly ray: readonly bigint[] }
  | { readonly kind: 'empty' }
  | { readonly kind: 'undecided' };

/** A system with its objectives, and nothing that is named. */
export interface Programme {
  readonly system: System;
  readonly objectives: readonly Pick<Objective, 'sense' | 'columns' | 'values' | 'constant'>[];
}

export function programmeOf(model: Model, tightRows: readonly number[] = []): Programme {
  return { system: faceOf(systemOf(model), tightRows), objectives: model.objectives };
}

/** The objective without its constant, and negated if it is to be minimised, as the left side of a row. */
export function maximisedRow({ sense, columns, values }: Programme['objectives'][number]): Row {
  const row = makeRow(
    columns.map((column, k) => [column, values[k]] as const),
    ZERO,
    false,
  );
  return sense === 'maximize' ? row : negatedRow(row);
}

/** The optimum of the first objective, whose combination sums to its `maximisedRow`. Throws `OutOfTime`. */
export async function optimumOf({ system, objectives }: Programme, deadline: number): Promise<Optimum> {
  const [objective] = objectives;
  const row = maximisedRow(objective);
  const optimum = await withMaximiser(system, deadline, (maximise) => maximise(row), { first: row });
  if (optimum.kind !== 'optimal') return optimum;
  const { rows, multipliers } = optimum.combination;
  const sense = rational(objective.sense === 'maximize' ? 1n : -1n);
  return {
    ...optimum,
    value: add(multiply(sense, divide(optimum.value, rational(row.denominator))), objective.constant),
    combination: {
      rows,
      multipliers: { ...multipliers, denominator: multipliers.denominator * row.denominator },
    },
  };
}

async function solveOne(
  programme: Programme,
  { deadline }: Budget,
  tellsAmbiguous: boolean,
): Promise<Solution> {
  const { system } = programme;
  const optimum = await optimumOf(programme, deadline);
  if (optimum.kind === 'empty') return optimum;
  if (optimum.kind === 'unbounded') return { ...optimum, ray: primitive(optimum.ray.numerators) };
  const effort = { deadline, proposer: 'auto' } as const;
  const face = await optimalFace(system, optimum, effort);
  const { value, point, basis, combination } = optimum;
  const ambiguous = tellsAmbiguous ? rowsWithFreeMultipliers(system, face, effort) : undefined;
  const { tight, dimension } = face;
  return {
    kind: 'optimal',
    value,
    point,
    basis,
    combination,
    binding: bindingRows(system, optimum),
    tight,
    dimension,
    ambiguous,
  };
}

async function solveSeveral({ system, objectives }: Programme, effort: Budget): Promise<Solution> {
  const rows = objectives.map(maximisedRow);
  const found = await efficientSet(system, rows, effort);
  if (!found) return { kind: 'empty' };
  const faces = found.faces.map((face) => ({
    ...face,
    weights: primitive(face.weights.map((weight, k) => weight * rows[k].denominator)),
  }));
  return { kind: 'efficient', ...found, faces };
}

/** For a programme with at least one objective. */
export async function solve(programme: Programme, effort: Budget, tellsAmbiguous = false): Promise<Solution> {
  if (programme.objectives.length > 1) return solveSeveral(programme, effort);
  return (await inTime(() => solveOne(programme, effort, tellsAmbiguous))) ?? { kind: 'undecided' };
}
