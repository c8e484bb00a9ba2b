// The constraint matrix in doubles, with geometric-mean scaling by powers of two and bounds on its rounding errors.
import { exceedsDouble, log2Of, quotientToNumber } from '../exact/integer';
import type { LinearForm, System } from '../exact/row';
import type { Vector } from '../exact/vector';

/** Sparse rows of doubles. */
export interface FloatMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/**
 * A system scaled by powers of two so that rows have about unit length. Each entry is the integer coefficient
 * times 2^(rowExponent + columnExponent), with a relative error below 2^-51 or an absolute one below `UNDERFLOW`.
 */
export interface FloatRows extends FloatMatrix {
  readonly bounds: Float64Array;
  readonly rowExponents: Int32Array;
  readonly columnExponents: Int32Array;
  /** Σ |entry| of each row. */
  readonly norms: Float64Array;
  /**
   * The error of a row's product with u, as computed, is below this times its norm times max |u|. A sum of n products
   * errs by about n × 2^-53 and the entries by 2^-51, so (n + 8) × 2^-52 is more than twice what is needed.
   */
  readonly productError: number;
}

/** An absolute error that exceeds what underflow can lose in a sum of 2^100 terms, at 2^-1022 each. */
export const UNDERFLOW = 2 ** -900;

/** Entries this many bits below their row's largest are noise, and have no say in the scaling. */
const NOISE_BITS = 40;
/** Scaling needs only a sample of a long system. */
const SAMPLE_ROWS = 4000;

/** The value that this share of the values lies below. */
export function quantile(values: ArrayLike<number>, share: number): number | undefined {
  return Float64Array.from(values)
    .sort()
    .at(Math.floor(values.length * share));
}

/** Units for the variables that even out the coefficients, and put the typical bound near 1. */
export function chooseColumnExponents({ variableCount, rows }: System): Int32Array {
  const stride = Math.ceil(rows.length / Math.max(SAMPLE_ROWS, 8 * variableCount));
  const sample = rows.filter((row, index) => index % stride === 0 && row.columns.length > 0);
  const logs = sample.map((row) => row.coefficients.map(log2Of));
  const exponents = new Float64Array(variableCount);
  const largestIn = (index: number) =>
    logs[index].reduce(
      (size, log, k) => Math.max(size, log + exponents[sample[index].columns[k]]),
      -Infinity,
    );
  for (let pass = 0; pass < 3; pass++) {
    const sums = new Float64Array(variableCount);
    const counts = new Float64Array(variableCount);
    sample.forEach(({ columns }, index) => {
      if (columns.length === 1) return;
      const floor = largestIn(index) - NOISE_BITS;
      const sizes = logs[index].map((log, k) => log + exponents[columns[k]]);
      const heard = sizes.filter((size) => size > floor);
      const mean = heard.reduce((sum, size) => sum + size, 0) / heard.length;
      for (let k = 0; k < sizes.length; k++) {
        if (sizes[k] <= floor) continue;
        sums[columns[k]] += sizes[k] - mean;
        counts[columns[k]]++;
      }
    });
    sums.forEach((sum, column) => (exponents[column] -= sum / Math.max(1, counts[column])));
  }
  const distances = sample.flatMap(({ bound }, index) =>
    bound === 0n ? [] : [log2Of(bound) - largestIn(index)],
  );
  const typical = Math.round(quantile(distances, 0.5) ?? 0);
  return Int32Array.from(exponents, (exponent) => Math.round(exponent) + typical);
}

/** Writes the scaled coefficients at `start`, and returns the row's exponent. */
export function scaleForm(
  form: LinearForm,
  columnExponents: Int32Array,
  values: Float64Array,
  start: number,
): number {
  const { columns, coefficients } = form;
  let squares = 0;
  for (let k = 0; k < columns.length; k++) {
    const value = Number(coefficients[k]) * powerOfTwo(columnExponents[columns[k]]);
    values[start + k] = value;
    squares += value * value;
  }
  if (squares > 1e-100 && squares < 1e100) {
    const exponent = -Math.round(Math.log2(squares) / 2);
    for (let k = 0; k < columns.length; k++) values[start + k] *= powerOfTwo(exponent);
    return exponent;
  }
  if (columns.length === 0) return 0;
  const sizes = coefficients.map((value, k) => log2Of(value) + columnExponents[columns[k]]);
  const exponent = -Math.round(sizes.reduce((a, b) => Math.max(a, b)));
  coefficients.forEach((value, k) => {
    values[start + k] = quotientToNumber(value, 1n, exponent + columnExponents[columns[k]]);
  });
  return exponent;
}

