// How a changed right side is written in a format that has only decimals, and perhaps only a field of fixed width.
import { add, rational, type Rational } from '../exact/rational';
import type { Row } from '../exact/row';
import type { Model } from './model';
import { toDecimal } from './numbers';

/** The least whole number that makes a finite decimal of the value. */
export function decimalScale({ den }: Rational): bigint {
  let scale = den;
  for (const prime of [2n, 5n]) while (scale % prime === 0n) scale /= prime;
  return scale;
}

export function shiftedBound({ bound, denominator }: Row, shift: Rational): Rational {
  return add(rational(bound, denominator), shift);
}

/** What both sides are multiplied by when the bound is shifted: 1, but for an equality that would have no decimal. */
export function scaleAfterShift({ needsDecimals }: Model, row: Row, shift: Rational): bigint {
  return needsDecimals && row.equality ? decimalScale(shiftedBound(row, shift)) : 1n;
}

/** The exact value in at most `width` characters, as `0.25`, `.25` or `25e-20`, if that can be done. */
export function decimalWithin(value: Rational, width: number): string | undefined {
  const decimal = toDecimal(value);
  if (decimal === undefined) return undefined;
  const [whole, fraction = ''] = decimal.split('.');
  const digits = (whole + fraction).replace(/^(-?)0+/, '$1');
  const short = digits.replace(/(?<=[1-9])0+$/, '');
  return [
    decimal,
    decimal.replace(/^(-?)0\./, '$1.'),
    `${short}e${digits.length - short.length - fraction.length}`,
  ].find(({ length }) => length <= width);
}
