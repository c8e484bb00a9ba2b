// Bit pattern trees (Terzer and Stelling), which find the candidates for adjacency in the double description method.
import { bitCount, bitCountOfTwo, Integers } from './rays';

const LEAF_SIZE = 32;
const SAMPLE_SIZE = 32;
/** A node is split once it has been searched this often. */
const VISITS_BEFORE_SPLIT = 3;

/**
 * Finds the bit sets that share at least some number of bits with a given one, after Terzer and Stelling. Each node
 * knows the union of the sets below it. The tree grows only where it is searched.
 */
export class PatternTree {
  /** The members' sets, in the order that the members have come to. */
  private readonly sets: Int32Array;
  private readonly unions = new Integers();
  /** For each node: its range of sets, and its first child or else minus the number of its visits. */
  private readonly nodes = new Integers();
  private readonly stack: Int32Array;
  private readonly tally: Int32Array;

  /**
   * `bits` has `width` words for each set, at least two. The tree holds the sets that `members` names, and reorders
   * that.
   */
  constructor(
    private readonly bits: Int32Array,
    private readonly width: number,
    private readonly members: Int32Array,
  ) {
    const count = members.length;
    this.sets = new Int32Array(count * width);
    for (let k = 0; k < count; k++) {
      for (let w = 0; w < width; w++) this.sets[k * width + w] = bits[members[k] * width + w];
    }
    this.stack = new Int32Array(count + 2);
    this.tally = new Int32Array(32 * width);
    this.addNode(0, count);
  }

  /**
   * Puts into `found` from `start` on, the other members that have at least `least` bits of the set `own`. Gives their
   * end.
   */
  search(own: number, least: number, found: Int32Array, start: number): number {
    const { bits, width, sets, members, stack } = this;
    const base = own * width;
    let spare = -least;
    for (let w = 0; w < width; w++) spare += bitCount(bits[base + w]);
    const low = bits[base];
    const high = bits[base + 1];
    let count = start;
    let depth = 0;
    stack[depth++] = 0;
    while (depth > 0) {
      const node = stack[--depth];
      const unions = this.unions.values;
      let missing = bitCountOfTwo(low & ~unions[node * width], high & ~unions[node * width + 1]);
      for (let w = 2; w < width; w++) missing += bitCount(bits[base + w] & ~unions[node * width + w]);
      if (missing > spare) continue;
      const nodes = this.nodes.values;
      const child = nodes[3 * node + 2];
      if (child > 0) {
        stack[depth++] = child;
        stack[depth++] = child + 1;
        continue;
      }
      const end = nodes[3 * node + 1];
      for (let k = nodes[3 * node]; k < end; k++) {
        missing = bitCountOfTwo(low & ~sets[k * width], high & ~sets[k * width + 1]);
        if (missing > spare) continue;
        for (let w = 2; w < width && missing <= spare; w++)
          missing += bitCount(bits[base + w] & ~sets[k * width + w]);
        if (missing <= spare && members[k] !== own) found[count++] = members[k];
      }
      if (end - nodes[3 * node] > LEAF_SIZE && --nodes[3 * node + 2] === -VISITS_BEFORE_SPLIT)
        this.split(node);
    }
    return count;
  }

  private addNode(start: number, end: number): void {
    const { width, sets, nodes, unions } = this;
    nodes.push(start);
    nodes.push(end);
    nodes.push(0);
    for (let w = 0; w < width; w++) {
      let union = 0;
      for (let k = start; k < end; k++) union |= sets[k * width + w];
      unions.push(union);
    }
  }

  /** The bit that about half of a sample of the range has, or −1. */
  private evenestBit(start: number, end: number): number {
    const { width, sets, tally } = this;
    const stride = Math.ceil((end - start) / SAMPLE_SIZE);
    let sampled = 0;
    tally.fill(0);
    for (let k = start; k < end; k += stride, sampled++) {
      for (let w = 0; w < width; w++) {
        for (let word = sets[k * width + w]; word !== 0; word &= word - 1)
          tally[32 * w + 31 - Math.clz32(word & -word)]++;
      }
    }
    let best = -1;
    let bestGap = sampled;
    for (let bit = 0; bit < tally.length; bit++) {
      const gap = Math.abs(2 * tally[bit] - sampled);
      if (gap < bestGap) {
        best = bit;
        bestGap = gap;
      }
    }
    return best;
  }

  private split(node: number): void {
    const { width, sets, members, nodes } = this;
    const start = nodes.values[3 * node];
    const end = nodes.values[3 * node + 1];
    const bit = this.evenestBit(start, end);
    if (bit < 0) return;
    let middle = start;
    for (let k = start; k < end; k++) {
      if ((sets[k * width + (bit >> 5)] & (1 << (bit & 31))) === 0) continue;
      for (let w = 0; w < width; w++) {
        const word = sets[k * width + w];
        sets[k * width + w] = sets[middle * width + w];
        sets[middle * width + w] = word;
      }
      const member = members[k];
      members[k] = members[middle];
      members[middle++] = member;
    }
    nodes.values[3 * node + 2] = nodes.length / 3;
    this.addNode(start, middle);
    this.addNode(middle, end);
  }
}
