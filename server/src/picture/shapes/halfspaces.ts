// The H-representation of a set in the variables that are shown, and its conversion to and from the
// V-representation by the double description method.
import type { Deadline } from '../../base/budget';
import type { LinearForm, Row, System } from '../../exact/row';
import { describeCone } from '../../geometry/cone/double-description';
import { formOf, opposite, type Coordinates } from '../../geometry/cone/vectors';
import { imageOf, type Image } from '../../geometry/image';
import { withMaximiser } from '../../polyhedron/optimum/maximise';

/** `normal · [1, x] ≥ 0`, or `= 0`. */
export interface Halfspace {
  readonly normal: Coordinates;
  readonly equality: boolean;
  /** The rows of which it is a combination. */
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

export interface ExtremeRay {
  readonly coordinates: Coordinates;
  /** The inequalities and clip planes that it lies on. Clip planes are numbered after the halfspaces. */
  readonly tight: readonly number[];
}

export interface Generators {
  /** The vertices or, of a set that holds a line and so has none, the point of each minimal face nearest to 0. */
  readonly points: readonly Coordinates[];
  /** With both directions of each line. None for a bounded set. */
  readonly directions: readonly Coordinates[];
}

/** The lineality space and extreme rays of the homogenised set, cut by one or more clip planes. */
export function homogeneousCone(
  halfspaces: readonly Halfspace[],
  clipPlanes: readonly Coordinates[],
  deadline: Deadline,
) {
  const all = [...halfspaces, ...clipPlanes.map((normal) => ({ normal, equality: false }))];
  const numbers = [...all.keys()].filter((k) => !all[k].equality);
  const equalities = halfspaces.filter(({ equality }) => equality).map(({ normal }) => formOf(normal));
  const inequalities = numbers.map((k) => formOf(all[k].normal));
  const cone = describeCone({ size: clipPlanes[0].length, equalities, inequalities }, { deadline });
  const rays = Array.from(cone.rayNumbers(), (ray): ExtremeRay => ({
    coordinates: cone.numbers.coordinatesOf(ray),
    tight: cone.tightAt(ray).map((k) => numbers[k]),
  }));
  return { lines: cone.lines, rays };
}

export function generatorsOf(
  halfspaces: readonly Halfspace[],
  axisCount: number,
  deadline: Deadline,
): Generators & { rays: readonly ExtremeRay[] } {
  const faceAtInfinity = [1n, ...new Array<bigint>(axisCount).fill(0n)];
  const whole = homogeneousCone(halfspaces, [faceAtInfinity], deadline);
  const across = whole.lines.flatMap((line) => [line, opposite(line)]);
  const { rays } =
    across.length === 0 ? whole : homogeneousCone(halfspaces, [faceAtInfinity, ...across], deadline);
  const found = rays.map(({ coordinates }) => coordinates);
  return {
    rays,
    points: found.filter(([weight]) => weight > 0n),
    directions: [...found.filter(([weight]) => weight === 0n), ...across],
  };
}

/** The halfspaces of the hull of points and directions, of which at least one is a point. */
export function facetsOfHull(generators: readonly Coordinates[], deadline: Deadline): Halfspace[] {
  const { lines, rays } = homogeneousCone([], generators, deadline);
  // The facet that holds no point is the face at infinity, 1 ≥ 0.
  const facets = rays.filter(({ tight }) => tight.some((k) => generators[k][0] > 0n));
  return [
    ...lines.map((normal) => ({ normal, equality: true, rows: [] })),
    ...facets.map(({ coordinates }) => ({ normal: coordinates, equality: false, rows: [] })),
  ];
}
