// The coordinates of rays, and their signs at the rows. Whole numbers are held in doubles for as long as they
// provably fit. Longer ones are big integers, whose doubles give a sign only beyond a bound on the error.
import { absolute, bitSize, gcdOfDoubles, quotientToNumber } from '../../exact/integer';
import { dot, type LinearForm } from '../../exact/row';
import { grown } from '../../exact/sparse-lists';
import { combined, type Coordinates } from './vectors';

/** Sums and products of whole doubles are exact below this. It leaves room for the rounding of a bound itself. */
const EXACT = 2 ** 52;
/** Longer vectors are scaled down to about this many bits, so that no product overflows. */
const MOST_BITS = 300;
/** More than what underflow can lose in a product of two such vectors. */
const UNDERFLOW = 2 ** -600;

/** Writes the values as doubles, perhaps all scaled by a power of two, and gives the largest size. */
function approximate(values: readonly bigint[], into: Float64Array, start: number): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++) {
    into[start + k] = Number(values[k]);
    largest = Math.max(largest, Math.abs(into[start + k]));
  }
  if (largest < 2 ** MOST_BITS) return largest;
  const bits = bitSize(values.reduce((most, value) => (absolute(value) > most ? absolute(value) : most), 0n));
  values.forEach((value, k) => (into[start + k] = quotientToNumber(value, 1n, MOST_BITS - bits)));
  return 2 ** MOST_BITS;
}

export class RayNumbers {
  /** `size` entries for each ray: its coordinates, unless it is in `long`. */
  doubles = new Float64Array(0);
  /** About how many bytes the big integers take. */
  longBytes = 0;
  private largest = new Float64Array(0);
  private readonly long: (Coordinates | undefined)[] = [];

  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  /** Σ |entry| of each row. */
  private readonly norms: Float64Array;
  private readonly rounding: number;

  constructor(
    readonly size: number,
    private readonly rows: readonly LinearForm[],
  ) {
    this.starts = new Int32Array(rows.length + 1);
    rows.forEach(({ columns }, row) => (this.starts[row + 1] = this.starts[row] + columns.length));
    this.columns = Int32Array.from(rows.flatMap(({ columns }) => columns));
    this.values = new Float64Array(this.columns.length);
    this.norms = Float64Array.from(rows, ({ coefficients }, row) => {
      approximate(coefficients, this.values, this.starts[row]);
      const own = this.values.subarray(this.starts[row], this.starts[row + 1]);
      return own.reduce((norm, value) => norm + Math.abs(value), 0);
    });
    this.rounding = (size + 16) * 2 ** -52;
  }

  reserve(capacity: number): void {
    this.doubles = grown(this.doubles, capacity * this.size);
    this.largest = grown(this.largest, capacity);
    while (this.long.length < capacity) this.long.push(undefined);
  }

  isShort(ray: number): boolean {
    return this.long[ray] === undefined;
  }

  coordinatesOf(ray: number): Coordinates {
    const known = this.long[ray];
    if (known) return known;
    const coordinates: bigint[] = [];
    for (let k = ray * this.size; coordinates.length < this.size; k++)
      coordinates.push(BigInt(this.doubles[k]));
    return coordinates;
  }

  set(ray: number, coordinates: Coordinates): void {
    this.largest[ray] = approximate(coordinates, this.doubles, ray * this.size);
    if (this.largest[ray] < EXACT) return;
    this.long[ray] = coordinates;
    this.longBytes += this.bytesOf(ray);
  }

  release(ray: number): void {
    if (this.isShort(ray)) return;
    this.longBytes -= this.bytesOf(ray);
    this.long[ray] = undefined;
  }

  /** The first row from `from` on at which the ray is not strictly inside: as it is if tight, and as `~row` if broken. */
  nextContact(ray: number, from: number): number {
    const { starts, columns, values, norms, doubles } = this;
    const base = ray * this.size;
    const largest = this.largest[ray];
    const margin = largest * this.rounding;
    for (let row = from, k = starts[from]; row < norms.length; row++) {
      let sum = 0;
      for (const end = starts[row + 1]; k < end; k++) sum += values[k] * doubles[base + columns[k]];
      if (sum > norms[row] * margin) continue;
      if (!(norms[row] * largest < EXACT)) sum = this.signAt(row, ray, sum);
      if (sum <= 0) return sum < 0 ? ~row : row;
    }
    return norms.length;
  }

  /** Makes `ray` the place where the edge between the other two crosses the row. */
  setCrossing(ray: number, row: number, inside: number, outside: number): void {
    if (this.setShortCrossing(ray, row, inside, outside)) return;
    const first = this.coordinatesOf(inside);
    const second = this.coordinatesOf(outside);
    const height = dot(this.rows[row], first);
    const depth = -dot(this.rows[row], second);
    this.set(ray, combined(depth, first, height, second));
  }

  private setShortCrossing(ray: number, row: number, inside: number, outside: number): boolean {
    const { size, doubles, largest, starts, columns, values } = this;
    if (!(this.norms[row] < EXACT && largest[inside] < EXACT && largest[outside] < EXACT)) return false;
    const first = inside * size;
    const second = outside * size;
    let height = 0;
    let depth = 0;
    let total = 0;
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      const up = values[k] * doubles[first + columns[k]];
      const down = values[k] * doubles[second + columns[k]];
      height += up;
      depth -= down;
      total += Math.abs(up) + Math.abs(down);
    }
    if (!(total < EXACT)) return false;
    const common = gcdOfDoubles(height, depth);
    height /= common;
    depth /= common;
    if (!(depth * largest[inside] + height * largest[outside] < EXACT)) return false;

    const base = ray * size;
    let divisor = 0;
    let most = 0;
    for (let k = 0; k < size; k++) {
      const value = depth * doubles[first + k] + height * doubles[second + k];
      doubles[base + k] = value;
      most = Math.max(most, Math.abs(value));
      if (divisor !== 1 && value !== 0) divisor = gcdOfDoubles(Math.abs(value), divisor);
    }
    if (divisor > 1) for (let k = 0; k < size; k++) doubles[base + k] /= divisor;
    largest[ray] = most / divisor;
    return true;
  }

  /** A number with the exact sign, for a product that came to `sum` in doubles. */
  private signAt(row: number, ray: number, sum: number): number {
    const { starts, columns, values, doubles } = this;
    let total = 0;
    for (let k = starts[row]; k < starts[row + 1]; k++)
      total += Math.abs(values[k] * doubles[ray * this.size + columns[k]]);
    if (Math.abs(sum) > total * this.rounding + UNDERFLOW) return sum;
    if (total < EXACT && this.norms[row] < EXACT && this.isShort(ray)) return sum;
    return Number(dot(this.rows[row], this.coordinatesOf(ray)));
  }

  private bytesOf(ray: number): number {
    const isScaled = this.largest[ray] === 2 ** MOST_BITS;
    const bits = isScaled ? Math.max(...this.coordinatesOf(ray).map(bitSize)) : Math.log2(this.largest[ray]);
    return 48 + this.size * (32 + bits / 8);
  }
}
