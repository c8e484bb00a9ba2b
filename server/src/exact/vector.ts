// Exact rational vectors over a common denominator, dense and sparse.
import { gcdOfAll, lcm } from './integer';
import { rational, type Rational } from './rational';

/** Fractions over one positive denominator, not necessarily in lowest terms. */
export interface Vector {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

export function vectorOf(values: readonly Rational[]): Vector {
  const denominator = values.reduce((common, value) => lcm(common, value.den), 1n);
  return { numerators: values.map(({ num, den }) => num * (denominator / den)), denominator };
}

export function entryOf(vector: Vector, index: number): Rational {
  return rational(vector.numerators[index], vector.denominator);
}

export function entriesOf(vector: Vector): Rational[] {
  return vector.numerators.map((num) => rational(num, vector.denominator));
}

export function inLowestTerms(vector: Vector): Vector {
  const divisor = gcdOfAll(vector.numerators, vector.denominator);
  if (divisor === 1n) return vector;
  return {
    numerators: vector.numerators.map((num) => num / divisor),
    denominator: vector.denominator / divisor,
  };
}

/** point + step × direction. */
export function moved(point: Vector, step: Rational, direction: Vector): Vector {
  const pointFactor = step.den * direction.denominator;
  const directionFactor = step.num * point.denominator;
  return inLowestTerms({
    numerators: point.numerators.map(
      (num, k) => num * pointFactor + direction.numerators[k] * directionFactor,
    ),
    denominator: point.denominator * pointFactor,
  });
}

/** The entries of a vector that are not zero, by ascending column. */
export interface SparseVector extends Vector {
  readonly columns: readonly number[];
}

export function sparseOf({ numerators, denominator }: Vector): SparseVector {
  const columns = [...numerators.keys()].filter((column) => numerators[column] !== 0n);
  return { columns, numerators: columns.map((column) => numerators[column]), denominator };
}

export function denseOf({ columns, numerators, denominator }: SparseVector, length: number): Vector {
  const all = new Array<bigint>(length).fill(0n);
  columns.forEach((column, k) => (all[column] = numerators[k]));
  return { numerators: all, denominator };
}
