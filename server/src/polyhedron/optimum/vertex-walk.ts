// A sequence of warm-started primal simplex solves, each of which maximises one row's activity, with perturbed bounds.
import { factorise } from '../../lp/sparse/basis-factors';
import { minimiseCosts } from '../../lp/sparse/primal-simplex';
import { boundOf } from '../../lp/sparse/standard-form';
import type { CentredLp } from './centred-lp';

/** Each bound is moved out by about this share of its slack, which splits degenerate vertices. */
const PERTURBATION = 1e-6;
const MOST_REPAIR_STEPS = 300;

/** A place that a walk can go back to. */
export interface Vertex {
  readonly basis: Int32Array;
  readonly values: Float64Array;
}

/** Primal LPs, each from where the last one ended. Nothing else may use the simplex in between. */
export class VertexWalk {
  private isUnderWay = false;

  constructor(readonly lp: CentredLp) {}

  /** a·u / slack for the present offset u: 0 at the interior point, and 1 where the row is active. */
  relativeActivity(row: number): number {
    const { simplex, form } = this.lp;
    return simplex.values[form.variableOf[row]] / boundOf(form, row);
  }

  /**
   * Takes a row's relative activity as far as it goes towards `limit`, whatever the row's own bound. Returns whether
   * it found an optimum, and then the reduced costs are the rates at which the relative activity gets further from
   * the limit.
   */
  moveTowards(row: number, limit: number, perturbed = true): boolean {
    const { form } = this.lp;
    const variable = form.variableOf[row];
    this.takeBounds(perturbed ? PERTURBATION : 0, variable, limit * boundOf(form, row));
    return this.minimise(variable, -1 / (Math.sign(limit) * boundOf(form, row)));
  }

  /** Takes a column as far as it goes in the direction of `sign`. Returns whether it found an optimum. */
  moveColumn(column: number, sign: number, perturbed: boolean): boolean {
    this.takeBounds(perturbed ? PERTURBATION : 0, -1, 0);
    return this.minimise(column, -sign * this.lp.model.toInteriorScale[column]);
  }

  vertex(): Vertex {
    return { basis: this.lp.simplex.basis.slice(), values: this.lp.simplex.values.slice() };
  }

  /** The next LP starts from there. */
  returnTo({ basis, values }: Vertex): void {
    const { lp } = this;
    const { simplex, form, model } = lp;
    lp.reset();
    simplex.adopt(factorise(form, basis, model.deadline));
    this.shiftBounds(PERTURBATION, -1, 0);
    simplex.values.set(values);
    simplex.settle();
    this.isUnderWay = true;
  }

  /** The next LP starts from the inner point. */
  abandon(): void {
    this.isUnderWay = false;
  }

  private minimise(variable: number, cost: number): boolean {
    const { simplex, tick } = this.lp;
    simplex.takeObjective(variable, cost);
    return (this.isUnderWay = minimiseCosts(simplex, tick) === 'optimal');
  }

  /** Returns whether that moves a nonbasic variable. */
  private shiftBounds(perturbation: number, target: number, limit: number): boolean {
    const { lp } = this;
    const { simplex } = lp;
    const { lower, upper, perturbations, positions, values } = simplex;
    let hasMoved = false;
    for (let variable = 0; variable < values.length; variable++) {
      const factor = 1 + perturbation * perturbations[variable];
      const least = variable === target && limit < 0 ? limit : lp.lower[variable] * factor;
      const most = variable === target && limit > 0 ? limit : lp.upper[variable] * factor;
      if (least === lower[variable] && most === upper[variable]) continue;
      const before = values[variable];
      if (variable === target) [lower[variable], upper[variable]] = [least, most];
      else simplex.shiftBounds(variable, least, most);
      hasMoved ||=
        positions[variable] < 0 && (values[variable] !== before || before < least || before > most);
    }
    return hasMoved;
  }

  private takeBounds(perturbation: number, target: number, limit: number): void {
    const { lp } = this;
    if (!this.isUnderWay) lp.reset();
    const hasMoved = this.shiftBounds(perturbation, target, limit);
    if (!this.isUnderWay) return;
    if (hasMoved) lp.simplex.settle();
    if (lp.restoreFeasibility(MOST_REPAIR_STEPS) === 'feasible') return;
    this.isUnderWay = false;
    this.takeBounds(perturbation, target, limit);
  }
}
