import { TARGETS } from '../../formats/descriptors';
import { itemsOf } from '../../operations/select-face';
import { project } from '../../operations/sets';
import { choiceOf } from '../args/arguments';
import type { Command } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { TIMEOUT } from '../args/time-limit';
import { UsageError } from '../failure';
import { perform, printSet } from '../perform';
import { readValidSource, SOURCE_OPTIONS } from '../source';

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
    const { options } = invocation;
    const to = choiceOf(invocation, 'to', TARGETS);
    if (options.has('onto') === options.has('eliminate'))
      throw new UsageError('give either --onto or --eliminate');
    const option = options.has('onto') ? 'onto' : 'eliminate';
    const source = await readValidSource(invocation);
    const params = { ...subjectOf(invocation, source), [option]: itemsOf(options.get(option) ?? ''), to };
    return printSet(invocation, await perform(invocation, [source], project, params));
  },
};
