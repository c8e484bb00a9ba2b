import { shortened } from '../base/text';
import { isZero } from '../exact/rational';
import { LIMITS } from '../model/limits';
import { systemOf, type Model, type Problem, type Written } from '../model/model';
import { sameFace, sameLists, sameObjective, sameRowsInAnyForm } from '../model/sameness';
import { FORMATS, outputOf, type Target } from './descriptors';
import { loadReader } from './registry';
import { holds, lossesIn, notesOnText, objectivesHeld, writeModel } from './write';
import { objectiveForSolvers } from './writers/for-solvers';

/** A new file would lack the parts that are not linear, and no warning stays with a file that a solver is given. */
export function obstacleInParts({ otherParts }: Model, target: Target): string | undefined {
  const parts = otherParts.filter(({ constrains }) => constrains).map(({ description }) => description);
  if (parts.length === 0) return undefined;
  return `cannot be written anew as ${target}: without its ${parts.join(' and ')} it would be another model. A rewrite in place keeps them, as with minimize --write.`;
}

/** A large sparse system with all its zeros spelled out would not fit in memory. */
function obstacleInSize({ constraints, variables }: Model, target: Target): string | undefined {
  const { isDense } = outputOf(target);
  if (!isDense || constraints.length * variables.length * '0 '.length <= LIMITS.editorBytes) return undefined;
  return `cannot be written as ${target}, which spells out every zero: that takes over ${LIMITS.editorBytes / 2 ** 20} MB. Choose lp or poly.`;
}

/** The formats of solvers cannot always tell a lone objective of zero from none. */
function objectivesThatCount({ objectives }: Model) {
  const isVoid =
    objectives.length === 1 && objectives[0].columns.length === 0 && isZero(objectives[0].constant);
  return isVoid ? [] : objectives;
}

/** Whether `copy` has all of the model that the target holds. A writer may scale rows and move bounds. */
function isFaithful(copy: Model, model: Model, target: Target): boolean {
  const objectives = objectivesThatCount({ ...model, objectives: objectivesHeld(model, target) });
  return (
    copy.variables.length === model.variables.length &&
    sameRowsInAnyForm(systemOf(copy).rows, systemOf(model).rows) &&
    sameLists(
      objectivesThatCount(copy),
      holds(target, 'fractions') ? objectives : objectives.map(objectiveForSolvers),
      sameObjective,
    ) &&
    sameLists(copy.integers, holds(target, 'integers') ? model.integers : []) &&
    sameLists(copy.faces, holds(target, 'faces') ? model.faces : [], sameFace) &&
    copy.otherParts.length === 0
  );
}

/** Scaling a row, or spelling out its zeros, can take a system past a limit that its own file kept. */
function describeError(text: string, { span, message }: Problem): string {
  const fromLineStart = text.slice(text.lastIndexOf('\n', span.start) + 1, span.end);
  return `could not be read back at '${shortened(fromLineStart.trim())}': ${message}`;
}

/** Bounds that the option keeps are marked only in a format where they would no longer be known as bounds. */
function withNeededMarks(model: Model, target: Target): Model {
  if (holds(target, 'marks') && !holds(target, 'roles')) return model;
  const constraints = model.constraints.map((one) => (one.isKeptAsBound ? { ...one, keep: false } : one));
  return { ...model, constraints };
}

/** Writes a model as the target, and reads the result back. A refusal goes on a sentence about the file. */
export async function loadConverter(target: Target): Promise<(model: Model) => Written> {
  const format = FORMATS.find((name) => name === target);
  const read = format && (await loadReader(format));
  return (given) => {
    if (given.kind === 'points') return { refusal: 'lists points, not constraints. Take its hull first.' };
    const model = withNeededMarks(given, target);
    const obstacle = obstacleInParts(model, target) ?? obstacleInSize(model, target);
    if (obstacle) return { refusal: obstacle };
    const text = writeModel(model, target);
    const reading = read?.(text);
    if (!reading || (reading.model && isFaithful(reading.model, model, target))) {
      return { text, losses: [...lossesIn(model, target), ...notesOnText(text, target)] };
    }
    const error = reading.problems.find(({ severity }) => severity === 'error');
    const fault = error ? describeError(text, error) : 'does not read back as the same model.';
    return { refusal: `cannot be written as ${target}, since the result ${fault}` };
  };
}

/** A computed set, which may be larger than any input. The formats that hold any row as it is are not read back. */
export async function writeComputed(model: Model, target: Target): Promise<Written> {
  if (!outputOf(target).isVerbatim) return (await loadConverter(target))(model);
  const obstacle = model.variables.length > 1000 ? obstacleInSize(model, target) : undefined;
  if (obstacle) return { refusal: obstacle };
  const text = writeModel(model, target);
  return { text, losses: notesOnText(text, target) };
}
