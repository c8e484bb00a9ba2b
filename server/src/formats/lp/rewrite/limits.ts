import { negate } from '../../../exact/rational';
import { numberOf } from '../../shared/numbers';
import type { WrittenNumber } from '../../writers/lp-spelling';
import type { Token } from '../tokens';

/** The number among the tokens of a comparison, with its signs and as the user spelled it. */
export function limitIn(tokens: readonly Token[]): WrittenNumber | undefined {
  const number = tokens.find(({ kind }) => kind === 'number');
  if (!number) return undefined;
  const isNegative = tokens.filter(({ text }) => text === '-').length % 2 === 1;
  const size = numberOf(number);
  return isNegative ? { value: negate(size), text: `-${number.text}` } : { value: size, text: number.text };
}
