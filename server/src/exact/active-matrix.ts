// The active submatrix of a sparse LU factorisation, with Markowitz pivot selection and threshold pivoting.
import { reduce } from './modular';
import { grown, type SparseLists } from './sparse-lists';

/** A difference in doubles this small beside its first term counts as zero. */
const CANCELLATION = 1e-14;
/** How many rows and columns are searched for each pivot. */
const SEARCHED = 4;

/** Lists that grow and shrink in one buffer, and that can be visited in order of their lengths. */
class Lines {
  readonly starts: Int32Array;
  readonly lengths: Int32Array;
  indexes: Int32Array;
  values: Float64Array;
  /** The filed lists of each length form a chain, which ends in −1. */
  readonly firsts: Int32Array;
  readonly nexts: Int32Array;
  private readonly befores: Int32Array;
  private readonly capacities: Int32Array;
  private size = 0;

  constructor(count: number, longest: number, expectedSize: number) {
    this.starts = new Int32Array(count);
    this.lengths = new Int32Array(count);
    this.capacities = new Int32Array(count);
    this.nexts = new Int32Array(count);
    this.befores = new Int32Array(count);
    this.firsts = new Int32Array(longest + 1).fill(-1);
    this.indexes = new Int32Array(expectedSize);
    this.values = new Float64Array(expectedSize);
  }

  reserve(list: number, capacity: number): void {
    if (this.size + capacity > this.indexes.length) {
      this.indexes = grown(this.indexes, 2 * (this.size + capacity));
      this.values = grown(this.values, this.indexes.length);
    }
    const { indexes, values, size } = this;
    for (let k = 0, from = this.starts[list]; k < this.lengths[list]; k++) {
      indexes[size + k] = indexes[from + k];
      values[size + k] = values[from + k];
    }
    this.starts[list] = size;
    this.capacities[list] = capacity;
    this.size += capacity;
  }

  add(list: number, index: number, value: number): void {
    if (this.lengths[list] === this.capacities[list]) this.reserve(list, 2 * this.lengths[list] + 4);
    const at = this.starts[list] + this.lengths[list]++;
    this.indexes[at] = index;
    this.values[at] = value;
  }

  /** The index must be in the list. */
  placeOf(list: number, index: number): number {
    let at = this.starts[list];
    while (this.indexes[at] !== index) at++;
    return at;
  }

  take(list: number, at: number): number {
    const value = this.values[at];
    const last = this.starts[list] + --this.lengths[list];
    this.indexes[at] = this.indexes[last];
    this.values[at] = this.values[last];
    return value;
  }

  file(list: number): void {
    const next = (this.nexts[list] = this.firsts[this.lengths[list]]);
    this.befores[list] = -1;
    if (next >= 0) this.befores[next] = list;
    this.firsts[this.lengths[list]] = list;
  }

  /** Comes before any change of the list's length. */
  unfile(list: number): void {
    const next = this.nexts[list];
    const before = this.befores[list];
    if (before >= 0) this.nexts[before] = next;
    else this.firsts[this.lengths[list]] = next;
    if (next >= 0) this.befores[next] = before;
  }
}

/** The part of a matrix that elimination has not reached. The values are in `rows` only. */
export class ActiveMatrix {
  readonly rows: Lines;
  readonly columns: Lines;
  /** The result of `choosePivot`. */
  pivotRow = -1;
  pivotColumn = -1;
  private leastFill = 0;
  private size = 0;
  /** Zero where it is not worked out. */
  private readonly largest: Float64Array;
  private readonly pivotValues: Float64Array;
  private readonly seenIn: Int32Array;
  private visits = 0;

