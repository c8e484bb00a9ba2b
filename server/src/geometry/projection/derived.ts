// Constraints derived by Fourier–Motzkin or Gaussian steps, each with its source rows, and their redundancy removal.
import { OutOfTime, type Budget } from '../../base/budget';
import { absolute, gcd } from '../../exact/integer';
import type { LinearForm, Row } from '../../exact/row';
import { analyse } from '../../polyhedron/analyse';
import { minimalSystem } from '../../polyhedron/representations/list';
import { primitive } from '../cone/vectors';

/** A row that follows from those of the given system. */
export interface Derived {
  readonly row: Row;
  /** The given rows that it comes from, ascending. */
  readonly sources: readonly number[];
  /** The given row that it is, perhaps as an equality. */
  readonly original?: number;
}

export function coefficientOf({ columns, coefficients }: LinearForm, column: number): bigint {
  return coefficients[columns.indexOf(column)] ?? 0n;
}

/** Of two ascending lists. */
export function unionOf(a: readonly number[], b: readonly number[]): number[] {
  const union: number[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    const difference = a[i] - b[j];
    union.push(difference < 0 ? a[i] : b[j]);
    if (difference <= 0) i++;
    if (difference >= 0) j++;
  }
  while (i < a.length) union.push(a[i++]);
  while (j < b.length) union.push(b[j++]);
  return union;
}

/** A positive multiple of `own` plus the multiple of `other` that cancels the column. */
export function cancelling(own: Derived, other: Derived, column: number): Derived {
  const [mine, theirs] = [coefficientOf(own.row, column), coefficientOf(other.row, column)];
  const common = gcd(mine, theirs);
  const [a, b] = [absolute(theirs) / common, (theirs < 0n ? mine : -mine) / common];
  const columns: number[] = [];
  const values = [a * own.row.bound + b * other.row.bound];
  let [i, j] = [0, 0];
  for (const next of unionOf(own.row.columns, other.row.columns)) {
    let value = own.row.columns[i] === next ? a * own.row.coefficients[i++] : 0n;
    if (other.row.columns[j] === next) value += b * other.row.coefficients[j++];
    if (value === 0n) continue;
    columns.push(next);
    values.push(value);
  }
  const [bound, ...coefficients] = primitive(values);
  const row = { columns, coefficients, bound, denominator: 1n, equality: own.row.equality };
  return { row, sources: unionOf(own.sources, other.sources) };
}

/** A minimal representation, or for an empty set its conflict as `0 ≤ −1`. Throws `OutOfTime`. */
export async function minimalOf(
  variableCount: number,
  rows: readonly Derived[],
  { deadline, threads }: Budget,
): Promise<Derived[] | { readonly conflict: Derived }> {
  const system = { variableCount, rows: rows.map(({ row }) => row) };
  const analysis = await analyse(system, { deadline, threads, roundingTolerance: 0 });
  const sourcesOf = (indexes: readonly number[]) =>
    indexes.map((index) => rows[index].sources).reduce(unionOf, []);
  if (analysis.kind === 'empty') {
    const row = { columns: [], coefficients: [], bound: -1n, denominator: 1n, equality: false };
    return { conflict: { row, sources: sourcesOf(analysis.conflict.rows) } };
  }
  if (analysis.kind === 'undecided' || analysis.verdicts.some(({ status }) => status === 'undecided'))
    throw new OutOfTime();
  const minimal = minimalSystem(system, analysis);
  return minimal.rows.map((index, k) => {
    const verdict = analysis.verdicts[index];
    if (verdict.status !== 'implicit-equality') return rows[index];
    return { ...rows[index], row: minimal.system.rows[k], sources: sourcesOf(verdict.forcedBy.rows) };
  });
}
