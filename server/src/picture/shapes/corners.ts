// From sides to corners and back, by the double description method.
import type { Deadline } from '../../base/budget';
import { describeCone } from '../../geometry/cone/double-description';
import { formOf, opposite, type Coordinates } from '../../geometry/cone/vectors';
import type { Side } from './sides';

export interface Ray {
  readonly coordinates: Coordinates;
  /** The inequalities among the sides, and the walls, that it lies on. Walls are numbered after the sides. */
  readonly tight: readonly number[];
}

export interface Generators {
  /** The vertices or, of a set that holds a line and so has none, the point of each least face nearest to 0. */
  readonly points: readonly Coordinates[];
  /** With both directions of each line. None for a bounded set. */
  readonly directions: readonly Coordinates[];
}

/** The cone of the sides within at least one wall. */
export function coneOf(sides: readonly Side[], walls: readonly Coordinates[], deadline: Deadline) {
  const all = [...sides, ...walls.map((normal) => ({ normal, equality: false }))];
  const numbers = [...all.keys()].filter((k) => !all[k].equality);
  const equalities = sides.filter(({ equality }) => equality).map(({ normal }) => formOf(normal));
  const inequalities = numbers.map((k) => formOf(all[k].normal));
  const cone = describeCone({ size: walls[0].length, equalities, inequalities }, { deadline });
  const rays = Array.from(cone.rayNumbers(), (ray): Ray => ({
    coordinates: cone.numbers.coordinatesOf(ray),
    tight: cone.tightAt(ray).map((k) => numbers[k]),
  }));
  return { lines: cone.lines, rays };
}

export function generatorsOf(
  sides: readonly Side[],
  axisCount: number,
  deadline: Deadline,
): Generators & { rays: readonly Ray[] } {
  const horizon = [1n, ...new Array<bigint>(axisCount).fill(0n)];
  const whole = coneOf(sides, [horizon], deadline);
  const across = whole.lines.flatMap((line) => [line, opposite(line)]);
  const { rays } = across.length === 0 ? whole : coneOf(sides, [horizon, ...across], deadline);
  const found = rays.map(({ coordinates }) => coordinates);
  return {
    rays,
    points: found.filter(([weight]) => weight > 0n),
    directions: [...found.filter(([weight]) => weight === 0n), ...across],
  };
}

/** The sides of the hull of points and directions, of which at least one is a point. */
export function sidesOfHull(generators: readonly Coordinates[], deadline: Deadline): Side[] {
  const { lines, rays } = coneOf([], generators, deadline);
  // The side that holds no point is the horizon, 1 ≥ 0.
  const facets = rays.filter(({ tight }) => tight.some((k) => generators[k][0] > 0n));
  return [
    ...lines.map((normal) => ({ normal, equality: true, rows: [] })),
    ...facets.map(({ coordinates }) => ({ normal: coordinates, equality: false, rows: [] })),
  ];
}
