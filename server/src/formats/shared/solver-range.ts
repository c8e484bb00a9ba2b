import { abs, compare, isZero, multiply, rational, type Rational } from '../../exact/rational';
import type { WrittenRow } from './written';

/** HiGHS drops a coefficient up to 1e-9, refuses one from 1e15, and takes a limit or a cost from 1e20 as infinite. */
export const EXPONENTS = { dropped: -9, refused: 15, infinite: 20 };

function powerOfTen(exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? rational(1n, power) : rational(power);
}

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
  return isFiniteForSolvers(right) && values.every((value) => isKept(abs(value)));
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
