// Derives facets, redundant rows and their certificates from the maximal deletable sets of Ta Van Tu's algorithm.
import { inTime } from '../../base/budget';
import { rational } from '../../exact/rational';
import { moved } from '../../exact/vector';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import { analysisOf, tightVerdicts, withSummary } from '../facets/verdicts';
import type { AnalyseOptions } from '../options';
import { settleExactly } from '../redundancy/certificate';
import type { NonEmptyAnalysis, Verdict } from '../results';
import { only, rowsOf, setOf, type RowSet } from './row-sets';
import { runSearch, type Search } from './steps';

const DEFAULT_BUDGET = 10_000;

/** T4 with the default first: the set that spares rows marked `keep`, then early rows. */
function inOrderOfPreference(deletable: readonly RowSet[], keep: ReadonlySet<number>): RowSet[] {
  return deletable.toSorted((a, b) => {
    const differing = rowsOf(a ^ b);
    const decisive = differing.find((row) => keep.has(row)) ?? differing[0];
    return a & only(decisive) ? 1 : -1;
  });
}

/** Twins, read off T4 alone: rows that can take each other's place in a minimal representation. */
function twinsFrom(
  [first, ...others]: readonly RowSet[],
  looseRows: readonly number[],
): Map<number, number[]> {
  const twins = new Map(rowsOf(setOf(looseRows) & ~first).map((row) => [row, [row]]));
  for (const other of others) {
    const [leaving, entering] = [rowsOf(other & ~first), rowsOf(first & ~other)];
    if (leaving.length === 1) twins.get(leaving[0])?.push(entering[0]);
  }
  return twins;
}

/** The search gives statuses; one more LP for each row of Ī^1, against the kept rows, gives its proof. */
function proveRows(
  interior: RelativeInterior,
  search: Search,
  twinsOf: Map<number, number[]>,
  verdicts: Verdict[],
): void {
  const kept = [...twinsOf.keys()];
  for (const [row, twins] of twinsOf) {
    if (search.needed.has(row)) continue;
    const others = kept.filter((other) => other !== row);
    const { witness } = settleExactly(interior, row, new Set(others), []);
    if (!witness) throw new Error('The search kept a redundant row');
    for (const twin of twins) verdicts[twin] = { status: 'facet', twins, witness };
  }
  for (const row of search.face.looseRows.filter((row) => verdicts[row].status === 'undecided')) {
    const { implied } = settleExactly(interior, row, new Set(kept), []);
    if (!implied || implied.strict !== ((search.stronglyRedundant & only(row)) !== 0n)) {
      throw new Error('The search and the proof of a row disagree');
    }
    const { support, touchingPoint } = implied;
    verdicts[row] = touchingPoint
      ? { status: 'weakly-redundant', support, touchingPoint }
      : { status: 'strongly-redundant', support };
  }
}

/** The analysis by the paper's algorithm. Only I_max comes from the code that the default method uses. */
export function analyseBySearch(interior: RelativeInterior, options: AnalyseOptions): NonEmptyAnalysis {
  const { system, hull, keep, effort } = interior;
  const verdicts = tightVerdicts(interior);
  const looseRows = [...verdicts.keys()].filter((row) => verdicts[row].status === 'undecided');
  const face = { system, ...hull, looseRows, deadline: effort.deadline };
  const { search, exhausted } = runSearch(face, options.searchBudget ?? DEFAULT_BUDGET, options.onTrace);
  const deletable = inOrderOfPreference(search.deletable, keep);
  const record = { lpCount: search.lpCount, exhausted, deletableSets: deletable.map(rowsOf) };
  for (const [row, point] of search.needed) {
    const direction = moved(point, rational(-1n), hull.innerPoint);
    verdicts[row] = { status: 'facet', twins: [row], witness: { kind: 'exact', direction } };
  }
  const complete = () => {
    proveRows(interior, search, twinsFrom(deletable, looseRows), verdicts);
    return withSummary(interior, analysisOf(interior, verdicts), BigInt(deletable.length));
  };
  const analysis = exhausted ? undefined : inTime(complete);
  return { ...(analysis ?? analysisOf(interior, verdicts)), search: { ...record, exhausted: !analysis } };
}
