import { TARGETS } from '../../formats/descriptors';
import { hull } from '../../operations/sets';
import { choiceOf } from '../args/arguments';
import type { Command } from '../args/command';
import { TIMEOUT } from '../args/time-limit';
import { perform, printSet } from '../perform';
import { POINT_OPTIONS, readValidSource } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the minimal constraints of the points, rays and lines in an .ext file, or of a table with a point in\n' +
    'each row.',
  options: [
    { name: 'to', value: 'FORMAT', help: `Print as ${TARGETS.join(', ')}; ine by default` },
    { name: 'tight', help: 'Also list the points on each constraint, in comments' },
    ...POINT_OPTIONS,
    TIMEOUT,
  ],

  async run(invocation) {
    const to = choiceOf(invocation, 'to', TARGETS);
    const source = await readValidSource(invocation, invocation.operands[0], true);
    return printSet(
      invocation,
      await perform(invocation, [source], hull, {
        model: source.model,
        to,
        tight: invocation.options.has('tight'),
      }),
    );
  },
};
