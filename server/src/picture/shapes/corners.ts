// From halfspaces to corners and back, by the double description method.
import type { Deadline } from '../../base/budget';
import { describeCone } from '../../geometry/cone/double-description';
import { formOf, opposite, type Coordinates } from '../../geometry/cone/vectors';
import type { Halfspace } from './sides';

export interface ExtremeRay {
  readonly coordinates: Coordinates;
  /** The inequalities among the halfspaces, and the clipPlanes, that it lies on. Walls are numbered after the halfspaces. */
  readonly tight: readonly number[];
}

export interface Generators {
  /** The vertices or, of a set that holds a line and so has none, the point of each least face nearest to 0. */
  readonly points: readonly Coordinates[];
  /** With both directions of each line. None for a bounded set. */
  readonly directions: readonly Coordinates[];
}

/** The cone of the halfspaces within at least one wall. */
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
  // The halfspace that holds no point is the faceAtInfinity, 1 ≥ 0.
  const facets = rays.filter(({ tight }) => tight.some((k) => generators[k][0] > 0n));
  return [
    ...lines.map((normal) => ({ normal, equality: true, rows: [] })),
    ...facets.map(({ coordinates }) => ({ normal: coordinates, equality: false, rows: [] })),
  ];
}
