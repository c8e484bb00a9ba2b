import fc from 'fast-check';
import { expect, it } from 'vitest';
import { OutOfTime } from '../../src/base/budget';
import { dot } from '../../src/exact/row';
import { ExactInverse } from '../../src/lp/exact-inverse';
import { hugeExponentSystem, seeded } from '../support/systems';

it('stays the inverse as rows are exchanged, whether or not its entries share a factor', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const { variableCount, rows } = hugeExponentSystem(seed);
    const forms = Array.from({ length: variableCount }, (_, k) => ({ columns: [k], coefficients: [1n] }));
    let inverse = ExactInverse.identity(variableCount, Infinity);
    rows.forEach((row, index) => {
      const multipliers = inverse.multipliersOf(row);
      const position = index % variableCount;
      if (multipliers.numerators[position] === 0n) return;
      inverse = inverse.replaced(position, multipliers);
      forms[position] = row;
      const right = forms.map((_, k) => BigInt(k + 1));
      const { numerators, denominator } = inverse.solve(right);
      expect(denominator).toBeGreaterThan(0n);
      expect(forms.map((form) => dot(form, numerators))).toEqual(right.map((value) => value * denominator));
    });
  });
  fc.assert(property, seeded(60));
});

it('looks at the clock within an exchange of long numbers', () => {
  const long = { numerators: [10n ** 10_000n, 1n], denominator: 1n };
  expect(() => ExactInverse.identity(2, 0).replaced(0, long)).toThrow(OutOfTime);
});
