// Turns certificates into each row's status (equality, facet or redundant), and sums up the minimal representations.
import { checkDeadline } from '../../base/budget';
import { absolute } from '../../exact/integer';
import type { NullCombination } from '../../exact/row-multipliers';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import { spanOf } from '../affine-hull/span';
import { ascending, combinationOfDependency } from '../combinations';
import { provedSupport, settleExactly } from '../redundancy/certificate';
import { countBases } from '../representations/count-bases';
import { tightRowsArePrime } from '../representations/spare-equalities';
import { isBoundedSafely, type NonEmptyAnalysis, type RedundantVerdict, type Verdict } from '../results';
import type { ProvedRows } from './proved-rows';

const UNDECIDED: Verdict = { status: 'undecided' };
const EQUALITY: Verdict = { status: 'equality' };

/** The verdicts on I_max, with every other row undecided. */
export function tightVerdicts({ system, forcedBy }: RelativeInterior): Verdict[] {
  const shared = new Map<NullCombination, Verdict>();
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
export function decideSlackRows(
  { system, hull, slackRows, effort }: RelativeInterior,
  verdicts: Verdict[],
): void {
  if (slackRows.length === 0) return;
  const span = spanOf(system, hull.basis, effort.deadline);
  for (const row of slackRows) {
    checkDeadline(effort.deadline);
    const weights = span.weightsFor(system.rows[row]);
    if (!weights) throw new Error('A constant row is outside the span of the basis');
    verdicts[row] = { status: 'strongly-redundant', support: weights.rows };
  }
}

/** A redundant representative's twins differ from it by equalities, which their own supports must show. */
function verdictOfTwin(
  interior: RelativeInterior,
  facets: ReadonlySet<number>,
  representative: RedundantVerdict,
  row: number,
) {
  if (interior.hull.basis.length === 0 || isBoundedSafely(representative)) return representative;
  checkDeadline(interior.effort.deadline);
  const found =
    provedSupport(interior, row, representative.support) ??
    settleExactly(interior, row, facets, representative.support).implied;
  if (!found) throw new Error('A twin of a redundant row is not redundant');
  return { ...representative, support: ascending(found.support) };
}

/** Fills in the representatives that are proved. */
export function decideRepresentatives(
  { twinsOf }: RelativeInterior,
  proved: ProvedRows,
  verdicts: Verdict[],
): void {
  for (const [representative, twins] of twinsOf) {
    const witness = proved.witnesses.get(representative);
    if (witness) {
      const verdict: Verdict = { status: 'facet', twins, witness };
      for (const row of twins) verdicts[row] = verdict;
    } else {
      verdicts[representative] = proved.redundantVerdict(representative) ?? UNDECIDED;
    }
  }
}

export function decideTwinsOfRedundantRows(
  interior: RelativeInterior,
  proved: ProvedRows,
  verdicts: Verdict[],
): void {
  const facets = new Set(proved.facets);
  for (const [representative, twins] of interior.twinsOf) {
    const verdict = verdicts[representative];
    if (twins.length === 1 || !('support' in verdict)) continue;
    for (const row of twins.slice(1)) {
      // A sum that was found before the touching point still holds.
      const known = verdicts[row];
      if (known.status === 'redundant' && verdict.status === 'weakly-redundant')
        verdicts[row] = { ...verdict, support: known.support };
      else if (known.status !== verdict.status) verdicts[row] = verdictOfTwin(interior, facets, verdict, row);
    }
  }
}

export function analysisOf(
  { system, hull, matrix, equalities }: RelativeInterior,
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
  interior: RelativeInterior,
  analysis: NonEmptyAnalysis,
  inequalityChoices: bigint,
  countUntil = interior.effort.deadline,
): NonEmptyAnalysis {
  const { system, matroid, effort } = interior;
  const { kept } = analysis;
  const minimalSize = kept.filter(Boolean).length;
  const minimal = minimalSize === system.rows.length;
  const prime =
    kept.every((stays, row) => stays || matroid.has(row)) &&
    tightRowsArePrime(system, matroid, effort.deadline);
  const bases = countBases(matroid, countUntil);
  const representations = { value: bases.value * inequalityChoices, exact: bases.exact };
  return { ...analysis, summary: { minimalSize, minimal, prime, representations } };
}
