import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abs, add, multiply, rational, subtract, ZERO } from '../../src/exact/rational';
import { vectorOf } from '../../src/exact/vector';
import { membershipTest } from '../../src/geometry/containment';
import { parseDecimal } from '../../src/model/numbers';
import { badlyScaledSystems, degenerateSystems, seeded } from '../support/systems';

const small = fc
  .tuple(fc.bigInt(-4n, 4n), fc.constantFrom(1n, 1n, 1n, 2n, 3n))
  .map((pair) => rational(...pair));
const nudges = ['0', '0', '0', '1e-7', '-1e-17', '1e-330', '-1e-400', '1e310'].map(parseDecimal);
const nudged = fc.tuple(small, fc.constantFrom(...nudges)).map((pair) => add(...pair));
const threeOf = (values) => fc.array(values, { minLength: 3, maxLength: 3 });

const leftSide = ({ columns, coefficients, denominator }, values) =>
  columns.reduce(
    (sum, column, k) => add(sum, multiply(rational(coefficients[k], denominator), values[column])),
    ZERO,
  );

test('broken and tight rows and the amounts are those of the definition', () => {
  const systems = fc.oneof(degenerateSystems(), badlyScaledSystems({ maxVariables: 3 }));
  const property = fc.property(systems, fc.oneof(threeOf(small), threeOf(nudged)), ({ rows }, values) => {
    const slacks = rows.map((row) => subtract(rational(row.bound, row.denominator), leftSide(row, values)));
    const found = membershipTest(rows, [0])({ coordinates: vectorOf(values) });
    expect(found.violations.map(({ row, by }) => [row, by])).toEqual(
      slacks.flatMap((slack, row) =>
        slack.num < 0n || (rows[row].equality && slack.num > 0n) ? [[row, abs(slack)]] : [],
      ),
    );
    expect(found.tight).toEqual([...rows.keys()].filter((row) => slacks[row].num === 0n));
    expect(found.nearlyTight.every((row) => slacks[row].num > 0n)).toBe(true);
    expect(found.fractional.map(({ value }) => value)).toEqual(values[0].den === 1n ? [] : [values[0]]);
  });
  fc.assert(property, seeded(500));
});

test('printing a point that lies on a row makes no real break, and moving it well off does', () => {
  // These are below 100 and so never print as whole numbers, which count as exact.
  const values = threeOf(fc.integer({ min: 1, max: 9999 }).map((k) => rational(BigInt(7 * k + 1), 700n)));
  const prints = fc.constantFrom(
    (x) => x.toPrecision(6),
    (x) => x.toPrecision(8),
    (x) => x.toFixed(6),
    String,
  );
  const property = fc.property(values, threeOf(fc.bigInt(1n, 1000n)), prints, (point, factors, print) => {
    const row = {
      columns: [0, 1, 2],
      coefficients: factors.map((a) => 700n * a),
      denominator: 700n,
      equality: true,
    };
    const right = multiply(leftSide(row, point), rational(700n)).num;
    const breaks = (factor) =>
      membershipTest(
        [{ ...row, bound: right }],
        [],
      )({
        coordinates: vectorOf(
          point.map(({ num, den }) => parseDecimal(print((factor * Number(num)) / Number(den)))),
        ),
      }).violations.map(({ isRounding }) => isRounding);
    expect(breaks(1)).not.toContain(false);
    expect(breaks(1.01)).toEqual([false]);
  });
  fc.assert(property, seeded(300));
});
