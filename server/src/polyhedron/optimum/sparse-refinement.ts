// Primal and dual iterative refinement on the sparse simplex method, from a nearly optimal basis to an exact optimum.
import { negatedRow, scaledSlack, unitForm, type LinearForm } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import type { RowMultipliers } from '../../exact/row-multipliers';
import { LARGEST_RESIDUAL, REFINEMENT_ROUNDS, residualScaler } from '../../lp/iterative-refinement';
import {
  solveRowMultipliers,
  supportOfBasis,
  withBounds,
  type PartialMultipliers,
} from '../../lp/sparse/dual-multipliers';
import { minimiseCosts } from '../../lp/sparse/primal-simplex';
import { boundOf } from '../../lp/sparse/standard-form';
import type { CentredLp } from './centred-lp';
import { basicSolutionOf, pointOf } from './basic-solution';
import type { VertexWalk } from './vertex-walk';

/** How many times its slack a row that is left out may be passed by. */
const REACH = 1e3;

/** A candidate for the exact optimum. */
export interface Refined {
  /** It seems to satisfy the LP's rows. */
  readonly point: Vector;
  /** They sum to the objective. They may have any signs. */
  readonly weights?: RowMultipliers;
  /** Proved, provided that the point does satisfy the rows. */
  readonly isOptimal: boolean;
}

class Refinement {
  /** Where the rows are tight, in the simplex's present units, and each variable's offset before any scaling. */
  private readonly at;
  private readonly limits;

  constructor(private readonly lp: CentredLp) {
    const { form, simplex } = lp;
    this.at = { lower: form.lower.slice(), upper: form.upper.slice(), offsets: simplex.values.slice() };
    this.limits = { lower: simplex.lower.slice(), upper: simplex.upper.slice() };
  }

  point(): Vector | undefined {
    return pointOf(this.lp, basicSolutionOf(this.lp, this.at));
  }

  /** Undefined if the point breaks no row. Otherwise whether pivots were found that may correct it. */
  refinePrimal(point: Vector): boolean | undefined {
    const { lp, at, limits } = this;
    const { form, simplex } = lp;
    const { system, representatives, matrix } = lp.model;
    const terms = representatives
      .filter((row) => lp.holds(row))
      .map((row) => ({
        variable: form.variableOf[row],
        value: scaledSlack(system.rows[row], point),
        factor: 1 / form.units[row],
        exponent: matrix.rowExponents[row],
      }));
    const scaled = residualScaler(terms.filter(({ value }) => value < 0n));
    if (!scaled) return undefined;
    const { values, lower, upper, positions } = simplex;
    const before = values.slice();
    values.fill(0);
    for (let variable = 0; variable < values.length; variable++) {
      if (form.lower[variable] === form.upper[variable]) continue;
      const isOut = positions[variable] < 0;
      lower[variable] = isOut && before[variable] === limits.lower[variable] ? 0 : -Infinity;
      upper[variable] = isOut && before[variable] === limits.upper[variable] ? 0 : Infinity;
      at.lower[variable] = -Infinity;
      at.upper[variable] = Infinity;
    }
    for (const term of terms) {
      const bound = scaled(term);
      const side = term.factor > 0 ? 'upper' : 'lower';
      if (Math.abs(bound) < LARGEST_RESIDUAL) simplex[side][term.variable] = at[side][term.variable] = bound;
    }
    const outcome = lp.restoreFeasibility();
    this.unscale(before);
    return outcome === 'feasible';
  }

  /** Undefined if no variable should move. Otherwise whether pivots were found that may end at the optimum. */
  refineDual({ weights, rest }: PartialMultipliers): boolean | undefined {
    const { form, simplex, model } = this.lp;
    const { rowExponents, columnExponents } = model.matrix;
    const { values, lower, upper, reducedCosts } = simplex;
    const terms = [
      ...weights.rows.map((row, k) => ({
        variable: form.variableOf[row],
        value: weights.numerators[k],
        factor: form.units[row],
        exponent: -rowExponents[row],
      })),
      ...rest.map(({ column, value }) => ({
        variable: column,
        value,
        factor: 1,
        exponent: columnExponents[column],
      })),
    ];
    const scaled = residualScaler(
      terms.filter(({ variable, value }) => values[variable] !== (value > 0n ? upper : lower)[variable]),
    );
    if (!scaled) return undefined;
    reducedCosts.fill(0);
    simplex.moveCosts.fill(0);
    for (const term of terms)
      reducedCosts[term.variable] = -Math.max(-LARGEST_RESIDUAL, Math.min(LARGEST_RESIDUAL, scaled(term)));
    const outcome = minimiseCosts(simplex, this.lp.tick);
    this.at.offsets.set(values);
    return outcome === 'optimal';
  }

