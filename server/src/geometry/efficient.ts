// The maximal efficient faces of several objectives. They answer one to one to those faces of the upper image (the
// values that can be reached or undercut) that positive weights expose, and that lie in no other such face.
import { OutOfTime } from '../exact/deadline';
import type { LinearForm, System } from '../exact/row';
import { analyse } from '../polyhedron/analyse';
import { withMaximiser, type Maximum } from '../polyhedron/optimum/maximise';
import { opposite, primitive, type Coordinates } from './cone/vectors';
import { TooLarge, type GeometryEffort } from './effort';
import { describeFace, type FaceFigures, type Reduced } from './face-figures';
import { imageOf, weightedSum, type Image, type ImageSide } from './image';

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

const weightsOf = (normal: Coordinates) => opposite(normal.slice(1));
const isPositive = (weights: Coordinates) => weights.every((weight) => weight > 0n);

/** The weights of the maximal efficient faces that are no facets of the upper image, but lie where its rim's meet. */
function weightsAlongRim({ generators, sides }: Image): Coordinates[] {
  const sidesAt = generators.map((): ImageSide[] => []);
  for (const side of sides) for (const generator of side.tight) sidesAt[generator].push(side);
  const isPoint = (generator: number) => generators[generator][0] !== 0n;
  const found = new Map<string, { tight: readonly number[]; weights: Coordinates }>();
  const visited = new Set<string>();

  /** Goes on to each side that meets the face and weighs the first objective which has no weight yet. */
  function descend(tight: readonly number[], weights: Coordinates): void {
    const key = `${tight.join()} ${weights.map((weight) => Number(weight > 0n)).join('')}`;
    if (visited.has(key)) return;
    visited.add(key);
    const missing = weights.indexOf(0n);
    if (missing < 0) return void found.set(tight.join(), { tight, weights });
    const isTight = new Set(tight);
    for (const side of new Set(tight.filter(isPoint).flatMap((point) => sidesAt[point]))) {
      const own = weightsOf(side.normal);
      if (own[missing] === 0n || isPositive(own)) continue;
      const small = primitive(own);
      descend(
        side.tight.filter((generator) => isTight.has(generator)),
        weights.map((weight, k) => weight + small[k]),
      );
    }
  }
  descend([...generators.keys()], new Array<bigint>(generators[0].length - 1).fill(0n));

  const holdersAt = sidesAt.map((own) =>
    own.filter(({ normal }) => isPositive(weightsOf(normal))).map(({ tight }) => tight),
  );
  for (const { tight } of found.values()) for (const generator of tight) holdersAt[generator].push(tight);
  const liesIn = (tight: readonly number[], other: readonly number[]) =>
    other.length > tight.length && tight.every((generator) => other.includes(generator));
  return [...found.values()]
    .filter(({ tight }) => !holdersAt[tight[0]].some((other) => liesIn(tight, other)))
    .map(({ weights }) => weights);
}

/** A minimal representation, as section 6 of the paper proposes; or as near to one as half of the time allows. */
async function reducedForm(system: System, { deadline }: GeometryEffort): Promise<Reduced | undefined> {
  const analysis = await analyse(system, { deadline: (Date.now() + deadline) / 2, roundingTolerance: 0 });
  if (analysis.kind === 'empty') return undefined;
  if (analysis.kind === 'undecided') return { whole: system, system };
  const tight = new Set(analysis.hull.tightRows);
  const rows = system.rows.flatMap((row, k) => (analysis.kept[k] ? { ...row, equality: tight.has(k) } : []));
  return { whole: system, system: { ...system, rows } };
}

function byTightRows(a: EfficientFace, b: EfficientFace): number {
  const at = a.tight.findIndex((row, k) => row !== b.tight[k]);
  return b.dimension - a.dimension || (at < 0 ? 0 : a.tight[at] - (b.tight[at] ?? -1));
}

/** For objectives that are all to be maximised. Undefined for an empty set. */
export async function efficientSet(
  whole: System,
  forms: readonly LinearForm[],
  effort: GeometryEffort,
): Promise<EfficientSet | undefined> {
  const faces: EfficientFace[] = [];
  try {
    const reduced = await reducedForm(whole, effort);
    if (!reduced) return undefined;
    const add = async (weights: Coordinates, proof: Maximum) =>
      void faces.push({
        ...(await describeFace(reduced, proof, effort.deadline)),
        weights: primitive(weights),
      });
    return await withMaximiser(reduced.system, effort.deadline, async (maximise) => {
      const rays = forms.map((_, axis) => [0n, ...forms.map((_, k) => (k === axis ? -1n : 0n))]);
      const onFacet = async (normal: Coordinates, proof: Maximum) => {
        if (isPositive(weightsOf(normal))) await add(weightsOf(normal), proof);
      };
      const image = await imageOf({ maximise, forms, rays, onFacet }, effort);
      if (!image) return undefined;
      for (const weights of weightsAlongRim(image)) {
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
