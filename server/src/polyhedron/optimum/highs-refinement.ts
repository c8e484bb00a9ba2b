// Exact optima of large sparse LPs: HiGHS proposes a basis, exact solves test it, and iterative refinement corrects it.
// An unbounded LP gets an improving ray from an LP over the recession cone.
import type { Deadline } from '../../base/budget';
import { absolute } from '../../exact/integer';
import { dot, integerRow, scaledSlack, type LinearForm, type System } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import { nonZeroWeights } from '../../exact/row-multipliers';
import { ExactBasis } from '../../lp/exact-basis';
import {
  maximiseFromBasis,
  type Infeasible,
  type OptimalBasis,
  type Unbounded,
} from '../../lp/exact-simplex';
import { chooseColumnExponents, scaleForm, toFloatRows, type FloatRows } from '../../lp/float-rows';
import { loadHighs } from '../../lp/highs';
import { HighsLp, type Guess } from '../../lp/highs-lp';
import {
  correctionCosts,
  LARGEST_RESIDUAL,
  REFINEMENT_ROUNDS,
  residualScaler,
} from '../../lp/iterative-refinement';

export const NO_OBJECTIVE: LinearForm = { columns: [], coefficients: [] };

export function scaledCosts(
  { columnCount, columnExponents }: FloatRows,
  objective: LinearForm,
): Float64Array {
  const values = new Float64Array(objective.columns.length);
  scaleForm(objective, columnExponents, values, 0);
  const costs = new Float64Array(columnCount);
  objective.columns.forEach((column, k) => (costs[column] = values[k]));
  return costs;
}

export class HighsRefinementLp {
  private isScaled = false;
  private last: readonly number[] = [];

  private constructor(
    private readonly system: System,
    readonly matrix: FloatRows,
    private readonly lp: HighsLp,
    private readonly deadline: Deadline,
  ) {}

  /** Undefined unless HiGHS finds a basis for the `first` objective. The caller disposes of it. */
  static async start(
    system: System,
    first: LinearForm,
    deadline: Deadline,
  ): Promise<HighsRefinementLp | undefined> {
    const loading = loadHighs();
    const matrix = toFloatRows(system, chooseColumnExponents(system));
    const lp = new HighsRefinementLp(
      system,
      matrix,
      new HighsLp(await loading, system, matrix, deadline),
      deadline,
    );
    let guess: Guess | undefined;
    try {
      guess = lp.guess(first);
      return guess && lp;
    } finally {
      if (!guess) lp.dispose();
    }
  }

  guess(objective: LinearForm): Guess | undefined {
    if (this.isScaled) this.lp.setBounds(this.matrix.bounds);
    this.isScaled = false;
    const guess = this.lp.maximise(scaledCosts(this.matrix, objective), true);
    this.last = guess?.entries ?? this.last;
    return guess;
  }

  maximise(objective: LinearForm): OptimalBasis | Unbounded | Infeasible {
    const guess = this.guess(objective);
    const ray = guess?.status === 'unbounded' && this.improvingRay(objective);
    if (!ray) return this.refine(objective, guess);
    const start = this.refine(NO_OBJECTIVE, this.guess(NO_OBJECTIVE));
    return start.kind === 'infeasible' ? start : { kind: 'unbounded', point: start.point, ray };
  }

  dispose(): void {
    this.lp.dispose();
  }

  /** By an LP over the directions that has an optimum: exact pivots may go a long way before they meet a ray. */
  private improvingRay(objective: LinearForm): Vector | undefined {
    const limit = integerRow(
      objective,
      objective.coefficients.reduce((sum, value) => sum + absolute(value), 0n),
    );
    const cone = { ...this.system, rows: [...this.system.rows.map((row) => ({ ...row, bound: 0n })), limit] };
    const matrix = toFloatRows(cone, chooseColumnExponents(cone));
    const directions = new HighsRefinementLp(cone, matrix, this.lp.another(cone, matrix), this.deadline);
    try {
      const best = directions.refine(objective, directions.guess(objective));
      return best.kind === 'optimal' && dot(objective, best.point.numerators) > 0n ? best.point : undefined;
    } finally {
      directions.dispose();
    }
  }

  private refine(objective: LinearForm, guess: Guess | undefined): OptimalBasis | Unbounded | Infeasible {
    const { system, matrix, deadline } = this;
    let basis = new ExactBasis(system, this.last, deadline);
    for (let round = 0; guess?.status === 'optimal' && round < REFINEMENT_ROUNDS; round++) {
      const point = basis.vertex();
      const duals = basis.multipliersOf(objective);
      const bounds = this.correctionBounds(point);
      const costs = correctionCosts(matrix, basis.entries, duals, (row) => system.rows[row].equality);
      if (!bounds && !costs) {
        return {
          kind: 'optimal',
          point,
          weights: nonZeroWeights(basis.entries, duals),
          basis: basis.entries,
        };
      }
      if (bounds) this.lp.setBounds(bounds);
      this.isScaled ||= bounds !== undefined;
      guess = this.lp.maximise(costs ?? scaledCosts(matrix, objective), !bounds);
      if (guess) basis = new ExactBasis(system, guess.entries, deadline);
    }
    return maximiseFromBasis(system, objective, basis, deadline);
  }

  /** The right sides as seen from the point and scaled, if it breaks a row. */
  private correctionBounds(point: Vector): Float64Array | undefined {
    const { rows } = this.system;
    const slacks = rows.map((row, k) => ({
      value: scaledSlack(row, point),
      exponent: this.matrix.rowExponents[k],
    }));
    const scaled = residualScaler(slacks.filter(({ value }, row) => value < 0n || rows[row].equality));
    return scaled && Float64Array.from(slacks, (slack) => Math.min(scaled(slack), LARGEST_RESIDUAL));
  }
}
