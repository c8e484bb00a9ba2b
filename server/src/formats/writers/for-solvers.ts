import { absolute, lcm } from '../../exact/integer';
import { multiply, rational, type Rational } from '../../exact/rational';
import type { Constraint, Model, Objective, Relation } from '../../model/model';
import { toDecimal } from '../../model/numbers';
import { decimalScale } from '../../model/spelling';
import { uniqueNames } from '../shared/names';
import { INFINITE, reaches } from '../shared/variables';
import { inDecimals, isFiniteForSolvers, scaledIntoRange, shifted, type WrittenRow } from '../shared/written';

/** A constraint on one variable, as a solver's bound: the value is a finite decimal below 1e20. */
export interface WrittenBound {
  readonly constraint: Constraint;
  readonly value: Rational;
}

/** A side that is absent is infinite. A fixed variable has the same object for both. */
export interface ColumnBounds {
  lower?: WrittenBound;
  upper?: WrittenBound;
}

const SIDES = { '>=': ['lower'], '<=': ['upper'], '=': ['lower', 'upper'] } as const satisfies Record<
  Relation,
  unknown
>;

/** What is left of a name however a format had to spell it or to number it. */
function coreOf(name: string): string {
  return name.replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether it is called `x_lower`, `x_upper` or `x_fixed`, as a bound of x is after a trip through `.poly`. */
function isNamedAsBound({ name }: Constraint, variable: string): boolean {
  const suffix = /_(?:lower|upper|fixed)(?:_\d+)?$/.exec(name);
  if (!suffix) return false;
  return [variable, variable.replace(/_\d+$/, '')].map(coreOf).includes(coreOf(name.slice(0, suffix.index)));
}

function asBound(constraint: Constraint, variables: readonly string[]): WrittenBound | undefined {
  const { columns, coefficients, bound, denominator } = constraint.row;
  const sign = constraint.relation === '>=' ? -1n : 1n;
  if (columns.length !== 1 || coefficients[0] !== sign * denominator) return undefined;
  const { role = isNamedAsBound(constraint, variables[columns[0]]) && 'bound' } = constraint;
  if (role !== 'bound') return undefined;
  const value = rational(sign * bound, denominator);
  return toDecimal(value) === undefined || !isFiniteForSolvers(value) ? undefined : { constraint, value };
}

/** Each variable's bounds, and in their order the constraints that are no bounds or find their side taken. */
export function boundsAndRows({ variables, constraints }: Model): {
  bounds: ColumnBounds[];
  rows: Constraint[];
} {
  const bounds = variables.map((): ColumnBounds => ({}));
  const rows: Constraint[] = [];
  for (const constraint of constraints) {
    const bound = asBound(constraint, variables);
    const own = bounds[constraint.row.columns[0]];
    const sides = SIDES[constraint.relation];
    if (!bound || sides.some((side) => own[side])) rows.push(constraint);
    else for (const side of sides) own[side] = bound;
  }
  return { bounds, rows };
}

/** The row in decimals, in the solvers' range if it fits there, and always with a right side that Polymin reads as finite. */
export function rowForSolvers(constraint: Constraint): WrittenRow {
  const written = inDecimals(constraint);
  const row = scaledIntoRange(written) ?? written;
  if (!reaches(row.right, INFINITE)) return row;
  return shifted(row, 15 - (absolute(row.right.num) / row.right.den).toString().length);
}

/** The least whole number that makes all the objective's numbers finite decimals. */
export function objectiveScale({ values, constant }: Objective): bigint {
  return decimalScale({ num: 1n, den: values.reduce((common, { den }) => lcm(common, den), constant.den) });
}

/** The objective times its `objectiveScale`, which has the same optimal points. */
export function objectiveForSolvers(objective: Objective): Objective {
  const scale = rational(objectiveScale(objective));
  if (scale.num === 1n) return objective;
  const values = objective.values.map((value) => multiply(value, scale));
  return { ...objective, values, constant: multiply(objective.constant, scale) };
}

export function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [heading, ...lines];
}

/** The names in a format's spelling, and distinct. A name that is legal as it is chooses first, and the extra ones last. */
export function legalNames(
  names: readonly string[],
  spell: (name: string) => string,
  extra: readonly string[] = [],
): string[] {
  const wanted = [...names.map(spell), ...extra];
  return uniqueNames(wanted, (index) => wanted[index] === names[index]);
}

/** The name of the first integer variable with a bound that is no whole number. */
export function fractionallyBounded(
  { integers, variables }: Model,
  bounds: readonly ColumnBounds[],
): string | undefined {
  const isFraction = (side?: WrittenBound) => side !== undefined && side.value.den !== 1n;
  const found = integers.find(
    (column) => isFraction(bounds[column].lower) || isFraction(bounds[column].upper),
  );
  return found === undefined ? undefined : variables[found];
}

export function hasLazyRowsOrCuts({ constraints }: Model): boolean {
  return constraints.some(({ role }) => role === 'lazy' || role === 'user-cut');
}
