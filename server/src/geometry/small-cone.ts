// The double description method for cones in at most four dimensions, which is what sets in space come to.
import { gcdOfAll } from '../exact/integer';

export type Coordinates = readonly bigint[];

export interface Ray {
  coordinates: Coordinates;
  approximate: readonly number[];
  /** The cuts that it lies on. */
  readonly tight: Set<number>;
  readonly neighbours: Set<Ray>;
}

/** All sums of multiples of the lines and positive multiples of the rays, none of which can be left out. */
export interface Cone {
  lines: Coordinates[];
  readonly rays: Set<Ray>;
  /** The cuts that took something away. */
  readonly cuts: number[];
}

/** Far more than the relative error of four products of rounded integers, and their sum. */
const ROUNDING_BOUND = 1e-14;

export function wholeSpace(size: number): Cone {
  const axes = [...Array(size).keys()];
  return { lines: axes.map((axis) => axes.map((k) => (k === axis ? 1n : 0n))), rays: new Set(), cuts: [] };
}

export function inner(a: Coordinates, b: Coordinates): bigint {
  return a.reduce((sum, value, k) => sum + value * b[k], 0n);
}

export function opposite(coordinates: Coordinates): Coordinates {
  return coordinates.map((value) => -value);
}

/** Keeps the part of the cone where `normal · v ≥ 0`. The rays on that boundary get `id` among their cuts. */
export function cut(cone: Cone, normal: Coordinates, id: number): void {
  const line = cone.lines.find((candidate) => inner(normal, candidate) !== 0n);
  if (line) cutLine(cone, line, normal, id);
  else cutRays(cone, normal, id);
}

export function commonCuts(a: Ray, b: Ray): number[] {
  const [fewer, more] = a.tight.size < b.tight.size ? [a.tight, b.tight] : [b.tight, a.tight];
  return [...fewer].filter((id) => more.has(id));
}

export function raysByCut(rays: Iterable<Ray>): Map<number, Ray[]> {
  const groups = new Map<number, Ray[]>();
  for (const ray of rays) {
    for (const id of ray.tight) {
      const group = groups.get(id);
      if (group) group.push(ray);
      else groups.set(id, [ray]);
    }
  }
  return groups;
}

/** Half of the line stays as a ray, and everything else slides along it onto the boundary. */
function cutLine(cone: Cone, line: Coordinates, normal: Coordinates, id: number): void {
  const inside = inner(normal, line) > 0n ? line : opposite(line);
  cone.lines = cone.lines.filter((other) => other !== line).map((other) => crossing(inside, other, normal));
  const half = newRay(inside, cone.cuts);
  for (const ray of cone.rays) {
    ray.coordinates = crossing(inside, ray.coordinates, normal);
    ray.approximate = ray.coordinates.map(Number);
    ray.tight.add(id);
    join(ray, half);
  }
  cone.rays.add(half);
  cone.cuts.push(id);
}

function cutRays(cone: Cone, normal: Coordinates, id: number): void {
  const approximate = normal.map(Number);
  const outside = new Set<Ray>();
  const boundary = new Set<Ray>();
  for (const ray of cone.rays) {
    const side = sideOf(ray, normal, approximate);
    if (side <= 0) (side < 0 ? outside : boundary).add(ray);
  }
  if (outside.size === 0) return;

  for (const ray of outside) {
    cone.rays.delete(ray);
    for (const neighbour of ray.neighbours) {
      neighbour.neighbours.delete(ray);
      if (outside.has(neighbour) || boundary.has(neighbour)) continue;
      const end = newRay(
        crossing(neighbour.coordinates, ray.coordinates, normal),
        commonCuts(ray, neighbour),
      );
      join(end, neighbour);
      boundary.add(end);
      cone.rays.add(end);
    }
  }
  for (const ray of boundary) ray.tight.add(id);
  // The new face is at most a polygon, so each of its edges is all that it shares with some one cut.
  for (const group of raysByCut(boundary).values()) if (group.length === 2) join(group[0], group[1]);
  cone.cuts.push(id);
}

/** The exact sign of `normal · ray`. Doubles give it where their error cannot, and an overflow never does. */
function sideOf(ray: Ray, normal: Coordinates, approximate: readonly number[]): number {
  let sum = 0;
  let size = 0;
  for (let k = 0; k < approximate.length; k++) {
    const term = approximate[k] * ray.approximate[k];
    sum += term;
    size += Math.abs(term);
  }
  return Math.sign(Math.abs(sum) > ROUNDING_BOUND * size ? sum : Number(inner(normal, ray.coordinates)));
}

/** A positive multiple of `other` plus the multiple of `inside` that brings it onto the boundary. */
function crossing(inside: Coordinates, other: Coordinates, normal: Coordinates): Coordinates {
  const [height, depth] = [inner(normal, inside), inner(normal, other)];
  if (depth === 0n) return other;
  const sum = other.map((value, k) => value * height - inside[k] * depth);
  const divisor = gcdOfAll(sum);
  return sum.map((value) => value / divisor);
}

function newRay(coordinates: Coordinates, tight: readonly number[]): Ray {
  return { coordinates, approximate: coordinates.map(Number), tight: new Set(tight), neighbours: new Set() };
}

function join(a: Ray, b: Ray): void {
  a.neighbours.add(b);
  b.neighbours.add(a);
}