const POWERS = Float64Array.from({ length: 601 }, (_, k) => 2 ** (k - 300));

/** NaN outside a range in which no product can underflow, which sends `scaleForm` the careful way. */
function powerOfTwo(exponent: number): number {
  return Math.abs(exponent) <= 300 ? POWERS[exponent + 300] : NaN;
}

export function toFloatRows({ variableCount, rows }: System, columnExponents: Int32Array): FloatRows {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, index) => (starts[index + 1] = starts[index] + row.columns.length));
  const columns = new Int32Array(starts[rows.length]);
  const values = new Float64Array(columns.length);
  const bounds = new Float64Array(rows.length);
  const norms = new Float64Array(rows.length);
  const rowExponents = new Int32Array(rows.length);
  let longest = 0;
  rows.forEach((row, index) => {
    rowExponents[index] = scaleForm(row, columnExponents, values, starts[index]);
    bounds[index] = quotientToNumber(row.bound, 1n, rowExponents[index]);
    for (let k = 0, at = starts[index]; k < row.columns.length; k++, at++) {
      columns[at] = row.columns[k];
      norms[index] += Math.abs(values[at]);
    }
    longest = Math.max(longest, row.columns.length);
  });
  const matrix = { rowCount: rows.length, columnCount: variableCount, starts, columns, values };
  return { ...matrix, bounds, rowExponents, columnExponents, norms, productError: (longest + 8) * 2 ** -52 };
}

export function product(
  { starts, columns, values }: FloatMatrix,
  row: number,
  vector: ArrayLike<number>,
): number {
  let sum = 0;
  for (let k = starts[row], end = starts[row + 1]; k < end; k++) sum += values[k] * vector[columns[k]];
  return sum;
}

export function denseRow({ starts, columns, values, columnCount }: FloatMatrix, row: number): Float64Array {
  const dense = new Float64Array(columnCount);
  for (let k = starts[row]; k < starts[row + 1]; k++) dense[columns[k]] = values[k];
  return dense;
}

export function largestSize(vector: ArrayLike<number>): number {
  let size = 0;
  for (let k = 0; k < vector.length; k++) size = Math.max(size, Math.abs(vector[k]));
  return size;
}

/** The point in the scaled columns. */
export function toFloatPoint(point: Vector, columnExponents: Int32Array): Float64Array {
  return Float64Array.from(point.numerators, (value, column) =>
    quotientToNumber(value, point.denominator, -columnExponents[column]),
  );
}

/** Products and inverses of numbers between this and its inverse neither underflow nor overflow. */
export const TINY = 2 ** -400;

/** A matrix of zeros that has a place for every entry. */
export function denseMatrix(rowCount: number, columnCount: number): FloatMatrix {
  const starts = Int32Array.from({ length: rowCount + 1 }, (_, row) => row * columnCount);
  const columns = new Int32Array(rowCount * columnCount);
  for (let at = 0; at < columns.length;)
    for (let column = 0; column < columnCount; column++) columns[at++] = column;
  return { rowCount, columnCount, starts, columns, values: new Float64Array(columns.length) };
}

/**
 * An error bound is itself computed from non-negative terms, with a relative error below 2^-20. One per cent covers
 * that.
 */
export const SAFETY = 1.01;

/** Whether more than one row in fifty has a number with more digits than a double holds. */
export function hasLongNumbers({ rows }: System): boolean {
  const long = rows.filter((row) => exceedsDouble(row.bound) || row.coefficients.some(exceedsDouble));
  return 50 * long.length > rows.length;
}
