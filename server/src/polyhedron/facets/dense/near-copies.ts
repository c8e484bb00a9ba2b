// Decides rows that differ only in their last digits. A row i is a facet just if the cone (g_j − g_i)·u < 0, for all other
// rows j, has a point with g_i·u > 0. Each difference is worked out exactly and scaled up, so that doubles can see it.
import type { Deadline } from '../../../base/budget';
import { denseSimplexOver } from '../../../lp/dense-simplex';
import { denseMatrix, largestSize, SAFETY } from '../../../lp/float-rows';
import { RowPack } from '../../../lp/row-pack';
import type { RelativeInterior } from '../../affine-hull/relative-interior';
import { safelyBounded } from '../../redundancy/certificate';
import { innerProduct, type Form } from '../../redundancy/safe-bound';
import type { Witness } from '../../results';
import { ProvedRows } from '../proved-rows';
import type { Screening } from './screening';

/** A difference of two differences that is smaller than this share of them is worked out exactly. */
const CANCELLED = 1e-5;
/** The LP for a row stops once every difference, scaled to the box, is this far below zero. */
const AMPLE_MARGIN = 1e-4;

const normOf = ({ values }: Form) => values.reduce((sum, value) => sum + Math.abs(value), 0);

/** The error of the subtraction is covered by the share of rounding in the two errors. */
function less(a: Form, b: Form): Form {
  return { values: a.values.map((value, k) => value - b.values[k]), error: SAFETY * 2 * (a.error + b.error) };
}

/** The witness, if the ray is proved to meet the row before its copies, given as differences, and before the other rivals. */
function witnessFor(
  { polar }: Screening,
  row: number,
  point: Float64Array,
  differences: readonly Form[],
  rivals: RowPack,
  copies: ReadonlySet<number>,
): Witness | undefined {
  const size = largestSize(point);
  const free = point.map((value) => value / size);
  // The direction has ‖u‖∞ = 1, so the error of a form is that of its product.
  const greatest = (form: Form) => innerProduct(form.values, free) + form.error;
  const own = polar.form(row);
  const least = innerProduct(own.values, free) - own.error;
  let gap = differences.reduce((smallest, form) => Math.min(smallest, -greatest(form)), least);
  const activities = rivals.products(free);
  for (let k = 0; k < rivals.count; k++)
    if (!copies.has(rivals.rows[k]))
      gap = Math.min(gap, least - (activities[k] + polar.errorOf(rivals.rows[k])));
  return gap > 0 ? { kind: 'float', direction: polar.completed(free), margin: gap / least } : undefined;
}

/**
 * Maximises t in `form·u + t ≤ 0`, for all the forms scaled to the box, on the hyperplane g·u = 1. It gives the point, and
 * the optimal multipliers in the scale in which they sum to g.
 */
function widestInCone(
  { box }: Screening,
  own: Form,
  forms: readonly Form[],
  towards: Float64Array,
  deadline: Deadline,
) {
  const dimension = own.values.length;
  const widths = box.upper.map((upper, k) => upper + box.lower[k]);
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
    point: start.map((value, k) => value + step[k]),
    terms: terms.map(({ row, weight }) => ({ row, weight: weight / total })),
  };
}

/** Proves the working rows of a screening and their near-copies facets or redundant, as far as doubles can. */
export function decideWorkingRows(
  screening: Screening,
  interior: RelativeInterior,
  proved: ProvedRows,
): void {
  const { polar, box, working, clusters } = screening;
  const left = interior.representatives.filter((row) => !proved.implied.has(row));
  const rivals = new RowPack(polar.matrix, left.length);
  for (const row of left) rivals.add(row);
  const firstRows = left.filter((row) => clusters.has(row) || working.has(row));

  for (const [first, towards] of working) {
    const copies = (clusters.get(first) ?? [first]).filter((row) => !proved.implied.has(row));
    if (!copies.some((row) => proved.isOpen(row))) continue;
    const isCopy = new Set(copies);
    let start = towards ?? polar.form(first).values;
    const straight = copies.length === 1 && witnessFor(screening, first, start, [], rivals, isCopy);
    if (straight) {
      proved.addFacet(first, straight);
      continue;
    }
    const offsets = new Map(copies.map((row) => [row, polar.difference(row, first)]));
    const others = firstRows.filter((row) => !isCopy.has(row));
    const walls = others.map((row) => less(polar.form(row), polar.form(first)));
    for (const [row, offset] of offsets) {
      if (!proved.isOpen(row)) continue;
      const mates = copies.filter((other) => other !== row && !proved.implied.has(other));
      const differences = mates.map((other) => {
        const rough = less(offsets.get(other) ?? offset, offset);
        return normOf(rough) > CANCELLED * normOf(offset) ? rough : polar.difference(other, row);
      });
      const own = polar.form(row);
      const cone = widestInCone(screening, own, [...differences, ...walls], start, interior.effort.deadline);
      proved.tick();
      if (!cone) continue;
      const witness = witnessFor(screening, row, cone.point, differences, rivals, isCopy);
      if (witness) {
        proved.addFacet(row, witness);
        if (row === first) start = cone.point;
        continue;
      }
      // On the set each difference is at most zero wherever this row is tight. If they sum to g, it is never tight.
      const terms = cone.terms.map(({ row: k, weight }) => ({
        form: differences.at(k) ?? less(polar.form(others[k - mates.length]), own),
        weight,
        limit: 0,
      }));
      if (polar.upperBound(own, terms, box) < 1) proved.implied.set(row, safelyBounded(1));
    }
  }
}
