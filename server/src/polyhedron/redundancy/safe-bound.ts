// Safe upper bounds from inexact dual solutions (Neumaier and Shcherbina): bounds on the variables absorb the residual
// that the multipliers leave, so no exact solve is needed.
import { quotientToNumber } from '../../exact/integer';
import { scaledSlack } from '../../exact/row';
import { denseMatrix, largestSize, SAFETY, TINY, type FloatMatrix } from '../../lp/float-rows';
import type { RelativeInterior } from '../affine-hull/relative-interior';

/**
 * Covers all that underflows: entries, their products with weights, and the drift from the equalities. Each is below
 * 2^-900 before a factor of at most 2^400 and one of `LARGEST`, which bounds the sensitivities and so the directions.
 */
const NEGLIGIBLE = 2 ** -300;
const LARGEST = 2 ** 100;

/**
 * A linear form on the affine hull, in the free columns and from the inner point. Its true value at u is within
 * `error × ‖u‖∞` of `values · u`. The error also covers the rounding of that product, and of a sum that the form is in.
 */
export interface Form {
  readonly values: Float64Array;
  readonly error: number;
}

/** `weight` times a form whose true value is at most `limit` on the set. The limit is not negative. */
export interface Term {
  readonly form: Form;
  readonly weight: number;
  readonly limit: number;
}

/** `−lower ≤ u ≤ upper` on the set, and `‖u‖∞ ≤ radius`. No entry is negative. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly radius: number;
}

/** Each representative as `g·u ≤ 1`, where g = a / slack is its point in the polar set. */
export class PolarRows {
  readonly dimension: number;
  /** Dense, and zero in the other rows. */
  readonly matrix: FloatMatrix;
  /**
   * With n columns, an entry has a relative error of 2^-49 as it comes, n × 2^-53 more from the equalities, and
   * (n + 4) × 2^-53 more from a product or a sum of up to n + 2 terms. That is less than (n + 16) × 2^-52.
   */
  readonly rounding: number;
  private readonly errors: Float64Array;
  private readonly directions: Float64Array[];
  /** The sum of the directions' residuals in the equalities. */
  private readonly residual: number;

  /** Undefined where the error bounds do not hold. */
  static of(interior: RelativeInterior): PolarRows | undefined {
    const { equalities, representatives, slacks } = interior;
    const isModerate = (row: number) => slacks[row] > TINY && slacks[row] < 1 / TINY;
    const isSound =
      equalities.usable &&
      largestSize(equalities.sensitivities()) < LARGEST &&
      representatives.every(isModerate);
    return isSound && equalities.freeColumns.length > 0 ? new PolarRows(interior) : undefined;
  }

  private constructor(private readonly interior: RelativeInterior) {
    const { equalities, representatives, slacks, matrix } = interior;
    const { rowCount, columnCount } = matrix;
    const dimension = (this.dimension = equalities.freeColumns.length);
    this.rounding = (columnCount + 16) * 2 ** -52;
    this.directions = equalities.freeDirections();
    this.residual = this.directions.reduce((sum, direction) => sum + equalities.residualBound(direction), 0);
    this.matrix = denseMatrix(rowCount, dimension);
    this.errors = new Float64Array(rowCount);
    const full = new Float64Array(columnCount);
    for (const row of representatives) {
      full.fill(0);
      const inverse = 1 / slacks[row];
      for (let k = matrix.starts[row]; k < matrix.starts[row + 1]; k++)
        full[matrix.columns[k]] = matrix.values[k] * inverse;
      this.errors[row] = this.reduce(full, this.matrix.values, row * dimension);
    }
  }

  form(row: number): Form {
    const { dimension } = this;
    return {
      values: this.matrix.values.subarray(row * dimension, (row + 1) * dimension),
      error: this.errors[row],
    };
  }

  errorOf(row: number): number {
    return this.errors[row];
  }

  /** The first row's g less the second's. It is worked out exactly, so its error is small beside the difference itself. */
  difference(row: number, other: number): Form {
    const { system, hull, matrix } = this.interior;
    const [first, second] = [system.rows[row], system.rows[other]];
    const [firstSlack, secondSlack] = [first, second].map((own) => scaledSlack(own, hull.innerPoint));
    const numerators = new Array<bigint>(matrix.columnCount).fill(0n);
    first.columns.forEach((column, k) => (numerators[column] = first.coefficients[k] * secondSlack));
    second.columns.forEach((column, k) => (numerators[column] -= second.coefficients[k] * firstSlack));
    const { denominator } = hull.innerPoint;
    const divisor = firstSlack * secondSlack;
    const full = Float64Array.from(numerators, (value, column) =>
      quotientToNumber(value * denominator, divisor, matrix.columnExponents[column]),
    );
    const values = new Float64Array(this.dimension);
    return { values, error: this.reduce(full, values, 0) };
  }

