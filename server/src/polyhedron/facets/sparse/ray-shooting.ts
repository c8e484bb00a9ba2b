// Ray shooting along sparse directions: a ratio test in doubles, under rigorous error bounds, that proves a facet.
import { ListWriter, transposedLists, type SparseLists } from '../../../exact/sparse-lists';
import { SAFETY, TINY, UNDERFLOW, type FloatRows } from '../../../lp/float-rows';
import { roundingFor } from '../../../lp/verified-inverse';
import { LARGEST_MARGIN, type ActivityScales, type Hit } from '../ray-shooting';

/** A direction as a list of the columns that it moves, which are all different. */
export interface Move {
  count: number;
  readonly columns: Int32Array;
  readonly steps: Float64Array;
}

/** The parts of an interior that rays are measured in, as plain data. */
export interface RayInput {
  readonly matrix: FloatRows;
  readonly representatives: readonly number[];
  /** The frame's equalities, and the columns that they leave free. */
  readonly equalities: readonly number[];
  readonly freeColumns: readonly number[];
  readonly scales: ActivityScales;
}

/** An entry may be off by `UNDERFLOW`, a step is below 2^100, and a row has fewer than 2^100 terms. */
const RATE_UNDERFLOW = UNDERFLOW * 2 ** 200;

const [EQUALITY, RIVAL] = [1, 2];

/**
 * As `Rays`, in time that depends only on the columns that a direction moves. The direction is taken as it is, with
 * its dependent columns: the error bound covers the distance to the one that keeps the equalities exactly.
 */
export class SparseRays {
  private readonly byColumn: SparseLists;
  private readonly largestResidualError: number = 0;
  private readonly roles: Uint8Array;
  private readonly isFree: Uint8Array;
  /** For each row that the direction moves, its rate and the sum of its terms' sizes. */
  private readonly moved: Int32Array;
  private readonly rates: Float64Array;
  private readonly sizes: Float64Array;

  constructor(private readonly input: RayInput) {
    const { matrix, representatives, equalities, freeColumns, scales } = input;
    const { rowCount, columnCount, starts, columns, values } = matrix;
    this.roles = new Uint8Array(rowCount);
    for (const row of equalities) this.roles[row] = EQUALITY;
    for (const row of representatives) {
      this.roles[row] = RIVAL;
      this.largestResidualError = Math.max(this.largestResidualError, scales.residualErrors[row]);
    }
    const rows = new ListWriter(rowCount, values.length);
    for (let row = 0; row < rowCount; row++, rows.endList()) {
      for (let k = starts[row]; this.roles[row] && k < starts[row + 1]; k++) rows.add(columns[k], values[k]);
    }
    this.byColumn = transposedLists(rows.finish(), columnCount);
    this.isFree = new Uint8Array(columnCount);
    for (const column of freeColumns) this.isFree[column] = 1;
    this.moved = new Int32Array(rowCount);
    this.rates = new Float64Array(rowCount);
    this.sizes = new Float64Array(rowCount);
  }

  shoot(move: Move): Hit | undefined {
    for (let k = 0; k < move.count; k++) if (!(Math.abs(move.steps[k]) < 2 ** 100)) return undefined;
    const { moved, rates, sizes, roles } = this;
    const { inverseSlacks, residualErrors, sound } = this.input.scales;
    const count = this.measure(move);
    let residual = UNDERFLOW;
    for (let k = 0; k < count; k++) {
      const row = moved[k];
      if (roles[row] === EQUALITY) residual = Math.max(residual, Math.abs(rates[row]) + this.errorOf(row));
    }
    let first = -1;
    let firstActivity = 0;
    let leastActivity = 0;
    // A row that no term reaches may still be reached by the correction for the equalities.
    let secondActivity = residual * this.largestResidualError;
    for (let k = 0; k < count; k++) {
      const row = moved[k];
      const activity = rates[row] * inverseSlacks[row];
      const error = this.errorOf(row) * inverseSlacks[row] + residual * residualErrors[row];
      rates[row] = sizes[row] = 0;
      if (roles[row] === EQUALITY) continue;
      secondActivity = Math.max(secondActivity, Math.min(firstActivity, activity + error));
      if (activity + error <= firstActivity) continue;
      first = row;
      firstActivity = activity + error;
      leastActivity = activity - error;
    }
    if (first < 0) return undefined;
    if (!(sound && leastActivity > secondActivity && leastActivity > TINY && inverseSlacks[first] > TINY))
      return { row: first };
    const margin = Math.min(LARGEST_MARGIN, leastActivity / secondActivity - 1);
    return { row: first, witness: { kind: 'float', ...this.freePart(move), margin } };
  }

  /** Bounds the error of a row's rate, as the matrix's `productError` does but by the row's own terms. */
  private errorOf(row: number): number {
    const { starts } = this.input.matrix;
    return SAFETY * roundingFor(starts[row + 1] - starts[row]) * this.sizes[row] + RATE_UNDERFLOW;
  }

  private measure({ count, columns, steps }: Move): number {
    const { starts, indexes, values } = this.byColumn;
    const { moved, rates, sizes } = this;
    let movedCount = 0;
    for (let at = 0; at < count; at++) {
      const step = steps[at];
      for (let k = starts[columns[at]], end = starts[columns[at] + 1]; k < end; k++) {
        const row = indexes[k];
        const term = values[k] * step;
        if (sizes[row] === 0) {
          moved[movedCount++] = row;
          sizes[row] = UNDERFLOW;
        }
        rates[row] += term;
        sizes[row] += Math.abs(term);
      }
    }
    return movedCount;
  }

  private freePart(move: Move) {
    let count = 0;
    for (let k = 0; k < move.count; k++) count += this.isFree[move.columns[k]];
    const [columns, direction] = [new Int32Array(count), new Float64Array(count)];
    for (let k = 0, at = 0; at < count; k++) {
      if (!this.isFree[move.columns[k]]) continue;
      columns[at] = move.columns[k];
      direction[at++] = move.steps[k];
    }
    return { columns, direction };
  }
}
