// HiGHS's simplex method as the floating-point solver for redundancy LPs whose basis is too large for a dense inverse.
import type { Highs, Model } from 'highs';
import type { Deadline } from '../base/budget';
import { denseRow, largestSize, quantile } from './float-rows';
import { createModel, runModel, ZERO_DUAL } from './highs';
import type { FloatProblem, Proposal, Proposer } from './proposer';

/** For a warm start that needs few pivots: the primal method, with none of the set-up that pays only in long runs. */
const QUICK = {
  simplex_strategy: 4,
  simplex_scale_strategy: 0,
  simplex_dual_edge_weight_strategy: 0,
  primal_simplex_bound_perturbation_multiplier: 0,
  dual_simplex_cost_perturbation_multiplier: 0,
};
/** HiGHS's defaults, for a second try from scratch. */
const CAREFUL: typeof QUICK = {
  simplex_strategy: 1,
  simplex_scale_strategy: 2,
  simplex_dual_edge_weight_strategy: -1,
  primal_simplex_bound_perturbation_multiplier: 1,
  dual_simplex_cost_perturbation_multiplier: 1,
};

/** Where a row lives in the model: as a row, or, if it has one variable, as that column's bound. */
type Place = { readonly row: number } | { readonly column: number; readonly coefficient: number };

function placesOf({ matrix, equalities, inequalities }: FloatProblem) {
  const places = new Map<number, Place>();
  const modelRows = [...equalities];
  const takenBounds = new Set<number>();
  for (const row of inequalities) {
    const start = matrix.starts[row];
    const [column, coefficient] = [matrix.columns[start], matrix.values[start]];
    const side = coefficient > 0 ? column : ~column;
    if (matrix.starts[row + 1] === start + 1 && !takenBounds.has(side)) {
      takenBounds.add(side);
      places.set(row, { column, coefficient });
    } else {
      places.set(row, { row: modelRows.push(row) - 1 });
    }
  }
  return { places, modelRows };
}

/** One persistent HiGHS model. Rows come and go through their bounds, so each solve starts from the last basis. */
export class HighsProposer implements Proposer {
  private readonly model: Model;
  private readonly places: Map<number, Place>;
  private readonly included = new Set<number>();
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly costs: Float64Array;
  /** HiGHS has absolute tolerances, so it works in units of the larger slacks. */
  private readonly unit: number;

  constructor(
    private readonly highs: Highs,
    private readonly problem: FloatProblem,
    private readonly deadline: Deadline,
  ) {
    const { matrix, equalities, inequalities, slacks } = problem;
    const { places, modelRows } = placesOf(problem);
    this.places = places;
    const typical =
      quantile(
        inequalities.map((row) => slacks[row]),
        0.9,
      ) ?? 1;
    this.unit = typical > 0 && typical < 1e300 ? typical : 1;
    this.lower = new Float64Array(matrix.columnCount).fill(-Infinity);
    this.upper = new Float64Array(matrix.columnCount).fill(Infinity);
    this.costs = new Float64Array(matrix.columnCount);
    const side = (none: number) => Float64Array.from(modelRows, (_, k) => (k < equalities.length ? 0 : none));
    const limits = {
      colLower: this.lower,
      colUpper: this.upper,
      rowLower: side(-Infinity),
      rowUpper: side(Infinity),
    };
    this.model = createModel(highs, matrix, modelRows, limits, {
      ...QUICK,
      presolve: 'off',
      primal_feasibility_tolerance: 1e-9,
      dual_feasibility_tolerance: 1e-9,
      simplex_iteration_limit: 1000 + 10 * (modelRows.length + matrix.columnCount),
    });
  }

  include(rows: readonly number[]): void {
    for (const row of rows) {
      this.included.add(row);
      this.setSlack(row, this.problem.slacks[row] / this.unit);
    }
  }

  exclude(row: number): void {
    if (this.included.delete(row)) this.setSlack(row, Infinity);
  }

  probe(row: number): Proposal | undefined {
    const slack = this.problem.slacks[row] / this.unit;
    const limit = slack * 1.05 + 1e-3;
    this.setSlack(row, limit);
    const { optimal } = this.highs.constants.modelStatus;
    const proposal = this.solve(denseRow(this.problem.matrix, row), [optimal]);
    const atLimit = proposal && this.model.getObjectiveValue() > (slack + limit) / 2;
    this.setSlack(row, Infinity);
    return atLimit ? { ...proposal, optimal: false } : proposal;
  }

  maximise(objective: Float64Array): Proposal | undefined {
    const { optimal, unbounded } = this.highs.constants.modelStatus;
    return this.solve(objective, [optimal, unbounded]);
  }

  refresh(): void {
    this.model.clearSolver();
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Any status but the `possible` ones is a numerical failure. */
  private solve(objective: Float64Array, possible: readonly number[]): Proposal | undefined {
    objective.forEach((cost, column) => {
      if (cost !== this.costs[column]) this.model.changeColCost(column, (this.costs[column] = cost));
    });
    let status = runModel(this.highs, this.model, this.deadline);
    if (!possible.includes(status)) {
      this.model.clearSolver();
      this.model.options.set(CAREFUL);
      status = runModel(this.highs, this.model, this.deadline);
      this.model.options.set(QUICK);
    }
    return possible.includes(status)
      ? this.proposal(status === this.highs.constants.modelStatus.optimal)
      : undefined;
  }

  private proposal(optimal: boolean): Proposal {
    const { colValue, colDual, rowDual } = this.model.getSolution();
    const { colStatus, rowStatus } = this.model.getBasis();
    const { lower, upper, zero: atOrigin } = this.highs.constants.basisStatus;
    const zero = ZERO_DUAL * Math.max(1, largestSize(rowDual));
    const basis: number[] = [];
    const support: number[] = [];
    for (const [row, place] of this.places) {
      const tight =
        'row' in place
          ? rowStatus[place.row] === upper
          : colStatus[place.column] === (place.coefficient > 0 ? upper : lower);
      if (!tight || !this.included.has(row)) continue;
      basis.push(row);
      if (Math.abs('row' in place ? rowDual[place.row] : colDual[place.column]) > zero) support.push(row);
    }
    colStatus.forEach((status, column) => status === atOrigin && basis.push(~column));
    const ray = optimal ? undefined : this.model.getPrimalRay()?.values;
    const reach = ray ? (1e3 * (1 + largestSize(colValue))) / largestSize(ray) : 0;
    ray?.forEach((value, column) => (colValue[column] += reach * value));
    return { optimal, point: colValue.map((value) => value * this.unit), basis, support };
  }

  private setSlack(row: number, slack: number): void {
    const place = this.places.get(row);
    const bound = slack < 1e19 ? slack : Infinity;
    if (!place) return;
    if ('row' in place) {
      this.model.changeRowBounds(place.row, -Infinity, bound);
      return;
    }
    const { column, coefficient } = place;
    (coefficient > 0 ? this.upper : this.lower)[column] = bound / coefficient;
    this.model.changeColBounds(column, this.lower[column], this.upper[column]);
  }
}
