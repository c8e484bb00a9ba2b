// A sparse LP in standard form whose origin is a relative interior point, so that every solve has a feasible start.
import type { Deadline } from '../../base/budget';
import type { System } from '../../exact/row';
import type { FloatRows } from '../../lp/float-rows';
import type { BasisFactors } from '../../lp/sparse/basis-factors';
import { expelFixedVariables, takeMostSlackBasis } from '../../lp/sparse/analytic-centre';
import { dualMethodFor, type DualMethod } from '../../lp/sparse/dual-simplex';
import { SimplexState } from '../../lp/sparse/simplex-state';
import { boundOf, standardForm, type StandardForm } from '../../lp/sparse/standard-form';
import { hintFrom, variablesOf, type BasisHint } from '../../lp/sparse/factorised-basis';
import type { RelativeInterior } from '../affine-hull/relative-interior';

/** The share of its slack by which a row may be overstepped, and the least amount. */
const TOLERANCE = 1e-9;
const NOISE = 1e-13;

/** The equalities and some of the representatives, with the inner point as origin. */
export class CentredLp {
  readonly form: StandardForm;
  readonly simplex: SimplexState;
  readonly restoreFeasibility: DualMethod;
  /** The form's bounds, less those of the rows that are left out. The simplex takes them at the next `reset`. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 1 for each row in the kept basis of I_max. */
  readonly isEquality: Uint8Array;
  private readonly start: BasisFactors;
  /** Exact checks rely on this. The bounds cannot tell, as a far row's may be infinite in doubles. */
  private readonly isHeld: Uint8Array;

  /** `tick` is called now and then, and may throw to stop the work. */
  constructor(
    readonly model: SparseModel,
    readonly tick: () => void,
  ) {
    const form = (this.form = formOf(model));
    const simplex = (this.simplex = new SimplexState(form, variablesOf(form, model.basis), model.deadline));
    expelFixedVariables(simplex);
    this.start = simplex.factors;
    this.isEquality = new Uint8Array(model.matrix.rowCount);
    for (const row of model.equalities) this.isEquality[row] = 1;
    this.restoreFeasibility = dualMethodFor(simplex, tick);
    this.lower = form.lower.slice();
    this.upper = form.upper.slice();
    this.isHeld = Uint8Array.from(form.variableOf, (variable) => +(variable >= 0));
    for (let variable = 0; variable < form.variableCount; variable++) {
      const room = Math.min(-form.lower[variable], form.upper[variable]);
      if (!(room > 0)) continue;
      if (room < Infinity) simplex.tolerances[variable] = TOLERANCE * room + NOISE;
      simplex.setTypicalStep(
        variable,
        variable < form.columnCount ? 1 / model.toInteriorScale[variable] : room,
      );
    }
  }

  /** Of the representatives, the LP holds just these. */
  holdOnly(rows: Iterable<number>): void {
    for (const row of this.model.representatives) this.leaveOut(row);
    for (const row of rows) this.putBack(row);
  }

  leaveOut(row: number): void {
    this.isHeld[row] = 0;
    this.sideOf(row)[this.form.variableOf[row]] = this.form.units[row] * Infinity;
  }

  putBack(row: number): void {
    this.isHeld[row] = 1;
    this.sideOf(row)[this.form.variableOf[row]] = boundOf(this.form, row);
  }

  holds(row: number): boolean {
    return this.isHeld[row] === 1;
  }

  /** Back to the inner point and its basis, whatever came before. */
  reset(): void {
    const { simplex } = this;
    simplex.adopt(this.start);
    simplex.lower.set(this.lower);
    simplex.upper.set(this.upper);
    simplex.values.fill(0);
    simplex.holdInPlace();
  }

  private sideOf(row: number): Float64Array {
    return this.form.units[row] > 0 ? this.upper : this.lower;
  }
}

/** What the sparse simplex method needs of an interior, as plain data that can cross to a thread. */
export interface SparseModel {
  readonly system: System;
  readonly deadline: Deadline;
  /** The kept basis of I_max. */
  readonly equalities: readonly number[];
  readonly representatives: readonly number[];
  /** The system with even coefficients, which suits pivots better than the interior's scale does. */
  readonly matrix: FloatRows;
  /** The inner point and the representatives' slacks there, in that matrix's scale. */
  readonly centre: Float64Array;
  readonly slacks: Float64Array;
  /** One unit of each column in the interior's scale. */
  readonly toInteriorScale: Float64Array;
  readonly basis: BasisHint;
}

export function formOf({ matrix, equalities, representatives, slacks }: Omit<SparseModel, 'basis'>) {
  return standardForm(matrix, equalities, representatives, slacks);
}

export function sparseModelOf(interior: RelativeInterior, tick: () => void): SparseModel {
  const { system, effort, hull, representatives } = interior;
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
    representatives,
    matrix,
    centre: interior.centre.map((value, k) => value / toInteriorScale[k]),
    slacks: interior.slacks.map((slack, row) => slack * 2 ** (matrix.rowExponents[row] - rowExponents[row])),
    toInteriorScale,
  };
  if (interior.basisHint) return { ...model, basis: interior.basisHint };
  const simplex = new SimplexState(formOf(model), [], effort.deadline);
  expelFixedVariables(simplex);
  takeMostSlackBasis(simplex, tick);
  return { ...model, basis: hintFrom(simplex) };
}
