import type { Span } from '../../base/text';
import { divide, isZero, type Rational } from '../../exact/rational';
import { LIMITS } from '../../model/limits';
import { hasTooManyDigits, parseDecimal } from '../../model/numbers';
import { refuse } from '../../model/report';
import { counted, quoted } from './report';
import type { Word } from './scanning';

const SHARED_RANGE = 1024;
const SHARED = Array.from({ length: 2 * SHARED_RANGE }, (_, k) => ({
  num: BigInt(k - SHARED_RANGE),
  den: 1n,
}));

/** The value of a short integer, which most numbers in most files are; undefined for any other text. */
export function shortIntegerAt(text: string, start: number, end: number): number | undefined {
  const negative = text.charCodeAt(start) === 45;
  const first = negative ? start + 1 : start;
  if (first >= end || end - first > 15) return undefined;
  let size = 0;
  for (let offset = first; offset < end; offset++) {
    const digit = text.charCodeAt(offset) - 48;
    if (digit < 0 || digit > 9) return undefined;
    size = size * 10 + digit;
  }
  return negative ? 0 - size : size;
}

/** Small values are shared, so that a large matrix holds few numbers of its own. */
export function integerOf(value: number): Rational {
  return Math.abs(value) < SHARED_RANGE ? SHARED[value + SHARED_RANGE] : { num: BigInt(value), den: 1n };
}

const SHORT_DECIMAL = /^[+-]?(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d\d?))?$/;
/** Doubles hold every integer of this many digits exactly. */
const SAFE_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: SAFE_DIGITS + 1 }, (_, k) => Number(`1e${k}`));

/** The value of a decimal of few digits, worked out in small integers; undefined for any other text. */
export function shortDecimalOf(text: string): Rational | undefined {
  const match = text.length <= 2 * SAFE_DIGITS ? SHORT_DECIMAL.exec(text) : null;
  if (!match) return undefined;
  const digits = match[1] + match[2];
  const power = Number(match[3] ?? 0) - match[2].length;
  if (digits.length + Math.max(power, 0) > SAFE_DIGITS || -power > SAFE_DIGITS) return undefined;
  let num = Number(digits) * POWERS_OF_TEN[Math.max(power, 0)];
  let den = POWERS_OF_TEN[Math.max(-power, 0)];
  for (; num % 2 === 0 && den % 2 === 0; den /= 2) num /= 2;
  for (; num % 5 === 0 && den % 5 === 0; den /= 5) num /= 5;
  if (text[0] === '-') num = 0 - num;
  return den === 1 ? integerOf(num) : { num: BigInt(num), den: BigInt(den) };
}

export function refuseDigits(span: Span, subject = 'A number'): never {
  refuse(span, `${subject} may have at most ${counted(LIMITS.digits, 'digits')}.`, 'limit');
}

function decimalIn(word: Word, text: string): Rational {
  // Fortran programs print a double's exponent with D.
  const value = parseDecimal(text.replace(/[dD](?=[+-]?\d)/, 'e'));
  if (value === 'too-many-digits') refuseDigits(word);
  if (value !== 'not-a-number') return value;
  if (/^[+-]?\d+,\d+$/.test(text)) refuseComma(word);
  refuse(word, `Expected a number, found ${quoted(word.text)}.`);
}

export function refuseComma(word: Word): never {
  refuse(word, `${quoted(word.text)} has a comma. Write decimals with a point, and do not group digits.`);
}

/** The exact value of an integer, a decimal or a fraction. */
export function numberOf(word: Word): Rational {
  const { text } = word;
  const short = shortIntegerAt(text, 0, text.length);
  if (short !== undefined) return integerOf(short);
  const slash = text.indexOf('/');
  if (slash < 0) return shortDecimalOf(text) ?? decimalIn(word, text);
  const numerator = decimalIn(word, text.slice(0, slash));
  const denominator = decimalIn(word, text.slice(slash + 1));
  if (isZero(denominator)) refuse(word, `${quoted(text)} divides by zero.`);
  const value = divide(numerator, denominator);
  if (hasTooManyDigits(value)) refuseDigits(word);
  return value;
}
