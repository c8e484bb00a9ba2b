import type { Span } from '../../base/text';
import type { Problem } from '../../model/model';
import { notice, warning } from '../../model/report';
import { quoted } from '../problems';
import type { Leaf } from '../syntax/tree';
import type { Scope } from './scope';

/** Text that has one meaning by the rules, and may have another to its writer if `name` is in use. */
export interface Doubt extends Span {
  readonly name: string;
  /** The number, such as `2e1`, that may be meant as a multiple of the name. */
  readonly number?: string;
}

const NOT_A_NUMBER = /^(?:inf|infinity|nan)$/i;
/** Nobody writes `1e - 9` as `1e-9`, or a coefficient before `e + 05`. */
const EXPONENT = /[eE]\d+$|(?<=^(?:[2-9]|\d\d))[eE](?=\D[1-9])/;

export function doubtsAbout(leaves: readonly Leaf[]): Doubt[] | undefined {
  let doubts: Doubt[] | undefined;
  for (const leaf of leaves) {
    const name = (leaf.kind === 'name' ? NOT_A_NUMBER.exec(leaf.name) : EXPONENT.exec(leaf.text))?.[0];
    if (name === undefined) continue;
    const number = leaf.kind === 'number' ? leaf.text : undefined;
    (doubts ??= []).push({ name, number, start: leaf.start, end: leaf.end });
  }
  return doubts;
}

/** Needs the scope of the whole file. */
export function problemOfDoubt(doubt: Doubt, scope: Scope): Problem | undefined {
  const meaning = scope.meanings.get(doubt.name);
  const name = quoted(doubt.name);
  if (doubt.number !== undefined) {
    if (meaning === undefined) return undefined;
    const message = `${quoted(doubt.number)} is read as one number. For a multiple of ${name}, put a space before it.`;
    return notice('exponent-or-variable', doubt, message);
  }
  if (scope.closed || typeof meaning !== 'number') return undefined;
  const message = `${name} is read as a variable, not a number. Leave an infinite bound out, or declare the name with 'var'.`;
  return warning('suspicious-name', doubt, message);
}
