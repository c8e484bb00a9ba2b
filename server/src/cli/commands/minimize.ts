import { OutOfTime, type Deadline } from '../../base/budget';
import { isDecided, type Decided } from '../../diagnostics/checked-model';
import {
  minimalEditedText,
  minimalFaceText,
  minimalNewText,
  type MinimalText,
} from '../../operations/minimize';
import { describeChanges } from '../../diagnostics/changes/rewrite';
import { defaultTargetOf, loadConverter, notesOnText, obstacleInParts } from '../../formats/convert';
import { loadReader } from '../../formats/registry';
import { TARGETS, type Target } from '../../formats/write';
import { choiceOf } from '../args/arguments';
import { ANALYSIS_OPTIONS, analyseOptionsOf, analyseSource, tellUndecidedOrEmpty } from '../engine';
import type { Command } from '../args/command';
import { FACE, faceRowsOf } from '../face';
import { EXIT, Failure, UsageError } from '../failure';
import { displayPath, tellNote } from '../io/messages';
import { readValidSource, refuseToWriteInput, type ValidSource } from '../source';
import { writeDocument } from '../io/terminal';
import { interruptedAt, lastMomentOf } from '../args/time-limit';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the file without the constraints that it does not need, and with implicit equalities written as\n' +
    'equalities. .poly and .ine keep their format, comments and layout; other formats come out as .poly.\n' +
    'With --write, or --to and their own format, .lp and .mps files too get only the needed edits.\n' +
    "With --face it prints that face's minimal representation as a new file.",
  options: [
    { name: 'write', help: 'Replace the file instead (.poly, .ine, .lp and .mps)' },
    { name: 'to', value: 'FORMAT', help: `Print as ${TARGETS.join(', ')}` },
    ...ANALYSIS_OPTIONS,
  ],

  async run(invocation) {
    const { operands, options, terminal } = invocation;
    const [path] = operands;
    const writes = options.has('write');
    const hasFace = options.has(FACE.name);
    if (writes) refuseToWriteInput(operands);
    if (writes && hasFace) {
      throw new UsageError(
        '--write with --face would replace the polyhedron by its face; print the face to a new file',
      );
    }
    const chosen = choiceOf(invocation, 'to', TARGETS);
    const analyseOptions = analyseOptionsOf(invocation);
    const source = await readValidSource(invocation, path);
    if (!source) return EXIT.failed;
    if (writes) checkWritable(source, chosen);
    const target = chosen ?? defaultTargetOf(source.format);
    const isEdited = writes || (target === source.format && source.rewrite !== undefined && !hasFace);
    const obstacle = isEdited ? undefined : obstacleInParts(source.model, target);
    if (obstacle) throw new Failure(`${displayPath(path)}: ${obstacle}`);

    const checked = await analyseSource(
      terminal,
      source,
      await faceRowsOf(invocation, source),
      analyseOptions,
    );
    if (!isDecided(checked)) return tellUndecidedOrEmpty(terminal, source, checked);
    const work = await (isEdited ? editing(source, checked) : writingAnew(checked, target, hasFace));
    const result = finishedBy(lastMomentOf(invocation), work);
    if ('refusal' in result) throw new Failure(`${displayPath(path)}: ${result.refusal}`);

    for (const { message } of result.rewrite?.held ?? []) tellNote(terminal, message);
    const losses = isEdited ? [...result.losses, ...notesOnText(result.text, source.format)] : result.losses;
    for (const loss of losses) tellNote(terminal, `${displayPath(path)}: ${loss}`);
    if (!writes) writeDocument(terminal.output, result.text);
    else if (result.text !== source.lines.text) await source.save(result.text);
    if (writes && result.rewrite)
      tellNote(terminal, `${path}: the rewrite ${describeChanges(source.model, result.rewrite.changes)}`);
    return EXIT.done;
  },
};

function checkWritable({ path, format, rewrite }: ValidSource, chosen: Target | undefined): void {
  if (!rewrite) {
    const rule = format === 'lp' ? "does not edit lp_solve's format" : 'edits only .poly, .ine, .lp and .mps';
    throw new Failure(`--write ${rule}; without it, ${path} is printed as .poly`);
  }
  if (chosen && chosen !== format) {
    throw new UsageError(`--write keeps the format of ${path}; without it, --to ${chosen} prints a new file`);
  }
}

async function editing(
  { lines, format, rewrite }: ValidSource,
  decided: Decided,
): Promise<() => MinimalText> {
  const read = await loadReader(format);
  return () => minimalEditedText(decided, { text: lines.text, rewrite, read });
}

async function writingAnew(decided: Decided, target: Target, isFace: boolean): Promise<() => MinimalText> {
  const convert = await loadConverter(target);
  return () => (isFace ? minimalFaceText : minimalNewText)(decided, convert);
}

function finishedBy(deadline: Deadline, work: () => MinimalText): MinimalText {
  try {
    return interruptedAt(deadline, work);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { refusal: 'time ran out while the result was written and checked' };
  }
}
