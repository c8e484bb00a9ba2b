// The corners, edges and polygons of a set clipped to the viewport, from the incidences of its extreme rays.
import type { Deadline } from '../../base/budget';
import { addTo } from '../../base/lists';
import { rational, type Rational } from '../../exact/rational';
import { clipPlanesOf, planeIn, pointIn, type Point, type Viewport } from './frame';
import { homogeneousCone, type ExtremeRay, type Halfspace } from './halfspaces';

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
const FLAT_REACH = 1000;

/** The part of a set that is in the frame. The rays of a set that lies wholly inside may be `known`. */
export function clip(
  halfspaces: readonly Halfspace[],
  frame: Viewport,
  deadline: Deadline,
  known?: readonly ExtremeRay[],
): { shape: Shape; vertices: Vertex[] } {
  const clipPlanes = clipPlanesOf(frame, frame.axes.length < 3 ? FLAT_REACH : 1);
  const rays = known ?? homogeneousCone(halfspaces, clipPlanes, deadline).rays;
  const normalOf = (id: number) => halfspaces[id]?.normal ?? clipPlanes[id - halfspaces.length];
  const tight = rays.map((ray) => new Set(ray.tight));
  const all = [...rays.keys()];
  const cornersOn = cornersByHalfspace(all, tight);
  const isEverywhere = (id: number) => halfspaces[id]?.equality || cornersOn.get(id)?.length === rays.length;
  const equalities = [...halfspaces.keys()].filter(isEverywhere);

  function partAt(corners: readonly number[]): Part {
    const fewest = corners.reduce((a, b) => (tight[a].size <= tight[b].size ? a : b));
    const cuts = rays[fewest].tight.filter((id) => corners.every((corner) => tight[corner].has(id)));
    const bounding = cuts.filter((id) => id < halfspaces.length && !isEverywhere(id));
    const rows = (bounding.length > 0 ? bounding : equalities).flatMap((id) => halfspaces[id].rows);
    return { rows: [...new Set(rows)], isClipped: cuts.some((id) => id >= halfspaces.length) };
  }

  const isNontrivial = (id: number) => normalOf(id).some((value) => value !== 0n);
  const isSolid =
    frame.axes.length === 3 && ![...equalities, ...cornersOn.keys()].filter(isEverywhere).some(isNontrivial);
  // A halfspace that is tight at three corners of a solid, but not at every one, defines a facet.
  const facets = [...cornersOn].filter(([id, corners]) => corners.length > 2 && !isEverywhere(id));
  const distinct = new Map(facets.map(([id, corners]) => [corners.join(), { id, corners }]));
  let polygons: Polygon[] = [];
  if (isSolid) {
    polygons = [...distinct.values()].map(({ id, corners }) => ({
      corners: around(corners, tight),
      normal: planeIn(frame.axes, normalOf(id)).normal,
      ...partAt(corners),
    }));
  } else if (rays.length > 2) {
    polygons = [{ corners: around(all, tight), ...partAt(all) }];
  }

  const pairs = polygons.flatMap(({ corners }) =>
    corners.map((corner, k) => [corner, corners[(k + 1) % corners.length]].sort((a, b) => a - b)),
  );
  if (rays.length === 2) pairs.push(all);
  const edges = [...new Map(pairs.map((pair) => [pair.join(), pair])).values()].map(([from, to]): Edge => ({
    ends: [from, to],
    ...partAt([from, to]),
  }));
  const corners = rays.map((ray, k) => ({ point: pointIn(frame.axes, ray.coordinates), ...partAt([k]) }));
  const vertices = rays.flatMap(({ coordinates: [weight, ...values] }, corner) =>
    corners[corner].isClipped
      ? []
      : [{ corner, coordinates: values.map((value) => rational(value, weight)) }],
  );
  return { shape: { corners, edges, polygons }, vertices };
}

type Incidence = readonly ReadonlySet<number>[];

function cornersByHalfspace(corners: readonly number[], tight: Incidence): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const corner of corners) for (const id of tight[corner]) addTo(groups, id, corner);
  return groups;
}

/** The corners of a polygon in order. Two are neighbours if some halfspace is tight at them alone. */
function around(corners: readonly number[], tight: Incidence): number[] {
  // A cone's apex may lie on thousands of planes. Listing them for each polygon would take quadratic time.
  const tip = corners.reduce((a, b) => (tight[a].size >= tight[b].size ? a : b));
  const others = corners.filter((corner) => corner !== tip);
  const neighbours = new Map(corners.map((corner) => [corner, new Array<number>()]));
  for (const [id, group] of cornersByHalfspace(others, tight)) {
    if (tight[tip].has(id)) group.push(tip);
    if (group.length === 2) group.forEach((corner, k) => neighbours.get(corner)?.push(group[1 - k]));
  }
  const ordered = new Set<number>();
  for (let corner: number | undefined = tip; corner !== undefined;) {
    ordered.add(corner);
    corner = neighbours.get(corner)?.find((other) => !ordered.has(other));
  }
  return [...ordered];
}

export function dimensionOf({ corners, polygons }: Shape): number {
  return polygons.length > 0 ? Math.min(polygons.length + 1, 3) : corners.length - 1;
}
