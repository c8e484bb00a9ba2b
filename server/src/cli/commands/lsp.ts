import { createRequire } from 'node:module';
import { shortened } from '../../base/text';
import type { Command } from '../args/command';
import { EXIT, UsageError } from '../failure';

export const command: Command = {
  operands: [],
  description:
    'Runs the language server. Flags that editors add, such as --clientProcessId, are passed on to it.',
  options: [{ name: 'stdio', help: 'Talk over standard input and output (the default)' }],
  takesAnyArguments: true,

  run({ operands }) {
    checkTransport(operands);
    // The server is a bundle of its own beside this one. It reads process.argv and listens as soon as it loads.
    createRequire(__filename)('./server.js');
    return EXIT.done;
  },
};

/** The server takes the first transport that is named, and cannot start with one that is incomplete. */
function checkTransport(words: readonly string[]): void {
  const index = words.findIndex((word) => /^--(stdio|node-ipc|socket|pipe)\b/.test(word));
  if (index < 0 || words[index] === '--stdio') return;
  const [flag, value = words.at(index + 1) ?? ''] = words[index].split('=');
  if (flag === '--socket') {
    if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 65535) return;
    throw new UsageError('--socket needs the port that the editor listens on, as in --socket=5007');
  }
  if (flag === '--pipe') {
    if (value !== '' && !value.startsWith('--')) return;
    throw new UsageError('--pipe needs the name of the pipe that the editor listens on');
  }
  if (words[index] !== '--node-ipc') throw new UsageError(`unknown option '${shortened(words[index])}'`);
  if (!process.send) throw new UsageError('--node-ipc works only when a Node.js process forks the server');
}
