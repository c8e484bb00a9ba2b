import { isUnfinished } from '../../diagnostics/checked-model';
import { prove } from '../../polyhedron/proofs/proof-file';
import { analyseOptionsOf, analyseSource, tellUndecidedOrEmpty, TIMEOUT } from '../engine';
import type { Command, Option } from '../args/command';
import { FACE, faceOfOption } from '../face';
import { EXIT } from '../failure';
import { displayPath, tellNote } from '../io/messages';
import { readValidSource, SOURCE_OPTIONS } from '../source';
import { writeAll } from '../io/terminal';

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
    const { operands, terminal } = invocation;
    const options = analyseOptionsOf(invocation);
    const source = await readValidSource(invocation, operands[0]);
    if (!source) return EXIT.failed;

    const { rows, optimality } = await faceOfOption(invocation, source);
    const checked = await analyseSource(terminal, source, rows, options);
    if (isUnfinished(checked)) return tellUndecidedOrEmpty(terminal, source, checked);
    const version = invocation.options.has(COMPACT.name) ? 2 : 1;
    writeAll(terminal.output, prove(checked.system, checked.analysis, version, optimality));
    if (checked.analysis.kind !== 'empty') return EXIT.done;
    tellNote(
      terminal,
      `${displayPath(source.path)}: the system has no solution, so the proof is of its conflict`,
    );
    return EXIT.findings;
  },
};
