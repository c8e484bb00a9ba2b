import fc from 'fast-check';
import { expect, it } from 'vitest';
import { digitsDownTo, placeOfFirstDigit, positional, powerOfTen, scientific } from '../../src/base/digits';
import { abs, compare, multiply, rational } from '../../src/exact/rational';

it('finds the place of the first digit, at a power of ten too', () => {
  const whole = fc.oneof(fc.constant(1n), fc.bigInt(1n, 10n ** 40n));
  fc.assert(
    fc.property(whole, whole, fc.integer({ min: -400, max: 400 }), fc.boolean(), (num, den, power, minus) => {
      const value = multiply(rational(minus ? -num : num, den), powerOfTen(power));
      const place = placeOfFirstDigit(value);
      expect(compare(powerOfTen(place), abs(value))).toBeLessThanOrEqual(0);
      expect(compare(powerOfTen(place + 1), abs(value))).toBe(1);
    }),
    { seed: 1 },
  );
});

it.each([
  [-1n, 8n, -2, 'nearest', '13', false],
  [-1n, 8n, -2, 'toward-zero', '12', false],
  [1n, 8n, -4, 'nearest', '1250', true],
  [995n, 1n, 1, 'nearest', '100', false],
])('rounds %s/%s at place %i (%s) to %s', (num, den, place, rounding, digits, isExact) => {
  expect(digitsDownTo({ num, den }, place, rounding)).toEqual({ digits, isExact });
});

it.each([
  ['120', 1, '1200', '1.2e3'],
  ['100', -2, '1', '1e0'],
  ['100', -1, '10', '1e1'],
  ['1050', -2, '10.5', '1.05e1'],
  ['120', -4, '0.012', '1.2e-2'],
])('writes %s × 10^%i as %s or %s', (digits, place, plain, withExponent) => {
  expect([positional(digits, place), scientific(digits, place)]).toEqual([plain, withExponent]);
});
