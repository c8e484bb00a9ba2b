// Chooses which redundant row to make tight next, by the activity bounds of single equations, as in LP presolve.
import { boundOf } from '../../../lp/sparse/standard-form';
import type { CentredLp } from '../../optimum/centred-lp';

/** Neighbours in a file make for short LPs, so a later row is preferred only at this share of the distance. */
const NEARER = 0.8;
/** A broken inequality takes pivots that another choice would spare, whereas every move breaks its equalities. */
const BREACH_WEIGHT = 4;
/** An equation's room is used up when less than this share of it is left. */
const USED_UP = 1e-7;

/** Rows that wait for a touching point, and what the rows that are held tight leave of each equation's room. */
export class TouchingOrder {
  /** How far the terms of equation e can rise together from their least values, at 2e, and fall, at 2e + 1. */
  private readonly wholeRooms: Float64Array;
  private readonly rooms: Float64Array;
  private readonly waiting: number[];
  private cursor = 0;

  constructor(
    private readonly lp: CentredLp,
    rows: readonly number[],
  ) {
    const { starts, indexes, values } = lp.form.byEquation;
    this.waiting = rows.slice();
    this.wholeRooms = new Float64Array(2 * lp.form.equationCount).map((_, side) => {
      let room = 0;
      for (let k = starts[side >> 1]; k < starts[(side >> 1) + 1]; k++)
        room += this.roomUsed(side, indexes[k], values[k], 0);
      return room;
    });
    this.rooms = this.wholeRooms.slice();
  }

  /**
   * The open row that seems nearest among those that can be looked at with about `work` entries, or undefined if
   * each of them clashes with the rows that are held tight.
   */
  next(open: ReadonlySet<number>, work: number): number | undefined {
    const { waiting, lp } = this;
    const { starts } = lp.form.byVariable;
    let best = -1;
    let least = Infinity;
    for (
      let left = work, seen = 0, at = this.cursor;
      left > 0 && least > 0 && seen < waiting.length;
      seen++
    ) {
      if (at >= waiting.length) at = 0;
      const row = waiting[at++];
      left--;
      if (!open.has(row)) continue;
      const variable = lp.form.variableOf[row];
      const distance = this.distanceOf(row);
      left -= 4 * (1 + starts[variable + 1] - starts[variable]);
      if (distance < NEARER * least) [best, least] = [at - 1, distance];
    }
    if (best < 0) return undefined;
    this.cursor = best;
    return waiting.splice(best, 1)[0];
  }

  /** Any open row. */
  any(open: ReadonlySet<number>): number | undefined {
    let row;
    while ((row = this.waiting.pop()) !== undefined && !open.has(row));
    return row;
  }

  /** Takes the room that the row needs to be tight. Calls `onUsedUp` for each side of an equation that has none left. */
  hold(row: number, onUsedUp: (equation: number, sign: number) => unknown): void {
    const { rooms, wholeRooms } = this;
    const { form } = this.lp;
    const { starts, indexes, values } = form.byVariable;
    const variable = form.variableOf[row];
    for (let k = starts[variable]; k < starts[variable + 1]; k++) {
      for (let side = 2 * indexes[k]; side < 2 * indexes[k] + 2; side++) {
        if (rooms[side] === Infinity) continue;
        const used = this.roomUsed(side, variable, values[k], boundOf(form, row));
        rooms[side] -= used;
        if (used > 0 && rooms[side] < USED_UP * wholeRooms[side]) onUsedUp(indexes[k], side & 1 ? -1 : 1);
      }
    }
  }

  releaseAll(): void {
    this.rooms.set(this.wholeRooms);
  }

  private roomUsed(side: number, variable: number, coefficient: number, value: number): number {
    const rate = side & 1 ? -coefficient : coefficient;
    return rate * (value - (rate > 0 ? this.lp.form.lower : this.lp.form.upper)[variable]);
  }

  /** The way to the row, and by how much its variable would break inequalities by going there alone. Infinite for a clash. */
  private distanceOf(row: number): number {
    const { rooms, wholeRooms, lp } = this;
    const { form, simplex } = lp;
    const { starts, indexes, values } = form.byVariable;
    const variable = form.variableOf[row];
    const bound = boundOf(form, row);
    const step = bound - simplex.values[variable];
    if (simplex.lower[variable] === simplex.upper[variable]) return Infinity;
    let distance = Math.abs(step);
    for (let k = starts[variable]; k < starts[variable + 1]; k++) {
      for (let side = 2 * indexes[k]; side < 2 * indexes[k] + 2; side++) {
        if (rooms[side] === wholeRooms[side]) continue;
        if (this.roomUsed(side, variable, values[k], bound) > rooms[side] + USED_UP * wholeRooms[side])
          return Infinity;
      }
      const slack = form.columnCount + indexes[k];
      const value = simplex.values[slack] + values[k] * step;
      if (form.lower[slack] < form.upper[slack])
        distance +=
          (BREACH_WEIGHT * Math.max(0, value - lp.upper[slack], lp.lower[slack] - value)) /
          Math.abs(values[k]);
    }
    const share = step / bound;
    return share > USED_UP ? (distance / Math.abs(step)) * Math.min(1, share) : 0;
  }
}
