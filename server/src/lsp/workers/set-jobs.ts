// The work behind the commands on sets. It goes on until it is done or cancelled.
import { compareModels, comparisonLines } from '../../findings/sets/comparison';
import { asConstraints, minimalConstraints, projectionModel } from '../../findings/sets/constraints';
import { cornersOf } from '../../findings/sets/corners';
import { eliminationOf } from '../../findings/sets/elimination';
import { volumeOfModel } from '../../findings/sets/volume';
import { pointsExt } from '../../formats/writers/points';
import { TooLarge, type GeometryEffort, type GeometryProgress } from '../../geometry/effort';
import { LIMITS } from '../../model/limits';
import type { Model } from '../../model/model';
import { availableThreads } from './analyse-job';

/** A limit is an answer, and no reason to distrust the worker. */
function limited<Params, Result>(work: (params: Params, effort: GeometryEffort) => Promise<Result>) {
  return async (params: Params, onProgress: (progress: GeometryProgress) => void) => {
    try {
      return { result: await work(params, { deadline: Infinity, onProgress, threads: availableThreads() }) };
    } catch (error) {
      if (error instanceof TooLarge) return { refusal: error.message };
      throw error;
    }
  };
}

interface Subject {
  readonly model: Model;
  readonly face: readonly number[];
}

async function verticesText({ model, face, tight }: Subject & { tight: boolean }, effort: GeometryEffort) {
  let text = '';
  for await (const piece of pointsExt(model, cornersOf(model, face, effort, tight && !model.listsPoints))) {
    text += piece;
    if (text.length > LIMITS.fileBytes)
      throw new TooLarge('its text', { ...effort, memory: LIMITS.fileBytes });
  }
  return text;
}

export const SET_JOBS = {
  vertices: limited(verticesText),
  hull: limited(({ model }: Subject, effort) => minimalConstraints(model, effort)),
  volume: limited(({ model, face }: Subject, effort) => volumeOfModel(model, face, effort)),
  project: limited(async ({ model, face, kept }: Subject & { kept: number[] }, effort) =>
    projectionModel(await asConstraints(model, effort), face, kept, effort),
  ),
  eliminate: limited(({ model, column }: { model: Model; column: number }, effort) =>
    eliminationOf(model, column, effort),
  ),
  compare: limited(
    async (
      { first, second, names }: { first: Subject; second: Subject; names: [string, string] },
      effort,
    ) => [...comparisonLines(await compareModels(first, second, effort), names)],
  ),
};
