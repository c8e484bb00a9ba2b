// Lifts floating-point points and directions into the affine hull exactly, by solving for the dependent variables.
import type { Deadline } from '../../base/budget';
import { regularSolver, solved } from '../../exact/choose-solver';
import { fromNumber, type Rational } from '../../exact/rational';
import { dot, renumberedForm, type System } from '../../exact/row';
import { inLowestTerms, vectorOf, type Vector } from '../../exact/vector';
import type { Witness } from '../results';

/** The exact value of doubles in scaled columns. */
export function fromFloatPoint(point: Float64Array, columnExponents: Int32Array): Vector {
  const values = Array.from(point, (value, column): Rational => {
    const { num, den } = fromNumber(value);
    const shift = BigInt(columnExponents[column]);
    return shift >= 0n ? { num: num << shift, den } : { num, den: den << -shift };
  });
  return inLowestTerms(vectorOf(values));
}

/** Replaces the dependent columns of a vector so that it keeps the equalities exactly. */
export interface Completer {
  point(vector: Vector): Vector;
  direction(vector: Vector): Vector;
}

/** Undefined if the basis is singular on the dependent columns. */
export function completerFor(
  system: System,
  basis: readonly number[],
  dependentColumns: readonly number[],
  deadline: Deadline,
): Completer | undefined {
  const columns = dependentColumns.toSorted((a, b) => a - b);
  const unknownOf = new Map(columns.map((column, unknown) => [column, unknown]));
  const rows = basis.map((row) => system.rows[row]);
  const equations = rows.map((row) => renumberedForm(row, unknownOf));
  const solver = regularSolver(equations, deadline);
  if (!solver) return undefined;

  const complete = (vector: Vector, boundFactor: bigint): Vector => {
    if (rows.length === 0) return vector;
    const free = vector.numerators.map((value, column) => (unknownOf.has(column) ? 0n : value));
    const right = rows.map((row) => row.bound * boundFactor - dot(row, free));
    const { numerators, denominator } = solved(solver, right);
    const all = free.map((value) => value * denominator);
    columns.forEach((column, unknown) => (all[column] = numerators[unknown]));
    return { numerators: all, denominator: denominator * vector.denominator };
  };

  return {
    point: (vector) => complete(vector, vector.denominator),
    direction: (vector) => complete(vector, 0n),
  };
}

/** The direction with an entry for every column. Only those of the free columns count. */
export function denseDirection(
  { columns, direction }: Extract<Witness, { kind: 'float' }>,
  columnCount: number,
): Float64Array {
  if (!columns) return direction;
  const dense = new Float64Array(columnCount);
  columns.forEach((column, k) => (dense[column] = direction[k]));
  return dense;
}
