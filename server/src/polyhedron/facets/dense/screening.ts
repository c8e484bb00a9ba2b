// Screens a tall system in doubles by Clarkson's algorithm with safe bounds. A row with a clear gap is settled by the
// box, by its likeness to rows that are already bounded, or by one LP over the working set, and never by an exact solve.
// It takes a bounded system of 200 or more rows of long numbers, or of 20,000 rows of any kind.
import { denseSimplexOver } from '../../../lp/dense-simplex';
import { hasLongNumbers } from '../../../lp/float-rows';
import type { Proposal } from '../../../lp/proposer';
import { RowPack } from '../../../lp/row-pack';
import type { RelativeInterior } from '../../affine-hull/relative-interior';
import { nearCopiesAmong } from '../../redundancy/near-copies';
import {
  greatestIn,
  innerProduct,
  PolarRows,
  unitVector,
  type Box,
  type Form,
  type Term,
} from '../../redundancy/safe-bound';

/** An optimum of the working set counts as a point of the whole set if it passes no row by more than this share. */
const NEARLY_FEASIBLE = 1e-7;
/** How many bounded rows a row is compared with, one after another, before it gets an LP. */
const PURSUIT_STEPS = 3;

export interface Screening {
  readonly polar: PolarRows;
  readonly box: Box;
  /** For each representative an upper bound on its g·u over the set of the working rows. Infinity where none is below its limit. */
  readonly bounds: Float64Array;
  /** The working set, each row with a point that the row seems to cut off first. */
  readonly working: ReadonlyMap<number, Float64Array | undefined>;
  /** The sets of near-copies, each under its first row. */
  readonly clusters: ReadonlyMap<number, readonly number[]>;
}

export interface ScreeningTask {
  /** A row is settled if its g·u is proved to stay below this. */
  readonly limitOf: (row: number) => number;
  /** The working set to start from. */
  readonly start: readonly number[];
  /** Rows that are settled already. */
  readonly isSettled: (row: number) => boolean;
  /** Whether a row that is not settled joins the working set. */
  readonly keepsTheRest: boolean;
  readonly onSettled?: (row: number, bound: number) => void;
  readonly tick: () => void;
}

/** With this many rows an exact solve for each costs too much if the numbers are long, and with this many in any case. */
const FEWEST_ROWS = { long: 200, short: 20_000 };

export function isWorthScreening({
  sparse,
  system,
  representatives,
  effort,
  usesHighs,
}: RelativeInterior): boolean {
  const { length } = representatives;
  if (
    sparse ||
    usesHighs ||
    effort.proposer === 'none' ||
    length < Math.max(FEWEST_ROWS.long, 4 * system.variableCount)
  )
    return false;
  // Rows that were dropped stay in the system as blanks, and do not count.
  return (
    length >= FEWEST_ROWS.short ||
    hasLongNumbers({ ...system, rows: representatives.map((row) => system.rows[row]) })
  );
}

/** Matching pursuit: takes from a row the multiple of a bounded row that is most like it, as measured over the box. */
function pursuitIn(polar: PolarRows, box: Box, capacity: number) {
  const known = new RowPack(polar.matrix, capacity);
  const [limits, lengths] = [new Float64Array(capacity), new Float64Array(capacity)];
  const weights = box.upper.map((upper, k) => (upper + box.lower[k]) ** 2);
  const weighted = (values: Float64Array) => values.map((value, k) => value * weights[k]);
  return {
    add(row: number, limit: number): void {
      const [position, { values }] = [known.add(row), polar.form(row)];
      limits[position] = limit;
      lengths[position] = Math.sqrt(innerProduct(values, weighted(values)));
    },
    boundBelow(target: Form, wanted: number): number {
      const terms: Term[] = [];
      const residual = target.values.slice();
      let [bound, sum] = [Infinity, 0];
      while (terms.length < PURSUIT_STEPS && !(bound < wanted) && sum < wanted && known.count > 0) {
        const products = known.products(weighted(residual));
        let best = 0;
        for (let k = 1; k < known.count; k++)
          if (products[k] * lengths[best] > products[best] * lengths[k]) best = k;
        const term = {
          form: polar.form(known.rows[best]),
          weight: products[best] / lengths[best] ** 2,
          limit: limits[best],
        };
        if (!(term.weight > 0)) break;
        for (let k = 0; k < residual.length; k++) residual[k] -= term.weight * term.form.values[k];
        terms.push(term);
        sum += term.weight * term.limit;
        if (sum + greatestIn(box, residual) < wanted) bound = polar.upperBound(target, terms, box);
      }
      return bound;
    },
  };
}

