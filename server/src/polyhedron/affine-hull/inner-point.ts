// Finds a relative interior point by the LP "maximise t in a·x + t ≤ b, t ≤ 1", a kind of Chebyshev centre. If t is not
// positive, the dual solution is a Farkas certificate of implicit equalities or of infeasibility.
import { integerRow, scaledSlack, unitForm, type Row, type System } from '../../exact/row';
import { inLowestTerms, type Vector } from '../../exact/vector';
import { dependencyOf, trialCombiner, type NullCombination } from '../../exact/row-multipliers';
import { proposerFactory } from '../../lp/choose-proposer';
import { maximiseExactly } from '../../lp/exact-simplex';
import type { FloatEqualities } from '../../lp/float-equalities';
import { product, type FloatRows } from '../../lp/float-rows';
import type { Effort, FloatProblem } from '../../lp/proposer';
import { boundOfDependency, positionsIn, subsystem } from '../combinations';
import { completerFor, fromFloatPoint } from './exact-coordinates';

export interface CentreQuestion {
  readonly system: System;
  readonly matrix: FloatRows;
  readonly equalities: FloatEqualities;
  readonly inequalities: readonly number[];
  readonly effort: Effort;
}

export type Centre =
  /** Every inequality is strict here. */
  | { readonly kind: 'inside'; readonly point: Vector }
  /** A circuit, positive on its inequalities, whose bounds sum to zero or less. */
  | { readonly kind: 'blocked'; readonly dependency: NullCombination };

function leastSlack({ matrix, inequalities }: CentreQuestion, point: Float64Array): number {
  return inequalities.reduce(
    (least, row) => Math.min(least, matrix.bounds[row] - product(matrix, row, point)),
    1,
  );
}

/** The inequalities with a column for the margin, seen from `start`; the last row is the margin's limit. */
function marginProblem(question: CentreQuestion, start: Float64Array, margin: number): FloatProblem {
  const { matrix, equalities, inequalities } = question;
  const { rowCount, columnCount } = matrix;
  const widened = new Set(inequalities).add(rowCount);
  const starts = new Int32Array(rowCount + 2);
  const columns = new Int32Array(matrix.columns.length + widened.size);
  const values = new Float64Array(columns.length);
  const slacks = new Float64Array(rowCount + 1);
  for (let row = 0, at = 0; row <= rowCount; starts[++row] = at) {
    for (let k = matrix.starts[row]; row < rowCount && k < matrix.starts[row + 1]; k++, at++) {
      columns[at] = matrix.columns[k];
      values[at] = matrix.values[k];
    }
    if (!widened.has(row)) continue;
    columns[at] = columnCount;
    values[at++] = 1;
    slacks[row] = (row === rowCount ? 1 : matrix.bounds[row] - product(matrix, row, start)) - margin;
  }
  const freeDirections = () =>
    [...equalities.freeDirections(), undefined].map((direction) => {
      const longer = new Float64Array(columnCount + 1);
      longer.set(direction ?? [1], direction ? 0 : columnCount);
      return longer;
    });
  return {
    matrix: { rowCount: rowCount + 1, columnCount: columnCount + 1, starts, columns, values },
    slacks,
    equalities: equalities.rows,
    inequalities: [...widened],
    freeDirections,
  };
}

async function propose(question: CentreQuestion) {
  const { matrix, equalities, inequalities, effort } = question;
  if (!equalities.usable) return undefined;
  const start = equalities.completePoint(new Float64Array(matrix.columnCount));
  const least = leastSlack(question, start);
  if (least >= 0.5) return { point: start, basis: [], support: [] };
  if (!Number.isFinite(least)) return undefined;
  const problem = marginProblem(question, start, least - 1);
  const proposer = (await proposerFactory(matrix, equalities.rows.length, effort))(problem);
  try {
    proposer?.include(inequalities);
    const proposal = proposer?.probe(matrix.rowCount);
    if (!proposal) return undefined;
    const share = Math.min(1, problem.slacks[matrix.rowCount] / proposal.point[matrix.columnCount]);
    return { ...proposal, point: start.map((value, column) => value + share * proposal.point[column]) };
  } finally {
    proposer?.dispose();
  }
}

