// The primal simplex method in doubles for small dense LPs, with steepest-edge pricing, Harris's ratio test and bound
// perturbation. Dual simplex pivots restore feasibility when constraints are added.
import { checkDeadline, type Deadline } from '../base/budget';
import { seededRandom } from '../base/random';
import { DenseBasisInverse, FREE, ZERO_RATE } from './dense-basis-inverse';
import { product, type FloatMatrix } from './float-rows';
import type { FloatProblem, Proposal, Proposer } from './proposer';
import { RowPack } from './row-pack';

/** Each bound is moved out by about this share of its slack, which splits degenerate vertices. */
const PERTURBATION = 1e-8;
/** The share of its slack by which a row may be overstepped to get a larger pivot. */
const OVERSTEP = 1e-10;
const SMALL_PIVOT = 1e-4;
/** A probe stops once it is past the row by this share of the row's slack. */
const CLEARLY_BROKEN = 1e-2;

function firstToClose(slacks: Float64Array, rates: Float64Array, count: number, zero: number): number {
  let best = -1;
  let step = 1e300;
  for (let position = 0; position < count; position++) {
    const rate = rates[position];
    if (slacks[position] < step * rate && rate > zero) {
      best = position;
      step = Math.max(0, slacks[position]) / rate;
    }
  }
  return best;
}

function leastPosition(values: Float64Array, count: number): number {
  let least = 0;
  for (let position = 1; position < count; position++) if (values[position] < values[least]) least = position;
  return least;
}

function subtractMultiple(slacks: Float64Array, step: number, rates: Float64Array, count: number): void {
  for (let position = 0; position < count; position++) slacks[position] -= step * rates[position];
}

/** A primal steepest-edge simplex method with a dense basis inverse, for up to a few hundred variables. */
export class DenseSimplex implements Proposer {
  private readonly inverse: DenseBasisInverse;
  private readonly point: Float64Array;
  private readonly direction: Float64Array;
  private readonly bounds: Float64Array;
  /** The included rows, with their slacks at `point` and their rates along `direction`. */
  private readonly included: RowPack;
  private readonly slacks: Float64Array;
  private rates: Float64Array = new Float64Array();
  private pivots = 0;

  constructor(
    private readonly problem: FloatProblem,
    private readonly deadline: Deadline,
  ) {
    const { matrix, inequalities } = problem;
    const random = seededRandom(1);
    this.inverse = new DenseBasisInverse(matrix, problem.freeDirections());
    this.point = new Float64Array(matrix.columnCount);
    this.direction = new Float64Array(matrix.columnCount);
    this.bounds = problem.slacks.map((slack) => slack * (1 + PERTURBATION * (1 + random())));
    this.included = new RowPack(matrix, inequalities.length);
    this.slacks = new Float64Array(inequalities.length);
  }

  include(rows: readonly number[]): void {
    let broken = false;
    for (const row of rows) {
      const slack = this.bounds[row] - product(this.problem.matrix, row, this.point);
      this.slacks[this.included.add(row)] = slack;
      broken ||= slack < 0;
    }
    if (broken && !this.dualSimplex()) this.restart();
  }

  exclude(row: number): void {
    const position = this.included.remove(row);
    if (position < 0) return;
    this.slacks[position] = this.slacks[this.included.count];
    const edge = this.inverse.rows.indexOf(row);
    if (edge >= 0) this.inverse.rows[edge] = FREE;
  }

  maximise(objective: Float64Array): Proposal | undefined {
    const columns = Int32Array.from(objective.keys()).filter((column) => objective[column] !== 0);
    const values = Float64Array.from(columns, (column) => objective[column]);
    return this.primalSimplex(columns, values, 0, columns.length, Infinity);
  }

  probe(row: number): Proposal | undefined {
    const { starts, columns, values } = this.problem.matrix;
    const enough = this.bounds[row] * (1 + CLEARLY_BROKEN);
    return this.primalSimplex(columns, values, starts[row], starts[row + 1], enough);
  }

  dispose(): void {}

  private primalSimplex(columns: Int32Array, values: Float64Array, from: number, to: number, enough: number) {
    const { inverse, point } = this;
    for (let steps = 1; steps < 1000 + 50 * inverse.count; steps++) {
      if (steps % 16 === 0) checkDeadline(this.deadline);
      if (this.pivots > 50 + 3 * inverse.count) this.refresh();
      let value = 0;
      for (let k = from; k < to; k++) value += values[k] * point[columns[k]];
      if (Number.isNaN(value)) break;
      inverse.measure(columns, values, from, to);
      const edge = inverse.priceSteepestEdge();
      if (edge === FREE)
        return this.optimum(enough === Infinity || value * (1 + 2 * CLEARLY_BROKEN) > enough);
      const gain = Math.abs(inverse.rates[edge]);
      const blocking = this.blockingPosition(edge, Math.sign(inverse.rates[edge]));
      const step = blocking < 0 ? Infinity : Math.max(0, this.slacks[blocking]) / this.rates[blocking];
      if (blocking < 0 || value + step * gain > enough) {
        // The step is not taken, so that the next call starts from a point that keeps the probed row.
        const reach = Math.min(step, (1e3 * (Math.abs(value) + (enough < Infinity ? enough : 1))) / gain);
        const beyond = point.map((start, column) => start + reach * this.direction[column]);
        const basis = [...inverse.rows.with(edge, blocking < 0 ? FREE : this.included.rows[blocking])];
        return { optimal: false, point: beyond, basis: basis.filter((row) => row !== FREE), support: [] };
      }
      this.advance(edge, blocking);
    }
    this.restart();
    return undefined;
  }

