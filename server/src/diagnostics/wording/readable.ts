// Numbers in messages: exact where that is short, and otherwise rounded and marked so.
import { digitsDownTo, placeOfFirstDigit, positional, scientific, type Rounding } from '../../base/digits';
import { absolute } from '../../exact/integer';
import { toFraction, type Rational } from '../../exact/rational';
import { toDecimal, toExactText } from '../../model/numbers';
import type { Count } from '../../polyhedron/results';

const SIGNIFICANT_DIGITS = 6;
const SURELY_LONG = 10n ** 60n;
const LONGEST_NUMBER = 14;
const LONGEST_RESTYLED = 9;
const LONGEST_COORDINATE = 40;
const LONGEST_COUNT = 24;

export const APPROXIMATELY = '≈';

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
  return value.num === 0n ? '0' : rounded(value, 'nearest');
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
  const text = rounded(value, rounding);
  return text.startsWith(APPROXIMATELY) && exactText && exactText.length <= longest ? exactText : text;
}

/** The significant digits of a value that is not zero. */
function rounded(value: Rational, rounding: Rounding): string {
  const place = placeOfFirstDigit(value) + 1 - SIGNIFICANT_DIGITS;
  const { digits, isExact } = digitsDownTo(value, place, rounding);
  const exponent = place + digits.length - 1;
  const notation = exponent < -4 || exponent >= SIGNIFICANT_DIGITS ? scientific : positional;
  return `${isExact ? '' : APPROXIMATELY}${value.num < 0n ? '-' : ''}${notation(digits, place)}`;
}