/** Undefined if the set is not proved to be bounded. */
export function screenRows(interior: RelativeInterior, task: ScreeningTask): Screening | undefined {
  const polar = PolarRows.of(interior);
  if (!polar) return undefined;
  const { limitOf, tick } = task;
  const { matrix, dimension } = polar;
  const rows = interior.representatives.filter((row) => !task.isSettled(row));
  const clusters = nearCopiesAmong(polar, rows, new Set(task.start));
  const simplex = denseSimplexOver(
    matrix,
    new Float64Array(matrix.rowCount).fill(1),
    rows,
    interior.effort.deadline,
  );
  const working = new Map<number, Float64Array | undefined>(task.start.map((row) => [row, undefined]));
  simplex.include(task.start);
  const open = new RowPack(matrix, clusters.size);
  for (const row of clusters.keys()) if (!working.has(row)) open.add(row);
  let onJoin: ((row: number) => void) | undefined = undefined;

  function join(row: number, point?: Float64Array): void {
    working.set(row, point);
    open.remove(row);
    simplex.include([row]);
    onJoin?.(row);
  }

  /** Lets the open row that the ray to the point meets first join, if it cuts the point off. */
  function cutOff(point: Float64Array): boolean {
    const activities = open.products(point);
    let first = 0;
    for (let k = 1; k < open.count; k++) if (activities[k] > activities[first]) first = k;
    tick();
    if (open.count === 0 || !(activities[first] > 1 + NEARLY_FEASIBLE)) return false;
    join(open.rows[first], point);
    return true;
  }

  const termsOf = ({ support, multipliers = [] }: Proposal): Term[] =>
    support.flatMap((row, k) =>
      working.has(row) ? { form: polar.form(row), weight: multipliers[k], limit: 1 } : [],
    );

  const sums: Term[][] = [];
  for (let k = 0, failures = 0; k < 2 * dimension;) {
    const proposal = simplex.maximise(unitVector(dimension, k));
    if (proposal && cutOff(proposal.point)) continue;
    if (proposal?.optimal) sums[k++] = termsOf(proposal);
    else if (++failures > 3 + dimension) return undefined;
    else if (proposal && !cutOff(proposal.point.map((value) => 1e9 * value))) return undefined;
  }
  const box = polar.boxFrom(sums);
  if (!box) return undefined;

  const bounds = new Float64Array(matrix.rowCount).fill(Infinity);
  function settle(row: number, bound: number): boolean {
    if (!(bound < limitOf(row))) return false;
    bounds[row] = bound;
    open.remove(row);
    task.onSettled?.(row, bound);
    return true;
  }

  const pursuit = pursuitIn(polar, box, rows.length);
  onJoin = (row) => pursuit.add(row, 1);
  for (const row of working.keys()) onJoin(row);

  let lastPoint: Float64Array | undefined;
  const decide = (row: number): void => {
    const [form, limit] = [polar.form(row), limitOf(row)];
    if (working.has(row) || settle(row, pursuit.boundBelow(form, limit))) return;
    for (let isFresh = false; !working.has(row);) {
      const proposal = limit > 1.001 ? simplex.maximise(form.values) : simplex.probe(row);
      lastPoint = proposal?.point;
      const value = proposal ? innerProduct(form.values, proposal.point) : 0;
      if (proposal?.optimal && value < limit && settle(row, polar.upperBound(form, termsOf(proposal), box)))
        return pursuit.add(row, bounds[row]);
      if (proposal && cutOff(proposal.point)) continue;
      if (isFresh || Math.abs(value - 1) < NEARLY_FEASIBLE) break;
      simplex.refresh();
      isFresh = true;
    }
    if (task.keepsTheRest && !working.has(row)) join(row);
  };

  const reach = new Float64Array(matrix.rowCount);
  for (const row of clusters.keys()) reach[row] = polar.upperBound(polar.form(row), [], box);
  const left = [...clusters.keys()].filter((row) => !working.has(row) && !settle(row, reach[row]));
  // The rows that reach furthest over the box hold most of the facets, and an LP that has the facets needs no second run.
  left.sort((a, b) => reach[b] - reach[a]);
  const isVisited = new Uint8Array(matrix.rowCount);
  /** The open row that is most nearly tight where the last LP ended, if there was one. Its own LP needs few pivots. */
  const nearestToLastPoint = () => {
    const activities = lastPoint && open.products(lastPoint);
    lastPoint = undefined;
    let best = -1;
    for (let k = 0; activities && k < open.count; k++)
      if (!isVisited[open.rows[k]] && (best < 0 || activities[k] > activities[best])) best = k;
    return best < 0 ? undefined : open.rows[best];
  };
  for (const first of left) {
    for (
      let row: number | undefined = first;
      row !== undefined && !isVisited[row];
      row = nearestToLastPoint()
    ) {
      isVisited[row] = 1;
      decide(row);
      tick();
    }
  }
  for (const [first, copies] of clusters) {
    const term = { form: polar.form(first), weight: 1, limit: working.has(first) ? 1 : bounds[first] };
    for (const row of copies.slice(1))
      if (
        !working.has(row) &&
        !settle(row, polar.upperBound(polar.form(row), [term], box)) &&
        task.keepsTheRest
      )
        decide(row);
  }
  return { polar, box, bounds, working, clusters };
}
