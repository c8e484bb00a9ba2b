import { gcdOfAll } from '../../exact/integer';
import { rational, type Rational } from '../../exact/rational';
import { negatedRow } from '../../exact/row';
import type { Constraint } from '../../model/model';
import { toDecimal } from '../../model/numbers';

/** A constraint's numbers, for the left side in the order of `row.columns`, with the signs of its relation. */
export interface WrittenRow {
  readonly values: readonly Rational[];
  readonly right: Rational;
}

export function asWritten({ row, relation }: Constraint, denominator = row.denominator): WrittenRow {
  const { coefficients, bound } = relation === '>=' ? negatedRow(row) : row;
  return {
    values: coefficients.map((value) => rational(value, denominator)),
    right: rational(bound, denominator),
  };
}

/** The row as written if its numbers are finite decimals, and otherwise scaled to whole numbers. */
export function inDecimals(constraint: Constraint): WrittenRow {
  const { coefficients, bound, denominator } = constraint.row;
  const isDecimal = toDecimal({ num: 1n, den: denominator }) !== undefined;
  return asWritten(constraint, isDecimal ? denominator : gcdOfAll(coefficients, bound) || 1n);
}

/** A finite decimal, with an exponent in place of a long run of zeros. */
export function decimalText(value: Rational): string {
  const text = toDecimal(value);
  if (text === undefined) throw new RangeError('The number has no finite decimal');
  if (text.length <= 16) return text;
  const [whole, fraction = ''] = text.replace('-', '').split('.');
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (digits.length - (end - first) < 9) return text;
  const rest = digits.slice(first + 1, end);
  return `${value.num < 0n ? '-' : ''}${digits[first]}${rest && '.'}${rest}e${whole.length - first - 1}`;
}

/** Joins the pieces with spaces into lines of about 80 characters, each after the first behind `continuation`. */
export function wrapped(pieces: readonly string[], continuation: string): string {
  const lines = [pieces[0]];
  for (const piece of pieces.slice(1)) {
    if (lines[lines.length - 1].length + piece.length < 80) lines[lines.length - 1] += ` ${piece}`;
    else lines.push(continuation + piece);
  }
  return lines.join('\n');
}

/** A text for each variable: the given one in the row's columns, and `0` elsewhere. */
export function denseTexts(columns: readonly number[], texts: readonly string[], count: number): string[] {
  const dense = new Array<string>(count).fill('0');
  columns.forEach((column, k) => (dense[column] = texts[k]));
  return dense;
}
