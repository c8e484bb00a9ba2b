// The redundancy LPs (3.2) of Ta Van Tu's algorithm, by the exact primal simplex method, and their warm starts (4.2).
import type { Deadline } from '../../base/budget';
import { quotientToNumber } from '../../exact/integer';
import { rational, type Rational } from '../../exact/rational';
import { dot, scaledSlack, type System } from '../../exact/row';
import { inLowestTerms, moved, type Vector } from '../../exact/vector';
import { maximiseFrom } from '../../lp/exact-simplex';
import { subsystem } from '../combinations';
import { isSubset, rowsOf, setOf, type RowSet } from './row-sets';

/** All that the search is told about a face. It knows nothing of twins. */
export interface SearchFace {
  readonly system: System;
  /** I_max, and one element of T1. */
  readonly tightRows: readonly number[];
  readonly basis: readonly number[];
  /** Ī_max. */
  readonly looseRows: readonly number[];
  readonly innerPoint: Vector;
  readonly deadline: Deadline;
}

/** An element of SO(I_max). */
export interface FoundPoint {
  readonly point: Vector;
  readonly key: string;
  readonly brokenRows: RowSet;
}

/** a*_j of (3.2) against b_j. The paper's b_j + 1 is only a marker for `exceeds`. */
export type SubproblemResult =
  | { readonly kind: 'exceeds'; readonly point: Vector }
  | { readonly kind: 'below' | 'reaches'; readonly optimum: Rational };

function foundPoint({ system, looseRows }: SearchFace, point: Vector): FoundPoint {
  const { numerators, denominator } = inLowestTerms(point);
  const brokenRows = setOf(looseRows.filter((row) => scaledSlack(system.rows[row], point) < 0n));
  return { point, key: `${numerators.join()}/${denominator}`, brokenRows };
}

/** SO(I_max, G): the found points that satisfy every row outside G. */
export function pointsFor(found: Iterable<FoundPoint>, deleted: RowSet): FoundPoint[] {
  return [...found].filter(({ brokenRows }) => isSubset(brokenRows, deleted));
}

/** (4.2): the row of H and the point with the largest a_j·x. The choice affects only speed, so doubles make it. */
export function bestStart({ system }: SearchFace, points: readonly FoundPoint[], remaining: RowSet) {
  let best: { row: number; point: Vector; value: number } | undefined;
  for (const row of rowsOf(remaining)) {
    const form = system.rows[row];
    for (const { point } of points) {
      const value = quotientToNumber(dot(form, point.numerators), point.denominator * form.denominator);
      if (!best || value > best.value) best = { row, point, value };
    }
  }
  return best;
}

/** Solves P(j, I_max, Ī_max \ G) from a feasible point, and stops at the first point that breaks row j. */
export function solveProblem(
  face: SearchFace,
  row: number,
  deleted: RowSet,
  start: Vector,
): { outcome: SubproblemResult; points: FoundPoint[] } {
  const { system, basis, looseRows, deadline } = face;
  const gone = new Set(rowsOf(deleted));
  const problem = subsystem(
    system,
    [...basis, ...looseRows.filter((other) => !gone.has(other))],
    basis.length,
  );
  const target = system.rows[row];
  const points: FoundPoint[] = [];
  const breaksRow = (point: Vector) => {
    points.push(foundPoint(face, point));
    return scaledSlack(target, point) < 0n;
  };
  const result = maximiseFrom(problem, target, start, breaksRow, deadline);
  if (result.kind === 'stopped') return { outcome: { kind: 'exceeds', point: result.point }, points };
  if (result.kind === 'unbounded') {
    const { point, ray } = result;
    const step =
      (scaledSlack(target, point) * ray.denominator) / (dot(target, ray.numerators) * point.denominator);
    return { outcome: { kind: 'exceeds', point: moved(point, rational(step + 1n), ray) }, points };
  }
  const optimum = rational(
    dot(target, result.point.numerators),
    result.point.denominator * target.denominator,
  );
  const outcome: SubproblemResult = {
    kind: scaledSlack(target, result.point) > 0n ? 'below' : 'reaches',
    optimum,
  };
  return { outcome, points };
}
