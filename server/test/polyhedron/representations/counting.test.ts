import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bareissSolver } from '../../../src/exact/bareiss';
import { analyse } from '../../../src/polyhedron/analyse';
import {
  independentChoices,
  listRepresentations,
  representationWith,
} from '../../../src/polyhedron/representations/list';
import { seeded, systemFrom } from '../../support/systems';

const equalities = (variableCount, lists) =>
  systemFrom(
    variableCount,
    lists.map((list) => [...list, 0, '=']),
  );
const times = (length, make) => Array.from({ length }, (_, k) => make(k));

/** Any `rank` of these rows are independent. */
const momentCurve = (count, rank) =>
  equalities(
    rank,
    times(count, (t) => times(rank, (power) => BigInt(t) ** BigInt(power))),
  );

it('counts and lists exactly the bases of any matrix', async () => {
  const row = fc.array(fc.constantFrom(0, 0, 0, 1, 1, -1, 2), { minLength: 5, maxLength: 5 });
  const property = fc.asyncProperty(fc.array(row, { maxLength: 11, size: 'max' }), async (lists) => {
    const system = equalities(5, lists);
    const rankOf = (rows) =>
      bareissSolver(
        rows.map((k) => system.rows[k]),
        5,
        Infinity,
      ).pivotEquations.length;
    const all = [...lists.keys()];
    const rank = rankOf(all);
    const subsets = times(2 ** all.length, (bits) => all.filter((k) => (bits >> k) & 1));
    const bases = subsets.filter((rows) => rows.length === rank && rankOf(rows) === rank);
    const analysis = await analyse(system);
    expect(analysis.summary.representations).toEqual({ value: BigInt(bases.length), exact: true });
    expect([...listRepresentations(analysis)].map((one) => `${one.equalities}`).sort()).toEqual(
      bases.map(String).sort(),
    );
  });
  await fc.assert(property, seeded(80));
});

it.each([
  [20, 6, 38760n],
  [200, 2, 19900n],
  [40, 38, 780n],
])('counts the bases among %i rows in general position of rank %i', async (count, rank, value) => {
  expect((await analyse(momentCurve(count, rank))).summary.representations).toEqual({ value, exact: true });
});

it('gives a lower bound when there are too many bases to count', async () => {
  const { value, exact } = (await analyse(momentCurve(40, 10))).summary.representations;
  expect(exact).toBe(false);
  expect(value).toBeGreaterThan(1000n);
  expect(value).toBeLessThanOrEqual(847660528n);
});

it('counts 2^80 representations and lists the first without the rest', async () => {
  const unit = (column, sign) => [...times(80, (k) => (k === column ? sign : 0)), 0];
  const analysis = await analyse(
    systemFrom(
      80,
      times(160, (k) => unit(k >> 1, k < 80 && k % 2 ? -1 : 1)),
    ),
  );
  expect(analysis.summary.representations).toEqual({ value: 2n ** 80n, exact: true });
  const listing = listRepresentations(analysis);
  expect(new Set(times(100, () => JSON.stringify(listing.next().value))).size).toBe(100);
});

it('offers independent choices, and applies a pick or a preference', async () => {
  // x <= 0, x >= 0, y <= 1, x + y <= 1, y >= 0
  // prettier-ignore
  const analysis = await analyse(systemFrom(2, [[1, 0, 0], [-1, 0, 0], [0, 1, 1], [1, 1, 1], [0, -1, 0]]));
  const choices = independentChoices(analysis).map(({ kind, options }) => [kind, [...options()]]);
  expect(choices).toEqual([
    ['equalities', [[0], [1]]],
    ['twins', [[2], [3]]],
  ]);
  expect(representationWith(analysis, [{ rows: [2, 3], kept: [3] }])).toEqual({
    equalities: [0],
    inequalities: [3, 4],
  });
});

it('keeps marked rows that can stay as written, then equalities, then the earliest', async () => {
  // prettier-ignore
  const system = systemFrom(2, [[1, 0, 0], [1, 0, 0, '='], [2, 0, 0, '='], [0, 1, 1], [0, 2, 2]]);
  expect((await analyse(system, { keep: [0] })).kept).toEqual([false, true, false, true, false]);
  expect((await analyse(system, { keep: [2, 4] })).kept).toEqual([false, false, true, false, true]);
});
