import { equalTo, readableDecimal } from '../../diagnostics/wording/readable';
import { volume, volumeText } from '../../operations/volume';
import { TEXT_OR_JSON, wantsJson } from '../args/arguments';
import type { Command } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { TIMEOUT } from '../args/time-limit';
import { EXIT } from '../failure';
import { jsonDocument } from '../io/json';
import { tellNote } from '../io/messages';
import { writeAll } from '../io/terminal';
import { perform } from '../perform';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the exact volume in all the variables: 0 for a flat or empty set, else infinite for an unbounded one.',
  options: [TEXT_OR_JSON, ...SOURCE_OPTIONS, FACE, TIMEOUT],

  async run(invocation) {
    const isJson = wantsJson(invocation);
    const source = await readValidSource(invocation);
    const result = await perform(invocation, [source], volume, subjectOf(invocation, source));
    const text = volumeText(result);
    const { terminal } = invocation;
    const decimal =
      typeof result === 'object' && result.den !== 1n ? equalTo(readableDecimal(result)) : undefined;
    if (isJson) writeAll(terminal.output, jsonDocument({ version: 1, volume: text }));
    else if (decimal && terminal.output.isTerminal) terminal.output.write(`${text} ${decimal}\n`);
    else {
      terminal.output.write(`${text}\n`);
      if (decimal && terminal.errors.isTerminal) tellNote(terminal, `volume ${decimal}`);
    }
    return result === 'empty' ? EXIT.findings : EXIT.done;
  },
};
