// Redundancy tests for Fourier–Motzkin elimination: whether a non-negative combination of constraints supports the
// polyhedron, by one LP over the original system whose basis is verified.
import { quotientToNumber } from '../../exact/integer';
import { scaledSlack, type Row } from '../../exact/row';
import { scaledGapOf, trialCombiner } from '../../exact/row-multipliers';
import { DenseSimplex } from '../../lp/dense-simplex';
import { toFloatRows } from '../../lp/float-rows';
import type { RelativeInterior } from '../../polyhedron/affine-hull/relative-interior';
import { hasClearGap, isClearVertex } from '../../polyhedron/redundancy/verified-basis';

export interface RowSum {
  readonly row: Row;
  /** The inequalities that have a positive multiplier in it. */
  readonly support: readonly number[];
}

/** `nowhere`: it does not touch. `simply`: it does at a vertex whose tight rows are independent. */
export type Contact = 'nowhere' | 'simply' | 'unsure';

/** The interior is that of a minimal representation. */
export function contactsOf(interior: RelativeInterior, sums: readonly RowSum[]): Contact[] {
  const { system, equalities, representatives, hull, effort } = interior;
  if (!equalities.usable) return sums.map(() => 'unsure');
  const rows = [...system.rows, ...sums.map(({ row }) => row)];
  const matrix = toFloatRows({ ...system, rows }, interior.matrix.columnExponents);
  const slacks = Float64Array.from(rows, (row, index) =>
    quotientToNumber(
      scaledSlack(row, hull.innerPoint),
      hull.innerPoint.denominator,
      matrix.rowExponents[index],
    ),
  );
  const freeDirections = () => equalities.freeDirections();
  const problem = {
    matrix,
    slacks,
    equalities: equalities.rows,
    inequalities: representatives,
    freeDirections,
  };
  const simplex = new DenseSimplex(problem, effort.deadline);
  simplex.include(representatives);
  const known = new Set(representatives);
  const checked = (proposed: readonly number[]) => [...new Set(proposed)].filter((row) => known.has(row));

  function contactOf({ support }: RowSum, target: number): Contact {
    if (rows[target].columns.length === 0) return 'nowhere';
    const proposal = simplex.probe(target);
    if (!proposal?.optimal) return 'unsure';
    const basis = checked(proposal.basis);
    if (support.every((row) => basis.includes(row))) {
      return isClearVertex(matrix, slacks, [...basis, ...hull.basis], representatives) ? 'simply' : 'unsure';
    }
    const holders = checked(proposal.support);
    const summands = [...holders, ...hull.basis];
    if (hasClearGap(matrix, slacks, summands, holders.length, target)) return 'nowhere';
    const weights = trialCombiner(rows, summands, effort.deadline)(rows[target]);
    const isValid = weights?.rows.every((row, k) => rows[row].equality || weights.numerators[k] > 0n);
    return weights && isValid && scaledGapOf(rows, weights, rows[target]) > 0n ? 'nowhere' : 'unsure';
  }

  return sums.map((sum, k) => contactOf(sum, system.rows.length + k));
}
