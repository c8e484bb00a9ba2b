import { choiceOf } from './arguments';
import type { Invocation, Option } from './command';

export const TEXT_OR_JSON: Option = { name: 'format', value: 'FORMAT', help: 'text (the default) or json' };

export function wantsJson(invocation: Invocation): boolean {
  return choiceOf(invocation, 'format', ['text', 'json']) === 'json';
}
