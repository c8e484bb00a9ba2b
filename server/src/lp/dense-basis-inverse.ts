// The explicit basis inverse of the dense simplex method, with its update, steepest-edge pricing and dual ratio test.
import type { FloatMatrix } from './float-rows';

export const FREE = -1;

/** A rate below this, for each unit of a direction's length, counts as zero. */
export const ZERO_RATE = 1e-10;

/** Entries and rates this small beside a direction's length are rounding, and dropping them keeps it sparse. */
const NOISE = 1e-15;

/**
 * The basis inverse as dense edge directions. Each edge belongs to an active row or is free. Its direction
 * lowers that row's activity by one, and keeps the other active rows as they are.
 */
export class DenseBasisInverse {
  readonly count: number;
  readonly rows: Int32Array;
  readonly directions: Float64Array;
  readonly squaredLengths: Float64Array;
  /** The result of the last `measure`. */
  readonly rates: Float64Array;
  private readonly initial: Float64Array;
  private readonly width: number;
  /** The non-zero entries of the pivot's direction. */
  private readonly used: Int32Array;
  private readonly usedValues: Float64Array;

  constructor(
    private readonly matrix: FloatMatrix,
    freeDirections: readonly Float64Array[],
  ) {
    this.count = freeDirections.length;
    this.width = matrix.columnCount;
    this.initial = new Float64Array(this.count * this.width);
    freeDirections.forEach((direction, edge) => this.initial.set(direction, edge * this.width));
    this.directions = new Float64Array(this.initial.length);
    this.rows = new Int32Array(this.count);
    this.squaredLengths = new Float64Array(this.count);
    this.rates = new Float64Array(this.count);
    this.used = new Int32Array(this.width);
    this.usedValues = new Float64Array(this.width);
    this.reset();
  }

  reset(): void {
    this.rows.fill(FREE);
    this.directions.set(this.initial);
    for (let edge = 0; edge < this.count; edge++) this.measureLength(edge);
  }

  /** Sets `rates` to the change of a sparse vector's product along each direction. */
  measure(columns: Int32Array, values: Float64Array, from: number, to: number): void {
    const { directions, rates, width } = this;
    for (let edge = 0, base = 0; edge < rates.length; edge++, base += width) {
      let sum = 0;
      for (let k = from; k < to; k++) sum += values[k] * directions[base + columns[k]];
      rates[edge] = sum;
    }
  }

  measureRow(row: number): void {
    const { starts, columns, values } = this.matrix;
    this.measure(columns, values, starts[row], starts[row + 1]);
  }

  /** The edge along which the measured vector rises most steeply, or `FREE` if none. A free edge goes either way. */
  priceSteepestEdge(): number {
    const { rows, rates, squaredLengths } = this;
    let best = FREE;
    let bestScore = ZERO_RATE ** 2;
    for (let edge = 0; edge < rows.length; edge++) {
      const rate = rates[edge];
      if (rate < 0 && rows[edge] !== FREE) continue;
      const score = (rate * rate) / squaredLengths[edge];
      if (score > bestScore) {
        best = edge;
        bestScore = score;
      }
    }
    return best;
  }

  /** The dual ratio test: the edge that lowers the measured row at the least cost, or `FREE` if none does. */
  dualRatioTest(duals: Float64Array): number {
    const { rows, rates, squaredLengths } = this;
    let best = FREE;
    let bestCost = Infinity;
    for (let edge = 0; edge < rows.length; edge++) {
      const length = Math.sqrt(squaredLengths[edge]);
      const fall = rows[edge] === FREE ? Math.abs(rates[edge]) : -rates[edge];
      const cost = ((rows[edge] === FREE ? 0 : duals[edge]) + 1e-6 * length) / fall;
      if (fall > 1e-7 * length && cost < bestCost) {
        best = edge;
        bestCost = cost;
      }
    }
    return best;
  }

  /** Puts the row in the edge. It must have been measured last. */
  pivot(edge: number, row: number): void {
    const { rates, squaredLengths, directions, width, used, usedValues } = this;
    const scale = -1 / rates[edge];
    const noise = NOISE * Math.sqrt(squaredLengths[edge]);
    let count = 0;
    for (let column = 0, at = edge * width; column < width; column++, at++) {
      directions[at] = Math.abs(directions[at]) < noise ? 0 : directions[at] * scale;
      if (directions[at] === 0) continue;
      used[count] = column;
      usedValues[count++] = directions[at];
    }
    this.measureLength(edge);
    for (let other = 0; other < this.count; other++) {
      const rate = rates[other];
      if (other === edge || rate * rate < NOISE * NOISE * squaredLengths[other]) continue;
      let growth = 0;
      for (let k = 0, base = other * width; k < count; k++) {
        const before = directions[base + used[k]];
        const after = before + rate * usedValues[k];
        directions[base + used[k]] = after;
        growth += after * after - before * before;
      }
      if (growth > -0.99 * squaredLengths[other]) squaredLengths[other] += growth;
      else this.measureLength(other);
    }
    // Among nearly parallel rows, rounding can make a row block an edge that should leave it alone.
    const earlier = this.rows.indexOf(row);
    if (earlier >= 0) this.rows[earlier] = FREE;
    this.rows[edge] = row;
  }

  /**
   * Builds the directions afresh for the same rows, to shed rounding errors. A row that has become dependent is
   * dropped.
   */
  refresh(): void {
    const { starts } = this.matrix;
    const tight = this.rows.filter((row) => row !== FREE);
    tight.sort((a, b) => starts[a + 1] - starts[a] - (starts[b + 1] - starts[b]));
    this.reset();
    for (const row of tight) {
      this.measureRow(row);
      let best = FREE;
      let bestScore = 1e-22;
      for (let edge = 0; edge < this.count; edge++) {
        const score = this.rows[edge] === FREE ? this.rates[edge] ** 2 / this.squaredLengths[edge] : 0;
        if (score > bestScore) {
          best = edge;
          bestScore = score;
        }
      }
      if (best !== FREE) this.pivot(best, row);
    }
  }

  /** vector += factor × the edge's direction. */
  addTo(vector: Float64Array, factor: number, edge: number): void {
    const { directions, width } = this;
    for (let k = 0, at = edge * width; k < width; k++, at++) vector[k] += factor * directions[at];
  }

  private measureLength(edge: number): void {
    const { directions, width } = this;
    let squares = 0;
    for (let at = edge * width, end = at + width; at < end; at++) squares += directions[at] * directions[at];
    this.squaredLengths[edge] = squares;
  }
}
