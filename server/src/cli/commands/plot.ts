import { statSync, writeFileSync } from 'node:fs';
import { OutOfTime } from '../../base/budget';
import { shortened } from '../../base/text';
import { isUnfinished } from '../../diagnostics/checked-model';
import { obstacleToSolving } from '../../diagnostics/messages/optimum';
import type { Solution } from '../../geometry/programme';
import { itemsOf, selectFace } from '../../operations/select-face';
import { composePicture, type Goal } from '../../picture/compose';
import type { Chosen } from '../../picture/content/highlight';
import { obstacleToTradeOff } from '../../picture/content/trade-off';
import { svgDocument } from '../../picture/drawing/document';
import type { Picture } from '../../picture/drawing/picture';
import { LABEL_MODES, type LabelMode } from '../../picture/drawing/scene';
import { defaultColumns, isDrawable } from '../../picture/plan';
import { withSuggestion } from '../args/arguments';
import type { Command, Invocation } from '../args/command';
import { deadlineOf } from '../args/time-limit';
import { analyseOptionsOf, analyseSource, tellUndecidedOrEmpty, TIMEOUT } from '../engine';
import { EXIT, Failure, reasonOf, UsageError } from '../failure';
import { displayPath, tellNote } from '../io/messages';
import { writeDocument } from '../io/terminal';
import { withConstraints } from '../sets';
import { readValidSource, SOURCE_OPTIONS, type ValidSource } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints a picture of the set as SVG, or of the conflict if there is no solution. With more than three\n' +
    'variables it is the exact projection onto two of them, or onto those that --variables names.',
  options: [
    { name: 'variables', value: 'NAMES', help: 'Show one, two or three variables, in this order: x,z' },
    {
      name: 'highlight',
      value: 'FACE',
      help: 'Light a declared face, optimal, efficient, or where these are all tight: c1,roof,7',
    },
    { name: 'trade-off', help: 'Draw the values of two or three objectives in place of the set' },
    { name: 'labels', value: 'MODE', help: 'short (the default) rounds long numbers; or exact, or none' },
    { name: 'output', value: 'PATH', help: 'Write to this file' },
    ...SOURCE_OPTIONS,
    { ...TIMEOUT, help: 'Stop analysing and drawing after this long in all' },
  ],

  async run(invocation) {
    const { operands, terminal } = invocation;
    const options = analyseOptionsOf(invocation);
    const labels = labelModeOf(invocation);
    const given = await readValidSource(invocation, operands[0]);
    if (!given) return EXIT.failed;
    const source = await withConstraints(invocation, given);
    const goal = goalOf(invocation, source);
    const named = namedColumns(invocation, source);
    const chosen = goal ? undefined : chosenRows(invocation, source);

    const checked = await analyseSource(terminal, source, [], options);
    if (!isDrawable(checked) || isUnfinished(checked)) return tellUndecidedOrEmpty(terminal, source, checked);
    const columns = named ?? defaultColumns(checked);
    const { picture, highlight, solution } = await composePicture(
      checked,
      source.lines.text,
      { columns, chosen, goal },
      deadlineOf(invocation),
    ).catch((error: unknown) => {
      throw error instanceof OutOfTime
        ? new Failure(`${displayPath(source.path)}: time ran out while drawing`)
        : error;
    });
    write(invocation, svgDocument(picture, { highlight, labels }));

    const { variables } = source.model;
    const path = displayPath(source.path);
    if (checked.analysis.kind === 'empty') {
      tellNote(terminal, `${path}: the system has no solution, so the picture is of its conflict`);
      return EXIT.findings;
    }
    if (!named && !picture.isTradeOff && columns.length < variables.length) {
      const names = columns.map((column) => shortened(variables[column])).join(' and ');
      tellNote(terminal, `${path}: this is the projection onto ${names}; choose others with --variables`);
    }
    return solution ? exitCodeOf(invocation, source, solution, picture) : EXIT.done;
  },
};

/** What the options ask of the objectives. A face or a label in the file wins over `optimal` and `efficient`. */
function goalOf({ options }: Invocation, { path, model }: ValidSource): Goal | undefined {
  if (options.has('trade-off')) {
    if (options.has('variables') || options.has('highlight'))
      throw new UsageError('--trade-off draws the objectives, so it takes no --variables or --highlight');
    const obstacle = obstacleToTradeOff(model);
    if (obstacle) throw new Failure(`${displayPath(path)} ${obstacle}`);
    return 'trade-off';
  }
  const face = options.get('highlight')?.trim();
  if ((face !== 'optimal' && face !== 'efficient') || 'rows' in selectFace(model, face)) return undefined;
  const obstacle = obstacleToSolving(model);
  if (obstacle) throw new Failure(`--highlight ${face}: ${displayPath(path)} ${obstacle}`);
  return 'best';
}

/** As `solve` has it. The picture is written in any case, and says the same. */
function exitCodeOf(
  { terminal }: Invocation,
  { path }: ValidSource,
  solution: Solution,
  { best }: Picture,
): number {
  const message = `${displayPath(path)}: ${best?.caption}`;
  if (best?.isIncomplete) throw new Failure(message);
  if (solution.kind === 'optimal' || (solution.kind === 'efficient' && solution.faces.length > 0))
    return EXIT.done;
  tellNote(terminal, message);
  return EXIT.findings;
}

function labelModeOf({ options }: Invocation): LabelMode {
  const mode = LABEL_MODES.find((name) => name === (options.get('labels') ?? 'short'));
  if (!mode) throw new UsageError('--labels takes short, exact or none');
  return mode;
}

function namedColumns(
  { options }: Invocation,
  { path, model: { variables } }: ValidSource,
): number[] | undefined {
  const list = options.get('variables');
  if (list === undefined) return undefined;
  const names = variables.includes(list) ? [list] : itemsOf(list);
  if (names.length > 3 || names.includes('') || new Set(names).size < names.length) {
    throw new UsageError('--variables takes one, two or three different names, separated by commas');
  }
  return names.map((name) => {
    const column = variables.indexOf(name);
    if (column >= 0) return column;
    throw new Failure(
      `--variables in ${displayPath(path)}: no variable is named ${withSuggestion(name, variables)}`,
    );
  });
}

function chosenRows({ options }: Invocation, { path, model }: ValidSource): Chosen | undefined {
  const face = options.get('highlight');
  if (face === undefined) return undefined;
  const selection = selectFace(model, face);
  if ('error' in selection) throw new Failure(`--highlight in ${displayPath(path)}: ${selection.error}`);
  const isFace = selection.rows.length > 1 || model.faces.some(({ name }) => name === face.trim());
  return { rows: selection.rows, face: isFace ? face : undefined };
}

function write({ operands: [input], options, terminal }: Invocation, svg: string): void {
  const output = options.get('output') ?? '-';
  if (output === '-') return void writeDocument(terminal.output, svg);
  try {
    if (input !== '-' && identityOf(input) === identityOf(output)) throw new Error('it is the input file');
    writeFileSync(output, svg);
  } catch (error) {
    throw new Failure(`cannot write ${output}: ${reasonOf(error)}`);
  }
}

/** The same for all names of one file. */
function identityOf(file: string): string | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev}:${stats.ino}`;
}
