// Verifies a simplex basis in doubles, under rigorous error bounds: dual feasibility with a positive gap, which proves
// strong redundancy, or strict primal feasibility, which proves a non-degenerate vertex.
import { denseRow, largestSize, product, TINY, type FloatRows } from '../../lp/float-rows';
import {
  INVERSE_NORM_FACTOR,
  largestRowSum,
  multiply,
  roundingFor,
  verifiedInverse,
} from '../../lp/verified-inverse';

/** Past this many rows the cubic cost outgrows a sparse exact solve. */
const LARGEST_SUPPORT = 120;

/** The support's rows and then the target, on the columns that they use, if those are as many as the support. */
function squareSystem({ starts, columns, values }: FloatRows, support: readonly number[], target: number) {
  const size = support.length;
  const used: number[] = [];
  const square = new Float64Array((size + 1) * size);
  for (let position = 0; position <= size; position++) {
    const row = position < size ? support[position] : target;
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      let column = used[k - starts[row]] === columns[k] ? k - starts[row] : used.indexOf(columns[k]);
      if (column < 0) column = used.push(columns[k]) - 1;
      if (column >= size) return undefined;
      square[position * size + column] = values[k];
    }
  }
  return square;
}

/**
 * Proves in doubles that the rows of `support` sum to a row strictly tighter than `target`, with positive multipliers
 * on the first `inequalityCount` and non-zero ones on the rest. False proves nothing.
 *
 * With M the support, R any matrix with ‖I − MR‖∞ ≤ 1/4 and y any guess at the multipliers, the true ones are
 * within ‖a − yM‖₁ ‖R‖∞ × 4/3 of y. `slacks` are those at a point where the equalities hold.
 */
export function hasClearGap(
  matrix: FloatRows,
  slacks: Float64Array,
  support: readonly number[],
  inequalityCount: number,
  target: number,
): boolean {
  const size = support.length;
  const square = size <= LARGEST_SUPPORT && squareSystem(matrix, support, target);
  const verified = square && verifiedInverse(square, size);
  if (!verified) return false;
  const { inverse, norm: inverseNorm } = verified;
  const rounding = roundingFor(size);
  const scratch = new Float64Array(size);
  const multipliers = new Float64Array(size);
  const targetNorm = multiply(square, size * size, inverse, multipliers);
  let residual =
    rounding * (targetNorm + multiply(multipliers, 0, square, scratch) * largestRowSum(square, size));
  for (let k = 0; k < size; k++) residual += Math.abs(scratch[k] - square[size * size + k]);
  const error = INVERSE_NORM_FACTOR * residual * inverseNorm;

  let implied = TINY;
  for (let k = 0; k < size; k++) {
    if (!((k < inequalityCount ? multipliers[k] : Math.abs(multipliers[k])) > error)) return false;
    if (k < inequalityCount) implied += (multipliers[k] + error) * slacks[support[k]];
  }
  return implied * (1 + 2 * rounding) < slacks[target];
}

/**
 * Proves in doubles that the rows of `basis` are independent and meet in a point at which the rest of `rows` are strict.
 * False proves nothing. `slacks` are those at any one point.
 *
 * With M the basis, R as `verifiedInverse` gives it and u any guess at the way to the point, the true one is within
 * ‖s − Mu‖∞ ‖R‖∞ × 4/3 of u in each coordinate.
 */
export function isClearVertex(
  matrix: FloatRows,
  slacks: Float64Array,
  basis: readonly number[],
  rows: readonly number[],
): boolean {
  const size = matrix.columnCount;
  if (basis.length !== size) return false;
  const square = new Float64Array(size * size);
  basis.forEach((row, k) => square.set(denseRow(matrix, row), k * size));
  const verified = verifiedInverse(square, size);
  if (!verified) return false;

  const way = new Float64Array(size);
  for (let column = 0; column < size; column++) {
    for (let k = 0; k < size; k++) way[column] += verified.inverse[column * size + k] * slacks[basis[k]];
  }
  const reach = largestSize(way);
  const roundingOf = (row: number) =>
    2 * matrix.productError * (matrix.norms[row] * reach + Math.abs(slacks[row])) + TINY * (1 + reach);
  const restOf = (row: number) => slacks[row] - product(matrix, row, way);
  const residual = basis.reduce((most, row) => Math.max(most, Math.abs(restOf(row)) + roundingOf(row)), 0);
  const error = INVERSE_NORM_FACTOR * residual * verified.norm;
  return rows.every(
    (row) => restOf(row) > roundingOf(row) + matrix.norms[row] * error || basis.includes(row),
  );
}
