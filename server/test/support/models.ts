import { seededRandom } from '../../src/base/random';
import { rational } from '../../src/exact/rational';
import { makeRow } from '../../src/exact/row';

/**
 * A system like a modeller's: bounds, and short rows of which many are tight at one hidden point. With `rounded`,
 * some rows come again divided by 7 and cut to 15 decimals. With `empty`, one row contradicts a sum of others.
 */
export function sparseModel(seed, { variables = 30, rounded = false, empty = false } = {}) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const point = Array.from({ length: variables }, () => (random() < 0.3 ? 0 : below(4)));
  const rows = [];
  const add = (terms, bound, equality = false, fraction = (value) => rational(BigInt(value))) =>
    rows.push(
      makeRow(
        terms.map(([column, value]) => [column, fraction(value)]),
        fraction(bound),
        equality,
      ),
    );
  const seventh = (value) => rational((BigInt(value) * 10n ** 15n) / 7n, 10n ** 15n);
  const written = [];
  for (let row = 0; row < variables; row++) {
    const first = below(variables);
    const terms = Array.from({ length: 2 + below(3) }, () => [(first + below(8)) % variables, below(9) - 3]);
    const kind = random();
    const bound = terms.reduce(
      (sum, [column, value]) => sum + value * point[column],
      kind < 0.5 ? 0 : below(9),
    );
    add(terms, bound, kind < 0.25);
    written.push({ terms, bound });
    if (rounded && kind > 0.7) add(terms, bound, false, seventh);
  }
  point.forEach((value, column) => {
    if (random() < 0.9) add([[column, -1]], 0);
    if (random() < 0.5) add([[column, 2]], 2 * value + below(5));
  });
  if (empty) {
    const some = written.filter(() => random() < 0.2);
    const terms = some.flatMap(({ terms }) => terms.map(([column, value]) => [column, -value]));
    add(
      terms,
      some.reduce((sum, { bound }) => sum - bound, -1),
    );
  }
  return { variableCount: variables, rows };
}
