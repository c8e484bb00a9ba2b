import { volumeOfModel, volumeText } from '../../operations/volume';
import type { Command } from '../args/command';
import { FACE, faceRowsOf } from '../face';
import { EXIT } from '../failure';
import { jsonDocument } from '../io/json';
import { computing, exitFor } from '../sets';
import { readValidSource, SOURCE_OPTIONS } from '../source';
import { writeAll } from '../io/terminal';
import { TEXT_OR_JSON, wantsJson } from '../args/arguments';
import { TIMEOUT } from '../args/time-limit';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the exact volume in all the variables: 0 for a flat or empty set, else infinite for an unbounded one.',
  options: [TEXT_OR_JSON, ...SOURCE_OPTIONS, FACE, TIMEOUT],

  async run(invocation) {
    const isJson = wantsJson(invocation);
    const source = await readValidSource(invocation, invocation.operands[0]);
    if (!source) return EXIT.failed;
    const face = await faceRowsOf(invocation, source);
    const volume = await computing(invocation, [source], (effort) =>
      volumeOfModel(source.model, face, effort),
    );
    const text = volumeText(volume);
    writeAll(invocation.terminal.output, isJson ? jsonDocument({ version: 1, volume: text }) : [`${text}\n`]);
    return exitFor(invocation, source, volume === 'empty');
  },
};
