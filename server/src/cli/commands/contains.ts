import { existsSync } from 'node:fs';
import { containsResults } from '../../diagnostics/results/contains';
import { FORMAT_NAMES, formatNamed, formatOfPath, isTable } from '../../formats/descriptors';
import { areAllInside, contains, openPoints, pointFigures } from '../../operations/contains';
import { itemsOf } from '../../operations/select-face';
import { choiceOf, TEXT_OR_JSON, wantsJson } from '../args/arguments';
import type { Command, Invocation } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { TIMEOUT } from '../args/time-limit';
import { EXIT, Failure } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { writeAll } from '../io/terminal';
import { perform } from '../perform';
import { resultsBlock } from '../reports/tables';
import { bytesOf, fileOf, readValidSource, SOURCE_OPTIONS, tellProblems } from '../source';

/** The options that are about POINTS: those that FILE has no use for. */
function optionsForPoints({ operands: [file, points], options }: Invocation): string[] {
  const format = formatOfPath(file);
  if (!format || (options.has('from') && points !== '-')) return [];
  return isTable(format) ? ['from'] : ['from', 'columns'];
}

export const command: Command = {
  operands: ['FILE', 'POINTS'],
  description:
    'Says which constraints each point breaks, by how much, and which are tight. POINTS is x=1,y=2/3, a table of\n' +
    'points, or a solution file of HiGHS, CBC or Gurobi. Breaks that rounding can explain are listed apart.\n' +
    'Exits with 0 only if all points are exactly inside.',
  options: [TEXT_OR_JSON, ...SOURCE_OPTIONS, FACE, TIMEOUT],

  async run(invocation) {
    const { operands, options, terminal } = invocation;
    const isJson = wantsJson(invocation);
    const moved = optionsForPoints(invocation);
    const file = await readValidSource({
      ...invocation,
      options: new Map([...options].filter(([name]) => !moved.includes(name))),
    });

    const isTyped =
      operands[1].includes('=') && !/\.[a-z]{2,}$/i.test(operands[1]) && !existsSync(operands[1]);
    const name = isTyped ? '<point>' : operands[1];
    const input = isTyped ? operands[1] : bytesOf(invocation, name, 'csv');
    const columns = moved.includes('columns') ? options.get('columns') : undefined;
    const { source, points } =
      typeof input === 'object' && 'problems' in input
        ? { source: input, points: undefined }
        : await perform(invocation, [fileOf(name, { format: 'csv', text: '', problems: [] })], openPoints, {
            model: file.model,
            input,
            name,
            format: moved.includes('from')
              ? formatNamed(choiceOf(invocation, 'from', FORMAT_NAMES))
              : undefined,
            columns: columns === undefined ? undefined : itemsOf(columns),
          });
    tellProblems(terminal, fileOf(name, source));
    if (!points) throw new Failure('');

    const contained = await perform(invocation, [file], contains, { ...subjectOf(invocation, file), points });
    writeAll(
      terminal.output,
      isJson
        ? jsonDocument({ version: 1, points: new Listing(pointFigures(contained)) })
        : resultsBlock(containsResults(contained.model, contained.points), contained.model),
    );
    return areAllInside(contained) ? EXIT.done : EXIT.findings;
  },
};
