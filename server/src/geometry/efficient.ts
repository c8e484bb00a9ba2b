// Multi-objective linear programming: the maximal efficient (Pareto-optimal) faces, by weighted sums. They match the
// maximal faces of the upper image (the values that can be reached or undercut) that positive weights expose.
import { checkDeadline, OutOfTime, TooLarge, type Budget, type Deadline } from '../base/budget';
import { dot, faceOf, scaledSlack, type LinearForm, type Row, type System } from '../exact/row';
import { entryOf, moved, type Vector } from '../exact/vector';
import { ExactBasis, isNonbasicFree } from '../lp/exact-basis';
import { analyse } from '../polyhedron/analyse';
import { withMaximiser, type Maximum } from '../polyhedron/optimum/maximise';
import { minimalSystem } from '../polyhedron/representations/list';
import { formOf, opposite, primitive, type Coordinates } from './cone/vectors';
import { imageOf, weightedSum, type Image } from './image';

export interface EfficientFace extends FaceFigures {
  /** Positive, and just this face is optimal under them. */
  readonly weights: readonly bigint[];
}

export interface EfficientSet {
  readonly faces: readonly EfficientFace[];
  /** Why there may be more. */
  readonly unfinished?: string;
  /** The upper image, if it was finished. */
  readonly image?: Image;
}

/** Weights, and the generators of the upper image that are optimal under them. */
interface WeightedSide {
  readonly weights: Coordinates;
  readonly tight: ReadonlySet<number>;
}

const weightsOf = (normal: Coordinates) => opposite(normal.slice(1));
const isPositive = (weights: Coordinates) => weights.every((weight) => weight > 0n);

/** The weights of the maximal efficient faces that are no facets of the upper image, but lie where its rim's meet. */
function weightsAlongRim({ generators, sides }: Image, deadline: Deadline): Coordinates[] {
  const sidesAt = generators.map((): WeightedSide[] => []);
  for (const { normal, tight } of sides) {
    const side = { weights: primitive(weightsOf(normal)), tight: new Set(tight) };
    for (const generator of tight) sidesAt[generator].push(side);
  }
  const axes = [...generators[0].slice(1).keys()];
  const sumOf = (some: readonly WeightedSide[]) =>
    axes.map((axis) => some.reduce((sum, { weights }) => sum + weights[axis], 0n));
  const found: WeightedSide[] = [];
  const visited = new Set<string>();

  /** Unless the least face that holds these is efficient, goes on to each side that weighs an objective it does not. */
  function descend(tight: readonly number[]): void {
    const points = tight.filter((generator) => generators[generator][0] !== 0n);
    if (points.length === 0 || visited.has(tight.join())) return;
    visited.add(tight.join());
    checkDeadline(deadline);
    const holders = sidesAt[points[0]].filter((side) => tight.every((own) => side.tight.has(own)));
    if (holders.some(({ weights }) => isPositive(weights))) return;
    const weights = sumOf(holders);
    const missing = weights.indexOf(0n);
    if (missing < 0) return void found.push({ weights, tight: new Set(tight) });
    for (const side of new Set(points.flatMap((point) => sidesAt[point]))) {
      if (side.weights[missing] > 0n && !isPositive(side.weights))
        descend(tight.filter((own) => side.tight.has(own)));
    }
  }
  // No other generator lies on an efficient face, and the added directions alone would double the work for each objective.
  descend([...generators.keys()].filter((generator) => isPositive(sumOf(sidesAt[generator]))));

  return found.flatMap(({ weights, tight }) => {
    checkDeadline(deadline);
    const own = [...tight];
    const isInside = found.some(
      (other) => other.tight.size > tight.size && own.every((generator) => other.tight.has(generator)),
    );
    return isInside ? [] : [weights];
  });
}

/** A minimal representation, as section 6 of the paper proposes; or as near to one as half of the time allows. */
async function reducedForm(system: System, { deadline }: Budget): Promise<Reduced | undefined> {
  const analysis = await analyse(system, { deadline: (Date.now() + deadline) / 2, roundingTolerance: 0 });
  if (analysis.kind === 'empty') return undefined;
  return {
    whole: system,
    system: analysis.kind === 'undecided' ? system : minimalSystem(system, analysis).system,
  };
}

function byTightRows(a: EfficientFace, b: EfficientFace): number {
  const at = a.tight.findIndex((row, k) => row !== b.tight[k]);
  return b.dimension - a.dimension || (at < 0 ? 0 : a.tight[at] - (b.tight[at] ?? -1));
}

