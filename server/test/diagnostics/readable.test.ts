import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, divide, rational } from '../../src/exact/rational';
import {
  readableCoordinate,
  readableCount,
  readableLowerBound,
  readableNumber,
  readableNumbers,
} from '../../src/diagnostics/wording/readable';
import { parseDecimal } from '../../src/model/numbers';

test.each([
  [0n, 1n, '0'],
  [3n, 2n, '3/2'],
  [-1n, 10n, '-0.1'],
  [1n, 10n ** 30n, '1e-30'],
  [-25n * 10n ** 400n, 1n, '-2.5e401'],
  [10n ** 20n + 1n, 3n * 10n ** 20n, '≈0.333333'],
  [10n ** 30n - 1n, 10n ** 30n, '≈1'],
  [123456789012345678n, 1n, '≈1.23457e17'],
  [1200n * 10n ** 20n + 1n, 10n ** 20n, '≈1200'],
])('%d/%d reads as %s', (num, den, text) => expect(readableNumber(rational(num, den))).toBe(text));

test('a coordinate stays exact for longer', () => {
  expect(readableCoordinate(rational(10n ** 30n - 1n, 10n ** 30n))).toBe(`0.${'9'.repeat(30)}`);
});

test('a count says when it is a lower bound, and is then rounded down', () => {
  expect(readableCount({ value: 2n ** 37n, exact: true })).toBe('137438953472');
  expect(readableCount({ value: 10n ** 40n - 1n, exact: false })).toBe('at least 9.99999e39');
});

test('a lower bound is never overstated, and is exact unless marked', () => {
  const part = fc
    .tuple(fc.bigInt(1n, 10n ** 20n), fc.bigInt(0n, 70n))
    .map(([digits, power]) => digits * 10n ** power);
  const property = fc.property(part, part, (num, den) => {
    const text = readableLowerBound(rational(num, den));
    const shown = text.replace('≈', '').split('/').map(parseDecimal).reduce(divide);
    expect(compare(shown, rational(num, den))).toBe(text.startsWith('≈') ? -1 : 0);
    expect(compare(shown, rational(num * 9999n, den * 10000n))).toBe(1);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [[rational(1n, 20n), rational(1n, 8n)], '1/20 1/8'],
  [[rational(123n, 100n), rational(1n, 2n), rational(2n)], '1.23 0.5 2'],
  [[rational(1n, 20n), rational(1n, 3n)], '1/20 1/3'],
  [[rational(123457n, 1000000n), rational(1n, 3n)], '0.123457 1/3'],
])('the numbers of one sum share a style where that is short: %#', (values, texts) =>
  expect(readableNumbers(values).join(' ')).toBe(texts),
);
