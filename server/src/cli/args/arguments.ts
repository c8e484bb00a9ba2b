import { parseArgs } from 'node:util';
import { shortened, withSuggestion } from '../../base/text';
import { UsageError } from '../failure';
import type { Command, Invocation, Option } from './command';

export function parseArguments(
  command: Command,
  words: readonly string[],
): Pick<Invocation, 'operands' | 'options'> {
  const types = command.options.map(
    ({ name, value }) => [name, { type: value ? 'string' : 'boolean' }] as const,
  );
  const { tokens } = parseArgs({
    args: [...words],
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  const operands: string[] = [];
  const options = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind !== 'option') continue;
    const option = command.options.find(({ name }) => name === token.name);
    if (!option) {
      const known = command.options.map(({ name }) => `--${name}`);
      throw new UsageError(`unknown option ${withSuggestion(token.rawName, known)}`);
    }
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'));
    if (option.value && lacksValue) throw new UsageError(`--${option.name} needs a value: ${option.value}`);
    if (!option.value && token.value !== undefined) throw new UsageError(`--${option.name} takes no value`);
    if (option.value && options.has(option.name)) throw new UsageError(`--${option.name} is given twice`);
    options.set(option.name, token.value ?? '');
  }
  checkOperands(command.operands, operands);
  return { operands, options };
}

function checkOperands(expected: readonly string[], given: readonly string[]): void {
  if (given.length < expected.length)
    throw new UsageError(`${expected[given.length].replace('...', '')} is missing`);
  if (given.length > expected.length && !expected.at(-1)?.endsWith('...')) {
    throw new UsageError(`unexpected argument '${shortened(given[expected.length])}'`);
  }
  if (given.indexOf('-') !== given.lastIndexOf('-'))
    throw new UsageError('standard input can be read only once');
}

export function choiceOf<Choice extends string>(
  { options }: Invocation,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const given = options.get(name);
  if (given === undefined) return undefined;
  const choice = choices.find((candidate) => candidate === given.toLowerCase());
  if (choice) return choice;
  throw new UsageError(`--${name} must be one of ${choices.join(', ')}, not '${shortened(given)}'`);
}

export function numberOf(invocation: Invocation, name: string): number | undefined {
  return numberMatching(
    invocation,
    name,
    /^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
    'a number that is not negative',
  );
}

export function wholeNumberOf(invocation: Invocation, name: string): number | undefined {
  return numberMatching(invocation, name, /^\d+$/, 'a whole number that is not negative');
}

function numberMatching(
  { options }: Invocation,
  name: string,
  pattern: RegExp,
  kind: string,
): number | undefined {
  const given = options.get(name);
  if (given === undefined) return undefined;
  if (pattern.test(given)) return Number(given);
  throw new UsageError(`--${name} must be ${kind}, not '${shortened(given)}'`);
}

export const TEXT_OR_JSON: Option = { name: 'format', value: 'FORMAT', help: 'text (the default) or json' };

export function wantsJson(invocation: Invocation): boolean {
  return choiceOf(invocation, 'format', ['text', 'json']) === 'json';
}
