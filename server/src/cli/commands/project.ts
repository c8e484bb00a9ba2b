import { itemsOf } from '../../operations/select-face';
import { asConstraints, keptColumns, projectionModel } from '../../operations/sets';
import { TARGETS } from '../../formats/write';
import { choiceOf } from '../args/arguments';
import type { Command } from '../args/command';
import { FACE, faceRowsOf } from '../face';
import { EXIT, Failure, UsageError } from '../failure';
import { displayPath } from '../io/messages';
import { computing, printSet } from '../sets';
import { readValidSource, SOURCE_OPTIONS } from '../source';
import { TIMEOUT } from '../args/time-limit';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints a minimal representation of the projection onto some of the variables. A comment on each new\n' +
    'constraint names those that it comes from.',
  options: [
    { name: 'onto', value: 'NAMES', help: 'Keep these variables: x,y' },
    { name: 'eliminate', value: 'NAMES', help: 'Keep all but these' },
    { name: 'to', value: 'FORMAT', help: `Print as ${TARGETS.join(', ')}; poly by default` },
    ...SOURCE_OPTIONS,
    FACE,
    TIMEOUT,
  ],

  async run(invocation) {
    const { operands, options } = invocation;
    const target = choiceOf(invocation, 'to', TARGETS) ?? 'poly';
    if (options.has('onto') === options.has('eliminate'))
      throw new UsageError('give either --onto or --eliminate');
    const option = options.has('onto') ? 'onto' : 'eliminate';
    const source = await readValidSource(invocation, operands[0]);
    if (!source) return EXIT.failed;
    const kept = keptColumns(source.model, itemsOf(options.get(option) ?? ''), option === 'onto');
    if ('error' in kept) throw new Failure(`--${option} in ${displayPath(source.path)}: ${kept.error}`);
    const face = await faceRowsOf(invocation, source);
    const set = await computing(invocation, [source], async (effort) =>
      projectionModel(await asConstraints(source.model, effort), face, kept, effort),
    );
    return printSet(invocation, source, set, target);
  },
};
