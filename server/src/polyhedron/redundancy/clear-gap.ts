import type { FloatRows } from '../../lp/float-rows';
import { largestRowSum, multiply, roundingFor, verifiedInverse } from '../../lp/verified-inverse';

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
  const error = 1.5 * residual * inverseNorm;

  let implied = 2 ** -400;
  for (let k = 0; k < size; k++) {
    if (!((k < inequalityCount ? multipliers[k] : Math.abs(multipliers[k])) > error)) return false;
    if (k < inequalityCount) implied += (multipliers[k] + error) * slacks[support[k]];
  }
  return implied * (1 + 2 * rounding) < slacks[target];
}
