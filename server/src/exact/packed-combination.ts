// A long combination of rows in two sorted arrays, which takes a fifth of the memory of a `Map`.
import { shared } from './integer';

/** Shorter ones are not worth packing. */
const LONG = 256;

class PackedCombination implements ReadonlyMap<number, bigint> {
  constructor(
    private readonly rows: Int32Array,
    private readonly multipliers: readonly bigint[],
  ) {}

  get size(): number {
    return this.rows.length;
  }

  get(row: number): bigint | undefined {
    const { rows } = this;
    let low = 0;
    for (let high = rows.length; low < high;) {
      const middle = (low + high) >> 1;
      if (rows[middle] < row) low = middle + 1;
      else high = middle;
    }
    return rows[low] === row ? this.multipliers[low] : undefined;
  }

  has(row: number): boolean {
    return this.get(row) !== undefined;
  }

  keys() {
    return this.rows.values();
  }

  values() {
    return this.multipliers.values();
  }

  entries() {
    return this.multipliers.map((value, k): [number, bigint] => [this.rows[k], value]).values();
  }

  forEach(visit: (value: bigint, row: number, all: this) => void): void {
    this.multipliers.forEach((value, k) => visit(value, this.rows[k], this));
  }

  [Symbol.iterator]() {
    return this.entries();
  }
}

/** For distinct rows. Their order may change, and the result cannot cross to a thread. */
export function packedFrom(
  rows: readonly number[],
  multipliers: readonly bigint[],
): ReadonlyMap<number, bigint> {
  if (rows.length < LONG) return new Map(rows.map((row, k) => [row, multipliers[k]]));
  const sorted = new Int32Array(rows).sort();
  const placeOf = new Int32Array(sorted[rows.length - 1] + 1);
  rows.forEach((row, k) => (placeOf[row] = k));
  return new PackedCombination(
    sorted,
    rows.map((_, k) => shared(multipliers[placeOf[sorted[k]]])),
  );
}

export function packed(combination: ReadonlyMap<number, bigint>): ReadonlyMap<number, bigint> {
  return combination.size < LONG
    ? combination
    : packedFrom([...combination.keys()], [...combination.values()]);
}
