import type { Deadline } from '../../base/budget';
import type { System } from '../../exact/row';
import type { FloatRows } from '../../lp/float-rows';
import { hintFrom, type BasisHint } from '../../lp/sparse/basis-hint';
import { expelFixedVariables, takeRoomiestBasis } from '../../lp/sparse/centring';
import { Simplex } from '../../lp/sparse/simplex';
import { standardForm } from '../../lp/sparse/standard-form';
import type { Interior } from '../affine-hull/interior';

/** What the sparse simplex method needs of an interior, as plain data that can cross to a thread. */
export interface SparseModel {
  readonly system: System;
  readonly deadline: Deadline;
  /** The kept basis of I_max. */
  readonly equalities: readonly number[];
  readonly leaders: readonly number[];
  /** The system with even coefficients, which suits pivots better than the interior's scale does. */
  readonly matrix: FloatRows;
  /** The inner point and the leaders' slacks there, in that matrix's scale. */
  readonly centre: Float64Array;
  readonly slacks: Float64Array;
  /** One unit of each column in the interior's scale. */
  readonly toInteriorScale: Float64Array;
  readonly basis: BasisHint;
}

export function formOf({ matrix, equalities, leaders, slacks }: Omit<SparseModel, 'basis'>) {
  return standardForm(matrix, equalities, leaders, slacks);
}

export function sparseModelOf(interior: Interior, tick: () => void): SparseModel {
  const { system, effort, hull, leaders } = interior;
  const { columnExponents, rowExponents } = interior.matrix;
  const matrix = interior.evenMatrix();
  const toInteriorScale = Float64Array.from(
    columnExponents,
    (own, k) => 2 ** (matrix.columnExponents[k] - own),
  );
  const model = {
    system,
    deadline: effort.deadline,
    equalities: hull.basis,
    leaders,
    matrix,
    centre: interior.centre.map((value, k) => value / toInteriorScale[k]),
    slacks: interior.slacks.map((slack, row) => slack * 2 ** (matrix.rowExponents[row] - rowExponents[row])),
    toInteriorScale,
  };
  if (interior.basisHint) return { ...model, basis: interior.basisHint };
  const simplex = new Simplex(formOf(model), [], effort.deadline);
  expelFixedVariables(simplex);
  takeRoomiestBasis(simplex, tick);
  return { ...model, basis: hintFrom(simplex) };
}
