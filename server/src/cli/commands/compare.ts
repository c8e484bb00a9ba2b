import { compare, comparisonFigures, comparisonLines } from '../../operations/compare';
import { TEXT_OR_JSON, wantsJson } from '../args/arguments';
import type { Command } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { TIMEOUT } from '../args/time-limit';
import { EXIT } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { displayPath } from '../io/messages';
import { printable, writeAll } from '../io/terminal';
import { perform } from '../perform';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FIRST', 'SECOND'],
  description:
    'Says how the sets of two files differ: the constraints that the other does not imply, each with a point that\n' +
    'shows it. Variables are matched by name. Exits with 0 only if the sets are equal.',
  options: [TEXT_OR_JSON, ...SOURCE_OPTIONS, FACE, TIMEOUT],

  async run(invocation) {
    const { operands, terminal } = invocation;
    const isJson = wantsJson(invocation);
    const files = [await readValidSource(invocation), await readValidSource(invocation, operands[1])];
    const [first, second] = files.map((file) => subjectOf(invocation, file));
    const comparison = await perform(invocation, files, compare, { first, second });
    if (isJson) {
      const { notImpliedByFirst, notImpliedBySecond, ...figures } = comparisonFigures(comparison);
      const lists = {
        notImpliedByFirst: new Listing(notImpliedByFirst),
        notImpliedBySecond: new Listing(notImpliedBySecond),
      };
      writeAll(terminal.output, jsonDocument({ version: 1, ...figures, ...lists }));
    } else {
      const lines = comparisonLines(comparison, [displayPath(operands[0]), displayPath(operands[1])]);
      writeAll(
        terminal.output,
        Array.from(lines, (line) => `${printable(line)}\n`),
      );
    }
    return comparison.relation === 'equal' ? EXIT.done : EXIT.findings;
  },
};
