// Decimal digits of fractions of any size. Each caller decides how many to show, and in which notation.

type Fraction = Readonly<{ num: bigint; den: bigint }>;
export type Rounding = 'nearest' | 'toward-zero';

const POWER_STEP = 64;
const steppedPowers = new Map<number, bigint>();

/** A large power takes far longer to work out than its few characters take to read, so every 64th is kept. */
function wholePowerOfTen(exponent: number): bigint {
  const rest = exponent % POWER_STEP;
  const small = 10n ** BigInt(rest);
  if (rest === exponent) return small;
  const large = steppedPowers.get(exponent - rest) ?? 10n ** BigInt(exponent - rest);
  steppedPowers.set(exponent - rest, large);
  return large * small;
}

export function powerOfTen(exponent: number): Fraction {
  const power = wholePowerOfTen(Math.abs(exponent));
  return exponent < 0 ? { num: 1n, den: power } : { num: power, den: 1n };
}

/** |value| / 10^place, rounded to a whole number. A tie rounds away from zero. */
export function digitsDownTo({ num, den }: Fraction, place: number, rounding: Rounding) {
  const unit = powerOfTen(place);
  const [top, bottom] = [(num < 0n ? -num : num) * unit.den, den * unit.num];
  const remainder = top % bottom;
  const carry = rounding === 'nearest' && 2n * remainder >= bottom ? 1n : 0n;
  return { digits: `${top / bottom + carry}`, isExact: remainder === 0n };
}

/** ⌊log₁₀ |value|⌋, for a value that is not zero. */
export function placeOfFirstDigit(value: Fraction): number {
  // The lengths in hexadecimal, less room for a sign and for their own rounding, give a lower bound.
  const below = Math.floor(
    (value.num.toString(16).length - value.den.toString(16).length - 3) * Math.log10(16),
  );
  return below + digitsDownTo(value, below, 'toward-zero').digits.length - 1;
}

/** digits × 10^place as `1200` or `0.012`. The digits are not all zero. */
export function positional(digits: string, place: number): string {
  let end = digits.length;
  for (; place < 0 && digits[end - 1] === '0'; place++) end--;
  const padded = digits.slice(0, end).padStart(1 - place, '0');
  return place >= 0 ? padded + '0'.repeat(place) : `${padded.slice(0, place)}.${padded.slice(place)}`;
}

/** digits × 10^place as `1.2e-7`. */
export function scientific(digits: string, place: number): string {
  return `${positional(digits, 1 - digits.length)}e${place + digits.length - 1}`;
}
