// Finds the rows that are nearly the same, by sorting their projections onto one random direction.
import { seededRandom } from '../../base/random';
import { PolarRows } from './safe-bound';


/** Rows whose points in the polar set differ by less than this share are too close for an LP in doubles to tell apart. */
const CLOSENESS = 1e-7;

/** Every row is in one cluster. A cluster is listed under its first row, which is a `preferred` one or else the earliest. */
export function nearCopiesAmong(polar: PolarRows, rows: readonly number[], preferred: ReadonlySet<number>): Map<number, number[]> {
  const { dimension, matrix } = polar;
  const { values } = matrix;
  const random = seededRandom(3);
  const direction = Float64Array.from({ length: dimension }, () => 2 * random() - 1);
  const [keys, reaches] = [new Float64Array(matrix.rowCount), new Float64Array(matrix.rowCount)];
  for (const row of rows) {
    for (let k = 0, at = row * dimension; k < dimension; k++, at++) {
      keys[row] += values[at] * direction[k];
      reaches[row] += CLOSENESS * Math.abs(values[at]);
    }
  }
  function areClose(row: number, other: number): boolean {
    let distance = 0;
    for (let k = 0; k < dimension && distance <= reaches[row]; k++) distance += Math.abs(values[row * dimension + k] - values[other * dimension + k]);
    return distance <= reaches[row];
  }
  const clusters: number[][] = [];
  for (const row of rows.toSorted((a, b) => keys[a] - keys[b] || a - b)) {
    let at = clusters.length - 1;
    while (at >= 0 && keys[row] - keys[clusters[at][0]] <= reaches[row] && !areClose(row, clusters[at][0])) at--;
    if (at >= 0 && areClose(row, clusters[at][0])) clusters[at].push(row);
    else clusters.push([row]);
  }
  for (const cluster of clusters) if (cluster.length > 1) cluster.sort((a, b) => +preferred.has(b) - +preferred.has(a) || a - b);
  return new Map(clusters.sort((a, b) => a[0] - b[0]).map((cluster) => [cluster[0], cluster]));
}