/** For objectives that are all to be maximised. Undefined for an empty set. */
export async function efficientSet(
  whole: System,
  forms: readonly LinearForm[],
  budget: Budget,
): Promise<EfficientSet | undefined> {
  const faces: EfficientFace[] = [];
  try {
    const reduced = await reducedForm(whole, budget);
    if (!reduced) return undefined;
    const add = async (weights: Coordinates, proof: Maximum) =>
      void faces.push({
        ...(await describeFace(reduced, proof, budget.deadline)),
        weights: primitive(weights),
      });
    return await withMaximiser(reduced.system, budget.deadline, async (maximise) => {
      const rays = forms.map((_, axis) => [0n, ...forms.map((_, k) => (k === axis ? -1n : 0n))]);
      const onFacet = async (normal: Coordinates, proof: Maximum) => {
        if (isPositive(weightsOf(normal))) await add(weightsOf(normal), proof);
      };
      const image = await imageOf({ maximise, forms, rays, onFacet }, budget);
      if (!image) return undefined;
      for (const weights of weightsAlongRim(image, budget.deadline)) {
        const optimum = maximise(weightedSum(forms, weights));
        if (optimum.kind !== 'optimal') throw new Error('The weights of a face have an optimum');
        await add(weights, optimum);
      }
      return { faces: faces.sort(byTightRows), image };
    });
  } catch (error) {
    if (!(error instanceof OutOfTime || error instanceof TooLarge)) throw error;
    return {
      faces: faces.sort(byTightRows),
      unfinished: error instanceof TooLarge ? error.message : 'time ran out',
    };
  }
}

// The implicit equalities, dimension and minimal size of an LP's optimal face, from the edges at its optimal basis.

/** Up to this many edges from the optimal vertex, a face is analysed in coordinates along them. */
const MOST_EDGES = 12;

export interface FaceFigures {
  /** I_max, ascending. */
  readonly tight: readonly number[];
  readonly dimension: number;
  readonly minimalSize: number;
}

/** A set by all of its rows, and by fewer. */
export interface Reduced {
  readonly whole: System;
  readonly system: System;
}

/** The system in the points `origin + Σ t × edge`, without the rows that are constant there. */
function alongEdges({ rows }: System, origin: Vector, edges: readonly Vector[]): System {
  const local = rows.flatMap((row): Row[] => {
    const rates = edges.map(({ numerators }) => dot(row, numerators) * origin.denominator);
    if (rates.every((rate) => rate === 0n)) return [];
    const [bound, ...coefficients] = primitive([scaledSlack(row, origin), ...rates]);
    return [{ ...formOf(coefficients), bound, denominator: 1n, equality: row.equality }];
  });
  return { variableCount: edges.length, rows: local };
}

/** The figures of the face on which an LP over the reduced system is optimal. Throws `OutOfTime`. */
export async function describeFace(
  { whole, system }: Reduced,
  proof: Maximum,
  deadline: Deadline,
): Promise<FaceFigures> {
  const face = faceOf(system, proof.combination.rows);
  const isLoose = (entry: number) => isNonbasicFree(entry) || !face.rows[entry].equality;
  let edges: Vector[] | undefined;
  if (proof.basis.filter(isLoose).length <= MOST_EDGES) {
    const basis = new ExactBasis(face, proof.basis, deadline);
    edges = basis.entries.flatMap((entry, position) =>
      isLoose(entry) ? { numerators: primitive(basis.edge(position, -1n).numerators), denominator: 1n } : [],
    );
  }
  const analysis = await analyse(edges ? alongEdges(face, proof.point, edges) : face, {
    deadline,
    roundingTolerance: 0,
  });
  if (analysis.kind === 'empty') throw new Error('An optimal face is not empty');
  if (analysis.kind === 'undecided' || !analysis.summary) throw new OutOfTime();
  const { hull, dimension, summary } = analysis;
  const inside = edges?.reduce(
    (point, edge, k) => moved(point, entryOf(hull.innerPoint, k), edge),
    proof.point,
  );
  return {
    tight: [...whole.rows.keys()].filter(
      (row) => scaledSlack(whole.rows[row], inside ?? hull.innerPoint) === 0n,
    ),
    dimension,
    minimalSize: whole.variableCount - dimension + summary.minimalSize - hull.basis.length,
  };
}
