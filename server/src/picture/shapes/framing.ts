// Chooses what part of space a picture shows. These heuristics affect only the view, never a result.
import { powerOfTen } from '../../base/digits';
import { absolute, log2Of } from '../../exact/integer';
import {
  abs,
  compare,
  divide,
  isZero,
  multiply,
  ONE,
  rational,
  subtract,
  toNumber,
  ZERO,
  type Rational,
} from '../../exact/rational';
import { inner, type Coordinates } from '../../geometry/cone/vectors';
import { planeIn, pointIn, type Plane, type Point, type Scale, type Viewport } from './frame';
import type { Generators } from './halfspaces';

/** Axes share a scale unless the set is this many times longer along one than along another. */
const MOST_UNIFORM_RATIO = rational(5n);
/** Beyond this many times its own size from the origin, a set gets a shifted axis. */
const FAR = 100_000n;
const LARGEST_PLAIN_NUMBER = rational(1000n);
const MOST_NEIGHBOURS = 200;

// These are shares of the set's size.
const MARGIN = 0.14;
const OPEN_LENGTH = 0.7;
const FLAT_NEIGHBOUR_REACH = 0.7;
/** Smaller, since a plane is drawn only while it is highlighted. */
const SOLID_NEIGHBOUR_REACH = 0.35;
const ORIGIN_REACH = 0.5;
const ORIGIN_REACH_OF_A_CONE = 1.01;
const LEAST_WIDTH = 0.4;

/**
 * A frame around the vertices of a set that is not empty, with room for its open sides.
 * It takes in the `required` planes however far they are, and the `neighbours` that are near.
 */
export function frameAround(
  { points, directions }: Generators,
  required: readonly Coordinates[],
  neighbours: readonly Coordinates[],
): Viewport {
  const nearby = neighbours.slice(0, MOST_NEIGHBOURS);
  const anchors = [...points, ...required.flatMap((normal) => nearestFoot(points, [normal]))];
  // One point has no size, so the nearest plane that misses it gives the scale.
  if (anchors.length === 1) anchors.push(...nearestFoot(points, nearby));

  const ranges = points[0].slice(1).map((_, axis) => rangeOf(anchors, axis));
  const { sizes, isUniform } = sizesOf(ranges, directions);
  const scales = ranges.map(({ least }, axis) => scaleFor(least, sizes[axis]));
  const lengths = sizes.map((size, axis) => toNumber(divide(size, powerOfTen(scales[axis].exponent))));

  const placed = anchors.map((anchor) => pointIn(scales, anchor));
  const feet = nearby.flatMap((normal) => footIfNear(planeIn(scales, normal), placed, lengths));
  const steps = directions.map((direction) => stepAlong(direction, sizes));
  const originReach = anchors.length === 1 ? ORIGIN_REACH_OF_A_CONE : ORIGIN_REACH;
  const axes = scales.map((scale, axis) => {
    const length = lengths[axis];
    let [low, high] = extremes(placed.map((point) => point[axis]));
    const [back, forth] = extremes([0, ...steps.map((step) => OPEN_LENGTH * length * step[axis])]);
    const seesOrigin = scale.shift === 0n && Math.max(low, -high) <= originReach * length;
    [low, high] = extremes([
      low + back,
      high + forth,
      ...feet.map((foot) => foot[axis]),
      seesOrigin ? 0 : low,
    ]);
    const margin = Math.max(MARGIN * length, (LEAST_WIDTH * length - (high - low)) / 2);
    return {
      ...scale,
      low: Math.floor(100 * (low - margin)) / 100,
      high: Math.ceil(100 * (high + margin)) / 100,
    };
  });
  return { axes, isUniform };
}

function rangeOf(points: readonly Coordinates[], axis: number) {
  const values = points.map((point) => ({ num: point[axis + 1], den: point[0] }));
  const [least, most] = [values.reduce(smaller), values.reduce(larger)];
  return { least: rational(least.num, least.den), most: rational(most.num, most.den) };
}

