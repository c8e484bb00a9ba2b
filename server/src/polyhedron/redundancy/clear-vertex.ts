import { denseRow, largestSize, product, type FloatRows } from '../../lp/float-rows';
import { verifiedInverse } from '../../lp/verified-inverse';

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
    2 * matrix.productError * (matrix.norms[row] * reach + Math.abs(slacks[row])) + 2 ** -400 * (1 + reach);
  const restOf = (row: number) => slacks[row] - product(matrix, row, way);
  const residual = basis.reduce((most, row) => Math.max(most, Math.abs(restOf(row)) + roundingOf(row)), 0);
  const error = 1.5 * residual * verified.norm;
  return rows.every(
    (row) => restOf(row) > roundingOf(row) + matrix.norms[row] * error || basis.includes(row),
  );
}
