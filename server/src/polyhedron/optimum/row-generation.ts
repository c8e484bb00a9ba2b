// The exact simplex method with row generation (sifting): it solves over a working set, and adds violated constraints.
import { compare } from '../../exact/rational';
import { dot, scaledSlack, type LinearForm, type Row } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import { ExactBasis, isNonbasicFree } from '../../lp/exact-basis';
import type { ExactInverse } from '../../lp/exact-inverse';
import { maximiseFromBasis, type OptimalBasis, type Unbounded } from '../../lp/exact-simplex';
import { largestSize, product, toFloatPoint, UNDERFLOW } from '../../lp/float-rows';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import { positionsIn, subsystem } from '../combinations';

/** How many rows join the LP at a time, beyond one for each variable. */
const BATCH = 24;
/** Beside a pivot on long numbers, looking at this many rows costs little. */
const WARM_BATCH = 100;

/** The rows that a point breaks, the worst first. Doubles settle the rows that clearly hold. */
export function brokenRows(
  { system, matrix }: RelativeInterior,
  rows: Iterable<number>,
  point: Vector,
): number[] {
  const approximate = toFloatPoint(point, matrix.columnExponents);
  const size = largestSize(approximate);
  const broken: { row: number; slack: number }[] = [];
  for (const row of rows) {
    const bound = matrix.bounds[row];
    const slack = bound - product(matrix, row, approximate);
    const error = 2 * matrix.productError * (matrix.norms[row] * size + Math.abs(bound)) + UNDERFLOW;
    if (slack > error) continue;
    if (slack < -error || scaledSlack(system.rows[row], point) < 0n) broken.push({ row, slack });
  }
  return broken.sort((a, b) => a.slack - b.slack || 0).map(({ row }) => row);
}

const warmStartsByInterior = new WeakMap<RelativeInterior, WarmStarts>();

function warmStartsOf(interior: RelativeInterior): WarmStarts {
  const starts = warmStartsByInterior.get(interior) ?? new WarmStarts();
  warmStartsByInterior.set(interior, starts);
  return starts;
}

/** The result for the rows of the whole system, without the equalities in its basis or the limit anywhere. */
function renumbered(result: OptimalBasis, chosen: readonly number[], equalityCount: number): OptimalBasis {
  const { weights } = result;
  const basis = result.basis.filter((k) => isNonbasicFree(k) || (k >= equalityCount && k < chosen.length));
  const own = weights.rows.flatMap((k, at) => (k < chosen.length ? [at] : []));
  return {
    ...result,
    basis: basis.map((k) => (isNonbasicFree(k) ? k : chosen[k])),
    weights: {
      rows: own.map((at) => chosen[weights.rows[at]]),
      numerators: own.map((at) => weights.numerators[at]),
      denominator: weights.denominator,
    },
  };
}

/**
 * An exact LP over the equalities and `rows` that pivots on few of them: those of its start at first, and then
 * those that the answer breaks. `limit` is one more row, which the result's weights and basis leave out.
 */
export function maximiseBySifting(
  interior: RelativeInterior,
  objective: LinearForm,
  rows: ReadonlySet<number>,
  proposed: readonly number[],
  limit?: Row,
): OptimalBasis | Unbounded {
  const { system, hull, effort } = interior;
  const batch = BATCH + system.variableCount;
  // A limit that shares the left side of a row stands for that row in an inverse.
  const limited =
    limit &&
    system.rows.findIndex(
      ({ coefficients, columns }) => coefficients === limit.coefficients && columns === limit.columns,
    );
  const warmStarts = warmStartsOf(interior);
  const from = warmStarts.bestFor(
    objective,
    (entry) => isNonbasicFree(entry) || rows.has(entry) || entry === limited || hull.basis.includes(entry),
  );
  let last = from;
  let start = [...new Set(from?.entries ?? proposed)].filter(
    (entry) => isNonbasicFree(entry) || rows.has(entry),
  );
  const takesAll = rows.size <= (from ? WARM_BATCH : BATCH);
  const chosen = [...hull.basis, ...(takesAll ? rows : start.filter((entry) => rows.has(entry)))];
  for (let pivots = 0; ;) {
    const own = subsystem(system, chosen, hull.basis.length);
    const problem = limit ? { ...own, rows: [...own.rows, limit] } : own;
    const entries = last
      ? last.entries.map((entry) =>
          isNonbasicFree(entry) ? entry : entry === limited ? chosen.length : chosen.indexOf(entry),
        )
      : positionsIn(chosen, [...hull.basis, ...start]);
    const basis = new ExactBasis(problem, entries, effort.deadline, hull.innerPoint, last?.inverse);
    const result = maximiseFromBasis(problem, objective, basis, effort.deadline);
    if (result.kind === 'infeasible') throw new Error('A set with an inner point is not empty');
    pivots += basis.pivotCount;
    if (basis.inverse?.isLong && limited !== -1) {
      const ends = basis.entries.map((k) => (isNonbasicFree(k) ? k : (chosen.at(k) ?? limited ?? k)));
      last = { entries: ends, inverse: basis.inverse, point: result.point };
    }
    let missing = takesAll ? [] : brokenRows(interior, rows, result.point);
    if (result.kind === 'unbounded' && missing.length === 0)
      missing = [...rows].filter((row) => dot(system.rows[row], result.ray.numerators) > 0n);
    const answer = result.kind === 'optimal' ? renumbered(result, chosen, hull.basis.length) : result;
    if (missing.length === 0) {
      if (last) warmStarts.record(from, pivots, last);
      return answer;
    }
    if (answer.kind === 'optimal') start = [...answer.basis];
    for (const row of missing.slice(0, Math.max(batch, chosen.length))) chosen.push(row);
  }
}

/** Where an exact LP ended. */
export interface WarmStart {
  /** Rows of the whole system and free columns, in the order of the inverse. */
  readonly entries: readonly number[];
  readonly inverse: ExactInverse;
  readonly point: Vector;
}

const REMEMBERED = 40;
/** Inverting a proposed basis costs about as much as this many pivots. */
const INVERSION = 2;

/** A running mean of pivots for each LP that soon forgets. */
const blended = (mean: number, pivots: number) => 0.7 * mean + 0.3 * pivots;

/** The ends of earlier LPs over one set, which are better starts than proposals where doubles have lost their way. */
export class WarmStarts {
  private readonly starts: WarmStart[] = [];
  private pivotsFromProposal = INVERSION;
  private pivotsFromHere = INVERSION + 1;

  /** The start with the greatest objective, unless proposals have been doing better. */
  bestFor(objective: LinearForm, isUsable: (entry: number) => boolean): WarmStart | undefined {
    if (this.pivotsFromProposal < this.pivotsFromHere) return undefined;
    const rated = this.starts
      .filter(({ entries }) => entries.every(isUsable))
      .map((start) => ({
        start,
        value: { num: dot(objective, start.point.numerators), den: start.point.denominator },
      }));
    return rated.length === 0
      ? undefined
      : rated.reduce((best, other) => (compare(other.value, best.value) > 0 ? other : best)).start;
  }

  /** `from` is what `bestFor` gave. */
  record(from: WarmStart | undefined, pivots: number, end: WarmStart): void {
    if (from) this.pivotsFromHere = blended(this.pivotsFromHere, pivots);
    else this.pivotsFromProposal = blended(this.pivotsFromProposal, INVERSION + pivots);
    if (this.starts.push(end) > REMEMBERED) this.starts.shift();
  }
}
