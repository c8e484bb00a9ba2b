import { powerOfTen } from '../base/digits';
import { absolute } from '../exact/integer';
import { rational, toFraction, ZERO, type Rational } from '../exact/rational';
import { LIMITS } from './limits';
import type { Model } from './model';

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const SURELY_SHORT = 1n << 1000n;
let firstTooLong: bigint | undefined;

/** Whether the numerator or the denominator has more digits than the limit. */
export function hasTooManyDigits({ num, den }: Rational): boolean {
  const larger = absolute(num) > den ? absolute(num) : den;
  if (larger < SURELY_SHORT) return false;
  firstTooLong ??= 10n ** BigInt(LIMITS.digits);
  return larger >= firstTooLong;
}

/** The exact value of `3`, `-0.1`, `.5`, `2.` or `+1e-30`. */
export function parseDecimal(text: string): Rational | 'not-a-number' | 'too-many-digits' {
  const match = DECIMAL.exec(text);
  if (!match) return 'not-a-number';
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const digits = whole + fraction;
  if (digits === '') return 'not-a-number';
  if (digits.length > LIMITS.digits) return 'too-many-digits';
  const mantissa = BigInt(sign === '-' ? `-${digits}` : digits);
  if (mantissa === 0n) return ZERO;
  const power = Number(exponent) - fraction.length;
  if (power === 0) return rational(mantissa);
  if (Math.abs(power) > 2 * LIMITS.digits) return 'too-many-digits';
  const { num, den } = powerOfTen(power);
  const value = rational(mantissa * num, den);
  return hasTooManyDigits(value) ? 'too-many-digits' : value;
}

/** The exact decimal expansion, or undefined where it does not end. */
export function toDecimal({ num, den }: Rational): string | undefined {
  if (den === 1n) return `${num}`;
  const bound = den.toString(2).length;
  const scale = 10n ** BigInt(bound);
  if (scale % den !== 0n) return undefined;
  const digits = (absolute(num) * (scale / den)).toString().padStart(bound + 1, '0');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `${num < 0n ? '-' : ''}${digits.slice(0, -bound)}.${digits.slice(-bound, end)}`;
}

/** The shorter of the exact decimal and the fraction; the decimal when they are about as long. */
export function toExactText(value: Rational): string {
  const fraction = toFraction(value);
  const decimal = toDecimal(value);
  return decimal !== undefined && decimal.length <= fraction.length + 2 ? decimal : fraction;
}

/** `2,000`, without the start-up cost of `Intl`. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export type Notation = 'decimals' | 'fractions';

const notations = new WeakMap<Model, Notation>();

/** Decimals for a file that has some, unless it also has a number such as 1/3 that none can write. */
export function notationOf(model: Model): Notation {
  const known = model.notation ?? notations.get(model);
  if (known) return known;
  const denominators = denominatorsIn(model);
  const notation =
    denominators.length > 0 && denominators.every(dividesPowerOfTen) ? 'decimals' : 'fractions';
  notations.set(model, notation);
  return notation;
}

/** Those other than 1, each once. */
function denominatorsIn({ constraints, objectives }: Model): bigint[] {
  const denominators = new Set<bigint>();
  for (const { row } of constraints) denominators.add(row.denominator);
  for (const { values, constant } of objectives)
    for (const { den } of [...values, constant]) denominators.add(den);
  denominators.delete(1n);
  return [...denominators];
}

function dividesPowerOfTen(value: bigint): boolean {
  return powerOfTen(value.toString(2).length).num % value === 0n;
}

const WRITTEN_DECIMAL = /(?<![\p{L}\d_.\]])(?:\d*\.\d|\d+\.?[eE][-−]\d)/u;

/** Whether a piece of a file has a number such as `0.5` or `1e-3`. A name such as `c1.2` is none. */
export function hasDecimal(text: string): boolean {
  return WRITTEN_DECIMAL.test(text);
}

/**
 * The model, with the notation of its text where its values do not tell it: `1/2` has the value of `0.5`, a constant's
 * decimals may be in no row, and a group of rows may have none.
 */
export function withNotation(model: Model, text: string, isFreeText: boolean): Model {
  const notation = writtenNotation(model, text, isFreeText) ?? (model.groups && notationOf(model));
  return notation ? { ...model, notation } : model;
}

function writtenNotation(model: Model, text: string, isFreeText: boolean): Notation | undefined {
  const { constraints, needsDecimals } = model;
  const mayDiffer = text.includes('/') || (isFreeText && text.includes('let'));
  if (needsDecimals || constraints.length === 0 || !mayDiffer) return undefined;
  const body = isFreeText ? text : text.slice(constraints[0].span.start, constraints.at(-1)?.span.end);
  const code = body.replace(/#.*/g, '');
  if (hasDecimal(code)) return denominatorsIn(model).every(dividesPowerOfTen) ? 'decimals' : 'fractions';
  return (isFreeText ? code.includes('/') : /\d\/\d/.test(code)) ? 'fractions' : undefined;
}
