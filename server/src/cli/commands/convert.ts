import { TARGETS } from '../../formats/descriptors';
import { convert } from '../../operations/sets';
import { choiceOf } from '../args/arguments';
import type { Command } from '../args/command';
import { UsageError } from '../failure';
import { perform, printSet } from '../perform';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the same system, every constraint of it and exactly, in the format that --to names.\n' +
    'poly, lp and mps also carry objectives and integers. A note says what the format cannot hold.',
  options: [{ name: 'to', value: 'FORMAT', help: `Write as ${TARGETS.join(', ')}` }, ...SOURCE_OPTIONS],

  async run(invocation) {
    const to = choiceOf(invocation, 'to', TARGETS);
    if (!to) throw new UsageError(`--to is missing: one of ${TARGETS.join(', ')}`);
    const source = await readValidSource(invocation);
    return printSet(invocation, await perform(invocation, [source], convert, { model: source.model, to }));
  },
};
