// Whole vectors, of which only the direction matters. In homogeneous coordinates [w, x, y] is the point (x, y) / w,
// or a direction when w is 0.
import { gcdOfAll } from '../../exact/integer';
import type { LinearForm } from '../../exact/row';

export type Coordinates = readonly bigint[];

export function inner(a: Coordinates, b: Coordinates): bigint {
  return a.reduce((sum, value, k) => sum + value * b[k], 0n);
}

export function opposite(coordinates: Coordinates): Coordinates {
  return coordinates.map((value) => -value);
}

/** With no common factor. */
export function primitive(coordinates: Coordinates): Coordinates {
  const divisor = gcdOfAll(coordinates);
  return divisor > 1n ? coordinates.map((value) => value / divisor) : coordinates;
}

/** `a × first + b × second`, with no common factor. */
export function combined(a: bigint, first: Coordinates, b: bigint, second: Coordinates): Coordinates {
  return primitive(first.map((value, k) => a * value + b * second[k]));
}

export function formOf(coordinates: Coordinates): LinearForm {
  const columns = [...coordinates.keys()].filter((column) => coordinates[column] !== 0n);
  return { columns, coefficients: columns.map((column) => coordinates[column]) };
}

export function coordinatesOf({ columns, coefficients }: LinearForm, size: number): bigint[] {
  const dense = new Array<bigint>(size).fill(0n);
  columns.forEach((column, k) => (dense[column] = coefficients[k]));
  return dense;
}

export function keyOf(coordinates: Coordinates): string {
  return coordinates.map((value) => value.toString(16)).join();
}

/** Points come before directions. */
export function compareLexically(first: Coordinates, second: Coordinates): number {
  if ((first[0] === 0n) !== (second[0] === 0n)) return first[0] === 0n ? 1 : -1;
  for (let k = 1; k < first.length; k++) {
    const difference = first[k] * (second[0] || 1n) - second[k] * (first[0] || 1n);
    if (difference !== 0n) return difference < 0n ? -1 : 1;
  }
  return 0;
}
