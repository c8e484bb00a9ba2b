// Numbers for people: in the style of the file, exact where that is short, and otherwise rounded and marked so.
import { digitsDownTo, placeOfFirstDigit, positional, scientific, type Rounding } from '../../base/digits';
import { absolute, lcm } from '../../exact/integer';
import { multiply, rational, toFraction, type Rational } from '../../exact/rational';
import type { Model } from '../../model/model';
import { notationOf, toDecimal, type Notation } from '../../model/numbers';
import { decimalScale } from '../../model/spelling';
import type { Count } from '../../polyhedron/results';

const SIGNIFICANT_DIGITS = 6;
const SURELY_LONG = 10n ** 60n;
const LONGEST_NUMBER = 14;
const LONGEST_COORDINATE = 40;
const LONGEST_FRACTION = 11;
const LONGEST_COUNT = 12;
const LARGEST_SCALE = 1_000_000n;

export const APPROXIMATELY = '≈';

/** One way to write all the numbers of a hover, a set of inlays, a picture or a report. */
export interface NumberStyle {
  readonly notation: Notation;
  /** Exact if that is short in this notation, and otherwise six digits after `≈`. */
  readonly text: (value: Rational) => string;
  /** Keeps up to 40 digits of a whole number or a decimal, for a coordinate or a bound whose last digits matter. */
  readonly precise: (value: Rational) => string;
  /** As `text`, for a value that is not negative, but never more than the value. */
  readonly lowerBound: (value: Rational) => string;
  /** Never rounded, for a tooltip or the clipboard. It is a fraction where no decimal is exact. */
  readonly exact: (value: Rational) => string;
}

function styleIn(notation: Notation): NumberStyle {
  const own = notation === 'decimals' ? toDecimal : toFraction;
  const exact = (value: Rational) => own(value) ?? toFraction(value);
  const writer = (longest: number, rounding: Rounding) => (value: Rational) => {
    const isModest = absolute(value.num) < SURELY_LONG && value.den < SURELY_LONG;
    const full = isModest ? own(value) : undefined;
    const fits = (most: number) =>
      full !== undefined && full.length <= (full.includes('/') ? LONGEST_FRACTION : most);
    if (full !== undefined && fits(LONGEST_NUMBER)) return full;
    const text = rounded(value, rounding);
    // An exact `0.123457` would be a decimal among fractions.
    if (!isRounded(text)) return text.includes('e') ? text : (full ?? text);
    if (full !== undefined && fits(longest)) return full;
    noted?.push({ text, exact: exact(value) });
    return text;
  };
  return {
    notation,
    text: writer(LONGEST_NUMBER, 'nearest'),
    precise: writer(LONGEST_COORDINATE, 'nearest'),
    lowerBound: writer(LONGEST_NUMBER, 'toward-zero'),
    exact,
  };
}

/** For where only the notation is at hand, as plain data. */
export const NUMBER_STYLES: Record<Notation, NumberStyle> = {
  decimals: styleIn('decimals'),
  fractions: styleIn('fractions'),
};

export function numberStyleOf(model: Model): NumberStyle {
  return NUMBER_STYLES[notationOf(model)];
}

export function isRounded(text: string): boolean {
  return text.startsWith(APPROXIMATELY);
}

/**
 * A whole number by which all the multipliers of a sum can be multiplied so that none is rounded: 3 for thirds in a
 * file of decimals. It is 1 where they need none, or where none is small.
 */
export function exactScale({ notation, text }: NumberStyle, multipliers: readonly Rational[]): bigint {
  let scale = 1n;
  for (const { den } of multipliers) {
    scale = lcm(scale, den);
    if (scale >= SURELY_LONG) return 1n;
  }
  if (notation === 'decimals') scale = decimalScale(rational(1n, scale));
  const isExactBy = (factor: bigint) =>
    notingRounded(() => multipliers.map((value) => text(multiply(value, rational(factor))))).rounded
      .length === 0;
  return scale <= LARGEST_SCALE && !isExactBy(1n) && isExactBy(scale) ? scale : 1n;
}

/** "= 3/2" or "≈ 0.333333", from a number's text, to follow a name. */
export function equalTo(text: string): string {
  return isRounded(text) ? `${APPROXIMATELY} ${text.slice(1)}` : `= ${text}`;
}

export interface RoundedNumber {
  readonly text: string;
  readonly exact: string;
}

let noted: RoundedNumber[] | undefined;

/** What `write` gives, and the numbers that it rounded on the way. It must not be asynchronous. */
export function notingRounded<Written>(write: () => Written): { written: Written; rounded: RoundedNumber[] } {
  const outer = noted;
  const own: RoundedNumber[] = (noted = []);
  try {
    return { written: write(), rounded: own };
  } finally {
    noted = outer;
  }
}

/** Six digits at most, and never a fraction. */
export function readableDecimal(value: Rational): string {
  return value.num === 0n ? '0' : rounded(value, 'nearest');
}

export function readableCount({ value, exact }: Count): string {
  const digits = `${value}`;
  const text =
    digits.length <= LONGEST_COUNT
      ? digits
      : rounded({ num: value, den: 1n }, exact ? 'nearest' : 'toward-zero');
  if (!exact) return `at least ${text.replace(APPROXIMATELY, '')}`;
  if (isRounded(text)) noted?.push({ text, exact: digits });
  return text;
}

/** The significant digits of a value that is not zero. */
function rounded(value: Rational, rounding: Rounding): string {
  const place = placeOfFirstDigit(value) + 1 - SIGNIFICANT_DIGITS;
  const { digits, isExact } = digitsDownTo(value, place, rounding);
  const exponent = place + digits.length - 1;
  const notation = exponent < -4 || exponent >= SIGNIFICANT_DIGITS ? scientific : positional;
  return `${isExact ? '' : APPROXIMATELY}${value.num < 0n ? '-' : ''}${notation(digits, place)}`;
}
