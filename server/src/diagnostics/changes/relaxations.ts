// What a user can do about a system that has no solution.
import { placeOfFirstDigit, powerOfTen } from '../../base/digits';
import { absolute, log2Of } from '../../exact/integer';
import {
  abs,
  compare,
  divide,
  multiply,
  negate,
  rational,
  subtract,
  ZERO,
  type Rational,
} from '../../exact/rational';
import type { System } from '../../exact/row';
import { CONSTRAINTS_ONLY, type Constraint, type Model } from '../../model/model';
import { hasTooManyDigits } from '../../model/numbers';
import { decimalScale, decimalWithin, scaleAfterShift, shiftedBound } from '../../model/spelling';
import type { FarkasCertificate } from '../../polyhedron/results';
import type { CheckedModel } from '../checked-model';
import { isMarkedInFile } from '../keep-bounds';
import { labelOf } from '../wording/formulas';
import { NUMBER_STYLES, numberStyleOf } from '../wording/readable';
import { asEquality, shiftedRow } from './models';

/** A change of one right side that ends the conflict. Another conflict may remain. */
export interface Relaxation {
  readonly row: number;
  /** "Relax budget to 6". */
  readonly title: string;
  /** For `Changes.shiftBound`: the least that will do, or a little more where the title says that it is rounded. */
  readonly shift: Rational;
  /** Why the file's format cannot hold it. */
  readonly refusal?: string;
}

/** A rounded shift is too large by about this power of ten of its size, or less. */
const ROUNDING_DIGITS = 5;
/** GLPK and CBC limit the length of a word. */
const LONGEST_DECIMAL = 100;
/** A solver's tolerances are absolute, so it may find no solution to a row that is multiplied by more, or has larger numbers. */
const LARGEST_SCALE = 10n ** 5n;
const LARGEST_SCALED = rational(10n ** 12n);

/**
 * The relaxations of the conflict's rows, the likeliest first: rows before bounds, and then the change that is
 * smallest beside the row's numbers. Rows that the file marks `keep` have none.
 */
export function relaxations({ model, system, analysis }: CheckedModel, most = Infinity): Relaxation[] {
  if (analysis.kind !== 'empty') return [];
  const { conflict } = analysis;
  const candidates = conflict.rows.flatMap((row, position) => {
    if (isMarkedInFile(model, row)) return [];
    const { row: numbers, role } = model.constraints[row];
    const size = numbers.coefficients.reduce(
      (largest, value) => (absolute(value) > largest ? absolute(value) : largest),
      absolute(numbers.bound),
    );
    const weight = log2Of(conflict.multipliers.numerators[position] * size) - log2Of(numbers.denominator);
    return [{ position, isBound: role === 'bound', weight }];
  });
  return candidates
    .sort((a, b) => +a.isBound - +b.isBound || b.weight - a.weight)
    .slice(0, most)
    .map(({ position }) => relaxationAt(model, system, conflict, position));
}

export function relaxationOf({ model, system, analysis }: CheckedModel, row: number): Relaxation | undefined {
  if (analysis.kind !== 'empty' || isMarkedInFile(model, row)) return undefined;
  const position = analysis.conflict.rows.indexOf(row);
  return position < 0 ? undefined : relaxationAt(model, system, analysis.conflict, position);
}

/**
 * An irreducible conflict has only one sum to `0 ≤ −1`, so it ends just when that sum comes to `0 ≤ 0`. If it has an
 * inequality, any larger shift ends it too.
 */
function relaxationAt(
  model: Model,
  system: System,
  { rows, multipliers }: FarkasCertificate,
  position: number,
): Relaxation {
  const row = rows[position];
  const constraint = model.constraints[row];
  const least = rational(multipliers.denominator, multipliers.numerators[position]);
  const titleOf = (shift: Rational) => `Relax ${labelOf(model, row)} ${changeText(model, constraint, shift)}`;
  const needsWhole = isIntegerBound(model, row);
  if (!isWritable(model, row, least) && rows.some((other) => !system.rows[other].equality)) {
    const shift = roundedShift(model, row, least);
    return {
      row,
      title: `${titleOf(shift)} (rounded outward${needsWhole ? ' to a whole number' : ''})`,
      shift,
    };
  }
  const scale = scaleAfterShift(model, constraint.row, least);
  if (scale !== 1n)
    return {
      row,
      title: `${titleOf(least)} (multiplied by ${numberStyleOf(model).text(rational(scale))})`,
      shift: least,
    };
  const bound = shiftedBound(constraint.row, least);
  let refusal: string | undefined;
  if (needsWhole && bound.den !== 1n)
    refusal = 'An integer variable needs a whole bound, and none ends this conflict';
  else if (model.needsDecimals && decimalScale(bound) !== 1n)
    refusal = 'The new right side is no finite decimal, and on this face it cannot be rounded';
  return { row, title: titleOf(least), shift: least, refusal };
}

