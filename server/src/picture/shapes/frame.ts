// The viewport, and the change from exact homogeneous coordinates to its own, which are doubles.
import { powerOfTen } from '../../base/digits';
import { absolute, quotientToNumber } from '../../exact/integer';
import { rational } from '../../exact/rational';
import type { Coordinates } from '../../geometry/cone/vectors';

/** A place in a frame's coordinates, which are small whatever the set is, so that doubles hold them well. */
export type Point = readonly number[];

/** `normal · point ≤ offset`. */
export interface Plane {
  readonly normal: Point;
  readonly offset: number;
}

/** The coordinate u stands for (shift + u) × 10^exponent. */
export interface Scale {
  readonly shift: bigint;
  readonly exponent: number;
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** The box that a picture shows. Every vertex is strictly inside it. */
export interface Viewport {
  readonly axes: readonly (Scale & Interval)[];
  /** Whether all axes are to be drawn to one scale, so that angles are true. */
  readonly isUniform: boolean;
}

/** Offsets are clamped to this, as JSON has no infinity. A plane so far away is never visible. */
const FURTHEST_OFFSET = 1e12;

export function pointIn(scales: readonly Scale[], [weight, ...values]: Coordinates): Point {
  return scales.map(({ shift, exponent }, k) => {
    const { num, den } = powerOfTen(exponent);
    return quotientToNumber(values[k] * den - shift * weight * num, weight * num);
  });
}

/** The plane of a halfspace whose variables' coefficients are not all zero. */
export function planeIn(scales: readonly Scale[], [constant, ...values]: Coordinates): Plane {
  const least = scales.reduce((exponent, scale) => Math.min(exponent, scale.exponent), 0);
  const rates = scales.map(({ exponent }, k) => values[k] * powerOfTen(exponent - least).num);
  const slack = rates.reduce(
    (sum, rate, k) => sum + rate * scales[k].shift,
    constant * powerOfTen(-least).num,
  );
  const largest = rates.reduce((most, rate) => (absolute(rate) > most ? absolute(rate) : most), 0n);
  return {
    normal: rates.map((rate) => quotientToNumber(-rate, largest)),
    offset: Math.max(-FURTHEST_OFFSET, Math.min(FURTHEST_OFFSET, quotientToNumber(slack, largest))),
  };
}

export function passesThrough({ normal, offset }: Plane, { axes }: Viewport): boolean {
  const middle = axes.reduce((sum, { low, high }, k) => sum + (normal[k] * (low + high)) / 2, 0);
  const reach = axes.reduce((sum, { low, high }, k) => sum + (Math.abs(normal[k]) * (high - low)) / 2, 0);
  return Math.abs(offset - middle) < reach;
}

/** The inward normals of the planes that bound the viewport, once it is made `factor` times as large about its middle. */
export function clipPlanesOf({ axes }: Viewport, factor: number): Coordinates[] {
  return axes.flatMap(({ shift, exponent, low, high }, axis) =>
    [-1, 1].map((sign) => {
      const hundredths = Math.round(50 * (low + high + sign * factor * (high - low)));
      const unit = powerOfTen(exponent - 2);
      const { num, den } = rational((100n * shift + BigInt(hundredths)) * unit.num, unit.den);
      return [num, ...axes.map((_, k) => (k === axis ? -den : 0n))].map((value) => BigInt(sign) * value);
    }),
  );
}
