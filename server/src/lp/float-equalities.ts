// The null space of the equality constraints in doubles, by sparse LU, with rigorous bounds on the error of a
// direction.
import { checkDeadline, type Deadline } from '../base/budget';
import { eliminate } from '../exact/eliminate';
import { ListWriter, type SparseLists } from '../exact/sparse-lists';
import { substitute, type SparseLu } from '../exact/sparse-lu';
import { largestSize, product, UNDERFLOW, type FloatRows } from './float-rows';
import { INVERSE_NORM_FACTOR, LARGEST_DEFECT } from './verified-inverse';

/** A sum of n non-negative doubles errs by a share of at most about n × 2^-53, which this covers up to n = 2^30. */
const SUM_ROUNDING_FACTOR = 1 + 2 ** -20;

/** Independent equalities in doubles, solved for some columns, the dependent ones, in terms of the rest. */
export class FloatEqualities {
  readonly dependentColumns: readonly number[];
  readonly freeColumns: readonly number[];
  private readonly lu: SparseLu;
  /** The entries in columns that may not be dependent. */
  private readonly outside: SparseLists;
  private inverseRowSums?: Float64Array;

  /** The dependent columns are chosen from `candidates`, if there is such a list. */
  constructor(
    private readonly matrix: FloatRows,
    readonly rows: readonly number[],
    private readonly deadline: Deadline,
    candidates?: readonly number[],
  ) {
    const { starts, columns, values, columnCount } = matrix;
    const isCandidate = new Uint8Array(columnCount).fill(candidates ? 0 : 1);
    for (const column of candidates ?? []) isCandidate[column] = 1;
    const [inside, outside] = [new ListWriter(rows.length, 8), new ListWriter(rows.length, 8)];
    for (const row of rows) {
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        if (values[k] !== 0) (isCandidate[columns[k]] ? inside : outside).add(columns[k], values[k]);
      }
      inside.endList();
      outside.endList();
    }
    this.lu = eliminate(inside.finish(), columnCount, 0, deadline);
    this.outside = outside.finish();
    this.dependentColumns = this.lu.pivotColumns;
    const dependent = new Set(this.dependentColumns);
    this.freeColumns = Array.from({ length: columnCount }, (_, k) => k).filter((k) => !dependent.has(k));
  }

  /** False when doubles cannot tell the rows apart. Nothing else here may be used then. */
  get usable(): boolean {
    return this.dependentColumns.length === this.rows.length;
  }

  /** Sets the dependent columns so that the direction keeps the equalities. */
  completeDirection(direction: Float64Array): Float64Array {
    return this.rows.length > 0 ? this.complete(direction, new Float64Array(this.rows.length)) : direction;
  }

  /** Sets the dependent columns so that the point satisfies the equalities. */
  completePoint(point: Float64Array): Float64Array {
    const bounds = Float64Array.from(this.rows, (row) => this.matrix.bounds[row]);
    return this.complete(point, bounds);
  }

  private complete(vector: Float64Array, right: Float64Array): Float64Array {
    const { starts, indexes, values } = this.outside;
    for (let row = 0; row < right.length; row++) {
      for (let k = starts[row]; k < starts[row + 1]; k++) right[row] -= values[k] * vector[indexes[k]];
    }
    substitute(this.lu, right, vector);
    return vector;
  }

  /** One direction that keeps the equalities for each free column. */
  freeDirections(): Float64Array[] {
    return this.freeColumns.map((column) => {
      const direction = new Float64Array(this.matrix.columnCount);
      direction[column] = 1;
      return this.completeDirection(direction);
    });
  }

  /** A rigorous bound on how far the direction is from keeping the exact equalities. */
  residualBound(direction: Float64Array): number {
    const { norms, productError } = this.matrix;
    const noise = productError * largestSize(direction);
    let bound = 0;
    for (const row of this.rows) {
      bound = Math.max(
        bound,
        Math.abs(product(this.matrix, row, direction)) + noise * norms[row] + UNDERFLOW,
      );
    }
    return bound * SUM_ROUNDING_FACTOR;
  }

  /**
   * For each column, a rigorous bound on how far it must move, per unit of `residualBound`, for the exact
   * equalities to hold. With B their dependent columns and R any matrix with ‖I − BR‖∞ = α < 1, B is regular and
   * |B⁻¹ r| ≤ |R|·1 ‖r‖∞ / (1 − α). Infinite where the computed inverse is too poor for that.
   */
  sensitivities(): Float64Array {
    if (this.inverseRowSums) return this.inverseRowSums;
    const { columnCount, norms, productError } = this.matrix;
    const sums = new Float64Array(columnCount);
    const defects = new Float64Array(this.rows.length);
    const unit = new Float64Array(this.rows.length);
    const column = new Float64Array(columnCount);
    this.rows.forEach((_, position) => {
      checkDeadline(this.deadline);
      unit.fill(0)[position] = 1;
      substitute(this.lu, unit, column);
      const noise = productError * largestSize(column);
      for (const dependent of this.dependentColumns) sums[dependent] += Math.abs(column[dependent]);
      this.rows.forEach((row, k) => {
        const defect = product(this.matrix, row, column) - (k === position ? 1 : 0);
        defects[k] += Math.abs(defect) + noise * norms[row] + UNDERFLOW;
      });
    });
    const sound = largestSize(defects) < LARGEST_DEFECT;
    for (const dependent of this.dependentColumns)
      sums[dependent] = sound ? INVERSE_NORM_FACTOR * sums[dependent] : Infinity;
    return (this.inverseRowSums = sums);
  }
}
