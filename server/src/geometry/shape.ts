import { rational, type Rational } from '../exact/rational';
import { commonCuts, cut, raysByCut, type Cone, type Ray } from './small-cone';
import { planeIn, pointIn, wallsOf, type Frame, type Point } from './frame';
import type { Side } from './sides';

interface Part {
  /** The rows that bound the set here, or the equalities where no inequality does. */
  readonly rows: readonly number[];
  /** Whether it is there only because an unbounded set was clipped. */
  readonly isClipped: boolean;
}

export interface Corner extends Part {
  readonly point: Point;
}

export interface Edge extends Part {
  readonly ends: readonly [number, number];
}

export interface Polygon extends Part {
  /** In order around it. */
  readonly corners: readonly number[];
  /** Points out of a solid. A flat set has none. */
  readonly normal?: Point;
}

/** A set as far as it lies in a frame. An empty one has no corners. */
export interface Shape {
  readonly corners: readonly Corner[];
  readonly edges: readonly Edge[];
  readonly polygons: readonly Polygon[];
}

export interface Vertex {
  /** Its place among the shape's corners. */
  readonly corner: number;
  readonly coordinates: readonly Rational[];
}

/** A flat picture can be moved and made smaller, so its sets are clipped this many frames away. */
export const FLAT_REACH = 1000;

/** Clips the cone of these sides, which is used up by that. */
export function clip(cone: Cone, sides: readonly Side[], frame: Frame): { shape: Shape; vertices: Vertex[] } {
  const walls = wallsOf(frame, frame.axes.length < 3 ? FLAT_REACH : 1);
  walls.forEach((wall, k) => cut(cone, wall, sides.length + k));
  const rays = [...cone.rays];
  const indexes = new Map(rays.map((ray, index) => [ray, index]));
  const indexOf = (ray: Ray) => indexes.get(ray) ?? -1;

  function partOn(cuts: readonly number[]): Part {
    const touched = cuts.toSorted((a, b) => a - b).flatMap((id) => sides[id] ?? []);
    const bounding = touched.filter(({ equality }) => !equality);
    const rows = (bounding.length > 0 ? bounding : touched).flatMap((side) => side.rows);
    return { rows: [...new Set(rows)], isClipped: touched.length < cuts.length };
  }

  const corners = rays.map((ray) => ({
    point: pointIn(frame.axes, ray.coordinates),
    ...partOn([...ray.tight]),
  }));
  const edges = rays.flatMap((ray, index) =>
    [...ray.neighbours]
      .filter((other) => indexOf(other) > index)
      .map((other): Edge => ({ ends: [index, indexOf(other)], ...partOn(commonCuts(ray, other)) })),
  );

  const groups = [...raysByCut(rays)].filter(([, group]) => group.length > 2);
  let polygons: Polygon[] = [];
  if (edges.length > rays.length) {
    polygons = groups.map(([id, group]) => ({
      corners: around(group).map(indexOf),
      normal: planeIn(frame.axes, sides[id]?.normal ?? walls[id - sides.length]).normal,
      ...partOn([id]),
    }));
  } else if (rays.length > 2) {
    polygons = [{ corners: around(rays).map(indexOf), ...partOn(groups.map(([id]) => id)) }];
  }

  const vertices = rays.flatMap(({ coordinates: [weight, ...values] }, corner) =>
    corners[corner].isClipped
      ? []
      : [{ corner, coordinates: values.map((value) => rational(value, weight)) }],
  );
  return { shape: { corners, edges, polygons }, vertices };
}

/** The corners of a polygon, each next to its neighbours. */
function around(corners: readonly Ray[]): Ray[] {
  const left = new Set(corners);
  const ordered: Ray[] = [];
  for (let ray: Ray | undefined = corners[0]; ray;) {
    left.delete(ray);
    ordered.push(ray);
    const neighbours: Set<Ray> = ray.neighbours;
    // The tip of a cone may have thousands of neighbours, and lie on as many small polygons.
    ray =
      left.size < neighbours.size
        ? [...left].find((other) => neighbours.has(other))
        : [...neighbours].find((other) => left.has(other));
  }
  return ordered;
}

export function dimensionOf({ corners, polygons }: Shape): number {
  return polygons.length > 0 ? Math.min(polygons.length + 1, 3) : corners.length - 1;
}
