// An LP as a warm-started HiGHS model, which proposes an optimal basis. Singleton rows become variable bounds.
import type { Highs, Model } from 'highs';
import type { Deadline } from '../base/budget';
import type { System } from '../exact/row';
import type { FloatRows } from './float-rows';
import { createModel, runModel, ZERO_DUAL } from './highs';

/** A guess, never to be trusted unchecked. */
export interface Guess {
  readonly status: 'optimal' | 'unbounded';
  /** The rows that define the last vertex, and as `~column` the variables that none does. */
  readonly entries: readonly number[];
  /** The entries whose multipliers do not seem to be zero. */
  readonly support: readonly number[];
  readonly value: number;
}

const NONE = -1;
const DUAL_SIMPLEX = 1;
const PRIMAL_SIMPLEX = 4;

/** The tightest row with one variable on each side of each column. */
function boundRowsOf({ rows, variableCount }: System) {
  const [lower, upper] = [0, 1].map(() => new Int32Array(variableCount).fill(NONE));
  rows.forEach(({ columns, coefficients: [rate], bound, equality }, row) => {
    if (columns.length !== 1) return;
    for (const side of equality ? [lower, upper] : [rate > 0n ? upper : lower]) {
      const other = rows[side[columns[0]]] as System['rows'][number] | undefined;
      const gap = other
        ? (other.bound * rate - bound * other.coefficients[0]) * rate * other.coefficients[0]
        : 0n;
      if (!other || (!other.equality && (equality || (side === upper ? gap > 0n : gap < 0n))))
        side[columns[0]] = row;
    }
  });
  return { lower, upper };
}

/** A whole system as one HiGHS model, with no need of a point inside it. Each solve starts from the last basis. */
export class HighsLp {
  private readonly model: Model;
  private readonly modelRows: number[];
  private readonly boundRows: { lower: Int32Array; upper: Int32Array };
  private limits;
  private hasBasis = false;

  constructor(
    private readonly highs: Highs,
    private readonly system: System,
    private readonly matrix: FloatRows,
    private readonly deadline: Deadline,
  ) {
    this.boundRows = boundRowsOf(system);
    this.modelRows = [...system.rows.keys()].filter((row) => system.rows[row].columns.length > 1);
    this.limits = this.limitsFor(matrix.bounds);
    const options = { simplex_iteration_limit: 10_000 + 20 * (this.modelRows.length + matrix.columnCount) };
    this.model = createModel(highs, matrix, this.modelRows, this.limits, options);
  }

  /** A model of another system under the same deadline. The caller disposes of it. */
  another(system: System, matrix: FloatRows): HighsLp {
    return new HighsLp(this.highs, system, matrix, this.deadline);
  }

  /** Gives each row another right side. */
  setBounds(bounds: Float64Array): void {
    this.limits = this.limitsFor(bounds);
    const { colLower, colUpper, rowLower, rowUpper } = this.limits;
    this.model.changeColsBounds(all(colLower), colLower, colUpper);
    if (rowLower.length > 0) this.model.changeRowsBounds(all(rowLower), rowLower, rowUpper);
  }

  /** Undefined if the LP seems to have no solution, or the solver fails. `isFeasible` speaks of the last basis. */
  maximise(costs: Float64Array, isFeasible: boolean): Guess | undefined {
    const { model } = this;
    const { optimal, unbounded } = this.highs.constants.modelStatus;
    model.changeColsCost(all(costs), costs);
    model.options.set('simplex_strategy', this.hasBasis && isFeasible ? PRIMAL_SIMPLEX : DUAL_SIMPLEX);
    let status = runModel(this.highs, this.model, this.deadline);
    // Presolving leaves no basis unless it ends at an optimum.
    model.options.set('presolve', 'off');
    if (status !== optimal && !(status === unbounded && this.hasBasis)) {
      model.clearSolver();
      model.options.set('simplex_strategy', DUAL_SIMPLEX);
      status = runModel(this.highs, this.model, this.deadline);
    }
    this.hasBasis = status === optimal || status === unbounded;
    return this.hasBasis ? this.guess(status === optimal ? 'optimal' : 'unbounded') : undefined;
  }

  dispose(): void {
    this.model.dispose();
  }

  private limitsFor(bounds: Float64Array) {
    const { matrix, modelRows, boundRows, system } = this;
    // HiGHS refuses a bound that is infinite on the wrong side.
    const held = (value: number) => Math.max(-1e19, Math.min(1e19, value));
    const columnLimit = (none: number) => (row: number) => {
      const value = row === NONE ? none : bounds[row] / matrix.values[matrix.starts[row]];
      return value * Math.sign(none) > 1e19 ? none : held(value);
    };
    return {
      colLower: Float64Array.from(boundRows.lower, columnLimit(-Infinity)),
      colUpper: Float64Array.from(boundRows.upper, columnLimit(Infinity)),
      rowLower: Float64Array.from(modelRows, (row) =>
        system.rows[row].equality ? held(bounds[row]) : -Infinity,
      ),
      rowUpper: Float64Array.from(modelRows, (row) => (bounds[row] > 1e19 ? Infinity : held(bounds[row]))),
    };
  }

  private guess(status: Guess['status']): Guess {
    const { colStatus, rowStatus } = this.model.getBasis();
    const { colDual, rowDual } = this.model.getSolution();
    const { basic, lower, upper } = this.highs.constants.basisStatus;
    const { colLower, colUpper } = this.limits;
    const entries: number[] = [];
    const support: number[] = [];
    const take = (entry: number, dual: number) => {
      entries.push(entry);
      if (Math.abs(dual) > ZERO_DUAL) support.push(entry);
    };
    rowStatus.forEach((own, k) => own !== basic && take(this.modelRows[k], rowDual[k]));
    colStatus.forEach((own, column) => {
      if (own === basic) return;
      const [least, most] = [this.boundRows.lower[column], this.boundRows.upper[column]];
      // Where two bounds meet, the multiplier says which of them holds the variable.
      const side = colLower[column] === colUpper[column] ? (colDual[column] > 0 ? upper : lower) : own;
      const row = side === lower ? least : side === upper ? most : NONE;
      take(row === NONE ? ~column : row, colDual[column]);
    });
    return { status, entries, support, value: this.model.getObjectiveValue() };
  }
}

function all({ length }: Float64Array) {
  return { kind: 'range', from: 0, to: length - 1 } as const;
}
