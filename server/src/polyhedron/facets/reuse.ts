// Reoptimisation after an edit: keeps the interior point and the facet and redundancy certificates that still hold.
// An edit that changes the equalities or the number of variables, or cuts off the interior point, needs a fresh
// analysis. So does any edit of a system that is split into blocks.
import type { Threads } from '../../base/threads';
import { dot, holdsAt, sameRow, scaledSlack, type Row, type System } from '../../exact/row';
import type { NullCombination } from '../../exact/row-multipliers';
import { denseOf } from '../../exact/vector';
import type { KnownInterior } from '../affine-hull/relative-interior';
import type { AnalyseOptions } from '../options';
import {
  isBoundedSafely,
  type FarkasCertificate,
  type NonEmptyAnalysis,
  type RedundantVerdict,
  type Witness,
} from '../results';
import type { RowTester } from './dense/row-tester';
import { completedDirection } from './ray-shooting';

/** An earlier analysis whose equalities and inner point still hold. */
export interface ReusableAnalysis {
  readonly analysis: NonEmptyAnalysis;
  readonly interior: KnownInterior;
  /** The same row's number in the other system, or −1. */
  readonly oldRows: Int32Array;
  readonly newRows: Int32Array;
}

type ReuseTarget = Pick<RowTester, 'interior' | 'proved' | 'rays'>;

/** Matches the unchanged start and end in place, and what lies between by content. */
function matchRows(before: readonly Row[], after: readonly Row[]) {
  const oldRows = new Int32Array(after.length).fill(-1);
  const newRows = new Int32Array(before.length).fill(-1);
  const match = (old: number, row: number) => {
    oldRows[row] = old;
    newRows[old] = row;
  };
  let [start, oldEnd, end] = [0, before.length, after.length];
  for (; start < Math.min(oldEnd, end) && sameRow(before[start], after[start]); start++) match(start, start);
  while (start < Math.min(oldEnd, end) && sameRow(before[oldEnd - 1], after[end - 1])) match(--oldEnd, --end);

  const keyOf = (row: Row) =>
    [row.equality, row.denominator, row.bound, row.columns, row.coefficients].join('|');
  const unmatched = new Map<string, number[]>();
  for (let old = oldEnd - 1; old >= start; old--) {
    const key = keyOf(before[old]);
    const equal = unmatched.get(key);
    if (equal) equal.push(old);
    else unmatched.set(key, [old]);
  }
  for (let row = start; row < end; row++) {
    const old = unmatched.get(keyOf(after[row]))?.pop();
    if (old !== undefined) match(old, row);
  }
  return { oldRows, newRows };
}

function renumberedDependency(
  system: System,
  { rows, multipliers }: FarkasCertificate,
  newRows: Int32Array,
): NullCombination {
  return new Map(
    rows.map((old, k) => [newRows[old], multipliers.numerators[k] / system.rows[old].denominator]),
  );
}

export function inheritanceFor(
  system: System,
  previous: AnalyseOptions['previous'],
): ReusableAnalysis | undefined {
  if (previous?.analysis.kind !== 'non-empty' || previous.system.variableCount !== system.variableCount)
    return undefined;
  const { analysis } = previous;
  const { tightRows, innerPoint } = analysis.hull;
  const { oldRows, newRows } = matchRows(previous.system.rows, system.rows);
  const leavesRoom = (row: Row, index: number) =>
    oldRows[index] >= 0 || (!row.equality && scaledSlack(row, innerPoint) > 0n);
  if (tightRows.some((old) => newRows[old] < 0) || !system.rows.every(leavesRoom)) return undefined;
  const forcedBy = new Map<number, NullCombination>();
  for (const old of tightRows) {
    const verdict = analysis.verdicts[old];
    if (verdict.status !== 'implicit-equality') continue;
    forcedBy.set(newRows[old], renumberedDependency(previous.system, verdict.forcedBy, newRows));
  }
  const interior = { forcedBy, innerPoint, ...analysis.frame };
  return { analysis, interior, oldRows, newRows };
}

