import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, divide, rational } from '../../src/exact/rational';
import { NUMBER_STYLES, readableCount } from '../../src/diagnostics/wording/readable';
import { parseDecimal } from '../../src/model/numbers';

test('a coordinate stays exact for longer', () => {
  expect(NUMBER_STYLES.decimals.precise(rational(10n ** 30n - 1n, 10n ** 30n))).toBe(`0.${'9'.repeat(30)}`);
});

test('a count says when it is a lower bound, and is then rounded down', () => {
  expect(readableCount({ value: 2n ** 37n, exact: true })).toBe('137438953472');
  expect(readableCount({ value: 10n ** 40n - 1n, exact: false })).toBe('at least 9.99999e39');
});

test.each(['decimals', 'fractions'])(
  'a lower bound in %s is never overstated, and is exact unless marked',
  (notation) => {
    const part = fc
      .tuple(fc.bigInt(1n, 10n ** 20n), fc.bigInt(0n, 70n))
      .map(([digits, power]) => digits * 10n ** power);
    const property = fc.property(part, part, (num, den) => {
      const text = NUMBER_STYLES[notation].lowerBound(rational(num, den));
      const shown = text.replace('≈', '').split('/').map(parseDecimal).reduce(divide);
      expect(compare(shown, rational(num, den))).toBe(text.startsWith('≈') ? -1 : 0);
      expect(compare(shown, rational(num * 9999n, den * 10000n))).toBe(1);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  },
);
