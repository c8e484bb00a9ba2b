import { minimalConstraints } from '../../operations/sets';
import { TARGETS } from '../../formats/write';
import { choiceOf } from '../args/arguments';
import type { Command } from '../args/command';
import { EXIT } from '../failure';
import { computing, printSet } from '../sets';
import { FROM, readValidSource } from '../source';
import { TIMEOUT } from '../args/time-limit';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the minimal constraints of the points, rays and lines in an .ext file, or of a table with a point in\n' +
    'each row.',
  options: [
    { name: 'to', value: 'FORMAT', help: `Print as ${TARGETS.join(', ')}; ine by default` },
    FROM,
    TIMEOUT,
  ],

  async run(invocation) {
    const target = choiceOf(invocation, 'to', TARGETS) ?? 'ine';
    const source = await readValidSource(invocation, invocation.operands[0], 'points');
    if (!source) return EXIT.failed;
    const set = await computing(invocation, [source], (effort) => minimalConstraints(source.model, effort));
    return printSet(invocation, source, set, target);
  },
};
