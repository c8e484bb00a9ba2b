import { checkDeadline } from '../../base/budget';
import { absolute } from '../../exact/integer';
import type { Dependency } from '../../exact/weights';
import type { NonEmptyAnalysis, RedundantVerdict, Verdict } from '../results';
import { ascending, combinationOfDependency } from '../combinations';
import { countBases } from '../representations/count-bases';
import { provedSupport, settleExactly } from '../redundancy/implied';
import type { Interior } from '../affine-hull/interior';
import { spanOf } from '../affine-hull/span';
import type { ProvedRows } from './proved-rows';
import { tightRowsArePrime } from '../representations/spare-equalities';

const UNDECIDED: Verdict = { status: 'undecided' };
const EQUALITY: Verdict = { status: 'equality' };

/** The verdicts on I_max, with every other row undecided. */
export function tightVerdicts({ system, forcedBy }: Interior): Verdict[] {
  const shared = new Map<Dependency, Verdict>();
  return system.rows.map(({ equality }, row) => {
    const proof = forcedBy.get(row);
    if (!proof) return equality ? EQUALITY : UNDECIDED;
    const unit = absolute(proof.get(row) ?? 1n) * system.rows[row].denominator;
    const verdict = shared.get(proof) ?? {
      status: 'implicit-equality',
      forcedBy: combinationOfDependency(system, proof, unit),
    };
    shared.set(proof, verdict);
    return verdict;
  });
}

/** Fills in the rows whose slack the equalities fix. */
export function decideSlackRows({ system, hull, slackRows, effort }: Interior, verdicts: Verdict[]): void {
  if (slackRows.length === 0) return;
  const span = spanOf(system, hull.basis, effort.deadline);
  for (const row of slackRows) {
    checkDeadline(effort.deadline);
    const weights = span.weightsFor(system.rows[row]);
    if (!weights) throw new Error('A constant row is outside the span of the basis');
    verdicts[row] = { status: 'strongly-redundant', support: weights.rows };
  }
}

/** A redundant leader's twins differ from it by equalities, which their own supports must show. */
function verdictOfTwin(
  interior: Interior,
  facets: ReadonlySet<number>,
  leader: RedundantVerdict,
  row: number,
) {
  if (interior.hull.basis.length === 0) return leader;
  checkDeadline(interior.effort.deadline);
  const found =
    provedSupport(interior, row, leader.support) ??
    settleExactly(interior, row, facets, leader.support).implied;
  if (!found) throw new Error('A twin of a redundant row is not redundant');
  return { ...leader, support: ascending(found.support) };
}

/** Fills in the leaders that are proved. */
export function decideLeaders({ twinsOf }: Interior, proved: ProvedRows, verdicts: Verdict[]): void {
  for (const [leader, twins] of twinsOf) {
    const witness = proved.witnesses.get(leader);
    if (witness) {
      const verdict: Verdict = { status: 'facet', twins, witness };
      for (const row of twins) verdicts[row] = verdict;
    } else {
      verdicts[leader] = proved.redundantVerdict(leader) ?? UNDECIDED;
    }
  }
}

export function decideTwinsOfRedundantRows(
  interior: Interior,
  proved: ProvedRows,
  verdicts: Verdict[],
): void {
  const facets = new Set(proved.facets);
  for (const [leader, twins] of interior.twinsOf) {
    const verdict = verdicts[leader];
    if (twins.length === 1 || !('support' in verdict)) continue;
    for (const row of twins.slice(1)) verdicts[row] = verdictOfTwin(interior, facets, verdict, row);
  }
}

export function analysisOf(
  { system, hull, matrix, equalities }: Interior,
  verdicts: readonly Verdict[],
): NonEmptyAnalysis {
  const kept = verdicts.map((verdict, row) => {
    if (verdict.status === 'facet') return verdict.twins[0] === row;
    return !('support' in verdict) && !hull.dependencies.has(row);
  });
  return {
    kind: 'non-empty',
    hull,
    frame: { columnExponents: matrix.columnExponents, dependentColumns: equalities.dependentColumns },
    dimension: system.variableCount - hull.basis.length,
    degeneracy: hull.dependencies.size,
    verdicts,
    kept,
    roundingHints: [],
  };
}

/** For an analysis with every row decided. `inequalityChoices` is |T3|. */
export function withSummary(
  interior: Interior,
  analysis: NonEmptyAnalysis,
  inequalityChoices: bigint,
): NonEmptyAnalysis {
  const { system, tableau, effort } = interior;
  const { kept } = analysis;
  const minimalSize = kept.filter(Boolean).length;
  const minimal = minimalSize === system.rows.length;
  const prime =
    kept.every((stays, row) => stays || tableau.has(row)) &&
    tightRowsArePrime(system, tableau, effort.deadline);
  const bases = countBases(tableau, effort.deadline);
  const representations = { value: bases.value * inequalityChoices, exact: bases.exact };
  return { ...analysis, summary: { minimalSize, minimal, prime, representations } };
}
