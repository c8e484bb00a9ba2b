import { shortened } from '../../base/text';
import { describeChanges } from '../../diagnostics/changes/rewrite';
import { TARGETS } from '../../formats/descriptors';
import { keptAfter, keptRows, minimize } from '../../operations/minimize';
import { growthBound, TOLERANCE_KIND, toleranceIn } from '../../operations/tolerance';
import { choiceOf, wantsJson } from '../args/arguments';
import type { Command } from '../args/command';
import { ANALYSIS_OPTIONS, analysisParamsOf, FACE } from '../args/options';
import { EXIT, UsageError } from '../failure';
import { jsonDocument } from '../io/json';
import { tellNote } from '../io/messages';
import { writeAll, writeDocument } from '../io/terminal';
import { perform } from '../perform';
import { GROUP_BY, readValidSource, refuseToWriteInput, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the file without the constraints that it does not need, and with implicit equalities written as\n' +
    'equalities. .poly and .ine keep their format, comments and layout; other formats come out as .poly.\n' +
    'With --write, or --to and their own format, .lp and .mps files too get only the needed edits.\n' +
    'So does a table with --write, --columns, --group-by or --points.\n' +
    "With --face it prints that face's minimal representation as a new file.",
  options: [
    { name: 'write', help: 'Replace the file instead (.poly, .ine, .lp, .mps and tables)' },
    { name: 'to', value: 'FORMAT', help: `Print as ${TARGETS.join(', ')}` },
    {
      name: 'format',
      value: 'FORMAT',
      help: 'text (the default), or json for the numbers of the constraints that stay',
    },
    {
      name: 'tolerance',
      value: 'T',
      help: `Let the set grow: also drop each a·x <= b that then holds within ${growthBound('T')}`,
    },
    ...SOURCE_OPTIONS,
    GROUP_BY,
    ...ANALYSIS_OPTIONS,
  ],

  async run(invocation) {
    const { operands, options, terminal } = invocation;
    const writes = options.has('write');
    if (writes) refuseToWriteInput(operands);
    if (writes && options.has(FACE.name))
      throw new UsageError(
        '--write with --face would replace the polyhedron by its face; print the face to a new file',
      );
    const to = choiceOf(invocation, 'to', TARGETS);
    const isJson = wantsJson(invocation);
    if (isJson && to && !writes)
      throw new UsageError('--format json prints numbers and --to a file; give one of them');
    const tolerance = options.get('tolerance');
    if (tolerance !== undefined && !toleranceIn(tolerance))
      throw new UsageError(`--tolerance must be ${TOLERANCE_KIND}, not '${shortened(tolerance)}'`);
    const params = { ...analysisParamsOf(invocation), tolerance };
    const source = await readValidSource(invocation);
    if (writes && to && to !== source.format)
      throw new UsageError(
        `--write keeps the format of ${source.path}; without it, --to ${to} prints a new file`,
      );

    const printKept = (rows: object) => writeAll(terminal.output, jsonDocument({ version: 1, ...rows }));
    if (isJson && !writes) {
      printKept(await perform(invocation, [source], keptRows, { ...params, source }));
      return EXIT.done;
    }
    const { text, changes = {} } = await perform(invocation, [source], minimize, {
      ...params,
      source,
      to: writes ? 'own' : to,
    });
    if (!writes) writeDocument(terminal.output, text);
    else if (text !== source.text) await source.save(text);
    if (writes) tellNote(terminal, `${source.path}: the rewrite ${describeChanges(source.model, changes)}`);
    if (isJson) printKept(keptAfter(source.model, changes));
    return EXIT.done;
  },
};
