// What the commands on sets have in common.
import { OutOfTime, TooLarge, type Budget } from '../base/budget';
import { writeComputed } from '../formats/convert';
import type { Target } from '../formats/write';
import { hullModel, relaxationNotices, type ComputedSet } from '../operations/sets';
import type { Invocation } from './args/command';
import { EXIT, Failure } from './failure';
import { displayPath, tellNote } from './io/messages';
import { writeDocument } from './io/terminal';
import { withProgress, type ProgressBar } from './progress';
import type { ValidSource } from './source';

/** Runs the work under the limits, and fails clearly at one. */
export async function computing<Result>(
  invocation: Invocation,
  sources: readonly ValidSource[],
  work: (budget: Budget, bar: ProgressBar) => Promise<Result>,
): Promise<Result> {
  for (const { path, model } of sources) {
    for (const notice of relaxationNotices(model))
      tellNote(invocation.terminal, `${displayPath(path)}: ${notice}`);
  }
  try {
    return await withProgress(invocation, sources[0].path, work);
  } catch (error) {
    if (!(error instanceof OutOfTime || error instanceof TooLarge)) throw error;
    throw new Failure(
      `${displayPath(sources[0].path)}: ${error instanceof TooLarge ? error.message : 'time ran out'}`,
    );
  }
}

/** A file of points as their hull. */
export async function withConstraints(invocation: Invocation, source: ValidSource): Promise<ValidSource> {
  if (source.model.kind !== 'points') return source;
  const { model } = await computing(invocation, [source], (budget) => hullModel(source.model, budget));
  return { ...source, model };
}

/** Says so if the set is empty, and gives the exit code. */
export function exitFor({ terminal }: Invocation, { path }: ValidSource, isEmpty: boolean): number {
  if (isEmpty) tellNote(terminal, `${displayPath(path)}: the system has no solution; check says why`);
  return isEmpty ? EXIT.findings : EXIT.done;
}

export async function printSet(
  invocation: Invocation,
  source: ValidSource,
  set: ComputedSet,
  target: Target,
): Promise<number> {
  const path = displayPath(source.path);
  const result = await writeComputed(set.model, target);
  if ('refusal' in result) throw new Failure(`${path}: the result ${result.refusal}`);
  for (const loss of result.losses) tellNote(invocation.terminal, `${path}: ${loss}`);
  writeDocument(invocation.terminal.output, result.text);
  return exitFor(invocation, source, set.isEmpty);
}
