import { formatOfPath } from '../../formats/descriptors';
import { format } from '../../operations/format';
import type { Command, Invocation } from '../args/command';
import { EXIT, Failure, UsageError } from '../failure';
import { expandFolders } from '../io/files';
import { displayPath, tellError, tellNote } from '../io/messages';
import { printable, writeDocument } from '../io/terminal';
import { perform } from '../perform';
import { readValidSource, refuseToWriteInput } from '../source';

export const command: Command = {
  operands: ['FILE...'],
  description:
    'Prints a .poly file with a tidy layout, and with its comments and meaning as they are.\n' +
    'With --check or --write it takes several files, and folders.',
  options: [
    { name: 'check', help: 'List the files that would change, and exit with 1 if there are any' },
    { name: 'write', help: 'Replace the files' },
  ],

  async run(invocation) {
    const { operands, options, terminal } = invocation;
    if (options.has('check') && options.has('write'))
      throw new UsageError('give --check or --write, not both');
    if (options.has('write')) refuseToWriteInput(operands);
    const paths = expandFolders(operands, (file) => formatOfPath(file) === 'poly');
    if (paths.length > 1 && options.size === 0) throw new UsageError('several files need --check or --write');

    let exitCode: number = EXIT.done;
    for (const path of paths) {
      try {
        exitCode = Math.max(exitCode, await formatFile(invocation, path));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        tellError(terminal, error.message);
        exitCode = EXIT.failed;
      }
    }
    return exitCode;
  },
};

async function formatFile(invocation: Invocation, path: string): Promise<number> {
  const { options, terminal } = invocation;
  if ((formatOfPath(path) ?? 'poly') !== 'poly')
    throw new Failure(`${path}: only .poly files can be formatted`);
  const source = await readValidSource(invocation, path);
  if (source.format !== 'poly') throw new Failure(`${path}: only .poly files can be formatted`);

  const { text } = await perform(invocation, [source], format, source);
  if (options.size === 0) writeDocument(terminal.output, text);
  else if (text === source.text) return EXIT.done;
  else if (options.has('write')) {
    await source.save(text);
    tellNote(terminal, `${path}: formatted`);
  } else {
    terminal.output.write(`${printable(displayPath(path))}: not formatted\n`);
    return EXIT.findings;
  }
  return EXIT.done;
}
