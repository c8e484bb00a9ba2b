import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/base/random';
import { rational } from '../../../src/exact/rational';
import { makeRow, negatedRow } from '../../../src/exact/row';
import { violationsOf } from '../../../src/geometry/compare';
import { project } from '../../../src/geometry/projection/project';
import { analyse } from '../../../src/polyhedron/analyse';
import { described, isEmpty, sameSet } from '../../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded, systemFrom } from '../../support/systems';
import { NO_LIMIT, polytopes } from '../helpers';

/** Every sum of a row that rises and one that falls. */
function fourierMotzkin(rows, column) {
  const sides = rows
    .flatMap((row) => (row.equality ? [row, negatedRow(row)] : [row]))
    .map((row) => ({ ...row, equality: false }));
  const rateOf = ({ columns, coefficients }) => coefficients[columns.indexOf(column)] ?? 0n;
  const termsOf = (row, factor) => row.columns.map((own, k) => [own, rational(factor * row.coefficients[k])]);
  const sumOf = (up, down) =>
    makeRow(
      [...termsOf(up, -rateOf(down)), ...termsOf(down, rateOf(up))],
      rational(rateOf(up) * down.bound - rateOf(down) * up.bound),
      false,
    );
  const falling = sides.filter((row) => rateOf(row) < 0n);
  return sides.flatMap((row) =>
    rateOf(row) === 0n ? [row] : rateOf(row) > 0n ? falling.map((down) => sumOf(row, down)) : [],
  );
}

async function projected(system, going, method) {
  const kept = Array.from({ length: system.variableCount }, (_, k) => k).filter((k) => !going.includes(k));
  const { rows, isEmpty } = await project(system, kept, NO_LIMIT, method);
  const result = { ...system, rows: rows.map(({ row }) => row) };
  expect(result.rows.flatMap(({ columns }) => columns).filter((column) => going.includes(column))).toEqual(
    [],
  );
  if (!isEmpty) expect((await analyse(result)).summary.minimal).toBe(true);
  return { result, rows };
}

describe.each(['elimination', 'hull'])('by %s', (method) => {
  test.each([
    ['degenerate systems', degenerateSystems({ maxVariables: 4, maxRows: 8 }), 150],
    ['badly scaled systems', badlyScaledSystems({ maxRows: 6 }), 40],
    ['polytopes', polytopes(4, 2), 20],
  ])(
    'projections of %s equal plain Fourier–Motzkin, and each row follows from its sources',
    (_, systems, runs) =>
      fc.assert(
        fc.asyncProperty(systems, fc.uniqueArray(fc.nat(3), { maxLength: 2 }), async (system, going) => {
          const { result, rows } = await projected(system, going, method);
          expect(sameSet(result, { ...system, rows: going.reduce(fourierMotzkin, system.rows) })).toBe(true);
          for (const { row, sources } of rows) {
            const own = described(
              system,
              sources.filter((k) => system.rows[k].equality),
              sources.filter((k) => !system.rows[k].equality),
            );
            expect(isEmpty(own) || sameSet(own, { ...own, rows: [...own.rows, row] })).toBe(true);
          }
        }),
        seeded(runs),
      ),
  );
});

/** Large enough for several steps on one base. Small entries make degenerate vertices, at which doubles decide nothing. */
test.each([
  [1, 1000],
  [2, 9],
  [3, 4],
  [4, 3],
  [5, 2],
  [6, 1],
])('both methods agree on a larger system with seed %i and entries up to %i', async (seed, reach) => {
  const random = seededRandom(seed);
  const entry = () => Math.floor(random() * (2 * reach + 1)) - reach;
  const system = systemFrom(
    7,
    Array.from({ length: 22 }, () => [...Array.from({ length: 7 }, entry), 2 * reach]),
  );
  const [first, second] = [
    await projected(system, [0, 1, 2], 'elimination'),
    await projected(system, [0, 1, 2], 'hull'),
  ];
  expect(first.rows).toHaveLength(second.rows.length);
  expect(await violationsOf(first.result, second.result.rows, NO_LIMIT)).toEqual([]);
  expect(await violationsOf(second.result, first.result.rows, NO_LIMIT)).toEqual([]);
});
