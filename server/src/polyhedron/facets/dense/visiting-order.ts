// Orders the redundancy LPs for good warm starts: by distance from the interior point, or along a k-d tree of normals.
import type { FloatRows } from '../../../lp/float-rows';
import type { RelativeInterior } from '../../affine-hull/relative-interior';

/** Past this many variables no row is near another. */
const MOST_VARIABLES = 20;

/** Sorts a stretch in place along the leaves of a k-d tree, so that neighbours have similar normals. */
function sortByNormal(order: Int32Array, normals: Float64Array, width: number, descending: boolean): void {
  if (order.length < 3) return;
  let axis = 0;
  let widest = -1;
  const stride = 1 + (order.length >> 5);
  for (let column = 0; column < width; column++) {
    let sum = 0;
    let squares = 0;
    let count = 0;
    for (let k = 0; k < order.length; k += stride, count++) {
      const value = normals[order[k] * width + column];
      sum += value;
      squares += value * value;
    }
    const spread = squares - (sum * sum) / count;
    if (spread > widest) [axis, widest] = [column, spread];
  }
  // The built-in numeric sort is far quicker than one with a callback, so each key carries its item in its low bits.
  const keys = new Float64Array(order.length);
  for (let k = 0; k < keys.length; k++) {
    const value = normals[order[k] * width + axis];
    keys[k] = Math.round((descending ? 2 - value : 2 + value) * 2 ** 20) * 2 ** 30 + order[k];
  }
  keys.sort();
  for (let k = 0; k < keys.length; k++) order[k] = keys[k] - Math.floor(keys[k] / 2 ** 30) * 2 ** 30;
  const half = order.length >> 1;
  sortByNormal(order.subarray(0, half), normals, width, descending);
  sortByNormal(order.subarray(half), normals, width, !descending);
}

function unitNormals({ starts, columns, values, columnCount, norms }: FloatRows, rows: readonly number[]) {
  const normals = new Float64Array(rows.length * columnCount);
  rows.forEach((row, k) => {
    for (let at = starts[row]; at < starts[row + 1]; at++)
      normals[k * columnCount + columns[at]] = values[at] / norms[row];
  });
  return normals;
}

/** The order that needs few pivots: each LP starts where the last one ended, so similar rows come together. */
export function bySimilarity({ matrix }: RelativeInterior, rows: readonly number[]): readonly number[] {
  if (matrix.columnCount > MOST_VARIABLES) return rows;
  const order = Int32Array.from(rows.keys());
  sortByNormal(order, unitNormals(matrix, rows), matrix.columnCount, false);
  return Array.from(order, (k) => rows[k]);
}

/** Near rows are the likeliest facets. */
export function byDistance({ slacks, matrix }: RelativeInterior, rows: readonly number[]): number[] {
  const distances = slacks.map((slack, row) => slack / matrix.norms[row]);
  return rows.toSorted((a, b) => distances[a] - distances[b] || a - b);
}