  /** Back to the first units, with the basis that the scaled LP ended at. */
  private unscale(before: Float64Array): void {
    const { at, limits } = this;
    const { form, simplex } = this.lp;
    const { values } = simplex;
    for (let variable = 0; variable < values.length; variable++) {
      if (values[variable] === at.lower[variable]) values[variable] = form.lower[variable];
      else
        values[variable] = values[variable] === at.upper[variable] ? form.upper[variable] : before[variable];
    }
    at.lower.set(form.lower);
    at.upper.set(form.upper);
    at.offsets.set(values);
    simplex.lower.set(limits.lower);
    simplex.upper.set(limits.upper);
    simplex.settle();
  }
}

const supportAt = ({ form, simplex }: CentredLp) =>
  supportOfBasis(form, (variable) => simplex.positions[variable] >= 0);

/** A cap on the relative activity of a row that keeps its LP bounded, and is far larger than any rounding error. */
export function reachOf({ form }: CentredLp, row: number): number {
  return REACH * Math.max(1, 1 / Math.abs(boundOf(form, row)));
}

/** Whether the weights prove that no point of the LP is better, if this one is in it. */
function provesOptimal(lp: CentredLp, weights: RowMultipliers, point: Vector): boolean {
  const { system } = lp.model;
  return weights.rows.every(
    (row, k) =>
      lp.isEquality[row] === 1 ||
      (weights.numerators[k] > 0n && lp.holds(row) && scaledSlack(system.rows[row], point) === 0n),
  );
}

/** Weights that sum to a row, from a simplex that is at its seeming optimum. They may still have any signs. */
export function refinedSum(lp: CentredLp, row: number): RowMultipliers | undefined {
  const { system, deadline } = lp.model;
  const refinement = new Refinement(lp);
  for (let round = 0; round < REFINEMENT_ROUNDS; round++) {
    const partial = solveRowMultipliers(system, system.rows[row], supportAt(lp), deadline);
    const improved = partial ? refinement.refineDual(partial) : false;
    if (partial && improved === undefined) return withBounds(system, lp.form, partial);
    if (!improved) break;
  }
  return undefined;
}

/** Maximises a representative's left side times `sign` over the rows that the LP holds. */
export function refinedOptimum(walk: VertexWalk, row: number, sign: 1 | -1): Refined | undefined {
  const { lp } = walk;
  const { rows } = lp.model.system;
  const limit = sign * reachOf(lp, row);
  if (!walk.moveTowards(row, limit) || !walk.moveTowards(row, limit, false)) return undefined;
  return refined(lp, sign > 0 ? rows[row] : negatedRow(rows[row]));
}

/** The same for a variable. */
export function refinedEnd(walk: VertexWalk, column: number, sign: 1 | -1): Refined | undefined {
  if (!walk.moveColumn(column, sign, true) || !walk.moveColumn(column, sign, false)) return undefined;
  return refined(walk.lp, unitForm(column, BigInt(sign)));
}

function refined(lp: CentredLp, objective: LinearForm): Refined | undefined {
  const { system, deadline } = lp.model;
  const refinement = new Refinement(lp);
  for (let round = 0; round < REFINEMENT_ROUNDS; round++) {
    const point = refinement.point();
    let improved = point ? refinement.refinePrimal(point) : false;
    if (point && improved === undefined) {
      const partial = solveRowMultipliers(system, objective, supportAt(lp), deadline);
      improved = partial && refinement.refineDual(partial);
      const weights = partial && improved === undefined ? withBounds(system, lp.form, partial) : undefined;
      if (!improved)
        return { point, weights, isOptimal: weights !== undefined && provesOptimal(lp, weights, point) };
    }
    if (!improved) return undefined;
  }
  return undefined;
}

/** The simplex's basis as a warm start for the exact simplex method. */
export function basisEntriesOf(lp: Pick<CentredLp, 'simplex' | 'form'>): number[] {
  const { tightRows, superbasics } = basicSolutionOf(lp);
  const columns = [...superbasics.keys()].filter((variable) => variable < lp.form.columnCount);
  return [...tightRows, ...columns.map((column) => ~column)];
}
