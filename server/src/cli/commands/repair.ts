import { repairResults } from '../../diagnostics/results/repair';
import { numberedFromOne } from '../../operations/json';
import { repair, repairFigures } from '../../operations/repair';
import { wantsJson } from '../args/arguments';
import type { Command } from '../args/command';
import { TIMEOUT } from '../args/time-limit';
import { EXIT } from '../failure';
import { jsonDocument } from '../io/json';
import { writeAll, writeDocument } from '../io/terminal';
import { attempt, fail } from '../perform';
import { resultsBlock } from '../reports/tables';
import { readValidSource, refuseToWriteInput, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the file with the least total change of right sides and bounds that gives it a solution, and lists the\n' +
    'changes on standard error. This changes the set. Constraints marked keep do not move.\n' +
    '.poly, .ine, .lp and .mps keep their format, comments and layout; other formats come out as .poly.\n' +
    'Exits with 1 if nothing that may move helps.',
  options: [
    { name: 'write', help: 'Replace the file instead (.poly, .ine, .lp and .mps)' },
    { name: 'relax', value: 'NAMES', help: 'Move only these constraints or families: budget,cap,7' },
    { name: 'hold', value: 'NAMES', help: 'Move none of these constraints or families' },
    { name: 'keep-bounds', help: 'Move no bound of an .lp or .mps file' },
    { name: 'format', value: 'FORMAT', help: 'text (the default), or json for the changes alone' },
    ...SOURCE_OPTIONS,
    TIMEOUT,
  ],

  async run(invocation) {
    const { operands, options, terminal } = invocation;
    const writes = options.has('write');
    if (writes) refuseToWriteInput(operands);
    const isJson = wantsJson(invocation);
    const source = await readValidSource(invocation);
    const printJson = (figures: object) =>
      writeAll(terminal.output, jsonDocument({ version: 1, ...figures }));
    const outcome = await attempt(invocation, [source], repair, {
      source,
      relax: options.get('relax'),
      hold: options.get('hold'),
      keepBounds: options.has('keep-bounds'),
      inPlace: writes,
    });
    if (!outcome.ok) {
      const analysis = outcome.checked?.analysis;
      if (isJson && analysis?.kind === 'empty')
        printJson({ total: null, changes: [], conflict: numberedFromOne(analysis.conflict.rows) });
      fail(invocation, [source], outcome);
    }
    const { value } = outcome;
    if (writes && value.text !== source.text) await source.save(value.text);
    if (isJson) printJson(repairFigures(source.model, value));
    else {
      if (!writes) writeDocument(terminal.output, value.text);
      writeAll(terminal.errors, resultsBlock(repairResults(source.model, value), source.model));
    }
    return EXIT.done;
  },
};
