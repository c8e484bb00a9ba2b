// The image of a polyhedron under a linear map, by the convex hull method of Lassez and Lassez: an inner approximation
// grows until an exact LP confirms each facet. That takes about one LP for each vertex and facet.
import { ticker, type Budget } from '../base/budget';
import { log2Of, quotientToNumber } from '../exact/integer';
import { dot, type LinearForm } from '../exact/row';
import type { Vector } from '../exact/vector';
import { NO_OBJECTIVE } from '../polyhedron/optimum/highs-refinement';
import type { Maximise, Maximum } from '../polyhedron/optimum/maximise';
import { describeCone } from './cone/double-description';
import { echelonOf, reducedBy } from './cone/echelon';
import { formOf, inner, keyOf, opposite, primitive, type Coordinates } from './cone/vectors';

/** `normal · [1, y] ≥ 0`, or `= 0`. */
export interface ImageSide {
  readonly normal: Coordinates;
  readonly equality: boolean;
  /** The LP that proves it, and for an equality the opposite one too. */
  readonly proofs: readonly Maximum[];
  /** The generators that lie on it, ascending. */
  readonly tight: readonly number[];
}

export interface Image {
  /** Points and directions of the image, among them all of its vertices and extreme rays. */
  readonly generators: readonly Coordinates[];
  /** A minimal representation. */
  readonly sides: readonly ImageSide[];
}

export interface ImageQuestion {
  readonly maximise: Maximise;
  readonly forms: readonly LinearForm[];
  /** Directions to add to the image. */
  readonly rays?: readonly Coordinates[];
  /** Gets each generator that an LP finds, and how many there are then. */
  readonly onGenerator?: (generator: Coordinates, count: number) => void;
  /** Gets each facet as soon as it is proved. */
  readonly onFacet?: (normal: Coordinates, proof: Maximum) => Promise<void>;
}

export function weightedSum(forms: readonly LinearForm[], weights: readonly bigint[]): LinearForm {
  const sums = new Map<number, bigint>();
  forms.forEach(({ columns, coefficients }, k) =>
    columns.forEach((column, at) =>
      sums.set(column, (sums.get(column) ?? 0n) + weights[k] * coefficients[at]),
    ),
  );
  const terms = [...sums].filter(([, value]) => value !== 0n).sort(([a], [b]) => a - b);
  return { columns: terms.map(([column]) => column), coefficients: terms.map(([, value]) => value) };
}

function roughly(coordinates: Coordinates): number[] {
  const exponent = -Math.round(Math.max(...coordinates.map(log2Of)));
  return coordinates.map((value) => quotientToNumber(value, 1n, exponent));
}

/** Whether doubles suggest that one of the generators breaks the side, which then need not be tried in this round. */
function seemsBroken(normal: Coordinates, generators: readonly (readonly number[])[]): boolean {
  const rates = roughly(normal);
  return generators.some((generator) => {
    let [sum, size] = [0, 0];
    for (let k = 0; k < rates.length; k++) {
      sum += rates[k] * generator[k];
      size += Math.abs(rates[k] * generator[k]);
    }
    return sum < -1e-12 * size;
  });
}

/** Undefined for an empty set. Throws `OutOfTime` and `TooLarge`. */
export async function imageOf(question: ImageQuestion, budget: Budget): Promise<Image | undefined> {
  const { maximise, forms, rays = [], onGenerator, onFacet } = question;
  const start = maximise(NO_OBJECTIVE);
  if (start.kind === 'empty') return undefined;
  const mapped = (weight: bigint, { numerators }: Vector) =>
    primitive([weight, ...forms.map((form) => dot(form, numerators))]);
  const generators = [mapped(start.point.denominator, start.point), ...rays];
  const proofs = new Map<string, Maximum>();
  const tick = ticker(budget, () => ({
    activity: `${generators.length} corners and ${proofs.size} sides found`,
  }));
  let fresh = new Map<string, number[]>();

  /** The LP that proves the inequality. If it fails somewhere, that place becomes a generator instead. */
  function confirm(normal: Coordinates): Maximum | undefined {
    tick();
    const optimum = maximise(weightedSum(forms, opposite(normal.slice(1))));
    if (optimum.kind === 'empty') throw new Error('A set with a point is not empty');
    const isBounded = optimum.kind === 'optimal';
    const furthest = isBounded ? mapped(optimum.point.denominator, optimum.point) : mapped(0n, optimum.ray);
    if (isBounded && inner(normal, furthest) >= 0n) return optimum;
    if (!fresh.has(keyOf(furthest))) generators.push(furthest);
    fresh.set(keyOf(furthest), roughly(furthest));
    onGenerator?.(furthest, generators.length);
    return undefined;
  }

  function confirmEqualities(lines: readonly Coordinates[]): ImageSide[] {
    return lines.flatMap((normal) => {
      const above = confirm(normal);
      const below = above && confirm(opposite(normal));
      return below ? { normal, equality: true, proofs: [above, below], tight: [] } : [];
    });
  }

  let equalities: ImageSide[] | undefined;
  for (; ; fresh = new Map()) {
    const cone = { size: forms.length + 1, equalities: [], inequalities: generators.map(formOf) };
    const hull = describeCone(cone, { ...budget, onProgress: undefined });
    const lines = echelonOf(hull.lines);
    if (equalities?.length !== lines.length) equalities = confirmEqualities(lines);
    if (fresh.size > 0) {
      equalities = undefined;
      continue;
    }
    const sides = [...equalities];
    for (const ray of hull.rayNumbers()) {
      const tight = hull.tightAt(ray);
      // The side that holds no point is the face at infinity, 1 ≥ 0.
      if (tight.every((generator) => generators[generator][0] === 0n)) continue;
      const normal = reducedBy(lines, hull.numbers.coordinatesOf(ray));
      const known = proofs.get(keyOf(normal));
      const proof = known ?? (seemsBroken(normal, [...fresh.values()]) ? undefined : confirm(normal));
      if (!proof) continue;
      proofs.set(keyOf(normal), proof);
      sides.push({ normal, equality: false, proofs: [proof], tight });
      if (!known) await onFacet?.(normal, proof);
    }
    if (fresh.size === 0) return { generators, sides };
  }
}