/** A positive size for each axis. */
function sizesOf(ranges: readonly ReturnType<typeof rangeOf>[], directions: readonly Coordinates[]) {
  let sizes = ranges.map(({ least, most }) => subtract(most, least));
  const lowest = ranges.map(({ least }) => least);
  if (sizes.every(isZero)) sizes = sizesOfCone(lowest, directions);
  const largest = sizes.reduce(larger);
  sizes = sizes.map((size) => (isZero(size) ? largest : size));
  const isUniform = compare(largest, multiply(MOST_UNIFORM_RATIO, sizes.reduce(smaller))) <= 0;
  return { sizes: isUniform ? sizes.map(() => largest) : sizes, isUniform };
}

/** A cone has no size of its own, so its distance from the origin gives one. */
function sizesOfCone(apex: readonly Rational[], directions: readonly Coordinates[]): Rational[] {
  const distance = apex.map(abs).reduce(larger);
  const size = isZero(distance) || compare(distance, LARGEST_PLAIN_NUMBER) > 0 ? ONE : distance;
  if (directions.length === 0) return apex.map(() => size);
  const shares = directions.map((direction) =>
    normalised(direction.slice(1).map((value) => rational(value))),
  );
  return apex.map((_, axis) => multiply(size, shares.map((share) => abs(share[axis])).reduce(larger, ZERO)));
}

function scaleFor(start: Rational, size: Rational): Scale {
  const exponent = Math.floor((log2Of(size.num) - log2Of(size.den)) * Math.log10(2) - 0.5);
  const { num, den } = divide(start, powerOfTen(exponent));
  const hundreds = (2n * num + (num < 0n ? -100n : 100n) * den) / (200n * den);
  return { shift: absolute(num) < FAR * den ? 0n : 100n * hundreds, exponent };
}

function stepAlong(direction: Coordinates, sizes: readonly Rational[]): Point {
  return normalised(sizes.map((size, axis) => divide(rational(direction[axis + 1]), size))).map(toNumber);
}

/** The nearest point of any plane to any of the points that is not on it. */
function nearestFoot(points: readonly Coordinates[], normals: readonly Coordinates[]): Coordinates[] {
  let best: { foot: Coordinates; squaredDistance: Rational } | undefined;
  for (const normal of normals) {
    const rates = normal.with(0, 0n);
    const squaredRate = inner(rates, rates);
    for (const point of points) {
      const slack = inner(normal, point);
      const squaredDistance = { num: slack * slack, den: squaredRate * point[0] * point[0] };
      if (slack === 0n || (best && compare(squaredDistance, best.squaredDistance) >= 0)) continue;
      best = { foot: point.map((value, k) => value * squaredRate - slack * rates[k]), squaredDistance };
    }
  }
  return best ? [best.foot] : [];
}

function footIfNear(
  { normal, offset }: Plane,
  points: readonly Point[],
  lengths: readonly number[],
): Point[] {
  const slackAt = (point: Point) => normal.reduce((slack, rate, k) => slack - rate * point[k], offset);
  const nearest = points.reduce((a, b) => (Math.abs(slackAt(a)) <= Math.abs(slackAt(b)) ? a : b));
  const rates = normal.map((rate, k) => rate * lengths[k]);
  const steepness = Math.hypot(...rates);
  const distance = slackAt(nearest) / steepness;
  if (Math.abs(distance) > (normal.length < 3 ? FLAT_NEIGHBOUR_REACH : SOLID_NEIGHBOUR_REACH)) return [];
  return [nearest.map((value, k) => value + (distance * lengths[k] * rates[k]) / steepness)];
}

function normalised(values: readonly Rational[]): Rational[] {
  const largest = values.map(abs).reduce(larger);
  return values.map((value) => divide(value, largest));
}

function extremes(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function smaller(a: Rational, b: Rational): Rational {
  return compare(a, b) <= 0 ? a : b;
}

function larger(a: Rational, b: Rational): Rational {
  return compare(a, b) >= 0 ? a : b;
}
