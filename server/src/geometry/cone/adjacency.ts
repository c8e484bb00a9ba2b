// The combinatorial adjacency test of the double description method, for the extreme rays on the latest hyperplane. In
// a pointed cone of dimension n a ray is tight at n − 1 independent rows, and simple (non-degenerate) if at no more.
// Two rays are adjacent if no third is tight wherever both are.
import { seededRandom } from '../../base/random';
import type { Boundary } from './neighbours';
import { Integers, willBeCut, type Rays } from './rays';

export class Adjacency {
  private readonly hashes: Int32Array;
  /** Each row's bit among the rows that the boundary meets, or −1. */
  private readonly bitOf: Int32Array;
  private table = new Int32Array(0);

  /** `link` gets the ray that is cut off first, and its neighbour. */
  constructor(
    private readonly rays: Rays,
    private readonly dimension: number,
    private readonly link: (cutOff: number, other: number) => void,
  ) {
    const random = seededRandom(1);
    this.hashes = Int32Array.from({ length: rays.rowCount }, () => random() * 2 ** 32);
    this.bitOf = new Int32Array(rays.rowCount).fill(-1);
  }

  /** Links the simple neighbours on the boundary of `row` whose edge is due. Gives what it takes to find the others. */
  connect(boundary: Integers, row: number): Boundary | undefined {
    const { rays, dimension } = this;
    const members = boundary.values.subarray(0, boundary.length);
    const last = members.reduce((latest, ray) => Math.max(latest, rays.cutRows[ray]), 0);
    if (members.every((ray) => rays.cutRows[ray] === last)) return undefined;

    // The number of tight rows before this one.
    const sizes = members.map((ray) => rays.futureOf(ray, row) - rays.starts[ray] - 1);
    const matches = this.connectSimple(members, sizes, row);
    if (sizes.every((size) => size === dimension - 2)) return undefined;
    const open: number[] = [];
    for (let k = 0; k < members.length; k++) {
      if (rays.cutRows[members[k]] < last && matches[k] < sizes[k]) open.push(k);
    }
    return open.length > 0 ? this.boundaryOf(members, sizes, Int32Array.from(open)) : undefined;
  }

  /**
   * Two simple rays are adjacent just if their tight rows differ in one. So each is hashed with each of its rows left
   * out in turn, and equal keys are neighbours. Gives how many neighbours each ray has found.
   */
  private connectSimple(members: Int32Array, sizes: Int32Array, row: number): Int32Array {
    const { rays, hashes } = this;
    const { starts } = rays;
    const { values } = rays.tight;
    const size = this.dimension - 2;
    const matches = new Int32Array(members.length);
    const entries = size * sizes.reduce((count, own) => count + (own === size ? 1 : 0), 0);
    if (entries <= 0) return matches;
    const mask = (1 << (32 - Math.clz32(entries))) * 2 - 1;
    if (this.table.length <= 2 * mask) this.table = new Int32Array(2 * mask + 2);
    const table = this.table.fill(0, 0, 2 * mask + 2);

    for (let k = 0; k < members.length; k++) {
      if (sizes[k] !== size) continue;
      const ray = members[k];
      const start = starts[ray];
      let whole = 0;
      for (let at = start; at < start + size; at++) whole ^= hashes[values[at]];
      for (let left = 0; left < size; left++) {
        const hash = whole ^ hashes[values[start + left]];
        for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
          const entry = table[2 * slot] - 1;
          if (entry < 0) {
            table[2 * slot] = k * size + left + 1;
            table[2 * slot + 1] = hash;
            break;
          }
          if (table[2 * slot + 1] !== hash) continue;
          const position = (entry / size) | 0;
          const other = members[position];
          if (!agreeWithout(values, size, start, left, starts[other], entry - position * size)) continue;
          matches[k]++;
          matches[position]++;
          if (willBeCut(rays, ray, other, row)) this.link(ray, other);
          else if (willBeCut(rays, other, ray, row)) this.link(other, ray);
          break;
        }
      }
    }
    return matches;
  }

  private boundaryOf(members: Int32Array, sizes: Int32Array, open: Int32Array): Boundary {
    const { bitOf, rays } = this;
    const { values } = rays.tight;
    const used: number[] = [];
    const later = new Integers();
    const limits = new Int32Array(members.length + 1);
    for (let k = 0; k < members.length; k++) {
      const start = rays.starts[members[k]];
      for (let at = start; at < start + sizes[k]; at++) {
        if (bitOf[values[at]] < 0) bitOf[values[at]] = used.push(values[at]) - 1;
      }
      for (let at = start + sizes[k] + 1; at < rays.ends[members[k]]; at++) later.push(values[at]);
      limits[k + 1] = later.length;
    }
    const width = Math.max(2, (used.length + 31) >> 5);
    const bits = new Int32Array(members.length * width);
    for (let k = 0; k < members.length; k++) {
      for (let at = rays.starts[members[k]], end = at + sizes[k]; at < end; at++) {
        const bit = bitOf[values[at]];
        bits[k * width + (bit >> 5)] |= 1 << (bit & 31);
      }
    }
    for (const row of used) bitOf[row] = -1;
    const contacts = {
      cutRows: members.map((ray) => rays.cutRows[ray]),
      starts: limits,
      ends: limits.subarray(1),
      tight: later,
    };
    return { ...contacts, bits, width, sizes, simple: this.dimension - 2, open };
  }
}

/** Whether two lists of `size` values are the same once each has left out one position. */
function agreeWithout(
  values: Int32Array,
  size: number,
  a: number,
  leftOfA: number,
  b: number,
  leftOfB: number,
) {
  for (let k = 0; k < size - 1; k++) {
    if (values[a + k + (k < leftOfA ? 0 : 1)] !== values[b + k + (k < leftOfB ? 0 : 1)]) return false;
  }
  return true;
}
