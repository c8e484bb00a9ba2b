// Facet enumeration: the convex hull of points, rays and lines, by the double description method on the polar cone.
import { checkMemory, type Budget } from '../base/budget';
import type { Row, System } from '../exact/row';
import { analyse } from '../polyhedron/analyse';
import { echelonOf, reducedBy } from './cone/echelon';
import { formOf, opposite, primitive, type Coordinates } from './cone/vectors';
import { exactCoordinates, fewRays, raysOf } from './generators';

/** Of more points than this, the engine first takes out those that are no vertices. */
const MANY_POINTS = 1000;

export interface Generator {
  /** `[w, x, y]` is the point (x, y) / w, or a direction when w is 0. */
  readonly coordinates: Coordinates;
  readonly isLine: boolean;
}

/** Each as `normal · [1, x] ≥ 0`, or `= 0`. */
export interface Hull {
  readonly equalities: readonly Coordinates[];
  readonly facets: readonly Coordinates[];
  /** The generators that are no lines and not known to be needless. */
  readonly generators: readonly Coordinates[];
  /** If asked for: those of them on each facet. */
  readonly incidence: readonly (readonly number[])[];
}

/** A row of the polar cone says `coordinates · y ≥ 0`, or `= 0` for a line. */
export function generatorsIn({ variableCount, rows }: System): Generator[] {
  return rows.map(({ columns, coefficients, equality }) => {
    const coordinates = new Array<bigint>(variableCount).fill(0n);
    columns.forEach((column, k) => (coordinates[column] = equality ? coefficients[k] : -coefficients[k]));
    return { coordinates: primitive(coordinates), isLine: equality };
  });
}

/** As cddlib has it, rays and lines with no point start at the origin. */
export function withApex(generators: readonly Generator[], size: number): readonly Generator[] {
  if (generators.length === 0 || generators.some(({ coordinates }) => coordinates[0] !== 0n))
    return generators;
  return [...generators, { coordinates: new Array<bigint>(size).fill(0n).with(0, 1n), isLine: false }];
}

/** The row that says `normal · [1, x] ≥ 0`, or `= 0`. */
export function rowOfNormal([bound, ...rates]: Coordinates, equality: boolean): Row {
  return { ...formOf(opposite(rates)), bound, denominator: 1n, equality };
}

/** The minimal constraints of the generators that a polar cone lists. Undefined if it lists none. */
export async function hullOf(
  polar: System,
  budget: Budget,
  tellsIncidence = false,
): Promise<Hull | undefined> {
  const size = polar.variableCount;
  let all = generatorsIn(polar);
  if (all.length === 0) return undefined;
  if (all.length > MANY_POINTS) {
    const analysis = await analyse(polar, { ...budget, onProgress: undefined, roundingTolerance: 0 });
    if (analysis.kind === 'non-empty') {
      all = all.filter(
        (_, row) => analysis.kept[row] || analysis.verdicts[row].status === 'implicit-equality' || row === 0,
      );
    }
  }
  const generators = withApex(all, size).flatMap(({ coordinates, isLine }) => (isLine ? [] : [coordinates]));
  const lines = all.filter(({ isLine }) => isLine).map(({ coordinates }) => formOf(coordinates));
  const cone = { size, equalities: lines, inequalities: generators.map(formOf) };
  const mayBeUnbounded = size === 1 || lines.length > 0 || generators.some(([weight]) => weight === 0n);
  let equalities: Coordinates[] = [];
  const facets: Coordinates[] = [];
  const incidence: number[][] = [];
  for await (const batch of raysOf(cone, [...generators.keys()], budget, () => fewRays(cone, budget))) {
    if (batch.lines.length > 0) equalities = echelonOf(batch.lines);
    for (const ray of batch.generators) {
      const tight = tellsIncidence || mayBeUnbounded || equalities.length > 0 ? ray.tight() : undefined;
      // The side that holds no point is the face at infinity, 1 ≥ 0.
      if (tight?.every((generator) => generators[generator][0] === 0n)) continue;
      facets.push(reducedBy(equalities, exactCoordinates(ray)));
      if (tight && tellsIncidence) incidence.push(tight);
    }
    checkMemory(budget, facets.length * (200 + 80 * size), () => `${facets.length} constraints`);
  }
  return { equalities, facets, generators, incidence };
}
