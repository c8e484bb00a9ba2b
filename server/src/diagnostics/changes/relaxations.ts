// What a user can do about a system that has no solution.
import { absolute, log2Of } from '../../exact/integer';
import { add, multiply, negate, rational, subtract, type Rational } from '../../exact/rational';
import { CONSTRAINTS_ONLY, type Constraint, type Model } from '../../model/model';
import { toDecimal } from '../../model/numbers';
import type { FarkasCertificate } from '../../polyhedron/results';
import type { CheckedModel } from '../checked-model';
import { isMarkedInFile } from '../keep-bounds';
import { labelOf } from '../wording/formulas';
import { readableCoordinate } from '../wording/readable';
import { asEquality } from './models';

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

/**
 * The relaxations of the conflict's rows, the likeliest first: rows before bounds, and then the change that is
 * smallest beside the row's numbers. Rows that the file marks `keep` have none.
 */
export function relaxations({ model, analysis }: CheckedModel, most = Infinity): Relaxation[] {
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
    .map(({ position }) => relaxationAt(model, conflict, position));
}

export function relaxationOf({ model, analysis }: CheckedModel, row: number): Relaxation | undefined {
  if (analysis.kind !== 'empty' || isMarkedInFile(model, row)) return undefined;
  const position = analysis.conflict.rows.indexOf(row);
  return position < 0 ? undefined : relaxationAt(model, analysis.conflict, position);
}

/** An irreducible conflict has only one sum to `0 ≤ −1`, so it ends just when that sum comes to `0 ≤ 0`. */
function relaxationAt(model: Model, { rows, multipliers }: FarkasCertificate, position: number): Relaxation {
  const row = rows[position];
  const constraint = model.constraints[row];
  const least = rational(multipliers.denominator, multipliers.numerators[position]);
  const titleOf = (shift: Rational) => `Relax ${labelOf(model, row)} ${changeText(constraint, shift)}`;
  const bound = rational(constraint.row.bound, constraint.row.denominator);
  const wanted = add(bound, least);
  if (!model.needsDecimals || toDecimal(wanted) !== undefined) {
    return { row, title: titleOf(least), shift: least };
  }
  if (constraint.row.equality || least.num < 0n) {
    const refusal = 'The new right side is no finite decimal, and an equality cannot be rounded';
    return { row, title: titleOf(least), shift: least, refusal };
  }
  const shift = subtract(roundedUp(wanted, least), bound);
  return { row, title: `${titleOf(shift)} (rounded outward)`, shift };
}

/** The next decimal above a value that is none, with enough places to show `change`. */
function roundedUp(value: Rational, change: Rational): Rational {
  const magnitude = Math.floor((log2Of(change.num) - log2Of(change.den)) * Math.log10(2));
  const scale = 10n ** BigInt(Math.max(0, ROUNDING_DIGITS - magnitude));
  const { num, den } = multiply(value, rational(scale));
  return rational(num / den + (num > 0n ? 1n : 0n), scale);
}

/** "to 6", or "by 2" where no number stands alone on one side. */
function changeText({ row, relation, constantSide }: Constraint, shift: Rational): string {
  if (constantSide === 'neither') return `by ${readableCoordinate(shift)}`;
  const bound = add(rational(row.bound, row.denominator), shift);
  const isNegated = (relation === '>=') !== (constantSide === 'left');
  return `to ${readableCoordinate(isNegated ? negate(bound) : bound)}`;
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
