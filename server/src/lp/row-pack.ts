// Matrix-vector products over a changing set of constraints, for the ratio test and for ray shooting.
import type { FloatMatrix } from './float-rows';

const BLOCK = 8;

/** Eight rows at a time with their sums in registers: about three times as fast as one sparse row after another. */
function multiplyBlocks(blocks: Float64Array, count: number, vector: Float64Array, out: Float64Array): void {
  const width = vector.length;
  for (let row = 0, at = 0; row < count; row += BLOCK) {
    // prettier-ignore
    let a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
    for (let column = 0; column < width; column++, at += BLOCK) {
      const value = vector[column];
      a += blocks[at] * value;
      b += blocks[at + 1] * value;
      c += blocks[at + 2] * value;
      d += blocks[at + 3] * value;
      e += blocks[at + 4] * value;
      f += blocks[at + 5] * value;
      g += blocks[at + 6] * value;
      h += blocks[at + 7] * value;
    }
    out[row] = a;
    out[row + 1] = b;
    out[row + 2] = c;
    out[row + 3] = d;
    out[row + 4] = e;
    out[row + 5] = f;
    out[row + 6] = g;
    out[row + 7] = h;
  }
}

function multiplySparse(
  matrix: FloatMatrix,
  rows: Int32Array,
  count: number,
  vector: Float64Array,
  out: Float64Array,
) {
  const { starts, columns, values } = matrix;
  for (let position = 0; position < count; position++) {
    const row = rows[position];
    let sum = 0;
    for (let k = starts[row], end = starts[row + 1]; k < end; k++) sum += values[k] * vector[columns[k]];
    out[position] = sum;
  }
}

/** A changing set of a matrix's rows, laid out for multiplying all of them by a vector. */
export class RowPack {
  count = 0;
  /** The row at each position. */
  readonly rows: Int32Array;
  private readonly positions: Int32Array;
  private readonly results: Float64Array;
  /** A dense copy, unless the matrix is sparse. */
  private readonly blocks?: Float64Array;

  constructor(
    private readonly matrix: FloatMatrix,
    capacity: number,
  ) {
    this.rows = new Int32Array(capacity);
    this.positions = new Int32Array(matrix.rowCount).fill(-1);
    this.results = new Float64Array(capacity + BLOCK);
    if (3 * matrix.values.length > matrix.rowCount * matrix.columnCount) {
      this.blocks = new Float64Array((capacity + BLOCK) * matrix.columnCount);
    }
  }

  /** Returns the row's position. */
  add(row: number): number {
    this.place(row, this.count);
    return this.count++;
  }

  /** Returns the position that the row had, which the last row takes, or −1 if it was not here. */
  remove(row: number): number {
    const position = this.positions[row];
    if (position < 0) return -1;
    this.place(this.rows[--this.count], position);
    this.positions[row] = -1;
    return position;
  }

  /** Each row times the vector, by position. The next call overwrites the result. */
  products(vector: Float64Array): Float64Array {
    if (this.blocks) multiplyBlocks(this.blocks, this.count, vector, this.results);
    else multiplySparse(this.matrix, this.rows, this.count, vector, this.results);
    return this.results;
  }

  private place(row: number, position: number): void {
    this.rows[position] = row;
    this.positions[row] = position;
    if (!this.blocks) return;
    const { starts, columns, values, columnCount } = this.matrix;
    const lane = position % BLOCK;
    const base = (position - lane) * columnCount + lane;
    for (let column = 0; column < columnCount; column++) this.blocks[base + column * BLOCK] = 0;
    for (let k = starts[row]; k < starts[row + 1]; k++) this.blocks[base + columns[k] * BLOCK] = values[k];
  }
}
