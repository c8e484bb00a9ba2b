import { version } from '../../../package.json';
import { shortened, withSuggestion } from '../base/text';
import { parseArguments } from './args/arguments';
import { COMMANDS } from './command-list';
import { EXIT, Failure, reasonOf, UsageError } from './failure';
import { commandHelp, generalHelp } from './help';
import { tellError } from './io/messages';
import type { Terminal } from './io/terminal';

const HELP = ['--help', '-h'];
const VERSION = ['--version', '-V'];

/** Runs the command line and gives its exit code. It never throws. */
export async function run(words: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(words, terminal);
  } catch (error) {
    tellError(terminal, error instanceof Failure ? error.message : `internal error: ${reasonOf(error)}`);
    if (error instanceof UsageError) {
      terminal.errors.write(`See 'polymin ${COMMANDS.has(words[0]) ? `${words[0]} ` : ''}--help'.\n`);
    }
    return error instanceof Failure ? error.exitCode : EXIT.failed;
  }
}

async function dispatch(words: readonly string[], terminal: Terminal): Promise<number> {
  const start = Date.now();
  const show = (text: string) => {
    terminal.output.write(text);
    return EXIT.done;
  };
  if (words.length === 0) {
    terminal.errors.write(generalHelp());
    return EXIT.failed;
  }
  const [name, ...rest] = words;
  if (name === 'help') return dispatch([...rest.slice(0, 1), '--help'], terminal);
  if (HELP.includes(name)) return show(generalHelp());
  if (VERSION.includes(name)) return show(`polymin ${version}\n`);

  if (name.startsWith('-')) throw new UsageError(`a command must come before '${shortened(name)}'`);
  const entry = COMMANDS.get(name);
  if (!entry) throw new UsageError(`unknown command ${withSuggestion(name, [...COMMANDS.keys()])}`);
  const { command } = await entry.load();
  const beforeOperands = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
  if (beforeOperands.some((word) => HELP.includes(word))) return show(commandHelp(name, command));
  if (command.takesAnyArguments) return command.run({ operands: rest, options: new Map(), terminal, start });
  return command.run({ ...parseArguments(command, rest), terminal, start });
}
