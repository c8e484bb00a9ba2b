// Finds the exact Farkas multipliers that a safe bound did without: an LP over the kept rows in doubles, iterative
// refinement of its dual solution, and exact pivots as the last resort.
import { quotientToNumber } from '../../exact/integer';
import { scaledSlack, type System } from '../../exact/row';
import { scaledGapOf } from '../../exact/row-multipliers';
import { DenseSimplex } from '../../lp/dense-simplex';
import { FloatEqualities } from '../../lp/float-equalities';
import { toFloatPoint, toFloatRows } from '../../lp/float-rows';
import type { Proposal } from '../../lp/proposer';
import { fundamentalCircuitsOf } from '../affine-hull/circuits';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import { ascending } from '../combinations';
import { provedSupport, refinedWeights, settleExactly } from '../redundancy/certificate';
import { areNearCopies, less, nearCopiesAmong, widestInCone } from '../redundancy/near-copies';
import { PolarRows } from '../redundancy/safe-bound';
import { isBoundedSafely, type NonEmptyAnalysis } from '../results';

/** The kept rows, seen from the analysis's inner point. */
function interiorOfKeptRows(
  system: System,
  { hull, frame, kept, verdicts }: NonEmptyAnalysis,
): RelativeInterior {
  const effort = { deadline: Infinity, proposer: 'dense' } as const;
  const matrix = toFloatRows(system, frame.columnExponents);
  const equalities = new FloatEqualities(matrix, hull.basis, effort.deadline);
  const representatives = [...kept.keys()].filter((row) => kept[row] && verdicts[row].status === 'facet');
  const { innerPoint } = hull;
  const slacks = Float64Array.from(system.rows, (row, index) =>
    quotientToNumber(scaledSlack(row, innerPoint), innerPoint.denominator, matrix.rowExponents[index]),
  );
  const problem = {
    matrix,
    slacks,
    equalities: hull.basis,
    inequalities: representatives,
    freeDirections: () => equalities.freeDirections(),
  };
  return {
    kind: 'non-empty',
    system,
    keep: new Set(),
    effort,
    hull,
    matroid: fundamentalCircuitsOf(hull),
    forcedBy: new Map(),
    slackRows: [],
    twinsOf: new Map(representatives.map((row) => [row, [row]])),
    representatives,
    matrix,
    evenMatrix: () => matrix,
    equalities,
    centre: toFloatPoint(innerPoint, matrix.columnExponents),
    slacks,
    sparse: false,
    basisHint: undefined,
    usesHighs: false,
    createProposer: () => (equalities.usable ? new DenseSimplex(problem, effort.deadline) : undefined),
  };
}

function supportFinderFor(system: System, analysis: NonEmptyAnalysis) {
  const interior = interiorOfKeptRows(system, analysis);
  const bounded = [...analysis.verdicts.keys()].filter((row) => isBoundedSafely(analysis.verdicts[row]));
  const facets = new Set(interior.representatives);
  const polar = PolarRows.of({ ...interior, representatives: [...facets, ...bounded] });
  // One row of each cluster of near-copies is enough for a row with a clear gap, and keeps the bases regular.
  const proposer = interior.createProposer();
  const clusters = polar && nearCopiesAmong(polar, interior.representatives, new Set());
  proposer?.include([...(clusters ?? facets).keys()]);

  /** The rows that bound a near-copy of a facet, as the cone of differences proposes them. */
  function proposalForCopy(row: number): Pick<Proposal, 'support' | 'basis'> | undefined {
    const own = polar?.form(row);
    if (!polar || !own || !clusters) return undefined;
    const rows = [...clusters].flatMap(([first, copies]) =>
      areNearCopies(own, polar.form(first)) ? copies : first,
    );
    const differences = rows.map((other) =>
      areNearCopies(own, polar.form(other)) ? polar.difference(other, row) : less(polar.form(other), own),
    );
    const cone = widestInCone(
      own.values.map(() => 1),
      own,
      differences,
      own.values,
      Infinity,
    );
    return (
      cone && { support: cone.terms.map((term) => rows[term.row]), basis: cone.basis.map((k) => rows[k]) }
    );
  }

  return (row: number): readonly number[] => {
    const verdict = analysis.verdicts[row];
    const hasClearGap = verdict.status === 'strongly-redundant' && (verdict.slackShare ?? 0) > 0;
    const proposal = hasClearGap ? proposer?.probe(row) : proposalForCopy(row);
    const found = proposal && provedSupport(interior, row, proposal.support);
    if (found?.strict) return found.support;
    const weights =
      proposer && proposal && hasClearGap && refinedWeights(interior, proposer, row, proposal.basis);
    if (weights && scaledGapOf(system.rows, weights, system.rows[row]) > 0n) return weights.rows;
    const { implied } = settleExactly(interior, row, facets, proposal?.basis ?? []);
    if (!implied) throw new Error('The facets do not imply a redundant row');
    return implied.support;
  };
}

const finders = new WeakMap<NonEmptyAnalysis, (row: number) => readonly number[]>();

/** Independent kept rows that imply a redundant row. For a safely bounded one that takes an LP, and every facet must be known. */
export function exactSupport(
  system: System,
  analysis: NonEmptyAnalysis,
  row: number,
): readonly number[] | undefined {
  const verdict = analysis.verdicts[row];
  if (!isBoundedSafely(verdict)) return 'support' in verdict ? verdict.support : undefined;
  const finder = finders.get(analysis) ?? supportFinderFor(system, analysis);
  finders.set(analysis, finder);
  return ascending(finder(row));
}
