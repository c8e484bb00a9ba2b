// Which rows a point breaks and which are tight at it, exactly, with an estimate of what rounding can explain.
import { absolute, quotientToNumber } from '../exact/integer';
import { rational, toNumber, type Rational } from '../exact/rational';
import { scaledSlack, type Row } from '../exact/row';
import { entryOf } from '../exact/vector';
import type { GivenPoint, Precision } from '../model/given-points';

export interface Violation {
  readonly row: number;
  /** Positive, in the numbers as written. */
  readonly by: Rational;
  /** Whether the point's last digits, or a solver's tolerance, can account for it. */
  readonly isRounding: boolean;
}

export interface Membership {
  readonly violations: readonly Violation[];
  readonly tight: readonly number[];
  /** Inequalities whose slack is positive, but no more than rounding can account for. */
  readonly nearlyTight: readonly number[];
  /** Integer variables whose value is not whole. */
  readonly fractional: readonly { column: number; value: Rational; isRounding: boolean }[];
}

/** The loosest of the default feasibility tolerances of HiGHS, CBC and Gurobi. */
const FEASIBILITY_TOLERANCE = 1e-6;
/** Gurobi's, which is the loosest. */
const INTEGRALITY_TOLERANCE = 1e-5;
/** What a solver's arithmetic may lose, relative to the sum of the sizes of a row's terms. */
const ARITHMETIC_ERROR = 1e-12;
/** Numbers with fewer significant digits and fewer decimals than these are taken to be meant as they stand. */
const FEWEST_DIGITS = 6;
const FEWEST_DECIMALS = 4;

/** The most digits and the most decimals among the values, which covers both `%g` and `%f`. */
function precisionOf(values: readonly number[]): Precision | 'exact' {
  let [digits, decimals] = [0, 0];
  for (const value of values) {
    if (Number.isInteger(value) || !Number.isFinite(value)) continue;
    const text = Math.abs(value).toExponential();
    const end = text.indexOf('e');
    const length = Math.max(end - 1, 1);
    digits = Math.max(digits, length);
    decimals = Math.max(decimals, length - 1 - Number(text.slice(end + 1)));
  }
  if (digits < FEWEST_DIGITS && decimals < FEWEST_DECIMALS) return 'exact';
  return { significantDigits: Math.max(digits, FEWEST_DIGITS), resolution: 10 ** -decimals / 2 };
}

/** How far printing may have moved each value. Outside a solver's file a whole number is exact. */
function printingErrors(values: readonly number[], { precision: stated }: GivenPoint): number[] {
  const precision = stated ?? precisionOf(values);
  return values.map((value) => {
    if (precision === 'exact' || (!stated && Number.isInteger(value))) return 0;
    const lastPlace = Math.floor(Math.log10(Math.abs(value))) + 1 - precision.significantDigits;
    return Math.max(10 ** lastPlace / 2, precision.resolution);
  });
}

/**
 * Doubles skip the rows that hold with room. For an integer row of n ≤ 2¹⁸ terms, the computed slack is within
 * (n + 5) 2⁻⁵³ (|b| + Σ|a_j x_j|) of the true one, and an x_j that underflows adds at most 2¹⁰²⁴ 2⁻¹⁰⁷⁴. Together
 * that is less than this times 1 + |b| + Σ|a_j x_j|. Overflow makes that sum infinite or NaN, and skips nothing.
 */
const SLACK_ERROR = 2 ** -30;

export function membershipTest(rows: readonly Row[], integers: readonly number[]) {
  const floats = rows.map(({ coefficients, bound, denominator }) => {
    const entries = coefficients.map(Number);
    const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    // Solvers scale a row of small coefficients up. A large one, such as a big M, excuses nothing.
    const tolerance = FEASIBILITY_TOLERANCE * Math.min(largest, Number(denominator));
    return { entries, bound: Number(bound), tolerance };
  });

  return (point: GivenPoint): Membership => {
    const { numerators, denominator } = point.coordinates;
    const values = numerators.map((numerator) => quotientToNumber(numerator, denominator));
    const errors = printingErrors(values, point);
    const violations: Violation[] = [];
    const tight: number[] = [];
    const nearlyTight: number[] = [];
    rows.forEach((row, index) => {
      const { entries, bound, tolerance } = floats[index];
      let [activity, size, spread] = [0, Math.abs(bound), 0];
      for (let k = 0; k < entries.length; k++) {
        const column = row.columns[k];
        activity += entries[k] * values[column];
        size += Math.abs(entries[k] * values[column]);
        spread += Math.abs(entries[k]) * errors[column];
      }
      const allowance = spread > 0 && size < Infinity ? spread + tolerance + ARITHMETIC_ERROR * size : 0;
      if (!row.equality && bound - activity > allowance + SLACK_ERROR * (1 + size)) return;

      const slack = scaledSlack(row, point.coordinates);
      const isRounding = allowance > 0 && quotientToNumber(absolute(slack), denominator) <= allowance;
      if (slack === 0n) tight.push(index);
      else if (slack < 0n || row.equality)
        violations.push({
          row: index,
          by: rational(absolute(slack), denominator * row.denominator),
          isRounding,
        });
      else if (isRounding) nearlyTight.push(index);
    });

    const fractional = integers
      .filter((column) => numerators[column] % denominator !== 0n)
      .map((column) => {
        const value = entryOf(point.coordinates, column);
        const part = toNumber({ num: absolute(value.num) % value.den, den: value.den });
        const isRounding = errors[column] > 0 && Math.min(part, 1 - part) <= INTEGRALITY_TOLERANCE;
        return { column, value, isRounding };
      });
    return { violations, tight, nearlyTight, fractional };
  };
}

/** The answer for each of the points. */
export type Containment = readonly (Membership & { readonly name?: string })[];

export const isInside = ({ violations }: Membership): boolean => violations.length === 0;

export const isOutsideByRounding = ({ violations }: Membership): boolean =>
  violations.length > 0 && violations.every(({ isRounding }) => isRounding);