  /** A direction in all columns. */
  completed(free: Float64Array): Float64Array {
    const { equalities, matrix } = this.interior;
    const direction = new Float64Array(matrix.columnCount);
    equalities.freeColumns.forEach((column, k) => (direction[column] = free[k]));
    return equalities.completeDirection(direction);
  }

  /**
   * An upper bound on the target over the set. With r = target − Σ weight × form, the target is at most Σ weight × limit,
   * plus the greatest value of r over the box, plus each form's error times the radius. Every part is a sum of terms
   * that are not negative, so one factor covers the rounding. Any weights are safe: a bad one only gives NaN or a poor bound.
   */
  upperBound(target: Form, terms: readonly Term[], box: Box): number {
    const { residual, limit, error } = this.residualOf(target, terms);
    return (limit + greatestIn(box, residual) + error * box.radius) * (1 + 2 * this.rounding);
  }

  /**
   * The box from a sum for each of ±u_j, in that order. Each shows ±u_j ≤ β + ρ ‖u‖∞, where ρ is the 1-norm of its residual
   * plus its error. So ‖u‖∞ ≤ max β / (1 − max ρ), which is at most 2 max β if max ρ ≤ 1/2. That also proves the set bounded.
   */
  boxFrom(sums: readonly (readonly Term[])[]): Box | undefined {
    const ends = sums.map((terms, k) => {
      const { residual, limit, error } = this.residualOf(
        { values: unitVector(this.dimension, k), error: this.rounding },
        terms,
      );
      return {
        limit: SAFETY * limit,
        share: SAFETY * residual.reduce((sum, value) => sum + Math.abs(value), error),
      };
    });
    const radius = 2 * largestSize(ends.map(({ limit }) => limit));
    if (!ends.every(({ share }) => share < 0.5) || !(radius > 1 / LARGEST && radius < LARGEST))
      return undefined;
    const endsOn = (side: number) =>
      Float64Array.from(
        ends.filter((_, k) => k % 2 === side),
        ({ limit, share }) => limit + share * radius,
      );
    return { upper: endsOn(0), lower: endsOn(1), radius };
  }

  private residualOf(target: Form, terms: readonly Term[]) {
    const residual = target.values.slice();
    let [limit, error] = [0, target.error];
    for (const { form, weight, limit: own } of terms.slice(0, this.dimension + 2)) {
      if (!(weight > 0)) continue;
      for (let k = 0; k < residual.length; k++) residual[k] -= weight * form.values[k];
      limit += weight * own;
      error += weight * form.error;
    }
    return { residual, limit, error };
  }

  /**
   * Writes a form in all columns as one in the free columns, and returns its error. A computed direction misses the
   * equalities by its residual, so the true one is within that residual times the `sensitivities` of it.
   */
  private reduce(full: Float64Array, out: Float64Array, start: number): number {
    const { equalities } = this.interior;
    const { freeColumns, dependentColumns } = equalities;
    const sensitivities = equalities.sensitivities();
    let size = 0;
    for (let k = 0; k < freeColumns.length; k++) {
      let value = full[freeColumns[k]];
      size += Math.abs(value);
      for (let at = 0; at < dependentColumns.length; at++) {
        const term = full[dependentColumns[at]] * this.directions[k][dependentColumns[at]];
        value += term;
        size += Math.abs(term);
      }
      out[start + k] = value;
    }
    const drift = dependentColumns.reduce(
      (sum, column) => sum + Math.abs(full[column]) * sensitivities[column],
      0,
    );
    return SAFETY * (this.rounding * size + drift * this.residual) + NEGLIGIBLE;
  }
}

/** +u_j for k = 2j, and −u_j for k = 2j + 1. */
export function unitVector(dimension: number, k: number): Float64Array {
  const unit = new Float64Array(dimension);
  unit[k >> 1] = k % 2 === 0 ? 1 : -1;
  return unit;
}

export function greatestIn({ lower, upper }: Box, values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k] > 0 ? values[k] * upper[k] : -values[k] * lower[k];
  return sum;
}

export function innerProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}
