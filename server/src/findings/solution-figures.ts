// A solution as plain data for scripts.
import { toFraction } from '../exact/rational';
import { entriesOf, type Vector } from '../exact/vector';
import type { Model } from '../model/model';
import { numberedFromOne } from './figures';
import { objectiveNotices, type Efficient, type Solution } from './objectives';

export function exactTexts(vector: Vector): string[] {
  return entriesOf(vector).map(toFraction);
}

function efficientFigures({ faces, unfinished }: Efficient) {
  const status = faces.length > 0 ? 'optimal' : unfinished ? 'undecided' : 'unbounded';
  const listed = faces.map(({ tight, dimension, minimalSize, weights }) => ({
    tight: numberedFromOne(tight),
    dimension,
    minimalSize,
    weights: weights.map(String),
  }));
  return { status, complete: unfinished === undefined, faces: listed } as const;
}

function ownFigures(solution: Solution) {
  if (solution.kind === 'efficient') return efficientFigures(solution);
  if (solution.kind === 'empty' || solution.kind === 'undecided') return { status: solution.kind, faces: [] };
  const point = exactTexts(solution.point);
  if (solution.kind === 'unbounded')
    return { status: solution.kind, point, ray: solution.ray.map(String), faces: [] };
  const { kind, value, tight, dimension } = solution;
  const faces = [{ tight: numberedFromOne(tight), dimension }];
  return { status: kind, value: toFraction(value), point, unique: dimension === 0, faces };
}

export function solutionFigures({ variables, integers, otherParts }: Model, solution: Solution) {
  const { status, ...rest } = ownFigures(solution);
  const isRelaxed = integers.length > 0 || otherParts.some(({ constrains }) => constrains);
  const setAside = objectiveNotices({ otherParts });
  return {
    status,
    variables,
    ...(isRelaxed && { relaxation: true }),
    ...(setAside.length > 0 && { setAside }),
    ...rest,
  };
}
