import { prove } from '../../operations/proofs';
import type { Command, Option } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { TIMEOUT } from '../args/time-limit';
import { perform, printSet } from '../perform';
import { readValidSource, SOURCE_OPTIONS } from '../source';

const COMPACT: Option = {
  name: 'compact',
  help: 'Write version 2 of the proof file, which is far smaller for large models',
};

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints, as JSON, a proof of every verdict and that the kept constraints are minimal, or of the conflict\n' +
    "in an empty system. 'polymin verify' checks them.",
  options: [...SOURCE_OPTIONS, FACE, TIMEOUT, COMPACT],

  async run(invocation) {
    const source = await readValidSource(invocation);
    const params = { ...subjectOf(invocation, source), compact: invocation.options.has(COMPACT.name) };
    return printSet(invocation, await perform(invocation, [source], prove, params));
  },
};
