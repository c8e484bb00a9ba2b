// The exact volume of a set.
import { checkMemory, type Budget } from '../base/budget';
import { dimensionOfPoints } from '../diagnostics/points';
import { ONE, toFraction, ZERO, type Rational } from '../exact/rational';
import { coordinatesOf, type Coordinates } from '../geometry/cone/vectors';
import { generatorsIn, hullOf } from '../geometry/convex-hull';
import { exactCoordinates, generatorsOf, slackForm } from '../geometry/generators';
import { weightedSum } from '../geometry/image';
import { volumeOf } from '../geometry/volume';
import { systemOf, type Model, type PointModel } from '../model/model';
import { withMaximiser } from '../polyhedron/optimum/maximise';
import { minimalSystem } from '../polyhedron/representations/list';
import { operation } from './operation';
import type { Subject } from './select-face';
import { NO_SOLUTION, relaxedFace } from './sets';
import { analysedSet } from './vertices';

export type Volume = Rational | 'infinite' | 'empty';

async function volumeOfPoints(model: PointModel, budget: Budget): Promise<Volume> {
  const polar = systemOf(model);
  if (polar.rows.length === 0) return 'empty';
  if (dimensionOfPoints(model, budget.deadline) < model.variables.length) return ZERO;
  const isDirection = (coordinates: Coordinates) =>
    coordinates[0] === 0n && coordinates.some((value) => value !== 0n);
  if (generatorsIn(polar).some(({ coordinates }) => isDirection(coordinates))) return 'infinite';
  const hull = await hullOf(
    { ...polar, rows: polar.rows.filter(({ columns }) => columns.length > 0) },
    budget,
    true,
  );
  // Only zero rays are left out, so this is the one point of a space without variables.
  if (!hull) return ONE;
  const facetsAt = hull.generators.map((): number[] => []);
  hull.incidence.forEach((points, facet) => points.forEach((point) => facetsAt[point].push(facet)));
  return volumeOf({ points: hull.generators, facets: hull.facets, facetsAt }, budget);
}

/** In all the variables. Throws `OutOfTime` and `TooLarge`. */
export async function volumeOfModel(model: Model, face: readonly number[], budget: Budget): Promise<Volume> {
  if (model.kind === 'points') return volumeOfPoints(model, budget);
  const checked = await analysedSet(model, face, budget);
  if (!checked) return 'empty';
  const size = model.variables.length;
  if (checked.analysis.dimension < size) return ZERO;
  const { system } = minimalSystem(checked.system, checked.analysis);
  // Some slack grows along every ray, so one LP finds them however many vertices there are.
  const slack = weightedSum(
    system.rows,
    system.rows.map(() => -1n),
  );
  if ((await withMaximiser(system, budget.deadline, (maximise) => maximise(slack))).kind === 'unbounded')
    return 'infinite';

  const points: Coordinates[] = [];
  const facetsAt: number[][] = [];
  for await (const { lines, generators: corners } of generatorsOf(system, budget)) {
    if (lines.length > 0) return 'infinite';
    for (const corner of corners) {
      points.push(exactCoordinates(corner));
      facetsAt.push(corner.tight());
    }
    checkMemory(budget, points.length * (100 + 60 * size), () => `${points.length} vertices`);
  }
  return volumeOf(
    { points, facetsAt, facets: system.rows.map((row) => coordinatesOf(slackForm(row), size + 1)) },
    budget,
  );
}

/** `0` for an empty set. */
export function volumeText(volume: Volume): string {
  return volume === 'infinite' ? volume : volume === 'empty' ? '0' : toFraction(volume);
}

export const volume = operation(async (subject: Subject, run) => {
  const result = await volumeOfModel(subject.model, await relaxedFace(subject, run), run);
  if (result === 'empty') run.notify('remark', [NO_SOLUTION]);
  return result;
});
