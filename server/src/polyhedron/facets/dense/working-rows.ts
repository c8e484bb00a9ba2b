// Decides the working set of Clarkson's algorithm, and its near-copies. Row i is a facet just if the cone (g_j − g_i)·u < 0,
// for all other rows j, has a point with g_i·u > 0. A ray in that cone or a safe bound from its dual is the proof.
import { largestSize } from '../../../lp/float-rows';
import { RowPack } from '../../../lp/row-pack';
import type { RelativeInterior } from '../../affine-hull/relative-interior';
import { safelyBounded } from '../../redundancy/certificate';
import { less, widestInCone } from '../../redundancy/near-copies';
import { innerProduct, type Form } from '../../redundancy/safe-bound';
import type { Witness } from '../../results';
import { ProvedRows } from '../proved-rows';
import type { Screening } from './screening';

/** A difference of two differences that is smaller than this share of them is worked out exactly. */
const CANCELLED = 1e-5;

const normOf = ({ values }: Form) => values.reduce((sum, value) => sum + Math.abs(value), 0);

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
  const widths = box.upper.map((upper, k) => upper + box.lower[k]);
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
      const cone = widestInCone(widths, own, [...differences, ...walls], start, interior.effort.deadline);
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
