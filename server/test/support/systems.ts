import fc from 'fast-check';
import { seededRandom } from '../../src/base/random';
import { rational } from '../../src/exact/rational';
import { makeRow } from '../../src/exact/row';

/** From lists of whole numbers `[a1, …, an, b]`, with '=' at the end of an equality. */
export function systemFrom(variableCount, lists) {
  const rows = lists.map((list) => {
    const values = list.filter((value) => value !== '=').map((value) => rational(BigInt(value)));
    return makeRow(values.slice(0, -1).entries(), values.at(-1), list.at(-1) === '=');
  });
  return { variableCount, rows };
}

/** Rows built from earlier ones as copies, opposites and sums, so that twins, ties and hidden equalities are common. */
export function degenerateSystems({ maxVariables = 3, maxRows = 7 } = {}) {
  const small = fc.integer({ min: -2, max: 2 });
  return fc.integer({ min: 1, max: maxVariables }).chain((variableCount) => {
    const recipe = fc.record({
      kind: fc.constantFrom('new', 'new', 'new', 'new', 'copy', 'opposite', 'sum', 'sum', 'opposite sum'),
      coefficients: fc.array(small, { minLength: variableCount, maxLength: variableCount }),
      slack: fc.constantFrom(0, 0, 1, 1, 2, 3),
      shift: fc.constantFrom(0, 0, 0, 0, 0, 1, 1, -1),
      sources: fc.tuple(fc.nat(50), fc.nat(50)),
      factor: fc.integer({ min: 1, max: 3 }),
      equality: fc.integer({ min: 0, max: 9 }),
    });
    const centre = fc.array(small, { minLength: variableCount, maxLength: variableCount });
    return fc.tuple(centre, fc.array(recipe, { maxLength: maxRows, size: 'max' })).map(([point, recipes]) => {
      const lists = [];
      for (const { kind, coefficients, slack, shift, sources, factor } of recipes) {
        const [first, second] = sources.map((source) => lists[source % lists.length]);
        if (kind === 'new' || !first) {
          lists.push([
            ...coefficients,
            coefficients.reduce((sum, value, k) => sum + value * point[k], slack),
          ]);
          continue;
        }
        const sum = first.map((value, k) => factor * value + (kind.endsWith('sum') ? second[k] : 0));
        const row = kind.startsWith('opposite') ? sum.map((value) => -value) : sum;
        lists.push(row.with(-1, row.at(-1) + shift));
      }
      return systemFrom(
        variableCount,
        lists.map((list, k) => (recipes[k].equality === 5 ? [...list, '='] : list)),
      );
    });
  });
}

/** The same, with rows and variables in wildly different units, a far origin, and noise in the last digits. */
export function badlyScaledSystems(sizes = {}) {
  const exponent = fc.constantFrom(0, 0, 0, 3, -3, 9, -12, 17, -25, 40, -400, 400);
  const power = (value) =>
    value >= 0 ? rational(10n ** BigInt(value)) : rational(1n, 10n ** BigInt(-value));
  return degenerateSystems(sizes).chain(({ variableCount, rows }) => {
    const each = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
    const parts = fc.record({
      columnScales: each(exponent, variableCount),
      rowScales: each(exponent, rows.length),
      origin: each(fc.constantFrom(0n, 0n, 10n ** 6n, -(10n ** 18n)), variableCount),
      noise: each(fc.constantFrom(0n, 0n, 0n, 1n, -1n), rows.length),
      digits: fc.constantFrom(9n, 13n, 16n, 30n),
    });
    return parts.map(({ columnScales, rowScales, origin, noise, digits }) => ({
      variableCount,
      rows: rows.map((row, index) => {
        const unit = 10n ** digits;
        const scaled = (value, shift) => {
          const { num, den } = power(rowScales[index] + shift);
          return rational(value * num, unit * den);
        };
        const values = row.coefficients.map(
          (value, k) => value * unit + (k === index % 3 ? noise[index] : 0n),
        );
        const bound = values.reduce(
          (sum, value, k) => sum + value * origin[row.columns[k]],
          row.bound * unit + noise.at(index - 1),
        );
        const terms = row.columns.map((column, k) => [column, scaled(values[k], columnScales[column])]);
        return makeRow(terms, scaled(bound, 0), row.equality);
      }),
    }));
  });
}

