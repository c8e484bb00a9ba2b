// Certificates of redundancy by LP duality (Farkas's lemma): non-negative multipliers that give a row or a tighter one.
// They come from a verified basis, an exact solve, iterative refinement or the exact simplex method.
import { rational } from '../../exact/rational';
import { scaledSlack } from '../../exact/row';
import { nonZeroWeights, scaledGapOf, trialCombiner, type RowMultipliers } from '../../exact/row-multipliers';
import { moved, sparseOf, type SparseVector } from '../../exact/vector';
import { ExactBasis, isNonbasicFree } from '../../lp/exact-basis';
import { SAFETY, type FloatMatrix } from '../../lp/float-rows';
import { correctionCosts, REFINEMENT_ROUNDS } from '../../lp/iterative-refinement';
import type { Proposal, Proposer } from '../../lp/proposer';
import { otherRepresentatives, type RelativeInterior } from '../affine-hull/relative-interior';
import { ascending, positionsIn, subsystem } from '../combinations';
import { brokenRows, maximiseBySifting } from '../optimum/row-generation';
import type { RedundantVerdict, Witness } from '../results';
import { hasClearGap } from './verified-basis';

/** Up to this many variables, exact pivots are cheap and a proposed optimum is worth its memory. */
const FEW_VARIABLES = 64;
const SMALL_DENOMINATORS = [1, 12, 25200];

/** A proof that a row is not a facet. Its support may still hold rows that turn out redundant themselves. */
export interface RedundancyCertificate {
  readonly support: readonly number[];
  /** Whether the support sums to a strictly tighter row. */
  readonly strict: boolean;
  /** As in `RedundantVerdict`. */
  readonly slackShare?: number;
  /** A point of the set at which the row is tight. */
  readonly touchingPoint?: SparseVector;
  /** The optimum as proposed, and how many of the facets in order of proof it is known to satisfy. */
  readonly nearest?: readonly number[];
  readonly facetsSeen: number;
  /** Where an LP for this row should start. */
  readonly basis: readonly number[];
  /** The verdict that this came from, when it is reused. */
  readonly verdict?: RedundantVerdict;
}

interface Solving {
  readonly interior: RelativeInterior;
  readonly proposer: Proposer | undefined;
}

/** Drops, again and again, each equality with a variable that no other row in the sum could cancel. */
function usefulEqualities(
  { starts, columns, columnCount }: FloatMatrix,
  basis: readonly number[],
  others: readonly number[],
) {
  if (basis.length === 0) return basis;
  const uses = new Int32Array(columnCount);
  const count = (row: number, change: number) => {
    for (let k = starts[row]; k < starts[row + 1]; k++) uses[columns[k]] += change;
  };
  const staysOrLeaves = (row: number) => {
    let k = starts[row];
    while (k < starts[row + 1] && uses[columns[k]] > 1) k++;
    if (k < starts[row + 1]) count(row, -1);
    return k === starts[row + 1];
  };
  for (const row of [...basis, ...others]) count(row, 1);
  for (let useful = basis; ;) {
    const fewer = useful.filter(staysOrLeaves).reverse();
    if (fewer.length === useful.length) return fewer;
    useful = fewer;
  }
}

function supportIn({ system }: RelativeInterior, row: number, weights: RowMultipliers) {
  const gap = scaledGapOf(system.rows, weights, system.rows[row]);
  return gap < 0n ? undefined : { support: weights.rows, strict: gap > 0n };
}

/** The rows, out of the proposed ones and the equalities, that are proved to sum to this row or a tighter one. */
export function provedSupport(interior: RelativeInterior, row: number, proposed: readonly number[]) {
  const { system, hull, matrix, slacks, effort } = interior;
  const inequalities = otherRepresentatives(interior, row, proposed);
  const support = [...inequalities, ...usefulEqualities(matrix, hull.basis, [row, ...inequalities])];
  if (hasClearGap(matrix, slacks, support, inequalities.length, row)) return { support, strict: true };
  const weights = trialCombiner(system.rows, support, effort.deadline)(system.rows[row]);
  const signed = new Set(inequalities);
  if (!weights || weights.rows.some((other, k) => weights.numerators[k] < 0n && signed.has(other)))
    return undefined;
  return supportIn(interior, row, weights);
}

/** A second try, for multipliers that the proposer took for zero. */
function supportInBasis({ interior, proposer }: Solving, row: number, { basis, support, point }: Proposal) {
  if (!proposer || point.length <= FEW_VARIABLES) {
    return basis.length > support.length ? provedSupport(interior, row, basis) : undefined;
  }
  const weights = refinedWeights(interior, proposer, row, basis);
  return weights && supportIn(interior, row, weights);
}

