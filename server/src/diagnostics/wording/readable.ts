import { absolute, log2Of } from '../../exact/integer';
import { toFraction, type Rational } from '../../exact/rational';
import { toDecimal, toExactText } from '../../model/numbers';
import type { Count } from '../../polyhedron/results';

const SIGNIFICANT_DIGITS = 6;
const LEAST_MANTISSA = 10n ** BigInt(SIGNIFICANT_DIGITS - 1);
const SURELY_LONG = 10n ** 60n;
const LONGEST_NUMBER = 14;
const LONGEST_RESTYLED = 9;
const LONGEST_COORDINATE = 40;
const LONGEST_COUNT = 24;

export const APPROXIMATELY = '≈';

type Rounding = 'nearest' | 'toward-zero';

/** The value when it is short, and otherwise six digits of it, marked `≈` unless they are exact. */
export function readableNumber(value: Rational): string {
  return readable(value, LONGEST_NUMBER, 'nearest');
}

/** As `readableNumber`, but all as decimals or all as fractions where that stays short. */
export function readableNumbers(values: readonly Rational[]): string[] {
  const texts = values.map(readableNumber);
  const isDecimal = (text: string) => /^-?\d+\.\d+$/.test(text);
  const isFraction = (text: string) => text.includes('/');
  if (!texts.some(isDecimal) || !texts.some(isFraction)) return texts;
  const decimals = texts.map((text, k) => (isFraction(text) ? (toDecimal(values[k]) ?? text) : text));
  const fractions = texts.map((text, k) => (isDecimal(text) ? toFraction(values[k]) : text));
  const staysShort = (style: string[]) =>
    style.every((text, k) => text === texts[k] || text.length <= LONGEST_RESTYLED);
  const styles = decimals.some(isFraction) ? [fractions] : [decimals, fractions];
  return (
    styles
      .filter(staysShort)
      .sort((a, b) => a.join().length - b.join().length)
      .at(0) ?? texts
  );
}

/** For a bound that is not negative: what is printed is never more than the value. */
export function readableLowerBound(value: Rational): string {
  return readable(value, LONGEST_NUMBER, 'toward-zero');
}

/** Stays exact for longer, since a rounded point may no longer show what it is meant to show. */
export function readableCoordinate(value: Rational): string {
  return readable(value, LONGEST_COORDINATE, 'nearest');
}

/** Six digits at most, and never a fraction. */
export function readableDecimal(value: Rational): string {
  if (value.num === 0n) return '0';
  const { digits, exponent, exact } = leadingDigits(value, 'nearest');
  return `${exact ? '' : APPROXIMATELY}${value.num < 0n ? '-' : ''}${withPoint(digits, exponent)}`;
}

export function readableCount({ value, exact }: Count): string {
  const text = readable({ num: value, den: 1n }, LONGEST_COUNT, exact ? 'nearest' : 'toward-zero');
  return exact ? text : `at least ${text.replace(APPROXIMATELY, '')}`;
}

function readable(value: Rational, longest: number, rounding: Rounding): string {
  let exactText: string | undefined;
  if (absolute(value.num) < SURELY_LONG && value.den < SURELY_LONG) {
    exactText = value.den < 10n && absolute(value.num) < 10n ? toFraction(value) : toExactText(value);
    if (exactText.length <= LONGEST_NUMBER) return exactText;
  }
  const { digits, exponent, exact } = leadingDigits(value, rounding);
  if (!exact && exactText !== undefined && exactText.length <= longest) return exactText;
  return `${exact ? '' : APPROXIMATELY}${value.num < 0n ? '-' : ''}${withPoint(digits, exponent)}`;
}

/** |value| as d.ddddd × 10^exponent, without trailing zeros. The value is not zero. */
function leadingDigits({ num, den }: Rational, rounding: Rounding) {
  let exponent = Math.floor((log2Of(num) - log2Of(den)) * Math.log10(2));
  for (;;) {
    const shift = SIGNIFICANT_DIGITS - 1 - exponent;
    const scale = 10n ** BigInt(Math.abs(shift));
    const [top, bottom] = shift >= 0 ? [absolute(num) * scale, den] : [absolute(num), den * scale];
    const mantissa = top / bottom;
    if (mantissa < LEAST_MANTISSA) exponent--;
    else if (mantissa >= 10n * LEAST_MANTISSA) exponent++;
    else {
      const remainder = top - mantissa * bottom;
      const digits = `${rounding === 'nearest' && 2n * remainder >= bottom ? mantissa + 1n : mantissa}`;
      return {
        digits: digits.replace(/0+$/, ''),
        exponent: exponent + digits.length - SIGNIFICANT_DIGITS,
        exact: remainder === 0n,
      };
    }
  }
}

function withPoint(digits: string, exponent: number): string {
  if (exponent < -4 || exponent >= SIGNIFICANT_DIGITS) return `${withPoint(digits, 0)}e${exponent}`;
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  const whole = digits.slice(0, exponent + 1).padEnd(exponent + 1, '0');
  return digits.length > whole.length ? `${whole}.${digits.slice(whole.length)}` : whole;
}
