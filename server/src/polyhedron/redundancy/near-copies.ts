// Rows that differ only in their last digits. They are found by sorting their projections onto one random direction, and
// told apart by an LP over the cone of their differences, each scaled up until doubles can see it.
import type { Deadline } from '../../base/budget';
import { seededRandom } from '../../base/random';
import { denseSimplexOver } from '../../lp/dense-simplex';
import { denseMatrix, largestSize, SAFETY } from '../../lp/float-rows';
import { innerProduct, PolarRows, type Form } from './safe-bound';

/** Rows whose points in the polar set differ by less than this share are too close for an LP in doubles to tell apart. */
const CLOSENESS = 1e-7;

/** The distance of two forms, as a share of the first one's size. */
export function relativeDistance({ values }: Form, other: Form): number {
  let [distance, size] = [0, 0];
  for (let k = 0; k < values.length; k++) {
    distance += Math.abs(values[k] - other.values[k]);
    size += Math.abs(values[k]);
  }
  return distance / size;
}

export function areNearCopies(first: Form, second: Form): boolean {
  return relativeDistance(first, second) <= CLOSENESS;
}

/** Every row is in one cluster. A cluster is listed under its first row, which is a `preferred` one or else the earliest. */
export function nearCopiesAmong(
  polar: PolarRows,
  rows: readonly number[],
  preferred: ReadonlySet<number>,
): Map<number, number[]> {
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
  const areClose = (row: number, other: number) => areNearCopies(polar.form(row), polar.form(other));
  const clusters: number[][] = [];
  for (const row of rows.toSorted((a, b) => keys[a] - keys[b] || a - b)) {
    let at = clusters.length - 1;
    while (at >= 0 && keys[row] - keys[clusters[at][0]] <= reaches[row] && !areClose(row, clusters[at][0]))
      at--;
    if (at >= 0 && keys[row] - keys[clusters[at][0]] <= reaches[row]) clusters[at].push(row);
    else clusters.push([row]);
  }
  for (const cluster of clusters)
    if (cluster.length > 1) cluster.sort((a, b) => +preferred.has(b) - +preferred.has(a) || a - b);
  return new Map(clusters.sort((a, b) => a[0] - b[0]).map((cluster) => [cluster[0], cluster]));
}

/** The LP for a row stops once every difference, scaled to the box, is this far below zero. */
const AMPLE_MARGIN = 1e-4;

/** The error of the subtraction is covered by the share of rounding in the two errors. */
export function less(a: Form, b: Form): Form {
  return { values: a.values.map((value, k) => value - b.values[k]), error: SAFETY * 2 * (a.error + b.error) };
}

/**
 * Maximises t in `form·u + t ≤ 0`, for all the forms scaled to the `widths` of the set, on the hyperplane g·u = 1. It gives the point, and
 * the optimal multipliers in the scale in which they sum to g.
 */
export function widestInCone(
  widths: Float64Array,
  own: Form,
  forms: readonly Form[],
  towards: Float64Array,
  deadline: Deadline,
) {
  const dimension = own.values.length;
  const sizes = own.values.map((value, k) => Math.abs(value) * widths[k]);
  const pivot = sizes.indexOf(largestSize(sizes));
  const activity = innerProduct(own.values, towards);
  const start = towards.map((value) => value / activity);
  // The column of the pivot, which the hyperplane determines, holds t instead. The last row is t's limit.
  const matrix = denseMatrix(forms.length + 1, dimension);
  const [scales, slacks] = [new Float64Array(forms.length), new Float64Array(forms.length + 1)];
  forms.forEach(({ values }, row) => {
    let squares = 0;
    for (let k = 0; k < dimension; k++) squares += (values[k] * widths[k]) ** 2;
    const scale = (scales[row] = 1 / Math.sqrt(squares));
    const share = values[pivot] / own.values[pivot];
    for (let k = 0; k < dimension; k++)
      matrix.values[row * dimension + k] = scale * widths[k] * (values[k] - share * own.values[k]);
    matrix.values[row * dimension + pivot] = 1;
    slacks[row] = -scale * innerProduct(values, start);
  });
  matrix.values[forms.length * dimension + pivot] = 1;
  slacks[forms.length] = AMPLE_MARGIN;
  const lowest = slacks.reduce((least, slack) => Math.min(least, slack)) - AMPLE_MARGIN;
  const all = [...slacks.keys()];
  const simplex = denseSimplexOver(
    matrix,
    slacks.map((slack) => slack - lowest),
    all,
    deadline,
  );
  simplex.include(all.slice(0, -1));
  const proposal = simplex.probe(forms.length);
  if (!proposal) return undefined;
  const step = proposal.point.map((value, k) => (k === pivot ? 0 : value * widths[k]));
  step[pivot] = -innerProduct(own.values, step) / own.values[pivot];
  const { support, multipliers = [] } = proposal;
  const terms = support.flatMap((row, k) =>
    row in forms ? { row, weight: multipliers[k] * scales[row] } : [],
  );
  const total =
    terms.reduce((sum, { row, weight }) => sum + weight * forms[row].values[pivot], 0) / own.values[pivot];
  return {
    basis: proposal.basis,
    point: start.map((value, k) => value + step[k]),
    terms: terms.map(({ row, weight }) => ({ row, weight: weight / total })),
  };
}
