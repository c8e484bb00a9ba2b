import { loadConverter } from '../../formats/convert';
import { TARGETS } from '../../formats/write';
import { choiceOf } from '../args/arguments';
import type { Command } from '../args/command';
import { EXIT, Failure, UsageError } from '../failure';
import { displayPath, tellNote } from '../io/messages';
import { readValidSource, SOURCE_OPTIONS } from '../source';
import { writeDocument } from '../io/terminal';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the same system, every constraint of it and exactly, in the format that --to names.\n' +
    'poly, lp and mps also carry objectives and integers. A note says what the format cannot hold.',
  options: [{ name: 'to', value: 'FORMAT', help: `Write as ${TARGETS.join(', ')}` }, ...SOURCE_OPTIONS],

  async run(invocation) {
    const target = choiceOf(invocation, 'to', TARGETS);
    if (!target) throw new UsageError(`--to is missing: one of ${TARGETS.join(', ')}`);
    const source = await readValidSource(invocation, invocation.operands[0]);
    if (!source) return EXIT.failed;
    if (source.model.kind === 'points') {
      const [{ hullModel }, { computing, printSet }] = await Promise.all([
        import('../../operations/sets'),
        import('../sets'),
      ]);
      tellNote(invocation.terminal, `${displayPath(source.path)} lists points, so this is their hull`);
      return printSet(
        invocation,
        source,
        await computing(invocation, [source], (effort) => hullModel(source.model, effort)),
        target,
      );
    }
    const result = (await loadConverter(target))(source.model);
    if ('refusal' in result) throw new Failure(`${displayPath(source.path)}: ${result.refusal}`);
    for (const loss of result.losses) tellNote(invocation.terminal, `${displayPath(source.path)}: ${loss}`);
    writeDocument(invocation.terminal.output, result.text);
    return EXIT.done;
  },
};
