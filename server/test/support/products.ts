import fc from 'fast-check';
import { seededRandom } from '../../src/base/random';
import { isEmpty } from './oracle';
import { degenerateSystems, systemFrom } from './systems';

/** The factors side by side, with `linkCount` sums of their rows, in other variables and with long numbers. */
export function hiddenProduct(factors, linkCount, seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (values) => values[below(values.length)];
  const variableCount = factors.reduce((count, factor) => count + factor.variableCount, 0);
  let offset = 0;
  const lists = factors.flatMap((factor) => {
    offset += factor.variableCount;
    return factor.rows.map(({ columns, coefficients, bound }) => {
      const list = new Array(variableCount).fill(0n);
      columns.forEach((column, k) => (list[offset - factor.variableCount + column] = coefficients[k]));
      return [...list, bound];
    });
  });
  const written = factors.flatMap(({ rows }) => rows.map(({ equality }) => equality));
  for (let k = 0; k < linkCount && written.length > 0; k++) {
    const terms = Array.from({ length: 2 + below(2) }, () => lists[below(written.length)]);
    const sum = terms.reduce((total, term) => total.map((value, at) => value + term[at]));
    lists.push(sum.with(-1, sum.at(-1) + pick([0n, 0n, 0n, 1n, 1n, -1n])));
  }
  for (let k = below(variableCount); k > 0; k--) {
    const [from, to, factor] = [
      below(variableCount),
      below(variableCount + 1),
      pick([1n, -1n, 3n, 10n ** 12n]),
    ];
    if (from !== to) for (const list of lists) list[to] += factor * list[from];
  }
  const scaled = lists.map((list, row) => {
    const scale = pick([1n, 10n ** 20n]);
    return [...list.map((value) => value * scale), ...((written[row] ?? random() < 0.1) ? ['='] : [])];
  });
  return systemFrom(variableCount, scaled);
}

/** Products of small systems, all but perhaps one of them non-empty. */
export function hiddenProducts({ maxLinks = 4 } = {}) {
  const factor = degenerateSystems({ maxVariables: 4, maxRows: 7 });
  const nonEmpty = fc.array(
    factor.filter((system) => !isEmpty(system)),
    { minLength: 6, maxLength: 9 },
  );
  return fc.tuple(nonEmpty, factor, fc.nat(maxLinks), fc.nat()).map(([most, last, linkCount, seed]) => {
    const factors = [...most, last];
    return { factors, system: hiddenProduct(factors, linkCount, seed) };
  });
}
