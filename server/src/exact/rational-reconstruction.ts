// Rational reconstruction of a vector from its p-adic digits, by the extended Euclidean algorithm (Wang's method).
import { absolute, bitSize, euclidSteps, tightenedBitSize } from './integer';
import type { Vector } from './vector';

/** Bits left unused, so that a chance value seldom passes for a fraction. */
const MARGIN = 8;

/** The denominator of a fraction, with both parts below 2^limit, that equals `value` modulo `modulus`. */
function denominatorOf(value: bigint, modulus: bigint, limit: number): bigint | undefined {
  const bound = 1n << BigInt(limit);
  let [a, b] = [modulus, ((value % modulus) + modulus) % modulus];
  let [x, y] = [0n, 1n];
  let bits = bitSize(modulus);
  while (b >= bound) {
    const [p, q, r, s] = bits > limit + 64 ? euclidSteps(a, b, bits).map(BigInt) : [1n, 0n, 0n, 1n];
    if (q === 0n) {
      const quotient = a / b;
      [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
    } else {
      [a, b, x, y] = [p * a + q * b, r * a + s * b, p * x + q * y, r * x + s * y];
    }
    bits = tightenedBitSize(a, bits);
  }
  return absolute(y) < bound ? absolute(y) : undefined;
}

/** Σ digit × base^k, where `squares` are base, base², base⁴ and so on. Consumes the digits, which may be large. */
function valueOf(digits: bigint[], squares: readonly bigint[]): bigint {
  for (let level = 0, count = digits.length; count > 1; level++, count = (count + 1) >> 1) {
    for (let k = 0; k < count; k += 2) {
      digits[k >> 1] = k + 1 < count ? digits[k] + squares[level] * digits[k + 1] : digits[k];
    }
  }
  return digits[0];
}

function mixOf(digits: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < digits.length; k++) sum += digits[k] * (1 + (k & 7));
  return sum;
}

/**
 * Guesses the fractions whose expansions in base `prime` begin with `digits`, one array for each place.
 * Undefined when there are too few places; the caller must check a result.
 */
export function rationalReconstruction(digits: readonly Float64Array[], prime: number): Vector | undefined {
  const places = digits.length;
  const limit = Math.floor((places * Math.log2(prime)) / 2) - MARGIN;
  const modulus = BigInt(prime) ** BigInt(places);
  const squares = [BigInt(prime)];
  while (2 ** squares.length < places) squares.push(squares[squares.length - 1] ** 2n);

  // A mix of all entries nearly always has their common denominator, and shows early that places are missing.
  let denominator = denominatorOf(
    valueOf(
      digits.map((place) => BigInt(mixOf(place))),
      squares,
    ),
    modulus,
    limit,
  );
  if (denominator === undefined) return undefined;

  // With the denominator known, the lower half of the places gives a numerator.
  const pairs = Math.min(Math.ceil(places / 4) + 1, Math.floor(places / 2));
  const halfModulus = BigInt(prime) ** BigInt(2 * pairs);
  const halfRange = halfModulus >> 1n;
  const bound = 1n << BigInt(limit + MARGIN);
  const pairSquares = squares.slice(1);
  const pairDigits = new Array<bigint>(pairs).fill(0n);
  const numerators: bigint[] = [];
  for (let entry = 0; entry < digits[0].length; entry++) {
    if (digits.every((place) => place[entry] === 0)) {
      numerators.push(0n);
      continue;
    }
    for (let k = 0; k < pairs; k++)
      pairDigits[k] = BigInt(digits[2 * k][entry] + prime * digits[2 * k + 1][entry]);
    const low = valueOf(pairDigits, pairSquares);
    const balanced = (factor: bigint) => {
      const value = (low * factor) % halfModulus;
      return value > halfRange ? value - halfModulus : value < -halfRange ? value + halfModulus : value;
    };
    let numerator = balanced(denominator);
    if (absolute(numerator) >= bound) {
      const whole = valueOf(
        digits.map((place) => BigInt(place[entry])),
        squares,
      );
      const missing = denominatorOf(whole * denominator, modulus, limit);
      if (missing === undefined) return undefined;
      denominator *= missing;
      if (denominator >= bound) return undefined;
      numerators.forEach((earlier, k) => (numerators[k] = earlier * missing));
      numerator = balanced(denominator);
    }
    numerators.push(numerator);
  }
  return { numerators, denominator };
}
