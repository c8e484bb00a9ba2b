// Exact Farkas certificates from the infeasible rows of the floating-point dual simplex method, and its slack basis.
import type { Deadline } from '../../base/budget';
import { packed } from '../../exact/packed-combination';
import { negatedRow, type System } from '../../exact/row';
import { dependencyFrom } from '../../exact/row-multipliers';
import type { FloatRows } from '../../lp/float-rows';
import { rowsOfTerms, type FarkasTerm } from '../../lp/sparse/dual-simplex';
import {
  supportOfBasis,
  supportOfRows,
  multipliersOnSupport,
  type DualSupport,
} from '../../lp/sparse/dual-multipliers';
import { SimplexState } from '../../lp/sparse/simplex-state';
import { standardForm } from '../../lp/sparse/standard-form';
import { boundOfDependency } from '../combinations';

/**
 * The exact certificate of an infeasible row: a circuit that is negative only on tight rows, the sum of its
 * bounds, and the infeasible `row` with the size of its multiplier.
 */
export function farkasCertificateOf(
  system: System,
  simplex: SimplexState,
  farkasTerms: readonly FarkasTerm[],
  isTight: readonly boolean[],
) {
  const { form, positions } = simplex;
  const [row, ...others] = rowsOfTerms(simplex, farkasTerms);
  if (row === undefined) return undefined;
  const isReversed = farkasTerms[0].rate * form.units[row] < 0;
  const target = isReversed ? system.rows[row] : negatedRow(system.rows[row]);
  const circuitBy = (dualSupport: DualSupport) => {
    const weights = multipliersOnSupport(system, form, target, dualSupport, simplex.deadline);
    if (!weights || weights.rows.includes(row)) return undefined;
    const weight = weights.denominator;
    const circuit = dependencyFrom(weights).set(row, isReversed ? -weight : weight);
    for (const [other, value] of circuit) if (value < 0n && !isTight[other]) return undefined;
    return { circuit: packed(circuit), bound: boundOfDependency(system, circuit), row, weight };
  };
  return (
    circuitBy(supportOfRows(form, others)) ??
    circuitBy(supportOfBasis(form, (variable) => positions[variable] >= 0))
  );
}

/** A simplex over all rows as they are written, for the dual method to start from when no point is known. */
export function firstSimplex({ rows }: System, matrix: FloatRows, deadline: Deadline): SimplexState {
  const rowsThatAre = (equality: boolean) =>
    [...rows.keys()].filter((row) => rows[row].equality === equality);
  const simplex = new SimplexState(
    standardForm(matrix, rowsThatAre(true), rowsThatAre(false), matrix.bounds),
    [],
    deadline,
  );
  simplex.moveToBounds();
  return simplex;
}
