import { rangesResults } from '../../diagnostics/results/ranges';
import { ranges, rangesFigures } from '../../operations/ranges';
import { TEXT_OR_JSON, wantsJson } from '../args/arguments';
import type { Command } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { TIMEOUT } from '../args/time-limit';
import { EXIT, Failure } from '../failure';
import { jsonDocument } from '../io/json';
import { displayPath } from '../io/messages';
import { writeAll } from '../io/terminal';
import { perform } from '../perform';
import { resultsBlock } from '../reports/tables';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the exact least and greatest value of each variable. With --face optimal that is over all optimal\n' +
    'solutions, which is flux variability analysis. Integer variables count as real.',
  options: [TEXT_OR_JSON, ...SOURCE_OPTIONS, FACE, TIMEOUT],

  async run(invocation) {
    const isJson = wantsJson(invocation);
    const source = await readValidSource(invocation);
    const { model } = source;
    const ends = await perform(invocation, [source], ranges, subjectOf(invocation, source));
    const figures = rangesFigures(model, ends);
    writeAll(
      invocation.terminal.output,
      isJson ? jsonDocument({ version: 1, ...figures }) : resultsBlock(rangesResults(model, ends), model),
    );
    if (!figures.complete) throw new Failure(`${displayPath(source.path)}: time ran out`);
    return EXIT.done;
  },
};