  /** Takes the entries whose row and column have a positive count. A pivot is at least `threshold` times any in its row. */
  constructor(
    { starts, indexes, values }: SparseLists,
    rowCounts: Int32Array,
    columnCounts: Int32Array,
    private readonly modulus: number,
    private readonly threshold: number,
  ) {
    for (let row = 0; row < rowCounts.length; row++) this.size += rowCounts[row];
    const longest = Math.max(rowCounts.length, columnCounts.length);
    const rows = (this.rows = new Lines(rowCounts.length, longest, 4 * this.size));
    const columns = (this.columns = new Lines(columnCounts.length, longest, 4 * this.size));
    this.largest = new Float64Array(rowCounts.length);
    this.pivotValues = new Float64Array(columnCounts.length);
    this.seenIn = new Int32Array(columnCounts.length);
    for (let column = 0; column < columnCounts.length; column++) {
      if (columnCounts[column] > 0) columns.reserve(column, 2 * columnCounts[column]);
    }
    for (let row = rowCounts.length - 1; row >= 0; row--) {
      if (rowCounts[row] === 0) continue;
      rows.reserve(row, 2 * rowCounts[row]);
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        if (columnCounts[indexes[k]] === 0) continue;
        rows.add(row, indexes[k], values[k]);
        columns.add(indexes[k], row, 0);
      }
      rows.file(row);
    }
    for (let column = columnCounts.length - 1; column >= 0; column--) {
      if (columnCounts[column] > 0) columns.file(column);
    }
  }

  /** Markowitz's rule on the few shortest rows and columns. False when no entry is left. */
  choosePivot(): boolean {
    const { rows, columns } = this;
    this.pivotRow = -1;
    this.leastFill = Infinity;
    for (let length = 1, searched = 0; this.size > 0 && length < rows.firsts.length; length++) {
      for (let column = columns.firsts[length]; column >= 0; column = columns.nexts[column]) {
        for (let k = columns.starts[column], end = k + length; k < end; k++)
          this.weigh(columns.indexes[k], column);
        if (this.pivotRow >= 0 && (++searched >= SEARCHED || this.leastFill <= (length - 1) ** 2))
          return true;
      }
      for (let row = rows.firsts[length]; row >= 0; row = rows.nexts[row]) {
        for (let k = rows.starts[row], end = k + length; k < end; k++) this.weigh(row, rows.indexes[k]);
        if (this.pivotRow >= 0 && (++searched >= SEARCHED || this.leastFill <= length * (length - 1)))
          return true;
      }
    }
    return this.pivotRow >= 0;
  }

  /** Takes the pivot out and returns it. Its row and column stay readable until `endStep`. */
  beginStep(): number {
    const { rows, columns, pivotRow, pivotColumn } = this;
    rows.unfile(pivotRow);
    this.size -= rows.lengths[pivotRow];
    for (let k = rows.starts[pivotRow], end = k + rows.lengths[pivotRow]; k < end; k++) {
      const column = rows.indexes[k];
      columns.unfile(column);
      columns.take(column, columns.placeOf(column, pivotRow));
      this.pivotValues[column] = rows.values[k];
    }
    this.pivotValues[pivotColumn] = 0;
    return rows.take(pivotRow, rows.placeOf(pivotRow, pivotColumn));
  }

  /** Clears the pivot's column from a row, and returns the multiple of the pivot's row that this took. */
  clear(row: number, pivotInverse: number): number {
    const { rows, columns, pivotRow, pivotValues, seenIn, modulus } = this;
    const visit = ++this.visits;
    rows.unfile(row);
    this.size -= rows.lengths[row];
    let factor = rows.take(row, rows.placeOf(row, this.pivotColumn)) * pivotInverse;
    if (modulus !== 0) factor = reduce(factor, modulus);
    const { indexes, values } = rows;
    for (let first = rows.starts[row], k = first + rows.lengths[row] - 1; k >= first; k--) {
      const column = indexes[k];
      if (pivotValues[column] === 0) continue;
      seenIn[column] = visit;
      let after = values[k] - factor * pivotValues[column];
      if (modulus !== 0) after = reduce(after, modulus);
      else if (Math.abs(after) < CANCELLATION * Math.abs(values[k])) after = 0;
      values[k] = after;
      if (after !== 0) continue;
      rows.take(row, k);
      columns.take(column, columns.placeOf(column, row));
    }
    for (let k = rows.starts[pivotRow], end = k + rows.lengths[pivotRow]; k < end; k++) {
      const column = rows.indexes[k];
      if (seenIn[column] === visit) continue;
      const fill =
        modulus === 0 ? -factor * pivotValues[column] : reduce(-factor * pivotValues[column], modulus);
      if (fill === 0) continue;
      rows.add(row, column, fill);
      columns.add(column, row, 0);
    }
    this.size += rows.lengths[row];
    this.largest[row] = 0;
    rows.file(row);
    return factor;
  }

  endStep(): void {
    const { rows, pivotRow } = this;
    for (let k = rows.starts[pivotRow], end = k + rows.lengths[pivotRow]; k < end; k++) {
      this.pivotValues[rows.indexes[k]] = 0;
      this.columns.file(rows.indexes[k]);
    }
  }

  private weigh(row: number, column: number): void {
    const { rows, largest } = this;
    const fill = (rows.lengths[row] - 1) * (this.columns.lengths[column] - 1);
    if (fill >= this.leastFill) return;
    if (this.threshold > 0) {
      if (largest[row] === 0) {
        for (let k = rows.starts[row], end = k + rows.lengths[row]; k < end; k++)
          largest[row] = Math.max(largest[row], Math.abs(rows.values[k]));
      }
      if (Math.abs(rows.values[rows.placeOf(row, column)]) < this.threshold * largest[row]) return;
    }
    this.leastFill = fill;
    this.pivotRow = row;
    this.pivotColumn = column;
  }
}
