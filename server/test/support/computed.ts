import { seededRandom } from '../../src/base/random';
import { makeRow } from '../../src/exact/row';
import { parseDecimal } from '../../src/model/numbers';

/**
 * A tall, bounded system as a program computes it in doubles. Some rows come again with noise of several sizes, and some
 * are sums of two others, so that they nearly touch. It may have an equality, and may lie far from the origin.
 */
export function computedSystem(seed) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const size = pick([2, 3, 4, 5]);
  const centre = Array.from({ length: size }, () => (seed % 3 === 0 ? 10 * random() : 0));
  const through = (values, slack) => [
    ...values,
    values.reduce((sum, value, k) => sum + value * centre[k], slack),
  ];
  const near = centre.flatMap((_, column) =>
    [1, -1].map((sign) =>
      through(
        centre.map((_, k) => (k === column ? sign : 0)),
        1,
      ),
    ),
  );
  while (near.length < 3 * size)
    near.push(
      through(
        centre.map(() => pick([0, 1, 1]) * (2 * random() - 1)),
        0.8,
      ),
    );
  const noisy = (list, noise = pick([1e-33, 1e-17, 1e-16, 1e-16, 1e-13, 1e-9])) =>
    list.map((value) => value + pick([0, noise]) * (4 * random() - 2));
  const lists = near.slice();
  while (lists.length < 3 * size + 30) {
    const [first, second] = [pick(lists), pick(near)];
    lists.push(noisy(random() < 0.8 ? first : first.map((value, k) => value + second[k] / 3)));
  }
  while (lists.length < 260)
    lists.push(
      through(
        centre.map(() => 2 * random() - 1),
        0.9 + 3 * random(),
      ),
    );
  const rowOf = (list, equality = false) => {
    const numbers = list.map((value) => parseDecimal(String(value)));
    return makeRow(numbers.slice(0, -1).entries(), numbers.at(-1), equality);
  };
  const equalities = seed % 4 === 1 && size > 2 ? [rowOf(through(centre.map(random), 0), true)] : [];
  return { variableCount: size, rows: [...lists.map((list) => rowOf(list)), ...equalities] };
}
