import type { Command } from './args/command';
import { COMMANDS } from './command-list';

const EXIT_CODES = `Exit codes:
  0  done, and for check no warning or error
  1  check has findings, the system has no solution, or what was checked does not hold
  2  bad input or usage, a limit, or time ran out
`;

export function generalHelp(): string {
  return `Polymin finds redundant linear constraints exactly, and says why.

Usage: polymin COMMAND [OPTIONS] FILE

Commands:
${table([...COMMANDS].map(([name, { summary }]) => [name, summary]))}
Options:
${table([
  ['-h, --help', 'Show this help; after a command, show the options of that command'],
  ['-V, --version', 'Show the version'],
])}
FILE may be - for standard input.

${EXIT_CODES}`;
}

export function commandHelp(name: string, { operands, description, options }: Command): string {
  const rows = options.map(({ name, value, help }) => [value ? `--${name} ${value}` : `--${name}`, help]);
  return `Usage: ${['polymin', name, '[OPTIONS]', ...operands].join(' ')}

${description}

Options:
${table([...rows, ['-h, --help', 'Show this help']])}`;
}

function table(rows: readonly string[][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}\n`).join('');
}
