// The values behind the cells of a table that the server has sent.
import { compare, type Rational } from '../../../server/src/exact/rational';
import type { SentRow } from '../../../server/src/lsp/results/protocol';
import { parseDecimal } from '../../../server/src/model/numbers';

/** An infinity has the denominator 0. */
export type Value = Rational;

/** The cell's text, with a rounded number in full. */
export function exactText({ cells, exact }: SentRow, column: number): string {
  return exact?.[column] ?? cells[column];
}

/** Undefined for words. */
export function valueOf(text: string): Value | undefined {
  if (text === '∞' || text === '-∞') return { num: text === '∞' ? 1n : -1n, den: 0n };
  // A computed number may have more digits than a file's may.
  const fraction = /^(-?\d+)(?:\/([1-9]\d*)|\.(\d+))?$/.exec(text);
  if (fraction) {
    const [, whole, below = '1', decimals = ''] = fraction;
    return { num: BigInt(whole + decimals), den: BigInt(below) * 10n ** BigInt(decimals.length) };
  }
  const decimal = parseDecimal(text);
  return typeof decimal === 'string' ? undefined : decimal;
}

export function compareValues(a: Value, b: Value): number {
  return a.den === 0n && b.den === 0n ? Number(a.num - b.num) : compare(a, b);
}
