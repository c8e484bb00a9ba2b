import {
  compareModels,
  comparisonFigures,
  comparisonLines,
  respellingNotice,
} from '../../operations/compare';
import type { Command } from '../args/command';
import { FACE, faceRowsOf } from '../face';
import { EXIT } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { displayPath, tellNote } from '../io/messages';
import { computing } from '../sets';
import { readValidSource, SOURCE_OPTIONS } from '../source';
import { printable, writeAll } from '../io/terminal';
import { TEXT_OR_JSON, wantsJson } from '../args/arguments';
import { TIMEOUT } from '../args/time-limit';

export const command: Command = {
  operands: ['FIRST', 'SECOND'],
  description:
    'Says how the sets of two files differ: the constraints that the other does not imply, each with a point that\n' +
    'shows it. Variables are matched by name. Exits with 0 only if the sets are equal.',
  options: [TEXT_OR_JSON, ...SOURCE_OPTIONS, FACE, TIMEOUT],

  async run(invocation) {
    const { operands, terminal } = invocation;
    const isJson = wantsJson(invocation);
    const first = await readValidSource(invocation, operands[0]);
    const second = await readValidSource(invocation, operands[1]);
    if (!first || !second) return EXIT.failed;
    const a = { model: first.model, face: await faceRowsOf(invocation, first) };
    const b = { model: second.model, face: await faceRowsOf(invocation, second) };
    const notice = respellingNotice(first.model, second.model);
    if (notice) tellNote(terminal, notice);
    const comparison = await computing(invocation, [first, second], (effort) => compareModels(a, b, effort));
    if (isJson) {
      const { notImpliedByFirst, notImpliedBySecond, ...figures } = comparisonFigures(comparison);
      const lists = {
        notImpliedByFirst: new Listing(notImpliedByFirst),
        notImpliedBySecond: new Listing(notImpliedBySecond),
      };
      writeAll(terminal.output, jsonDocument({ version: 1, ...figures, ...lists }));
    } else {
      const lines = comparisonLines(comparison, [displayPath(first.path), displayPath(second.path)]);
      writeAll(
        terminal.output,
        Array.from(lines, (line) => `${printable(line)}\n`),
      );
    }
    return comparison.relation === 'equal' ? EXIT.done : EXIT.findings;
  },
};