/** Rounds the point as coarsely as its margin allows, so that exact work with it stays cheap. */
export function innerPointNear(question: CentreQuestion, point: Float64Array): Vector | undefined {
  const { system, matrix, equalities, inequalities, effort } = question;
  const margin = leastSlack(question, point);
  if (!(margin > 1e-14)) return undefined;
  for (let grid = 2 ** Math.floor(Math.log2(margin) - 3); grid > margin * 1e-12; grid /= 8) {
    const rounded = equalities.completePoint(point.map((value) => Math.round(value / grid) * grid));
    if (!(leastSlack(question, rounded) > 0.75 * margin) || !rounded.every(Number.isFinite)) continue;
    for (const column of equalities.dependentColumns) rounded[column] = 0;
    const completer = completerFor(system, equalities.rows, equalities.dependentColumns, effort.deadline);
    const exact = completer?.point(fromFloatPoint(rounded, matrix.columnExponents));
    return exact && inequalities.every((row) => scaledSlack(system.rows[row], exact) > 0n)
      ? exact
      : undefined;
  }
  return undefined;
}

function blockingDependency(question: CentreQuestion, proposed: readonly number[]) {
  const { system, equalities, inequalities, effort } = question;
  const support = positionsIn(inequalities, proposed).flatMap((k) => inequalities[k] ?? []);
  if (support.length === 0) return undefined;
  const [first, ...others] = support;
  const weights = trialCombiner(
    system.rows,
    [...others, ...equalities.rows],
    effort.deadline,
  )(system.rows[first]);
  if (!weights) return undefined;
  const dependency = dependencyOf(first, weights);
  const valid =
    others.every((row) => (dependency.get(row) ?? 0n) >= 0n) && boundOfDependency(system, dependency) <= 0n;
  return valid ? dependency : undefined;
}

function exactCentre(question: CentreQuestion, proposed: readonly number[]): Centre {
  const { system, matrix, equalities, inequalities, effort } = question;
  const margin = system.variableCount;
  const rows = [...equalities.rows, ...inequalities];
  const top = inequalities.reduce((most, row) => Math.max(most, matrix.rowExponents[row]), 0);
  const widened = subsystem(system, rows, equalities.rows.length).rows.map((row, k): Row => {
    if (k < equalities.rows.length) return row;
    const length = 1n << BigInt(top - matrix.rowExponents[rows[k]]);
    return { ...row, columns: [...row.columns, margin], coefficients: [...row.coefficients, length] };
  });
  const limit = integerRow(unitForm(margin, 1n << BigInt(top)), 1n);
  const result = maximiseExactly(
    { variableCount: margin + 1, rows: [...widened, limit] },
    limit,
    positionsIn(rows, [...equalities.rows, ...proposed]),
    effort.deadline,
  );
  if (result.kind !== 'optimal') throw new Error('The margin is bounded and can always be lowered');
  const { numerators, denominator } = result.point;
  if (numerators[margin] > 0n) {
    return { kind: 'inside', point: inLowestTerms({ numerators: numerators.slice(0, margin), denominator }) };
  }
  const { weights } = result;
  return {
    kind: 'blocked',
    dependency: new Map(weights.rows.map((k, at) => [rows[k], weights.numerators[at]])),
  };
}

/** Finds a point at which the equalities hold and all the inequalities are strict, or why there is none. */
export async function findCentre(question: CentreQuestion): Promise<Centre> {
  const proposal = await propose(question);
  if (proposal) {
    const point = innerPointNear(question, proposal.point);
    if (point) return { kind: 'inside', point };
    const dependency = blockingDependency(question, proposal.support);
    if (dependency) return { kind: 'blocked', dependency };
  }
  return exactCentre(question, proposal?.basis ?? []);
}
