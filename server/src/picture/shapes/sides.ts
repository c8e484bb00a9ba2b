// The inequalities of a set in the variables that are shown.
import type { Deadline } from '../../base/budget';
import type { LinearForm, Row, System } from '../../exact/row';
import type { Coordinates } from '../../geometry/cone/vectors';
import { imageOf, type Image } from '../../geometry/image';
import { withMaximiser } from '../../polyhedron/optimum/maximise';

/** `normal · [1, x] ≥ 0`, or `= 0`. */
export interface Halfspace {
  readonly normal: Coordinates;
  readonly equality: boolean;
  /** The rows that it is a sum of. */
  readonly rows: readonly number[];
}

export function usesOnly(row: Row, columns: readonly number[]): boolean {
  return row.columns.every((column) => columns.includes(column));
}

/** For a row that uses only these columns. */
export function normalOf(row: Row, columns: readonly number[]): Coordinates {
  return [row.bound, ...columns.map((column) => -(row.coefficients[row.columns.indexOf(column)] ?? 0n))];
}

/** Undefined for an empty set. Throws `OutOfTime`. */
export function imageUnder(
  system: System,
  forms: readonly LinearForm[],
  deadline: Deadline,
): Promise<Image | undefined> {
  return withMaximiser(system, deadline, (maximise) => imageOf({ maximise, forms }, { deadline }));
}

/** The halfspaces of the set's projection onto the columns. Throws `OutOfTime`. */
export async function projectedHalfspaces(
  system: System,
  columns: readonly number[],
  deadline: Deadline,
): Promise<Halfspace[]> {
  if (columns.length === system.variableCount)
    return system.rows.map((row, k) => ({
      normal: normalOf(row, columns),
      equality: row.equality,
      rows: [k],
    }));
  const forms = columns.map((column) => ({ columns: [column], coefficients: [1n] }));
  const image = await imageUnder(system, forms, deadline);
  if (!image) return [{ normal: [-1n, ...columns.map(() => 0n)], equality: false, rows: [] }];
  return image.sides.map(({ normal, equality, proofs }) => ({
    normal,
    equality,
    rows: [...new Set(proofs.flatMap(({ combination }) => combination.rows))],
  }));
}
