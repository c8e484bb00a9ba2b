// The work behind the commands on sets. It goes on until it is done or cancelled.
import { compareModels, comparisonLines } from '../../operations/compare';
import { asConstraints, minimalConstraints, projectionModel } from '../../operations/sets';
import { cornersOf } from '../../operations/vertices';
import { eliminationOf } from '../../operations/eliminate';
import { volumeOfModel } from '../../operations/volume';
import { pointsExt } from '../../formats/writers/points';
import { TooLarge, type Budget, type Activity } from '../../base/budget';
import { LIMITS } from '../../model/limits';
import type { Model } from '../../model/model';
import { availableThreads } from './analyse-job';

/** A limit is an answer, and no reason to distrust the worker. */
function limited<Params, Result>(work: (params: Params, budget: Budget) => Promise<Result>) {
  return async (params: Params, onProgress: (progress: Activity) => void) => {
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

async function verticesText({ model, face, tight }: Subject & { tight: boolean }, budget: Budget) {
  let text = '';
  for await (const piece of pointsExt(
    model,
    cornersOf(model, face, budget, tight && model.kind !== 'points'),
  )) {
    text += piece;
    if (text.length > LIMITS.fileBytes)
      throw new TooLarge('its text', { ...budget, memory: LIMITS.fileBytes });
  }
  return text;
}

export const SET_JOBS = {
  vertices: limited(verticesText),
  hull: limited(({ model }: Subject, budget) => minimalConstraints(model, budget)),
  volume: limited(({ model, face }: Subject, budget) => volumeOfModel(model, face, budget)),
  project: limited(async ({ model, face, kept }: Subject & { kept: number[] }, budget) =>
    projectionModel(await asConstraints(model, budget), face, kept, budget),
  ),
  eliminate: limited(({ model, column }: { model: Model; column: number }, budget) =>
    eliminationOf(model, column, budget),
  ),
  compare: limited(
    async (
      { first, second, names }: { first: Subject; second: Subject; names: [string, string] },
      budget,
    ) => [...comparisonLines(await compareModels(first, second, budget), names)],
  ),
};
