import { powerOfTen } from '../../base/digits';
import { absolute, gcdOfAll } from '../../exact/integer';
import { abs, compare, isZero, multiply, rational, toFraction, type Rational } from '../../exact/rational';
import { negatedRow, type Row } from '../../exact/row';
import type { Dispute } from '../../model/disputes';
import type { Constraint, Problem, Reading } from '../../model/model';
import { toDecimal } from '../../model/numbers';
import { notice } from '../../model/report';
import { andOthers, quoted } from './report';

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

/** A number of a row that is multiplied. It stays a fraction if it has no decimal. */
export function scaledText(value: Rational, scale: bigint): string {
  const scaled = multiply(value, rational(scale));
  return toDecimal(scaled) === undefined ? toFraction(scaled) : decimalText(scaled);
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

/** HiGHS drops a coefficient up to 1e-9, refuses one from 1e15, and takes a limit or a cost from 1e20 as infinite. */
const EXPONENTS = { dropped: -9, refused: 15, infinite: 20 };

/** A row whose coefficients are all below this can be broken by a whole unit within a solver's tolerance of 1e-6. */
const FAINT = powerOfTen(-5);
const DROPPED = powerOfTen(EXPONENTS.dropped);
const REFUSED = powerOfTen(EXPONENTS.refused);
const INFINITE = powerOfTen(EXPONENTS.infinite);

/** The whole part of the common logarithm of the size of a number other than zero. */
function exponentOf(value: Rational): number {
  const size = abs(value);
  const estimate = size.num.toString().length - size.den.toString().length;
  return compare(size, powerOfTen(estimate)) < 0 ? estimate - 1 : estimate;
}

export function isFiniteForSolvers(value: Rational): boolean {
  return compare(abs(value), INFINITE) < 0;
}

export function isInRange({ values, right }: WrittenRow): boolean {
  const isKept = (size: Rational) => compare(size, DROPPED) > 0 && compare(size, REFUSED) < 0;
  const isFaint = values.length > 0 && values.every((value) => compare(abs(value), FAINT) < 0);
  return !isFaint && isFiniteForSolvers(right) && values.every((value) => isKept(abs(value)));
}

export function shifted({ values, right }: WrittenRow, exponent: number): WrittenRow {
  const scale = powerOfTen(exponent);
  return { values: values.map((value) => multiply(value, scale)), right: multiply(right, scale) };
}

/** The row times the power of ten that brings it into range with its coefficients nearest to 1, if there is one. */
export function scaledIntoRange(row: WrittenRow): WrittenRow | undefined {
  if (isInRange(row)) return row;
  const exponents = row.values.map(exponentOf).sort((a, b) => a - b);
  const [smallest, largest] = [exponents.at(0) ?? 0, exponents.at(-1) ?? 0];
  const exponent = Math.min(
    Math.max(-Math.round((smallest + largest) / 2), EXPONENTS.dropped + 1 - smallest),
    EXPONENTS.refused - 1 - largest,
    isZero(row.right) ? Infinity : EXPONENTS.infinite - 1 - exponentOf(row.right),
  );
  const scaled = shifted(row, exponent);
  return isInRange(scaled) ? scaled : undefined;
}

function disputeIn({ coefficients, bound, denominator }: Row): Dispute | undefined {
  // The coefficients are whole numbers over the denominator.
  const largestDropped = denominator / DROPPED.den;
  if (largestDropped > 0n && coefficients.some((value) => absolute(value) <= largestDropped))
    return 'tinyCoefficient';
  const isFaint = (value: bigint) => absolute(value) * FAINT.den < denominator;
  if (denominator > FAINT.den && coefficients.length > 0 && coefficients.every(isFaint))
    return 'tinyCoefficient';
  const refused = denominator * REFUSED.num;
  const isHuge = coefficients.some((value) => value >= refused || (value < 0n && -value >= refused));
  return isHuge || absolute(bound) >= denominator * INFINITE.num ? 'hugeNumber' : undefined;
}

const NOTICES: readonly (readonly [Dispute, string])[] = [
  [
    'tinyCoefficient',
    'a coefficient of size 1e-9 or less, or only ones below 1e-5, which HiGHS drops or takes for zero',
  ],
  ['hugeNumber', 'a coefficient of size 1e15 or more, which HiGHS refuses'],
];

/** Marks the rows of a solver's file whose numbers a solver would not take as they are. */
export function withRangeDisputes(reading: Reading): Reading {
  const { model } = reading;
  const disputes = model?.constraints.map(({ row }) => disputeIn(row));
  if (!model || !disputes?.some(Boolean)) return reading;
  const constraints = model.constraints.map((one, row) =>
    disputes[row] ? { ...one, dispute: disputes[row] } : one,
  );
  const notices = NOTICES.flatMap(([dispute, what]): Problem[] => {
    // The readers have a warning of their own for a huge limit.
    const rows = constraints.filter(
      (one) => one.dispute === dispute && absolute(one.row.bound) < one.row.denominator * INFINITE.num,
    );
    if (rows.length === 0) return [];

    const message = `${quoted(rows[0].name)} has ${what}. It stays as written, and no clean-up rests on it.${andOthers(rows.length, 'rows')}`;
    return [notice('ambiguous', rows[0].span, message)];
  });
  const problems = [...reading.problems, ...notices].sort((a, b) => a.span.start - b.span.start);
  return { ...reading, model: { ...model, constraints }, problems };
}
