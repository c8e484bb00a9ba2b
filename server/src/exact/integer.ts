// Big-integer arithmetic: greatest common divisors (Lehmer's method and half-gcd), and conversion to doubles.

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LONG = 1n << 512n;
const NEGATIVE_LONG = -LONG;
const MODERATE = 1n << 990n;
/** From here on, halving by recursion beats Lehmer's steps, whose cost is quadratic. */
const VERY_LONG = 1n << 60_000n;

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

const SMALL = Array.from({ length: 129 }, (_, k) => BigInt(k - 64));

/** The same value. Small ones come from one table, since each result of arithmetic takes memory of its own. */
export function shared(value: bigint): bigint {
  return value >= -64n && value <= 64n ? SMALL[Number(value) + 64] : value;
}

/** Whether arithmetic on the value costs far more than the call, or than a look at the clock. */
export function isLong(value: bigint): boolean {
  return value > LONG || value < NEGATIVE_LONG;
}

/** Whether the value has more digits than a double holds. */
export function exceedsDouble(value: bigint): boolean {
  return absolute(value) > SAFE;
}

/** The number of binary digits, rounded up to a multiple of four. */
export function bitSize(value: bigint): number {
  return absolute(value).toString(16).length * 4;
}

/**
 * Lehmer's step: the matrix [p, q, r, s] that takes (a, b) to (pa + qb, ra + sb), as many steps of Euclid's
 * algorithm as the leading digits decide. Needs a ≥ b and `bits` at least the size of a; q is 0 if they decide none.
 */
export function euclidSteps(a: bigint, b: bigint, bits: number): [number, number, number, number] {
  const shift = BigInt(Math.max(0, bits - 50));
  let x = Number(a >> shift);
  let y = Number(b >> shift);
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r > 0 && y + s > 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
    [x, y] = [y, x - quotient * y];
  }
  return [p, q, r, s];
}

/** A bound on the size of a positive `value`, tighter than the known bound `bits` and cheaper than `bitSize`. */
export function tightenedBitSize(value: bigint, bits: number): number {
  const shift = Math.max(0, bits - 200);
  const leading = Number(value >> BigInt(shift));
  return leading === 0 ? bitSize(value) : shift + Math.floor(Math.log2(leading)) + 2;
}

/** A matrix of determinant ±1 and the pair that it makes of another, the larger first and neither negative. */
type Reduction = readonly [a: bigint, b: bigint, p: bigint, q: bigint, r: bigint, s: bigint];

/** Follows a reduction with the matrix of another. Any such matrix keeps the gcd, however it was found. */
function composed([a, b, p, q, r, s]: Reduction, [t, u, v, w]: readonly bigint[]): Reduction {
  const [first, second] = [
    [t * a + u * b, t * p + u * r, t * q + u * s],
    [v * a + w * b, v * p + w * r, v * q + w * s],
  ]
    .map((row) => (row[0] < 0n ? row.map((value) => -value) : row))
    .sort((x, y) => (x[0] > y[0] ? -1 : 1));
  return [first[0], second[0], first[1], first[2], second[1], second[2]];
}

/** Euclid's algorithm on a ≥ b until b has about half the digits of a, by recursion on the leading digits. */
function halved(a: bigint, b: bigint): Reduction {
  const goal = (bitSize(a) >> 1) + 8;
  let state: Reduction = [a, b, 1n, 0n, 0n, 1n];
  while (state[1] >> BigInt(goal) > 0n) {
    const [x, y] = state;
    const bits = bitSize(x);
    const leading = Math.min(goal, 2 * (bits - goal));
    const shift = BigInt(bits - leading);
    const matrix =
      leading > 200 ? halved(x >> shift, y >> shift).slice(2) : euclidSteps(x, y, bits).map(BigInt);
    const next = composed(state, matrix);
    state = next[0] < x ? next : composed(state, [0n, 1n, 1n, -(x / y)]);
  }
  return state;
}

/** For whole doubles from 0 to 2^52, on which each step is exact. A quotient that is one too large does no harm. */
export function gcdOfDoubles(first: number, second: number): number {
  let a = first;
  let b = second;
  while (b !== 0) {
    const rest = Math.abs(a - b * Math.floor(a / b));
    a = b;
    b = rest;
  }
  return a;
}

/** For numbers within the range of doubles, whose rounded values steer the steps. Any such steps keep the gcd. */
function gcdOfModerate(first: bigint, second: bigint): bigint {
  let a = first;
  let b = second;
  let x = Number(a);
  let y = Number(b);
  while (y !== 0 && (x > 2 ** 52 || y > 2 ** 52)) {
    if (x < y || x > y * 2 ** 20) {
      const rest = x < y ? a : a % b;
      a = b;
      x = y;
      b = rest;
    } else {
      let p = 1;
      let q = 0;
      let r = 0;
      let s = 1;
      for (const least = x * 2 ** -24; y > least;) {
        const quotient = Math.floor(x / y);
        const rest = x - quotient * y;
        const nextR = p - quotient * r;
        const nextS = q - quotient * s;
        x = y;
        y = rest;
        p = r;
        q = s;
        r = nextR;
        s = nextS;
      }
      const larger = absolute(BigInt(p) * a + BigInt(q) * b);
      b = absolute(BigInt(r) * a + BigInt(s) * b);
      a = larger;
      x = Number(a);
    }
    y = Number(b);
  }
  return y === 0 ? a : BigInt(gcdOfDoubles(x, y));
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(first);
  let b = absolute(second);
  if (a < b) [a, b] = [b, a];
  if (a < MODERATE) return gcdOfModerate(a, b);
  while (b > VERY_LONG) {
    [a, b] = halved(a, b);
    if (b > 0n) [a, b] = [b, a % b];
  }
  let bits = b >= MODERATE ? bitSize(a) : 0;
  while (b >= MODERATE) {
    const [p, q, r, s] = euclidSteps(a, b, bits);
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
    bits = tightenedBitSize(a, bits);
  }
  return b === 0n ? a : gcdOfModerate(b, a % b);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === b || b === 1n ? a : (a / gcd(a, b)) * b;
}

/** The greatest common divisor of `start` and all values. */
export function gcdOfAll(values: readonly bigint[], start = 0n): bigint {
  let divisor = absolute(start);
  for (const value of values) {
    if (divisor === 1n) break;
    const rest = divisor === 0n ? value : value % divisor;
    if (rest !== 0n) divisor = gcd(divisor, rest);
  }
  return divisor;
}

/** num / den × 2^exponent with a relative error below 2^-51, unless the result is outside the normal doubles. */
export function quotientToNumber(num: bigint, den: bigint, exponent = 0): number {
  if (num === 0n) return 0;
  let value = Number(num) / Number(den);
  let scale = exponent;
  if (!(Math.abs(value) > 1e-290 && Math.abs(value) < 1e290)) {
    const shift = 80 + bitSize(den) - bitSize(num);
    value = Number(shift >= 0 ? (num << BigInt(shift)) / den : num / (den << BigInt(-shift)));
    scale -= shift;
  }
  if (scale === 0) return value;
  const half = Math.trunc(scale / 2);
  return value * 2 ** half * 2 ** (scale - half);
}

/** An estimate of log2 |value| that does not overflow. */
export function log2Of(value: bigint): number {
  const size = Math.abs(Number(value));
  return size === Infinity ? bitSize(value) : Math.log2(size);
}
