// In homogeneous coordinates [w, x, y, z] is the point (x, y, z) / w, or a direction when w is 0.
import { checkDeadline, type Deadline } from '../exact/deadline';
import type { Row } from '../exact/row';
import { cut, opposite, wholeSpace, type Cone, type Coordinates } from './small-cone';

/** `normal · [1, x] ≥ 0`, or `= 0`, in the variables that are shown. */
export interface Side {
  readonly normal: Coordinates;
  readonly equality: boolean;
  /** The rows that it is a sum of. */
  readonly rows: readonly number[];
}

/** The cut that keeps w from being negative. */
const HORIZON = -1;

export function usesOnly(row: Row, columns: readonly number[]): boolean {
  return row.columns.every((column) => columns.includes(column));
}

/** For a row that uses only these columns. */
export function normalOf(row: Row, columns: readonly number[]): Coordinates {
  return [row.bound, ...columns.map((column) => -(row.coefficients[row.columns.indexOf(column)] ?? 0n))];
}

/** The set as a cone whose cuts are numbered as the sides are. */
export function coneOf(sides: readonly Side[], variableCount: number, deadline: Deadline): Cone {
  const cone = wholeSpace(variableCount + 1);
  cut(cone, cone.lines[0], HORIZON);
  // Equalities go first, so that a flat set is never built as a solid.
  for (const equality of [true, false]) {
    sides.forEach((side, id) => {
      if (side.equality !== equality) return;
      checkDeadline(deadline);
      cut(cone, side.normal, id);
      if (equality) cut(cone, opposite(side.normal), id);
    });
  }
  return cone;
}

export interface Generators {
  /** The vertices or, of a set that holds a line and so has none, the point of each least face nearest to 0. */
  readonly points: readonly Coordinates[];
  /** With both directions of each line. None for a bounded set. */
  readonly directions: readonly Coordinates[];
}

export function generatorsOf(cone: Cone): Generators {
  const across = cone.lines.flatMap((line) => [line, opposite(line)]);
  const pointed = across.length === 0 ? cone : sliced(cone, across);
  const rays = [...pointed.rays].map(({ coordinates }) => coordinates);
  return {
    points: rays.filter(([weight]) => weight > 0n),
    directions: [...rays.filter(([weight]) => weight === 0n), ...across],
  };
}

function sliced(cone: Cone, normals: readonly Coordinates[]): Cone {
  const rays = [...cone.rays].map((ray) => ({
    ...ray,
    tight: new Set<number>(),
    neighbours: new Set<never>(),
  }));
  const copy: Cone = { lines: cone.lines, rays: new Set(rays), cuts: [] };
  for (const normal of normals) cut(copy, normal, HORIZON);
  return copy;
}