  private restart(): void {
    this.point.fill(0);
    this.inverse.reset();
    this.recomputeSlacks();
  }

  /** Dual pivots back into the feasible set, which end near where the point was. Returns whether they got there. */
  private dualSimplex(): boolean {
    const { inverse, included, slacks, bounds } = this;
    const duals = inverse.squaredLengths.map((square, edge) =>
      inverse.rows[edge] === FREE ? 0 : Math.sqrt(square),
    );
    for (let steps = 0; steps < 10 + inverse.count; steps++) {
      const worst = leastPosition(slacks, included.count);
      const row = included.rows[worst];
      if (slacks[worst] >= -PERTURBATION * bounds[row]) return true;
      inverse.measureRow(row);
      const edge = inverse.dualRatioTest(duals);
      if (edge === FREE) return false;
      const price = duals[edge] / Math.abs(inverse.rates[edge]);
      duals.forEach((dual, other) => (duals[other] = Math.max(0, dual + price * inverse.rates[other])));
      duals[edge] = price || 1;
      inverse.addTo(this.point, slacks[worst] / inverse.rates[edge], edge);
      inverse.pivot(edge, row);
      this.pivots++;
      this.recomputeSlacks();
    }
    return false;
  }

  /** Sets `direction` and `rates` for a move along an edge, and finds the row that ends it. */
  private blockingPosition(edge: number, sign: number): number {
    const { included, slacks, bounds, direction } = this;
    this.inverse.addTo(direction.fill(0), sign, edge);
    const rates = (this.rates = included.products(direction));
    const length = Math.sqrt(this.inverse.squaredLengths[edge]);
    let best = firstToClose(slacks, rates, included.count, ZERO_RATE * length);
    if (best < 0 || rates[best] > SMALL_PIVOT * length) return best;
    // Harris's test: a row that closes hardly later may make a safer pivot.
    const limit = (Math.max(0, slacks[best]) + OVERSTEP * bounds[included.rows[best]]) / rates[best];
    for (let position = 0; position < included.count; position++) {
      if (slacks[position] <= limit * rates[position] && rates[position] > rates[best]) best = position;
    }
    return best;
  }

  private advance(edge: number, blocking: number): void {
    const { point, direction, slacks, rates } = this;
    const step = Math.max(0, slacks[blocking]) / rates[blocking];
    for (let column = 0; column < point.length; column++) point[column] += step * direction[column];
    subtractMultiple(slacks, step, rates, this.included.count);
    this.inverse.measureRow(this.included.rows[blocking]);
    this.inverse.pivot(edge, this.included.rows[blocking]);
    this.pivots++;
  }

  /** Needs the objective to have been measured last. */
  private optimum(atVertex: boolean): Proposal {
    const { inverse } = this;
    const support: number[] = [];
    const multipliers: number[] = [];
    const basis: number[] = [];
    for (let edge = 0; edge < inverse.count; edge++) {
      const positive = inverse.rates[edge] < -1e-13 * Math.sqrt(inverse.squaredLengths[edge]);
      if (!positive || inverse.rows[edge] === FREE) continue;
      support.push(inverse.rows[edge]);
      multipliers.push(-inverse.rates[edge]);
    }
    // The objective is level along the free edges; following them to a vertex gives a point that rows define.
    for (let edge = 0; atVertex && edge < inverse.count; edge++) {
      if (inverse.rows[edge] !== FREE) continue;
      let blocking = this.blockingPosition(edge, 1);
      if (blocking < 0) blocking = this.blockingPosition(edge, -1);
      if (blocking >= 0) this.advance(edge, blocking);
    }
    for (const row of inverse.rows) if (row !== FREE) basis.push(row);
    const point = this.point.slice();
    this.snap(point, this.problem.slacks);
    return { optimal: true, point, basis, support, multipliers };
  }

  /** Moves the point so that each edge's row meets its entry of `bounds`. */
  private snap(point: Float64Array, bounds: Float64Array): void {
    this.inverse.rows.forEach((row, edge) => {
      if (row !== FREE)
        this.inverse.addTo(point, product(this.problem.matrix, row, point) - bounds[row], edge);
    });
  }

  refresh(): void {
    this.inverse.refresh();
    this.snap(this.point, this.bounds);
    this.recomputeSlacks();
    this.pivots = 0;
    if (this.included.count > 0 && !this.dualSimplex()) this.restart();
  }

  private recomputeSlacks(): void {
    const { included, slacks, bounds } = this;
    const values = included.products(this.point);
    for (let position = 0; position < included.count; position++) {
      slacks[position] = bounds[included.rows[position]] - values[position];
    }
  }
}

/** For `row · u ≤ slack` with no equalities. */
export function denseSimplexOver(
  matrix: FloatMatrix,
  slacks: Float64Array,
  inequalities: readonly number[],
  deadline: Deadline,
): DenseSimplex {
  const { columnCount } = matrix;
  const freeDirections = () =>
    Array.from({ length: columnCount }, (_, column) =>
      new Float64Array(columnCount).fill(1, column, column + 1),
    );
  return new DenseSimplex({ matrix, slacks, equalities: [], inequalities, freeDirections }, deadline);
}
