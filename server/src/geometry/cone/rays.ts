// The extreme rays of the double description method's current cone, each with its set of tight constraints.
import { grown } from '../../exact/sparse-lists';
import type { RayNumbers } from './numbers';

export interface Contacts {
  /** The row that cuts each ray off, or the number of rows. */
  readonly cutRows: Int32Array;
  /** A ray's tight rows are `tight.values` from its start up to its end, ascending. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly tight: { readonly values: Int32Array };
}

/**
 * Whether an edge between the two would give a ray when `cutOff` is cut off, and no row after `row` will find them both
 * on its boundary before then.
 */
export function willBeCut(
  { cutRows, starts, ends, tight: { values } }: Contacts,
  cutOff: number,
  other: number,
  row: number,
): boolean {
  const cutRow = cutRows[cutOff];
  if (cutRow >= cutRows[other]) return false;
  let own = ends[cutOff] - 1;
  for (let at = ends[other] - 1; at >= starts[other] && values[at] > row; at--) {
    const next = values[at];
    if (next === cutRow) return false;
    while (own >= starts[cutOff] && values[own] > next) own--;
    if (own >= starts[cutOff] && values[own] === next) return false;
  }
  return true;
}

/**
 * The rays of a cone that is cut by one row after another. Each knows from its birth the row that will cut it off, and
 * the rows up to there at which it is tight.
 */
export class Rays implements Contacts {
  cutRows = new Int32Array(0);
  starts = new Int32Array(0);
  ends = new Int32Array(0);
  tight = new Integers();
  /** How many are alive. */
  count = 0;
  private allocated = 0;
  private readonly free = new Integers();
  private garbage = 0;

  constructor(
    readonly numbers: RayNumbers,
    readonly rowCount: number,
  ) {}

  get bytes(): number {
    const { numbers, cutRows, tight } = this;
    return cutRows.length * (8 * numbers.size + 32) + numbers.longBytes + 4 * tight.values.length;
  }

  /**
   * A new ray. The caller sets its coordinates, pushes the earlier rows that it is tight at, and calls
   * `findLaterContacts`.
   */
  add(): number {
    const { free } = this;
    const ray = free.length > 0 ? free.values[--free.length] : this.allocated++;
    if (ray === this.cutRows.length) {
      const capacity = Math.max(64, Math.ceil(ray * (ray < 100_000 ? 4 : 1.5)));
      this.cutRows = grown(this.cutRows, capacity);
      this.starts = grown(this.starts, capacity);
      this.ends = grown(this.ends, capacity);
      this.numbers.reserve(capacity);
    }
    this.starts[ray] = this.tight.length;
    this.count++;
    return ray;
  }

  /** Pushes the rows before `row` at which both rays are tight. */
  pushCommon(first: number, second: number, row: number): void {
    const { tight, starts, ends } = this;
    const { values } = tight;
    for (let i = starts[first], j = starts[second]; i < ends[first] && j < ends[second] && values[i] < row;) {
      const difference = values[i] - values[j];
      if (difference === 0) tight.push(values[i]);
      if (difference <= 0) i++;
      if (difference >= 0) j++;
    }
  }

  /** Follows the newest ray through the rows from `from` on. */
  findLaterContacts(ray: number, from: number): void {
    const { numbers, rowCount, tight } = this;
    let contact = numbers.nextContact(ray, from);
    for (; contact >= 0 && contact < rowCount; contact = numbers.nextContact(ray, contact + 1))
      tight.push(contact);
    this.cutRows[ray] = contact < 0 ? ~contact : rowCount;
    this.ends[ray] = tight.length;
  }

  /** Where the ray's tight rows after `row` begin. */
  futureOf(ray: number, row: number): number {
    const { values } = this.tight;
    let at = this.ends[ray];
    while (at > this.starts[ray] && values[at - 1] > row) at--;
    return at;
  }

  remove(dead: Integers): void {
    for (let k = 0; k < dead.length; k++) {
      const ray = dead.values[k];
      this.garbage += this.ends[ray] - this.starts[ray];
      this.ends[ray] = this.starts[ray];
      this.numbers.release(ray);
      this.free.push(ray);
    }
    this.count -= dead.length;
    if (this.garbage > 1 << 20 && 2 * this.garbage > this.tight.length) this.compact();
  }

  private compact(): void {
    const { starts, ends } = this;
    const { values } = this.tight;
    const tight = new Integers();
    for (let ray = 0; ray < this.allocated; ray++) {
      const start = tight.length;
      for (let k = starts[ray]; k < ends[ray]; k++) tight.push(values[k]);
      starts[ray] = start;
      ends[ray] = tight.length;
    }
    this.tight = tight;
    this.garbage = 0;
  }
}

// Growing integer arrays and population counts, for the incidence sets of the double description method.

/** A list of 32-bit integers that grows, outside the JavaScript heap. */
export class Integers {
  values = new Int32Array(8);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.values = grown(this.values, 2 * this.length);
    this.values[this.length++] = value;
  }
}

export function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function bitCountOfTwo(first: number, second: number): number {
  const a = (first - ((first >>> 1) & 0x55555555)) | 0;
  const b = (second - ((second >>> 1) & 0x55555555)) | 0;
  const fours =
    ((a & 0x33333333) + ((a >>> 2) & 0x33333333) + (b & 0x33333333) + ((b >>> 2) & 0x33333333)) | 0;
  return Math.imul(((fours & 0x0f0f0f0f) + ((fours >>> 4) & 0x0f0f0f0f)) | 0, 0x01010101) >>> 24;
}
