// Every variable's least and greatest value.
import { compare, rational } from '../exact/rational';
import { faceOf } from '../exact/row';
import { generatorsIn, withApex } from '../geometry/convex-hull';
import { systemOf, type Model, type PointModel } from '../model/model';
import { variableRanges, type Ends } from '../polyhedron/optimum/ranges';
import { limitText, UNDECIDED } from './json';
import { operation, refuse } from './operation';
import type { Subject } from './select-face';
import { NO_SOLUTION, relaxedFace } from './sets';

/** Undefined if the file lists nothing. */
function rangesOfPoints(model: PointModel): Ends[] | undefined {
  const polar = systemOf(model);
  const generators = withApex(generatorsIn(polar), polar.variableCount);
  const [points, directions] = [true, false].map((isPoint) =>
    generators.filter(({ coordinates }) => (coordinates[0] !== 0n) === isPoint),
  );
  if (points.length === 0) return undefined;
  return model.variables.map((_, column) => {
    const values = points.map(({ coordinates }) => rational(coordinates[column + 1], coordinates[0]));
    const endTowards = (direction: 1 | -1) =>
      directions.some(
        ({ coordinates: { [column + 1]: rate }, isLine }) =>
          rate !== 0n && (isLine || rate > 0n === direction > 0),
      )
        ? null
        : values.reduce((best, value) => (compare(value, best) === direction ? value : best));
    return { 1: endTowards(1), [-1]: endTowards(-1) };
  });
}

export const ranges = operation(async (subject: Subject, run): Promise<readonly Ends[]> => {
  const { model } = subject;
  const face = await relaxedFace(subject, run);
  const found =
    model.kind === 'points'
      ? rangesOfPoints(model)
      : await variableRanges(faceOf(systemOf(model), face), run);
  return found ?? refuse('empty', NO_SOLUTION);
});

export function rangesFigures({ variables }: Model, ends: readonly Ends[]) {
  const [lower, upper] = ([-1, 1] as const).map((direction) => ends.map((own) => limitText(own[direction])));
  return { variables, lower, upper, complete: ![...lower, ...upper].includes(UNDECIDED) };
}