/** Copies, sums and opposites of a few rows, each off in its last digits, so that doubles lose their way. */
export function nearlyParallelSystem(seed) {
  const random = seededRandom(seed);
  const integer = (low, high) => low + Math.floor(random() * (high - low + 1));
  const times = (length, make) => Array.from({ length }, (_, k) => make(k));
  const variableCount = integer(2, 6);
  const unit = 10n ** BigInt(integer(7, 11));
  const [throughOrigin, withOpposites, withEquality] = times(3, () => random() < 0.3);
  const base = times(integer(2, variableCount + 3), () => [
    ...times(variableCount, () => integer(-2, 2)),
    throughOrigin ? 0 : integer(0, 2),
  ]);
  const lists = times(integer(variableCount + 2, seed % 3 ? 14 : 34), () => {
    const [first, second] = times(2, () => base[integer(0, base.length - 1)]);
    const share = random() < 0.3 ? 1 : 0;
    const sign = withOpposites && random() < 0.3 ? -1 : 1;
    const noise = () => BigInt(random() < 0.5 ? integer(-9, 9) : 0);
    return first.map((value, k) => BigInt(sign * (value + share * second[k])) * unit + noise());
  });
  return systemFrom(variableCount, withEquality ? lists.with(0, [...lists[0], '=']) : lists);
}

/** Small numbers and sums of rows, with whole columns or single entries in units that are 10^±120 apart. */
export function hugeExponentSystem(seed, variableCount = 3 + (seed % 4)) {
  const random = seededRandom(seed);
  const integer = (low, high) => low + Math.floor(random() * (high - low + 1));
  const exponent = (chance) => (random() < chance ? integer(-120, 120) : 0);
  const units = Array.from({ length: variableCount }, () => exponent(seed % 3 ? 0 : 0.7));
  const lists = [];
  const rows = Array.from({ length: integer(variableCount, 2 * variableCount + 22) }, (_, row) => {
    const [first, second] = [lists[integer(0, row)], lists[integer(0, row)]];
    const isSum = first && second && random() < 0.3;
    const list = isSum
      ? first.map((value, k) => value + second[k])
      : [...units.map(() => integer(-2, 2)), integer(0, 3)];
    lists.push(list);
    const terms = units.map((unit, column) => {
      const power = unit + exponent(seed % 3 ? 0.25 : 0);
      const [value, scale] = [BigInt(list[column]), 10n ** BigInt(Math.abs(power))];
      return [column, power < 0 ? rational(value, scale) : rational(value * scale)];
    });
    return makeRow(terms, rational(BigInt(list.at(-1))), row === 0 && random() < 0.4);
  });
  return { variableCount, rows };
}

/** Short rows around the origin, with some numbers beyond the range of doubles. */
export function overflowingSystem(seed) {
  const random = seededRandom(seed);
  const pick = (values) => values[Math.floor(random() * values.length)];
  const variables = [0, 1, 2, 3].slice(0, pick([2, 3, 4]));
  const [chance, digits] = [pick([0.1, 0.3]), pick([160, 310, 400, 700])];
  const number = (values) => {
    const scale = 10n ** BigInt(random() < chance ? pick([digits, Math.floor(random() * digits)]) : 0);
    return random() < 0.5 ? rational(pick(values) * scale) : rational(pick(values), scale);
  };
  const rows = Array.from({ length: pick([2, 3, 4]) * variables.length }, () => {
    const terms = variables.filter(() => random() < 0.55).map((column) => [column, number([1n, -1n, 2n])]);
    const equality = random() < 0.07;
    return makeRow(terms, number(equality ? [0n] : [0n, 1n, 2n, 3n]), equality);
  });
  return { variableCount: variables.length, rows };
}

/** Random rows around the origin, about a third of them facets. */
export function roundSystem(rowCount, variableCount, seed) {
  const random = seededRandom(seed);
  const lists = Array.from({ length: rowCount }, () => {
    const normal = Array.from({ length: variableCount }, () => Math.floor(random() * 19) - 9);
    return [...normal, Math.ceil(Math.hypot(...normal) * (10 + 3 * random())) + 1];
  });
  return systemFrom(variableCount, lists);
}

/** Fixed seeds keep CI repeatable; POLYMIN_SEED and POLYMIN_RUNS (a factor) widen a search by hand. */
export function seeded(numRuns) {
  return {
    seed: Number(process.env.POLYMIN_SEED ?? 2026),
    numRuns: numRuns * Number(process.env.POLYMIN_RUNS ?? 1),
  };
}
