// The reduced echelon form of integer vectors, which gives a canonical basis of a lineality space.
import { absolute } from '../../exact/integer';
import { combined, opposite, primitive, type Coordinates } from './vectors';

/** The last column in which a vector is not zero. */
export function pivotOf(vector: Coordinates): number {
  return vector.findLastIndex((value) => value !== 0n);
}

/** A positive multiple of the vector, plus the multiple of `line` that makes it zero in the line's pivot. */
export function slidAlong(vector: Coordinates, line: Coordinates, pivot = pivotOf(line)): Coordinates {
  if (vector[pivot] === 0n) return vector;
  return combined(absolute(line[pivot]), vector, line[pivot] < 0n ? vector[pivot] : -vector[pivot], line);
}

/** The one basis of the vectors' span in which each is positive in its pivot, and zero in those of the others. */
export function echelonOf(vectors: Iterable<Coordinates>): Coordinates[] {
  let lines: Coordinates[] = [];
  for (const vector of vectors) {
    const rest = reducedBy(lines, vector);
    const pivot = pivotOf(rest);
    if (pivot < 0) continue;
    const line = primitive(rest[pivot] < 0n ? opposite(rest) : rest);
    lines = [...lines.map((other) => slidAlong(other, line, pivot)), line];
    if (lines.length === vector.length) break;
  }
  return lines.sort((a, b) => pivotOf(a) - pivotOf(b));
}

/** The same for all vectors that differ by a sum of the lines, which are in echelon form. */
export function reducedBy(lines: readonly Coordinates[], vector: Coordinates): Coordinates {
  return lines.reduce((rest, line) => slidAlong(rest, line), vector);
}
