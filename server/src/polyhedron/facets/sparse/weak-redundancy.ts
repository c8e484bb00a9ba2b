// Tells weak from strong redundancy: the dual simplex method seeks an exact vertex at which a redundant row is active.
import { log2Of } from '../../../exact/integer';
import { sparseOf, type SparseVector } from '../../../exact/vector';
import type { InfeasibleRow } from '../../../lp/sparse/dual-simplex';
import { boundOf } from '../../../lp/sparse/standard-form';
import { basicSolutionOf, pointOf } from '../../optimum/basic-solution';
import type { Report } from './job';
import { dualBoundFor, NEARLY_TIGHT } from './dual-bounds';
import type { Prover } from './prover';
import { TouchingOrder } from './touching-order';

/** An exact vertex in short numbers costs about as much as this many passes over the matrix in doubles. */
const EXACT_SOLVE_COST = 30;
/** Choosing a row may take this share of the work of a recent long LP, and at least so many entries. */
const CHOOSING_SHARE = 0.1;
const LEAST_CHOOSING = 200;
/** Slack variables are this much cheaper to move than columns, which keeps them basic and the bases sparse. */
const SLACK_COST = 0.01;

/** Goes from vertex to vertex, making one more row tight each time, and solves exactly only where it can go no further. */
class TouchingWalk {
  private readonly open: Set<number>;
  private readonly order: TouchingOrder;
  /** The variables that are fixed at a bound, and the last vertex found with them. */
  private readonly fixed: number[] = [];
  private readonly last: { readonly values: Float64Array; readonly positions: Int32Array };
  private hasVertex = false;
  /** Whether the last attempt fixed more than its own row. */
  private hasPropagated = false;
  private bits = 0;
  private workBefore = 0;

  constructor(
    private readonly prover: Prover,
    rows: readonly number[],
    private readonly report: Report,
  ) {
    const { values, positions } = prover.lp.simplex;
    this.open = new Set(rows);
    this.order = new TouchingOrder(prover.lp, rows);
    this.last = { values: values.slice(), positions: positions.slice() };
  }

  run(): void {
    const { open, order } = this;
    const { simplex, form, model, tick } = this.prover.lp;
    const size = form.variableCount + model.matrix.values.length;
    this.restart();
    for (let longWork = 0; ; tick()) {
      const choosing = LEAST_CHOOSING + CHOOSING_SHARE * longWork;
      let row = order.next(open, choosing);
      if (row === undefined) {
        this.enterVertex();
        row = order.next(open, choosing) ?? order.any(open);
        if (row === undefined) return;
      }
      const start = simplex.work;
      const isAlone = this.fixed.length === 0;
      const isDone = this.tryToTouch(row, true) || (!isAlone && this.tryToTouch(row, true));
      if (!isDone && this.hasPropagated) this.tryToTouch(row, false);
      longWork = Math.max(0.9 * longWork, simplex.work - start);
      // Fixed rows make the LPs harder, which is worth it only while an exact solve would cost more.
      if (simplex.work - this.workBefore > size * (EXACT_SOLVE_COST + this.bits / 16)) this.enterVertex();
    }
  }

  /** Returns whether the row is dealt with. If not, nothing is fixed any more. */
  private tryToTouch(row: number, propagates: boolean): boolean {
    const { lp } = this.prover;
    const { simplex, form } = lp;
    const fixedBefore = this.fixed.length;
    simplex.holdInPlace();
    this.fix(form.variableOf[row], boundOf(form, row));
    this.order.hold(row, (equation, sign) => propagates && this.propagate(equation, sign));
    this.hasPropagated = this.fixed.length > fixedBefore + 1;
    const outcome = lp.restoreFeasibility();
    if (outcome === 'feasible') {
      this.last.values.set(simplex.values);
      this.last.positions.set(simplex.positions);
      return (this.hasVertex = true);
    }
    if (outcome === 'stuck') this.restart();
    else if (this.provesGap(row, outcome)) {
      this.releaseAfter(fixedBefore);
      return true;
    } else this.enterVertex();
    return !this.open.has(row);
  }

  private provesGap(row: number, blocked: InfeasibleRow): boolean {
    const { prover } = this;
    const dualBound = dualBoundFor(prover.lp, row, blocked);
    if (!dualBound || !(dualBound.reach < 1 + NEARLY_TIGHT)) return false;
    if (!dualBound.rows.every((other) => prover.lp.holds(other))) return false;
    const implied = prover.impliedByDualBound(row, dualBound);
    if (!implied?.strict) return false;
    this.report({ row, implied });
    return this.open.delete(row);
  }

  private fix(variable: number, value: number): void {
    this.prover.lp.simplex.setBounds(variable, value, value);
    this.fixed.push(variable);
  }

  /** A forcing row, as in LP presolve: with no room left in an equation, each other term stays at its least. */
  private propagate(equation: number, sign: number): void {
    const { form, simplex } = this.prover.lp;
    const { starts, indexes, values } = form.byEquation;
    for (let k = starts[equation]; k < starts[equation + 1]; k++) {
      const variable = indexes[k];
      if (simplex.lower[variable] < simplex.upper[variable])
        this.fix(variable, (sign * values[k] > 0 ? form.lower : form.upper)[variable]);
    }
  }

  private releaseAfter(count: number): void {
    const { simplex, lower, upper } = this.prover.lp;
    for (const variable of this.fixed.splice(count)) {
      simplex.lower[variable] = lower[variable];
      simplex.upper[variable] = upper[variable];
    }
    this.order.releaseAll();
  }

  /** Solves for the last vertex, reports the rows that touch it, and frees all variables. */
  private enterVertex(): void {
    const { open } = this;
    const { lp, points } = this.prover;
    const point = this.hasVertex && pointOf(lp, basicSolutionOf({ form: lp.form, simplex: this.last }));
    let touchingPoint: SparseVector | undefined;
    if (point && points.holdsAt(point)) {
      for (const row of open) {
        if (points.isTight(row) && open.delete(row))
          this.report({ row, touchingPoint: (touchingPoint ??= sparseOf(point)) });
      }
    }
    if (point) this.bits = log2Of(point.denominator);
    this.workBefore = lp.simplex.work;
    this.hasVertex = false;
    this.releaseAfter(0);
  }

  private restart(): void {
    this.enterVertex();
    this.prover.lp.reset();
    this.prover.lp.simplex.moveToBounds();
  }
}

/** Tells weak from strong for rows that the facets imply with no room to spare. The LP must hold all facets. */
export function findTouchingPoints(prover: Prover, rows: readonly number[], report: Report): void {
  const { simplex, form } = prover.lp;
  const usualCosts = simplex.unitCosts.slice();
  for (let slack = form.columnCount; slack < form.variableCount; slack++)
    simplex.unitCosts[slack] *= SLACK_COST;
  try {
    new TouchingWalk(prover, rows, report).run();
  } finally {
    simplex.unitCosts.set(usualCosts);
  }
}
