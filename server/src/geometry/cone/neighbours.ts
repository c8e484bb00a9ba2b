// The combinatorial adjacency test for degenerate extreme rays, which is the costly part of the double description
// method. It works on plain data, so that threads can share it.
import { PatternTree } from './pattern-tree';
import { Integers, willBeCut, type Contacts } from './rays';

const SEARCHES_A_TICK = 64;

/** The rays on the boundary of a row, numbered from 0. Their contacts are those after that row. */
export interface Boundary extends Contacts {
  /** For each ray, `width` words with a bit for each earlier row at which it is tight. */
  readonly bits: Int32Array;
  readonly width: number;
  /** How many bits each has, and how many a simple one has. */
  readonly sizes: Int32Array;
  readonly simple: number;
  /** The rays whose neighbours are wanted. */
  readonly open: Int32Array;
}

/** One of `parts` shares of a boundary's open rays. */
export interface Share {
  readonly boundary: Boundary;
  readonly part: number;
  readonly parts: number;
}

/** The position in `near`, from `first` round, of a third set that has all that two have in common; or −1. */
function coveringAmong(
  { bits, width }: Boundary,
  own: number,
  other: number,
  near: Int32Array,
  count: number,
  first: number,
) {
  const low = bits[own * width] & bits[other * width];
  for (let tried = 0, k = first; tried < count; tried++, k = k + 1 === count ? 0 : k + 1) {
    const third = near[k];
    if ((low & ~bits[third * width]) !== 0) continue;
    let w = 1;
    while (w < width && (bits[own * width + w] & bits[other * width + w] & ~bits[third * width + w]) === 0)
      w++;
    if (w === width && third !== other) return k;
  }
  return -1;
}

/** For each of the share's rays in turn: its neighbours whose edge is due, ascending, and then −1. */
export function neighboursIn({ boundary, part, parts }: Share, tick: () => void): Int32Array {
  const { bits, width, sizes, simple, open } = boundary;
  const all = sizes.map((_, ray) => ray);
  const simpleRays = new PatternTree(
    bits,
    width,
    all.filter((ray) => sizes[ray] === simple),
  );
  const otherRays = new PatternTree(
    bits,
    width,
    all.filter((ray) => sizes[ray] !== simple),
  );
  const near = new Int32Array(sizes.length);
  const found = new Integers();
  for (let turn = part, searches = 0; turn < open.length; turn += parts) {
    if (searches++ % SEARCHES_A_TICK === 0) tick();
    const own = open[turn];
    const isSimple = sizes[own] === simple;
    const others = otherRays.search(own, simple - 1, near, 0);
    const count = isSimple ? others : simpleRays.search(own, simple - 1, near, others);
    const first = found.length;
    // A third ray that is tight wherever two are is near to both, and not simple. The last one found is the likeliest next time.
    let likeliest = 0;
    for (let k = 0; k < count; k++) {
      const other = near[k];
      if (!willBeCut(boundary, own, other, -1)) continue;
      const third =
        isSimple || k >= others ? -1 : coveringAmong(boundary, own, other, near, others, likeliest);
      if (third < 0) found.push(other);
      else likeliest = third;
    }
    if (found.length > first + 1) found.values.subarray(first, found.length).sort();
    found.push(-1);
  }
  return found.values.slice(0, found.length);
}
