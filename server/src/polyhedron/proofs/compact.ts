// Writes compact certificates (version 2 of docs/reference/proofs.md): supports and bases, from which the checker
// solves for multipliers and vertices.
import { eliminateModulo } from '../../exact/dixon-lifting';
import { gcdOfAll } from '../../exact/integer';
import { primeFor } from '../../exact/modular';
import { toFraction, type Rational } from '../../exact/rational';
import { scaledSlack, termsIn, type LinearForm, type System } from '../../exact/row';
import { denseOf, entriesOf, entryOf, sparseOf, type SparseVector, type Vector } from '../../exact/vector';
import { ascending } from '../combinations';
import type { FarkasCertificate, NonEmptyAnalysis } from '../results';
import { exactSupport } from './deferred-support';
import { directionFinder } from './directions';
import { implication } from './explain';
import { claimHead, combinationJson, fields, list } from './json-text';

/** Ascending indexes as the steps from each to the next. */
function gaps(indexes: readonly number[]): number[] {
  return indexes.map((index, k) => index - (k === 0 ? -1 : indexes[k - 1]));
}

function valueJson(value: Rational): number | string {
  return value.den === 1n && Number.isSafeInteger(Number(value.num)) ? Number(value.num) : toFraction(value);
}

function sparseJson(vector: SparseVector) {
  return { columns: gaps(vector.columns), values: entriesOf(vector).map(valueJson) };
}

/** The point without the `solved` columns, which the rows determine. */
function pointJson(point: Vector, rows: readonly number[], solved: readonly number[]) {
  const numerators = point.numerators.slice();
  for (const column of solved) numerators[column] = 0n;
  return {
    ...sparseJson(sparseOf({ ...point, numerators })),
    rows: gaps(ascending(rows)),
    solved: gaps(ascending(solved)),
  };
}

/** Pivots that are sure to be independent. An unlucky prime finds too few, which only makes the file longer. */
function pivotsOf(forms: readonly LinearForm[], columnCount: number) {
  return eliminateModulo(forms, columnCount, primeFor(columnCount, 0), Infinity);
}

/** Dyadic values do not count: in a point that is no vertex they are the free choices, which no row determines. */
const isLong = ({ den }: Rational) => den > 100n && (den & (den - 1n)) !== 0n;

/** Leaves the long coordinates to the rows that are tight at the point, as far as those determine them. */
function touchingPointJson(system: System, { kept }: NonEmptyAnalysis, sparse: SparseVector) {
  const point = denseOf(sparse, system.variableCount);
  const long = new Set(sparse.columns.filter((_, k) => isLong(entryOf(sparse, k))));
  if (long.size === 0) return pointJson(point, [], []);
  const tight = [...kept.keys()].filter((row) => kept[row] && scaledSlack(system.rows[row], point) === 0n);
  const forms = tight.map((row) => termsIn(system.rows[row], (column) => long.has(column)));
  const { pivotRows, pivotColumns } = pivotsOf(forms, system.variableCount);
  return pointJson(
    point,
    pivotRows.map((k) => tight[k]),
    pivotColumns,
  );
}

/** Few of the touching points, as each serves every row that is tight at it; and the number of each row's point. */
function coveringPoints(system: System, { verdicts }: NonEmptyAnalysis) {
  const rowsOf = new Map<SparseVector, number[]>();
  verdicts.forEach((verdict, row) => {
    if (verdict.status !== 'weakly-redundant') return;
    const rows = rowsOf.get(verdict.touchingPoint) ?? [];
    rowsOf.set(verdict.touchingPoint, rows);
    rows.push(row);
  });
  const waiting = new Set([...rowsOf.values()].flat());
  const points: SparseVector[] = [];
  const numberOf = new Map<number, number>();
  for (const [sparse, rows] of [...rowsOf].sort(([, a], [, b]) => b.length - a.length)) {
    if (!rows.some((row) => waiting.has(row))) continue;
    points.push(sparse);
    const point = denseOf(sparse, system.variableCount);
    for (const row of waiting) {
      if (scaledSlack(system.rows[row], point) !== 0n) continue;
      numberOf.set(row, points.length);
      waiting.delete(row);
    }
  }
  return { points, numberOf };
}

/** One sum to `0 ≤ 0` that uses every implicit equality. Inequalities cannot cancel, as all are positive. */
function wholeForcing({ verdicts }: NonEmptyAnalysis): FarkasCertificate {
  const total = new Map<number, bigint>();
  verdicts.forEach((verdict, row) => {
    if (verdict.status !== 'implicit-equality' || total.has(row)) return;
    const { rows, multipliers } = verdict.forcedBy;
    const divisor = gcdOfAll(multipliers.numerators);
    rows.forEach((other, k) =>
      total.set(other, (total.get(other) ?? 0n) + multipliers.numerators[k] / divisor),
    );
  });
  const terms = [...total].filter(([, value]) => value !== 0n).sort(([a], [b]) => a - b);
  return {
    rows: terms.map(([row]) => row),
    multipliers: { numerators: terms.map(([, value]) => value), denominator: 1n },
  };
}

/** The inequalities of a row's sum if they determine it, and otherwise all of the sum. */
function followsFromJson(system: System, analysis: NonEmptyAnalysis, row: number) {
  const { verdicts, hull } = analysis;
  const verdict = verdicts[row];
  if (verdict.status === 'facet') return gaps([verdict.twins[0]]);
  const support = exactSupport(system, analysis, row) ?? [];
  const inequalities = ascending(support.filter((other) => verdicts[other].status === 'facet'));
  const forms = [...inequalities, ...hull.basis].map((other) => system.rows[other]);
  const isIndependent =
    inequalities.length < 2 ||
    forms.length === support.length ||
    pivotsOf(forms, system.variableCount).pivotRows.length === forms.length;
  return isIndependent
    ? gaps(inequalities)
    : combinationJson(implication(system, analysis, row, support).combination);
}

export function* compactProofs(system: System, analysis: NonEmptyAnalysis): Generator<string> {
  const { hull, verdicts, kept } = analysis;
  const { pivotColumns, directionTo } = directionFinder(system, analysis);
  const touching = coveringPoints(system, analysis);
  const claimOf = (row: number) => ({
    ...claimHead(analysis, row),
    touchingPoint: touching.numberOf.get(row),
    ...(verdicts[row].status === 'facet' && kept[row] && { witness: sparseJson(directionTo(row)) }),
    ...(!kept[row] && { followsFrom: followsFromJson(system, analysis, row) }),
  });
  yield fields({
    innerPoint: pointJson(hull.innerPoint, hull.basis, pivotColumns),
    pivotColumns: gaps(pivotColumns),
    forcing: combinationJson(wholeForcing(analysis)),
  });
  yield* list('claims', verdicts.keys(), claimOf);
  yield* list('touchingPoints', touching.points, (point) => touchingPointJson(system, analysis, point));
}
