// The library's functions on sets.
import { OutOfTime, TooLarge, type Budget } from '../base/budget';
import { writeComputed } from '../formats/convert';
import { compareModels, comparisonFigures } from '../operations/compare';
import {
  asConstraints,
  keptColumns,
  minimalConstraints,
  projectionModel,
  type ComputedSet,
} from '../operations/sets';
import { cornerFigures, cornersOf } from '../operations/vertices';
import { volumeOfModel, volumeText } from '../operations/volume';
import { usableMemory } from '../threads/memory';
import { checkedTarget, checkOption, deadlineOf, parsedOf, selectedFace, textOf } from './systems';
import {
  PolyminError,
  type Comparison,
  type HullOptions,
  type LinearSystem,
  type ProjectOptions,
  type SetOptions,
  type Target,
  type TimeOption,
  type Vertices,
  type VerticesOptions,
} from './types';

async function computing<Result>(
  options: TimeOption,
  work: (budget: Budget) => Promise<Result>,
): Promise<Result> {
  try {
    return await work({ deadline: deadlineOf(options), memory: usableMemory() });
  } catch (error) {
    if (error instanceof OutOfTime) throw new PolyminError('undecided', 'time ran out');
    throw error instanceof TooLarge ? new PolyminError('too-large', error.message) : error;
  }
}

async function setOf(system: LinearSystem, options: SetOptions, { deadline }: Budget) {
  const parsed = parsedOf(system);
  return { model: parsed.model, face: (await selectedFace(parsed, options, deadline)).rows };
}

async function printed({ model }: ComputedSet, target: Target, options: HullOptions): Promise<string> {
  return textOf(await writeComputed(model, target), options);
}

/** The vertices, rays and lines, as `polymin vertices` gives them. */
export function vertices(system: LinearSystem, options: VerticesOptions = {}): Promise<Vertices> {
  return computing(options, async (budget) => {
    const { model, face } = await setOf(system, options, budget);
    const hasTight = options.tight === true;
    checkOption(
      !(hasTight && model.kind === 'points'),
      'tight needs constraints, but the system lists points',
    );
    return cornerFigures(model, cornersOf(model, face, budget, hasTight), budget, hasTight);
  });
}

/** The text that `polymin hull` prints. */
export function hull(system: LinearSystem, options: HullOptions = {}): Promise<string> {
  return computing(options, async (budget) => {
    const target = checkedTarget(options.to ?? 'ine');
    return printed(await minimalConstraints(parsedOf(system).model, budget), target, options);
  });
}

/** The text that `polymin project` prints. */
export function project(system: LinearSystem, options: ProjectOptions): Promise<string> {
  return computing(options ?? {}, async (budget) => {
    const { onto, eliminate, to = 'poly' } = options ?? {};
    const names = onto ?? eliminate;
    checkOption(
      Array.isArray(names) && !(onto && eliminate),
      'give either onto or eliminate, as a list of names',
    );
    const target = checkedTarget(to);
    const { model, face } = await setOf(system, options, budget);
    const kept = keptColumns(model, names as readonly string[], onto !== undefined);
    if ('error' in kept) throw new PolyminError('bad-option', kept.error);
    return printed(
      await projectionModel(await asConstraints(model, budget), face, kept, budget),
      target,
      options,
    );
  });
}

/** How the two sets differ, as `polymin compare` gives it. */
export function compare(
  first: LinearSystem,
  second: LinearSystem,
  options: SetOptions = {},
): Promise<Comparison> {
  return computing(options, async (budget) =>
    comparisonFigures(
      await compareModels(await setOf(first, options, budget), await setOf(second, options, budget), budget),
    ),
  );
}

/** The exact volume in all the variables, or `'infinite'`. */
export function volume(system: LinearSystem, options: SetOptions = {}): Promise<string> {
  return computing(options, async (budget) => {
    const { model, face } = await setOf(system, options, budget);
    return volumeText(await volumeOfModel(model, face, budget));
  });
}
