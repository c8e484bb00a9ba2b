// The coordinates of a vertex as text.
import { digitsDownTo, placeOfFirstDigit, positional } from '../../base/digits';
import { APPROXIMATELY, readableNumber } from '../../diagnostics/wording/readable';
import { toFraction, type Rational } from '../../exact/rational';
import { toDecimal, toExactText } from '../../model/numbers';
import type { Scale } from '../shapes/frame';

const SHORT_FRACTION = /^-?\d{1,3}\/\d{1,2}$/;
const LONGEST_DECIMAL = 8;
const LONGEST_ROUNDED = 40;
/** A rounded coordinate has this many digits after its first, or after those that the axis's ticks need. */
const EXTRA_DIGITS = 3;

/** A vertex in full, and as a label, which has a short decimal in place of a long number. */
export function coordinateTexts(values: readonly Rational[], scales: readonly Scale[]) {
  let texts = values.map(toExactText);
  // (4/5, 24/7) reads better than (0.8, 24/7).
  if (texts.some((text) => text.includes('/'))) {
    texts = texts.map((text, k) => (values[k].den < 100n ? toFraction(values[k]) : text));
  }
  const labels = texts.every(isShort) ? texts : values.map((value, k) => decimalOf(value, scales[k]));
  return { exact: tupleOf(texts), label: tupleOf(labels) };
}

function isShort(text: string): boolean {
  return text.includes('/') ? SHORT_FRACTION.test(text) : text.length <= LONGEST_DECIMAL;
}

function decimalOf(value: Rational, { shift, exponent }: Scale): string {
  const exact = toDecimal(value);
  if (exact !== undefined && isShort(exact)) return exact;
  const first = placeOfFirstDigit(value);
  // Far from the origin, the first digits are the same for every vertex.
  const last = (shift === 0n ? first : Math.min(first, exponent)) - EXTRA_DIGITS;
  const place = first < LONGEST_DECIMAL ? Math.min(last, 0) : last;
  const { digits, isExact } = digitsDownTo(value, place, 'nearest');
  const text = `${value.num < 0n ? '-' : ''}${positional(digits, place)}`;
  if (text.length > LONGEST_ROUNDED) return readableNumber(value);
  return isExact ? text : `${APPROXIMATELY}${text}`;
}

function tupleOf(texts: readonly string[]): string {
  return texts.length === 1 ? texts[0] : `(${texts.join(', ')})`;
}
