// A verified approximate inverse of a basis matrix: Gauss–Jordan elimination in doubles, and a rigorous bound on its
// residual that proves the matrix non-singular. Matrices are stored by rows.

/**
 * The bound on a computed ‖I − MR‖∞. That is a sum of non-negative terms, whose own rounding is far below the 4 % that
 * this leaves to 1/4. So the true α is at most 1/4, and by the Neumann series ‖M⁻¹‖∞ ≤ ‖R‖∞ / (1 − α) ≤ ‖R‖∞ × 4/3.
 */
export const LARGEST_DEFECT = 0.24;
/** That 4/3, with an eighth to spare for the rounding in the sums and products of non-negative terms that it multiplies. */
export const INVERSE_NORM_FACTOR = 1.5;

/** Gauss–Jordan with partial pivoting on a square matrix stored by rows. Any result is safe to use. */
function approximateInverse(matrix: Float64Array, size: number): Float64Array {
  const inverse = matrix.slice();
  const swaps = new Int32Array(size);
  for (let step = 0; step < size; step++) {
    let best = step;
    for (let row = step + 1; row < size; row++) {
      if (Math.abs(inverse[row * size + step]) > Math.abs(inverse[best * size + step])) best = row;
    }
    swaps[step] = best;
    const base = step * size;
    const scale = 1 / inverse[best * size + step];
    inverse[best * size + step] = 1;
    for (let k = 0; k < size; k++) {
      const value = inverse[best * size + k];
      inverse[best * size + k] = inverse[base + k];
      inverse[base + k] = value * scale;
    }
    for (let row = 0; row < size; row++) {
      const factor = inverse[row * size + step];
      if (row === step || factor === 0) continue;
      inverse[row * size + step] = 0;
      for (let k = 0; k < size; k++) inverse[row * size + k] -= factor * inverse[base + k];
    }
  }
  for (let step = size - 1; step >= 0; step--) {
    for (let base = 0; swaps[step] !== step && base < inverse.length; base += size) {
      const value = inverse[base + step];
      inverse[base + step] = inverse[base + swaps[step]];
      inverse[base + swaps[step]] = value;
    }
  }
  return inverse;
}

/** out = vector × matrix. Returns Σ |vector|. */
export function multiply(
  vector: Float64Array,
  from: number,
  matrix: Float64Array,
  out: Float64Array,
): number {
  const size = out.length;
  let norm = 0;
  out.fill(0);
  for (let row = 0; row < size; row++) {
    const factor = vector[from + row];
    if (factor === 0) continue;
    norm += Math.abs(factor);
    for (let k = 0, at = row * size; k < size; k++, at++) out[k] += factor * matrix[at];
  }
  return norm;
}

export function largestRowSum(matrix: Float64Array, size: number): number {
  let largest = 0;
  for (let base = 0; base < size * size; base += size) {
    let sum = 0;
    for (let k = base; k < base + size; k++) sum += Math.abs(matrix[k]);
    largest = Math.max(largest, sum);
  }
  return largest;
}

/** A bound on the relative error of a product of this length, with that of its entries. */
export function roundingFor(size: number): number {
  return (size + 8) * 2 ** -52;
}

/** A matrix R with ‖I − MR‖∞ ≤ 1/4, and ‖R‖∞. It proves that M is regular, with ‖M⁻¹‖∞ ≤ ‖R‖∞ × 4/3. */
export function verifiedInverse(
  matrix: Float64Array,
  size: number,
): { inverse: Float64Array; norm: number } | undefined {
  const inverse = approximateInverse(matrix.subarray(0, size * size), size);
  const norm = largestRowSum(inverse, size);
  const scratch = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    let defect = multiply(matrix, row * size, inverse, scratch) * norm * roundingFor(size);
    for (let k = 0; k < size; k++) defect += Math.abs(scratch[k] - (k === row ? 1 : 0));
    if (!(defect < LARGEST_DEFECT)) return undefined;
  }
  return { inverse, norm };
}
