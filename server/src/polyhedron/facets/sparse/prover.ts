// Certifies the sparse simplex method's results: facets by ray shooting, and redundancy by exact dual multipliers.
import { scaledGapOf, type RowMultipliers } from '../../../exact/row-multipliers';
import {
  supportOfBasis,
  supportOfRows,
  multipliersOnSupport,
  type DualSupport,
} from '../../../lp/sparse/dual-multipliers';
import { boundOf } from '../../../lp/sparse/standard-form';
import type { RelativeInterior } from '../../affine-hull/relative-interior';
import { ascending } from '../../combinations';
import { CentredLp, sparseModelOf, type SparseModel } from '../../optimum/centred-lp';
import { PointCheck } from '../../optimum/basic-solution';
import { refinedSum } from '../../optimum/sparse-refinement';
import type { RedundancyCertificate } from '../../redundancy/certificate';
import { activityScalesOf, type Hit } from '../ray-shooting';
import type { DualBound } from './dual-bounds';
import { SparseRays, type Move, type RayInput } from './ray-shooting';

/** Plain data, from which any thread makes the same prover. */
export interface ProverInput {
  readonly model: SparseModel;
  readonly rays: RayInput;
}

export function proverInputFor(interior: RelativeInterior, tick: () => void): ProverInput {
  const { matrix, representatives } = interior;
  const { rows: equalities, freeColumns } = interior.equalities;
  const rays = { matrix, representatives, equalities, freeColumns, scales: activityScalesOf(interior) };
  return { model: sparseModelOf(interior, tick), rays };
}

/** Turns what the sparse simplex method finds into proofs, or into nothing. */
export class Prover {
  readonly lp: CentredLp;
  readonly points: PointCheck;
  private readonly rays: SparseRays;
  private readonly move: Move;

  constructor(
    readonly input: ProverInput,
    tick: () => void,
  ) {
    const { columnCount } = input.model.matrix;
    this.lp = new CentredLp(input.model, tick);
    this.points = new PointCheck(this.lp);
    this.rays = new SparseRays(input.rays);
    this.move = { count: 0, columns: new Int32Array(columnCount), steps: new Float64Array(columnCount) };
  }

  /** The ray along the computed column of a variable, which moves by `step`. */
  shootAlongEdge(variable: number, step: number): Hit | undefined {
    const { column, basis } = this.lp.simplex;
    this.move.count = 0;
    this.addStep(variable, step);
    for (let k = 0; k < column.count; k++)
      this.addStep(basis[column.indexes[k]], step * column.values[column.indexes[k]]);
    return this.rays.shoot(this.move);
  }

  /** The ray through the simplex's point, which is just past the row. */
  shootThroughPoint(row: number): Hit | undefined {
    const { form, simplex } = this.lp;
    const { values } = simplex;
    const scale = boundOf(form, row) / values[form.variableOf[row]];
    this.move.count = 0;
    for (let column = 0; column < form.columnCount; column++) {
      if (values[column] !== 0) this.addStep(column, scale * values[column]);
    }
    return this.rays.shoot(this.move);
  }

  /** A proof from proposed rows, which may use only the equalities and the rows that the LP holds. */
  impliedByRows(row: number, proposed: readonly number[]): RedundancyCertificate | undefined {
    const usable = proposed.every((other) => this.lp.holds(other));
    return usable ? this.impliedBySupport(row, supportOfRows(this.lp.form, proposed)) : undefined;
  }

  /** The simplex must still be where it met the dual bound. */
  impliedByDualBound(
    row: number,
    { rows, blocked, isOptimum }: DualBound,
  ): RedundancyCertificate | undefined {
    const { form, simplex } = this.lp;
    const isBasic = (variable: number) =>
      variable === form.variableOf[row] || (variable !== blocked && simplex.positions[variable] >= 0);
    const implied = this.impliedByRows(row, rows);
    if (implied || !isOptimum) return implied ?? this.impliedBySupport(row, supportOfBasis(form, isBasic));
    const weights = refinedSum(this.lp, row);
    return weights && this.impliedByWeights(row, weights);
  }

  /** For weights on independent rows that sum to the row's left side. */
  impliedByWeights(row: number, weights: RowMultipliers): RedundancyCertificate | undefined {
    const { rows } = this.lp.model.system;
    const isValid = (other: number, k: number) =>
      this.lp.isEquality[other] === 1 ||
      (other !== row && weights.numerators[k] > 0n && this.lp.holds(other));
    const gap = weights.rows.every(isValid) ? scaledGapOf(rows, weights, rows[row]) : -1n;
    if (gap < 0n) return undefined;
    const support = ascending(weights.rows);
    return { support, basis: support, strict: gap > 0n, facetsSeen: Infinity };
  }

  private impliedBySupport(row: number, dualSupport: DualSupport): RedundancyCertificate | undefined {
    const { system, deadline } = this.lp.model;
    const weights = multipliersOnSupport(system, this.lp.form, system.rows[row], dualSupport, deadline);
    return weights && this.impliedByWeights(row, weights);
  }

  private addStep(variable: number, step: number): void {
    const { move } = this;
    if (variable >= move.columns.length) return;
    move.columns[move.count] = variable;
    move.steps[move.count++] = step * this.lp.model.toInteriorScale[variable];
  }
}
