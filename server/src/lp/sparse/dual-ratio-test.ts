// The bound flipping (long-step) ratio test of the dual simplex method, with Harris's tolerance for a stable pivot.
import type { SimplexState } from './simplex-state';

/** The pivot tolerance: smaller entries count as zero. */
export const LEAST_RATE = 1e-9;
/** A floor on reduced costs, which perturbs dual degenerate steps against cycling. */
const LEAST_COST = 1e-9;
/** A pivot should be at least this share of the largest rate that the step passes. */
const GOOD_PIVOT = 1e-3;
/** A pivot below this share of the largest possible one is taken only if the larger ones do not suffice. */
const STABLE_PIVOT = 1e-4;
/** The cost by which a variable may be passed over for the sake of a larger pivot. */
const COST_TOLERANCE = 1e-7;

/**
 * Passes breakpoints in order of ratio while the leaving variable stays infeasible. Those passed flip bounds,
 * and the last enters.
 */
export class BoundFlippingRatioTest {
  /** Set when `choose` finds no way. */
  shortfall = 0;
  private entering = -1;
  /** A heap of the candidates by ratio. Those taken from it lie behind it, the first one last. */
  private readonly heap: Int32Array;
  private readonly ratios: Float64Array;
  private firstFlip = 0;
  private count = 0;
  /** The largest rate of a variable that can help. */
  private largestRate = 0;

  constructor(private readonly simplex: SimplexState) {
    this.heap = new Int32Array(simplex.form.variableCount);
    this.ratios = new Float64Array(simplex.form.variableCount);
  }

  /** The variable to enter so that the computed row moves by `sign × need`, or −1. */
  choose(sign: number, need: number, tolerance: number): number {
    const entering = this.chooseAbove(LEAST_RATE, sign, need, tolerance);
    const stable = STABLE_PIVOT * this.largestRate;
    if (entering < 0 || Math.abs(this.simplex.row.values[entering]) >= stable) return entering;
    // The costs only steer, so they give way: a variable that is passed over has its cost raised to zero.
    const larger = this.chooseAbove(stable, sign, need, tolerance);
    return larger >= 0 ? larger : this.chooseAbove(LEAST_RATE, sign, need, tolerance);
  }

  private chooseAbove(leastRate: number, sign: number, need: number, tolerance: number): number {
    const { heap, ratios } = this;
    const rates = this.simplex.row.values;
    this.collect(leastRate, sign, need);
    if (this.shortfall > tolerance || this.count === 0) return -1;
    for (let at = (this.count >> 1) - 1; at >= 0; at--) this.sink(at, this.count);
    let size = this.count;
    let largest = 0;
    let chosen = -1;
    for (let left = need; size > 0 && left > 0;) {
      const variable = this.pop(size--);
      const rate = Math.abs(rates[variable]);
      left -= rate * this.roomOf(variable, sign);
      largest = Math.max(largest, rate);
      if (rate >= GOOD_PIVOT * largest) chosen = size;
    }
    this.firstFlip = chosen + 1;
    let best = heap[chosen];
    let limit = Infinity;
    for (let at = chosen; at >= 0; at--) {
      const variable = at >= size ? heap[at] : this.pop(at + 1);
      if (ratios[variable] > limit) break;
      limit = Math.min(
        limit,
        ratios[variable] + (COST_TOLERANCE * this.simplex.unitCosts[variable]) / Math.abs(rates[variable]),
      );
      if (Math.abs(rates[variable]) > Math.abs(rates[best])) best = variable;
    }
    return (this.entering = best);
  }

  /** Moves the variables that the chosen step passes, and fixes their costs and the entering one's for that way. */
  flip(sign: number): void {
    const { simplex, heap } = this;
    const { values, lower, upper } = simplex;
    this.commit(this.entering, sign);
    if (this.firstFlip === this.count) return;
    simplex.column.clear();
    for (let at = this.firstFlip; at < this.count; at++) {
      const variable = heap[at];
      const bound = sign * simplex.row.values[variable] > 0 ? upper[variable] : lower[variable];
      simplex.addMove(variable, bound - values[variable]);
      values[variable] = bound;
      this.commit(variable, sign);
    }
    simplex.ftran();
    simplex.advance(1);
  }

  private commit(variable: number, sign: number): void {
    const { reducedCosts, moveCosts, row } = this.simplex;
    reducedCosts[variable] = this.ratios[variable] * sign * row.values[variable];
    moveCosts[variable] = 0;
  }

  private roomOf(variable: number, sign: number): number {
    const { values, lower, upper, row } = this.simplex;
    return sign * row.values[variable] > 0
      ? upper[variable] - values[variable]
      : values[variable] - lower[variable];
  }

  /** Lists the breakpoints, up to the first whose variable alone removes the infeasibility. */
  private collect(leastRate: number, sign: number, need: number): void {
    const { heap, ratios } = this;
    const { row, values, lower, upper, reducedCosts, moveCosts, unitCosts } = this.simplex;
    const { indexes, values: rates } = row;
    let count = 0;
    let help = 0;
    let largest = 0;
    let dearest = Infinity;
    for (let k = 0; k < row.count; k++) {
      const variable = indexes[k];
      const signed = sign * rates[variable];
      const room = signed > 0 ? upper[variable] - values[variable] : values[variable] - lower[variable];
      const rate = Math.abs(signed);
      if (!(room > 0) || rate < leastRate) continue;
      if (rate > largest) largest = rate;
      help += rate * room;
      const cost = moveCosts[variable] + (signed > 0 ? reducedCosts[variable] : -reducedCosts[variable]);
      if (cost > dearest * rate) continue;
      const ratio = (ratios[variable] = Math.max(cost, LEAST_COST * unitCosts[variable]) / rate);
      if (rate * room >= need)
        dearest = Math.min(dearest, ratio + (COST_TOLERANCE * unitCosts[variable]) / rate);
      heap[count++] = variable;
    }
    let kept = 0;
    for (let k = 0; k < count; k++) if (ratios[heap[k]] <= dearest) heap[kept++] = heap[k];
    this.count = kept;
    this.largestRate = largest;
    this.shortfall = need - help;
  }

  private pop(size: number): number {
    const { heap } = this;
    const first = heap[0];
    heap[0] = heap[size - 1];
    heap[size - 1] = first;
    this.sink(0, size - 1);
    return first;
  }

  private sink(from: number, size: number): void {
    const { heap, ratios } = this;
    const variable = heap[from];
    let at = from;
    for (let child; (child = 2 * at + 1) < size; at = child) {
      if (child + 1 < size && ratios[heap[child + 1]] < ratios[heap[child]]) child++;
      if (ratios[heap[child]] >= ratios[variable]) break;
      heap[at] = heap[child];
    }
    heap[at] = variable;
  }
}