/** A ray that met a facet first still does if it beats the added rows. */
function witnessSifter({ interior, rays }: ReuseTarget, added: readonly number[]) {
  const { rows } = interior.system;
  const marginOf = rays.marginsAgainst(added);
  return (witness: Witness, row: number): Witness | undefined => {
    if (witness.kind === 'float') {
      if (added.length === 0) return witness;
      const margin = marginOf(completedDirection(interior, witness), row);
      if (margin === undefined) return undefined;
      return margin >= witness.margin ? witness : { ...witness, margin };
    }
    const rate = (index: number) => dot(rows[index], witness.direction.numerators);
    const slack = (index: number) => scaledSlack(rows[index], interior.hull.innerPoint);
    const [ownRate, ownSlack] = [rate(row), slack(row)];
    return added.every((other) => rate(other) * ownSlack < ownRate * slack(other))
      ? { kind: 'exact', direction: witness.direction }
      : undefined;
  };
}

/** Enters every old proof that still holds. */
export function inheritProofs(inheritance: ReusableAnalysis, tester: ReuseTarget): void {
  const { interior, rays, proved } = tester;
  const { analysis, oldRows, newRows } = inheritance;
  const { system, hull, twinsOf, representatives, equalities } = interior;
  const before = analysis.frame.dependentColumns;
  const dependent = new Set(equalities.dependentColumns);
  const sameFrame = before.length === dependent.size && before.every((column) => dependent.has(column));
  const added = representatives.filter((representative) =>
    twinsOf.get(representative)?.every((row) => oldRows[row] < 0),
  );
  const basis = new Set(hull.basis);
  const surviving = witnessSifter(tester, added);

  // A safe bound names no rows, but still holds if the set has not grown.
  const hasAllFacets = analysis.kept.every((isKept, old) => !isKept || newRows[old] >= 0);
  const redundant: [number, RedundantVerdict][] = [];
  for (const representative of representatives) {
    if (oldRows[representative] < 0) continue;
    const verdict = analysis.verdicts[oldRows[representative]];
    if (verdict.status === 'facet' && (sameFrame || verdict.witness.kind === 'exact')) {
      const witness = surviving(verdict.witness, representative);
      if (witness) proved.addFacet(representative, witness);
    } else if ('support' in verdict && (hasAllFacets || !isBoundedSafely(verdict))) {
      redundant.push([representative, verdict]);
    }
  }

  for (const [row, verdict] of redundant) {
    const unmoved = verdict.support.every((old) => newRows[old] === old);
    const support = unmoved
      ? verdict.support
      : verdict.support.map((old) => newRows[old]).sort((a, b) => a - b);
    if (!support.every((other) => twinsOf.has(other) || basis.has(other))) continue;
    const weak = verdict.status === 'weakly-redundant';
    const touching = weak && added.length > 0 && denseOf(verdict.touchingPoint, system.variableCount);
    if (touching && !added.every((other) => holdsAt(system.rows[other], touching))) continue;
    proved.implied.set(row, {
      support,
      basis: support,
      facetsSeen: proved.facets.length,
      strict: verdict.status === 'strongly-redundant',
      nearest: verdict.status === 'strongly-redundant' ? verdict.nearest : undefined,
      touchingPoint: weak ? verdict.touchingPoint : undefined,
      slackShare: verdict.status === 'strongly-redundant' ? verdict.slackShare : undefined,
      verdict: unmoved && verdict.status !== 'redundant' ? verdict : undefined,
    });
    rays.drop(row);
  }
}

/** What a way to decide the rows is given. */
export interface DecideOptions {
  readonly inheritance?: ReusableAnalysis;
  readonly threads?: Threads;
  /** To be called once every row is a facet or rests on kept rows. Says whether to tell weak from strong redundancy. */
  readonly goesOn: () => boolean;
}
