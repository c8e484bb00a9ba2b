import { statSync, writeFileSync } from 'node:fs';
import { plot } from '../../operations/plot';
import { itemsOf } from '../../operations/select-face';
import { svgDocument } from '../../picture/drawing/document';
import { LABEL_MODES } from '../../picture/drawing/scene';
import type { Command, Invocation } from '../args/command';
import { TIMEOUT } from '../args/time-limit';
import { EXIT, Failure, reasonOf, UsageError } from '../failure';
import { displayPath, tellNote } from '../io/messages';
import { writeDocument } from '../io/terminal';
import { perform } from '../perform';
import { readValidSource, SOURCE_OPTIONS, type ValidFile } from '../source';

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
    const { options, terminal } = invocation;
    const labels = LABEL_MODES.find((name) => name === (options.get('labels') ?? 'short'));
    if (!labels) throw new UsageError('--labels takes short, exact or none');
    const tradeOff = options.has('trade-off');
    if (tradeOff && (options.has('variables') || options.has('highlight')))
      throw new UsageError('--trade-off draws the objectives, so it takes no --variables or --highlight');
    const source = await readValidSource(invocation);
    const params = {
      source,
      variables: variablesOf(invocation, source),
      highlight: options.get('highlight'),
      tradeOff,
    };
    const { picture, highlight, solution, isEmpty } = await perform(invocation, [source], plot, params);
    write(invocation, svgDocument(picture, { highlight, labels }));
    if (isEmpty) return EXIT.findings;

    // The exit code is that of solve. The picture is written in any case, and says the same.
    const message = `${displayPath(source.path)}: ${picture.best?.caption}`;
    if (picture.best?.isIncomplete) throw new Failure(message);
    if (
      !solution ||
      solution.kind === 'optimal' ||
      (solution.kind === 'efficient' && solution.faces.length > 0)
    )
      return EXIT.done;
    tellNote(terminal, message);
    return EXIT.findings;
  },
};

function variablesOf({ options }: Invocation, { model }: ValidFile): string[] | undefined {
  const list = options.get('variables');
  if (list === undefined) return undefined;
  const names = model.variables.includes(list) ? [list] : itemsOf(list);
  if (names.length <= 3 && !names.includes('') && new Set(names).size === names.length) return names;
  throw new UsageError('--variables takes one, two or three different names, separated by commas');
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
