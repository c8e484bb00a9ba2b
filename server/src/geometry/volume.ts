// The exact volume of a polytope by recursive pyramid decomposition, from one vertex of each face over the facets that
// miss it. Each face is measured once, in the coordinates that its equations leave free, so no root is needed.
import { checkMemory, ticker, type Budget } from '../base/budget';
import { absolute } from '../exact/integer';
import { add, multiply, ONE, rational, ZERO, type Rational } from '../exact/rational';
import { pivotOf, slidAlong } from './cone/echelon';
import { compareLexically, inner, type Coordinates } from './cone/vectors';

/** A bounded set of full dimension. */
export interface Polytope {
  /** Among them all of its vertices. */
  readonly points: readonly Coordinates[];
  readonly facets: readonly Coordinates[];
  /** The facets at each point, ascending. */
  readonly facetsAt: readonly (readonly number[])[];
}

interface Face {
  readonly points: readonly number[];
  /** The polytope's facets that hold it, ascending. */
  readonly tight: readonly number[];
  /** The homogeneous coordinates that are free on it. */
  readonly free: readonly number[];
  /** One of the polytope's facets in those coordinates. */
  reduced(facet: number): Coordinates;
}

const BYTES_OF_A_FACE = 300;

/** By Bareiss's method, without its sign. It uses the matrix up. */
function determinantOf(matrix: bigint[][]): bigint {
  let previous = 1n;
  for (let step = 0; step < matrix.length; step++) {
    const found = matrix.findIndex((row, k) => k >= step && row[step] !== 0n);
    [matrix[step], matrix[found]] = [matrix[found], matrix[step]];
    const source = matrix[step];
    for (const row of matrix.slice(step + 1)) {
      for (let k = step + 1; k < row.length; k++)
        row[k] = (row[k] * source[step] - row[step] * source[k]) / previous;
    }
    previous = source[step];
  }
  return absolute(previous);
}

function holds(ascending: readonly number[], value: number): boolean {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return ascending[low] === value;
}

interface Base {
  readonly points: number[];
  /** The polytope's facets that cut it out of the face. */
  readonly cutters: number[];
}

/**
 * The facets of a face that miss its first point. `counts` has a zero for each of the polytope's facets, and is left
 * so.
 */
function basesOf({ facetsAt }: Polytope, face: Face, counts: Int32Array): Base[] {
  const met: number[] = [];
  for (const point of face.points)
    for (const facet of facetsAt[point]) if (counts[facet]++ === 0) met.push(facet);
  const atApex = facetsAt[face.points[0]];
  const candidates = met.filter((facet) => counts[facet] >= face.free.length - 1 && !holds(atApex, facet));
  const sizes = candidates.map((facet) => counts[facet]);
  // For a moment a candidate's count says which list is its own.
  candidates.forEach((facet, k) => (counts[facet] = ~k));
  const lists = candidates.map((): number[] => []);
  for (const point of face.points)
    for (const facet of facetsAt[point]) if (counts[facet] < 0) lists[~counts[facet]].push(point);
  candidates.forEach((facet, k) => (counts[facet] = sizes[k]));

  const bases = candidates.flatMap((facet, k) => {
    const points = lists[k];
    if (face.tight.length === 0) return { points, cutters: [facet] };
    const cutters = facetsAt[points[0]].filter(
      (other) =>
        other === facet ||
        (counts[other] >= points.length &&
          counts[other] < face.points.length &&
          points.every((point) => holds(facetsAt[point], other))),
    );
    return cutters[0] === facet && cutters.every((other) => counts[other] === points.length)
      ? { points, cutters }
      : [];
  });
  for (const facet of met) counts[facet] = 0;
  return bases;
}

function faceOn(face: Face, points: number[], tight: number[], equation: Coordinates, pivot: number): Face {
  const known = new Map<number, Coordinates>();
  return {
    points,
    tight,
    free: face.free.filter((column) => column !== pivot),
    reduced(facet) {
      const row = known.get(facet) ?? slidAlong(face.reduced(facet), equation, pivot);
      known.set(facet, row);
      return row;
    },
  };
}

/** Throws `OutOfTime` and `TooLarge`. */
export function volumeOf(polytope: Polytope, budget: Budget): Rational {
  const { points, facets } = polytope;
  const known = new Map<string, Rational>();
  const counts = new Int32Array(facets.length);
  const tick = ticker(budget, () => ({ activity: `${known.size} faces measured` }));

  /** The volume times the factorial of the dimension. */
  function measure(face: Face): Rational {
    tick();
    if (face.free.length === 1) return ONE;
    if (face.points.length === face.free.length) {
      const corners = face.points.map((point) => face.free.map((column) => points[point][column]));
      const weights = corners.reduce((product, [weight]) => product * weight, 1n);
      return rational(determinantOf(corners), weights);
    }
    const apex = points[face.points[0]];
    let sum = ZERO;
    for (const base of basesOf(polytope, face, counts)) {
      const equation = face.reduced(base.cutters[0]);
      const pivot = pivotOf(equation);
      const tight = [...face.tight, ...base.cutters].sort((a, b) => a - b);
      const key = tight.join();
      const size = known.get(key) ?? measure(faceOn(face, base.points, tight, equation, pivot));
      known.set(key, size);
      sum = add(
        sum,
        multiply(size, { num: inner(equation, apex), den: apex[0] * absolute(equation[pivot]) }),
      );
    }
    checkMemory(budget, known.size * BYTES_OF_A_FACE, () => `${known.size} faces`);
    return sum;
  }

  // Faces that take their apexes in one order share more of their bases.
  const free = [...points[0].keys()];
  const whole = measure({
    points: [...points.keys()].sort((a, b) => compareLexically(points[a], points[b])),
    tight: [],
    free,
    reduced: (facet) => facets[facet],
  });
  return multiply(
    whole,
    rational(
      1n,
      free.slice(1).reduce((product, k) => product * BigInt(k), 1n),
    ),
  );
}