/** Combinatorial models have vertices with small denominators, which rounding finds without an exact solve. */
function roundedTouchingPoint(
  interior: RelativeInterior,
  row: number,
  offset: Float64Array,
): SparseVector | undefined {
  const { system, hull, matrix, centre, representatives } = interior;
  const scaled = offset.map(
    (value, column) => (centre[column] + value) * 2 ** matrix.columnExponents[column],
  );
  const fits = (denominator: number) =>
    scaled.every((value) => Math.abs(value * denominator - Math.round(value * denominator)) < 1e-4);
  const denominator = SMALL_DENOMINATORS.find(fits);
  if (denominator === undefined) return undefined;
  const numerators = Array.from(scaled, (value) => {
    const whole = Math.round(value * denominator);
    return whole === 0 ? 0n : BigInt(whole);
  });
  const point = { numerators, denominator: BigInt(denominator) };
  const isTight = (other: number) => scaledSlack(system.rows[other], point) === 0n;
  return isTight(row) &&
    hull.basis.every(isTight) &&
    brokenRows(interior, representatives, point).length === 0
    ? sparseOf(point)
    : undefined;
}

/** Checks that the proposed basis implies the row. */
export function checkProposal(
  tester: Solving,
  row: number,
  proposal: Proposal,
  facetsSeen: number,
): RedundancyCertificate | undefined {
  const { interior } = tester;
  const { support, basis, point } = proposal;
  const found = provedSupport(interior, row, support) ?? supportInBasis(tester, row, proposal);
  if (!found) return undefined;
  const { strict } = found;
  const sorted = ascending(found.support);
  const isShort = point.length <= FEW_VARIABLES;
  return {
    support: sorted,
    basis: strict ? sorted : basis,
    facetsSeen,
    strict,
    nearest: isShort ? Array.from(point) : undefined,
    touchingPoint: isShort || strict ? undefined : roundedTouchingPoint(interior, row, point),
  };
}

export type Settled = { readonly basis: readonly number[] } & (
  | { readonly witness: Witness; readonly implied?: undefined }
  | { readonly implied: RedundancyCertificate; readonly witness?: undefined }
);

/**
 * Decides a row by exact pivots against `others`, which must include every facet but this row's own and none of
 * its twins. The row stays in the LP with a looser bound, which stops the pivots as soon as it is broken.
 */
export function settleExactly(
  interior: RelativeInterior,
  row: number,
  others: ReadonlySet<number>,
  proposed: readonly number[],
): Settled {
  const { system, hull } = interior;
  const target = system.rows[row];
  const result = maximiseBySifting(interior, target, others, proposed, {
    ...target,
    bound: target.bound + 1n,
  });
  if (result.kind !== 'optimal') throw new Error('A bounded LP over a non-empty set has an optimum');
  const { basis } = result;
  const slack = scaledSlack(target, result.point);
  if (slack < 0n) {
    return {
      basis,
      witness: { kind: 'exact', direction: moved(result.point, rational(-1n), hull.innerPoint) },
    };
  }
  const support = ascending(result.weights.rows);
  const touchingPoint = slack === 0n ? sparseOf(result.point) : undefined;
  return { basis, implied: { support, strict: slack > 0n, touchingPoint, facetsSeen: Infinity, basis } };
}

/** Weights that sum to the row, negative only on equalities, by iterative refinement of a nearly optimal basis. */
export function refinedWeights(
  interior: RelativeInterior,
  proposer: Proposer,
  row: number,
  proposed: readonly number[],
): RowMultipliers | undefined {
  const { system, hull, matrix, effort } = interior;
  let entries = proposed;
  for (let round = 0; round < REFINEMENT_ROUNDS; round++) {
    const rows = [...hull.basis, ...otherRepresentatives(interior, row, entries)];
    const problem = subsystem(system, rows, hull.basis.length);
    const basis = new ExactBasis(problem, positionsIn(rows, [...hull.basis, ...entries]), effort.deadline);
    const multipliers = basis.multipliersOf(system.rows[row]);
    const own = basis.entries.map((position) => (isNonbasicFree(position) ? position : rows[position]));
    const costs = correctionCosts(matrix, own, multipliers, (other) => !interior.twinsOf.has(other));
    if (!costs) return nonZeroWeights(own, multipliers);
    const proposal = proposer.maximise(costs);
    if (!proposal?.optimal) return undefined;
    entries = proposal.basis;
  }
  return undefined;
}

/** For a row whose g·u is proved to stay below 1, and at most at the bound. */
export function safelyBounded(bound: number): RedundancyCertificate {
  return { support: [], basis: [], strict: true, facetsSeen: Infinity, slackShare: (1 - bound) / SAFETY };
}
