import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, divide, multiply, negate, rational, subtract } from '../../../src/exact/rational';
import { slackAt } from '../../../src/exact/row';
import { vectorOf } from '../../../src/exact/vector';
import { modelOf } from '../helpers';

// Each expression is made together with its value at one point, which the row must reproduce.
const POINT = { x: rational(3n, 7n), y: rational(-11n), e: rational(101n, 13n) };

const variable = fc.constantFrom(...Object.entries(POINT)).map(([text, value]) => ({ text, value }));
const number = fc
  .integer({ min: 1, max: 99 })
  .chain((n) =>
    fc.constantFrom(
      { text: `${n}`, value: rational(BigInt(n)) },
      { text: `${n}.5`, value: rational(BigInt(2 * n + 1), 2n) },
      { text: `${n}e-1`, value: rational(BigInt(n), 10n) },
      { text: 'k', value: rational(-2n, 3n) },
    ),
  );

const { sum } = fc.letrec((tie) => ({
  operand: fc.oneof(
    { maxDepth: 3 },
    variable,
    tie('sum').map(({ text, value }) => ({ text: `(${text})`, value })),
  ),
  term: fc.tuple(number, number, tie('operand')).chain(([a, b, x]) =>
    fc.constantFrom(
      a,
      x,
      { text: `-${x.text}`, value: negate(x.value) },
      { text: `${a.text} ${x.text}`, value: multiply(a.value, x.value) },
      {
        text: `${x.text}*-${a.text}/${b.text}`,
        value: negate(divide(multiply(x.value, a.value), b.value)),
      },
      { text: `${a.text}/${b.text} * ${x.text}`, value: multiply(divide(a.value, b.value), x.value) },
      { text: `${x.text}/${a.text}/${b.text}`, value: divide(x.value, multiply(a.value, b.value)) },
    ),
  ),
  sum: fc
    .array(fc.tuple(fc.boolean(), tie('term')), { minLength: 1, maxLength: 3 })
    .map(([[, first], ...rest]) =>
      rest.reduce(
        (left, [plus, right]) => ({
          text: `${left.text} ${plus ? '+' : '-'} ${right.text}`,
          value: (plus ? add : subtract)(left.value, right.value),
        }),
        first,
      ),
    ),
}));

test("a row's slack is the difference of its sides as written", () => {
  const point = vectorOf(Object.values(POINT));
  const property = fc.property(sum, sum, (left, right) => {
    const text = `var x, y, e; let k = -2/3\n${left.text} <= ${right.text} + 0\n${right.text} >= ${left.text} + 0`;
    const slack = subtract(right.value, left.value);
    expect(modelOf(text).constraints.map(({ row }) => slackAt(row, point))).toEqual([slack, slack]);
  });
  fc.assert(property, { seed: 7, numRuns: 200, endOnFailure: true });
});
