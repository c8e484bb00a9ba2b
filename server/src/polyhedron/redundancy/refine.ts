import { log2Of, quotientToNumber } from '../../exact/integer';
import { nonZeroWeights, type Weights } from '../../exact/weights';
import { ExactBasis, isPin } from '../../lp/exact-basis';
import type { Proposer } from '../../lp/proposer';
import { positionsIn, subsystem } from '../combinations';
import { otherLeaders, type Interior } from '../affine-hull/interior';

const MOST_ROUNDS = 6;
/** The most that a magnified multiplier may cost, beside 1 for the worst wrong one. */
const LARGEST_COST = 1e5;

/**
 * Iterative refinement of a basis whose multipliers for `row` are wrong by less than the solver can see. The exact
 * multipliers, magnified until the wrong ones show, are the costs of another LP with the same optimum. That mends
 * many at once, where each exact pivot in a large system takes several long solves.
 *
 * Returns weights that sum to the row's left side, negative only on equalities.
 */
export function refinedWeights(
  interior: Interior,
  proposer: Proposer,
  row: number,
  proposed: readonly number[],
): Weights | undefined {
  const { system, hull, matrix, effort } = interior;
  let slots = proposed;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const rows = [...hull.basis, ...otherLeaders(interior, row, slots)];
    const problem = subsystem(system, rows, hull.basis.length);
    const basis = new ExactBasis(problem, positionsIn(rows, [...hull.basis, ...slots]), effort.deadline);
    const multipliers = basis.multipliersOf(system.rows[row]);
    const terms = basis.slots.flatMap((position, k) => {
      const value = multipliers.numerators[k];
      if (value === 0n || (!isPin(position) && position < hull.basis.length)) return [];
      const slot = isPin(position) ? position : rows[position];
      const exponent = isPin(slot) ? matrix.columnExponents[~slot] : -matrix.rowExponents[slot];
      return [{ slot, value, exponent }];
    });
    const wrong = terms.filter(({ slot, value }) => isPin(slot) || value < 0n);
    if (wrong.length === 0)
      return nonZeroWeights(
        basis.slots.map((position) => rows[position]),
        multipliers,
      );

    const worst = wrong.reduce(
      (size, { value, exponent }) => Math.max(size, log2Of(value) + exponent),
      -Infinity,
    );
    const costs = new Float64Array(matrix.columnCount);
    for (const { slot, value, exponent } of terms) {
      const cost = Math.min(LARGEST_COST, quotientToNumber(value, 1n, exponent - Math.round(worst)));
      if (isPin(slot)) costs[~slot] += cost;
      else
        for (let k = matrix.starts[slot]; k < matrix.starts[slot + 1]; k++)
          costs[matrix.columns[k]] += cost * matrix.values[k];
    }
    const proposal = proposer.maximise(costs);
    if (!proposal?.optimal) return undefined;
    slots = proposal.basis;
  }
  return undefined;
}
