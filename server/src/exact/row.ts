// Linear constraints and systems of them, as sparse integer rows, and their exact slacks at a point.
import { lcm } from './integer';
import { add, rational, type Rational } from './rational';
import type { Vector } from './vector';

/** A sparse integer vector: ascending columns and no zero coefficient. */
export interface LinearForm {
  readonly columns: readonly number[];
  readonly coefficients: readonly bigint[];
}

/**
 * `a·x ≤ b`, or `a·x = b`, in integers. The numbers as the user wrote them are these over `denominator`,
 * which is the least that makes them whole. A `≥` row is stored negated.
 */
export interface Row extends LinearForm {
  readonly bound: bigint;
  readonly denominator: bigint;
  readonly equality: boolean;
}

/** Rows over free real variables. */
export interface System {
  readonly variableCount: number;
  readonly rows: readonly Row[];
}

/** Terms may come in any order, repeat a column and be zero. */
export function makeRow(
  terms: Iterable<readonly [number, Rational]>,
  bound: Rational,
  equality: boolean,
): Row {
  const merged: [number, Rational][] = [];
  for (const [column, value] of [...terms].sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last?.[0] === column) last[1] = add(last[1], value);
    else merged.push([column, value]);
  }
  const nonzero = merged.filter(([, value]) => value.num !== 0n);
  const denominator = nonzero.reduce((common, [, value]) => lcm(common, value.den), bound.den);
  const whole = ({ num, den }: Rational) => (den === denominator ? num : num * (denominator / den));
  return {
    columns: nonzero.map(([column]) => column),
    coefficients: nonzero.map(([, value]) => whole(value)),
    bound: whole(bound),
    denominator,
    equality,
  };
}

/** Both sides times −1, with the comparison left as it is: turns `a·x ≥ b`, built as if `≤`, into its row. */
export function negatedRow(row: Row): Row {
  return { ...row, coefficients: row.coefficients.map((value) => -value), bound: -row.bound };
}

export function sameRow(a: Row, b: Row): boolean {
  return (
    a === b ||
    (a.equality === b.equality &&
      a.bound === b.bound &&
      a.denominator === b.denominator &&
      a.columns.length === b.columns.length &&
      a.columns.every((column, k) => column === b.columns[k] && a.coefficients[k] === b.coefficients[k]))
  );
}

export function sameSystem(a: System, b: System): boolean {
  return (
    a.variableCount === b.variableCount &&
    a.rows.length === b.rows.length &&
    a.rows.every((row, index) => sameRow(row, b.rows[index]))
  );
}

/** The system of the face on which `tightRows` hold with equality. */
export function faceOf(system: System, tightRows: readonly number[]): System {
  const tight = new Set(tightRows);
  const rows = system.rows.map((row, index) => (tight.has(index) ? { ...row, equality: true } : row));
  return { variableCount: system.variableCount, rows };
}

export function dot(form: LinearForm, values: readonly bigint[]): bigint {
  const { columns, coefficients } = form;
  let sum = 0n;
  for (let k = 0; k < columns.length; k++) {
    const value = values[columns[k]];
    if (value !== 0n) sum += coefficients[k] * value;
  }
  return sum;
}

/** b − a·x of the integer row, times the point's denominator. It has the sign of the slack. */
export function scaledSlack(row: Row, point: Vector): bigint {
  return row.bound * point.denominator - dot(row, point.numerators);
}

/** b − a·x in the numbers as written. */
export function slackAt(row: Row, point: Vector): Rational {
  return rational(scaledSlack(row, point), point.denominator * row.denominator);
}

export function holdsAt(row: Row, point: Vector): boolean {
  const slack = scaledSlack(row, point);
  return row.equality ? slack === 0n : slack >= 0n;
}

export function unitForm(column: number, coefficient = 1n): LinearForm {
  return { columns: [column], coefficients: [coefficient] };
}

/** `form ≤ bound`, or `=`. */
export function integerRow({ columns, coefficients }: LinearForm, bound = 0n, equality = false): Row {
  return { columns, coefficients, bound, denominator: 1n, equality };
}

/** The terms whose columns are wanted. */
export function termsIn(
  { columns, coefficients }: LinearForm,
  isWanted: (column: number) => boolean,
): LinearForm {
  return {
    columns: columns.filter(isWanted),
    coefficients: coefficients.filter((_, k) => isWanted(columns[k])),
  };
}

/** The terms whose columns have a new number, under that number. The numbering must keep the order. */
export function renumberedForm(form: LinearForm, numbers: ReadonlyMap<number, number>): LinearForm {
  const { columns, coefficients } = termsIn(form, (column) => numbers.has(column));
  return { columns: columns.map((column) => numbers.get(column) ?? 0), coefficients };
}