function canSpell({ needsDecimals, numberWidth = LONGEST_DECIMAL }: Model, value: Rational): boolean {
  return needsDecimals ? decimalWithin(value, numberWidth) !== undefined : !hasTooManyDigits(value);
}

/** GLPK refuses a model in which such a bound is not whole. */
export function isIntegerBound({ constraints, integers }: Model, index: number): boolean {
  const { role, row } = constraints[index];
  return role === 'bound' && integers.includes(row.columns[0]);
}

/** Whether the file can say exactly this shift of the row, in numbers that solvers take. */
export function isWritable(model: Model, index: number, shift: Rational): boolean {
  const { row } = model.constraints[index];
  if (isIntegerBound(model, index) && shiftedBound(row, shift).den !== 1n) return false;
  const scale = scaleAfterShift(model, row, shift);
  if (scale === 1n) return canSpell(model, shiftedBound(row, shift));
  if (scale > LARGEST_SCALE) return false;
  const { coefficients, bound, denominator } = shiftedRow(row, shift, scale);
  return [...coefficients, bound]
    .map((value) => rational(value, denominator))
    .every((value) => canSpell(model, value) && compare(abs(value), LARGEST_SCALED) < 0);
}

export interface ShiftRounding {
  /** Towards no shift, and not away from it. */
  readonly fallsShort?: boolean;
  readonly digits?: number;
}

/** A shift near this one, after which the bound is a decimal that the file can hold, and whole for an integer. */
export function roundedShift(
  model: Model,
  index: number,
  shift: Rational,
  { fallsShort = false, digits = ROUNDING_DIGITS }: ShiftRounding = {},
): Rational {
  const { row } = model.constraints[index];
  const isUp = shift.num > 0n !== fallsShort;
  const wanted = shiftedBound(row, shift);
  const finest = isIntegerBound(model, index) ? 0 : Math.min(0, placeOfFirstDigit(shift) - digits);
  for (let place = finest; ; place++) {
    const unit = powerOfTen(place);
    const { num, den } = divide(wanted, unit);
    const carry = num % den === 0n || isUp !== num > 0n ? 0n : isUp ? 1n : -1n;
    const bound = multiply(rational(num / den + carry), unit);
    if (canSpell(model, bound) || absolute(num) < den) return subtract(bound, shiftedBound(row, ZERO));
  }
}

/** The number that stands alone on one side, or else the constant of the right side less that of the left. */
export function writtenSide({ row, relation, constantSide }: Constraint, shift: Rational): Rational {
  const bound = shiftedBound(row, shift);
  return (relation === '>=') !== (constantSide === 'left') ? negate(bound) : bound;
}

/** By how much the shift changes that number. */
export function writtenChange(constraint: Constraint, shift: Rational): Rational {
  return subtract(writtenSide(constraint, shift), writtenSide(constraint, ZERO));
}

/** That number before and after the shift, if the text has it. */
export function writtenEnds(constraint: Constraint, shift: Rational): [Rational, Rational] | undefined {
  if (constraint.constantSide === 'neither') return undefined;
  return [writtenSide(constraint, ZERO), writtenSide(constraint, shift)];
}

/** "to 6", or "by 2" where no number stands alone on one side. */
function changeText(model: Model, constraint: Constraint, shift: Rational): string {
  const ends = writtenEnds(constraint, shift);
  const value = ends?.[1] ?? shift;
  // A file of whole numbers is otherwise spoken of in fractions, also where the edit must write a decimal.
  const isDecimal = model.needsDecimals && decimalScale(value) === 1n;
  const { precise } = isDecimal ? NUMBER_STYLES.decimals : numberStyleOf(model);
  return `${ends ? 'to' : 'by'} ${precise(value)}`;
}

/** The conflict alone, over the variables that it names. All of its rows are binding for a solver. */
export function conflictModel({ model, system, analysis }: CheckedModel): Model | undefined {
  if (analysis.kind !== 'empty') return undefined;
  const { rows } = analysis.conflict;
  const columns = [...new Set(rows.flatMap((row) => system.rows[row].columns))].sort((a, b) => a - b);
  const newColumns = new Map(columns.map((column, index) => [column, index]));
  const constraints = rows.map((index): Constraint => {
    const written = model.constraints[index];
    const { name, span, relation, row, role } = system.rows[index].equality ? asEquality(written) : written;
    return {
      name,
      labelled: true,
      span,
      relation,
      row: { ...row, columns: row.columns.map((column) => newColumns.get(column) ?? column) },
      keep: false,
      role: role === 'bound' ? role : undefined,
    };
  });
  const variables = columns.map((column) => model.variables[column]);
  return { variables, constraints, faces: [], ...CONSTRAINTS_ONLY };
}
