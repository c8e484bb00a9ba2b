import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../../src/base/random';
import { FactorisedBasis } from '../../../src/lp/sparse/factorised-basis';
import { analyse } from '../../../src/polyhedron/analyse';
import { sparseModel } from '../../support/models';
import { expectProved } from '../../support/proofs';
import {
  degenerateSystems,
  hugeExponentSystem,
  nearlyParallelSystem,
  overflowingSystem,
  seeded,
  systemFrom,
} from '../../support/systems';

const SPARSE = { proposer: 'sparse' };
const models = fc
  .tuple(
    fc.nat(),
    fc.record({ variables: fc.integer({ min: 5, max: 30 }), rounded: fc.boolean() }),
    fc.nat(9),
  )
  .map(([seed, options, kind]) => sparseModel(seed, { ...options, empty: kind === 5 }));
const systems = fc.oneof(
  { weight: 5, arbitrary: degenerateSystems({ maxVariables: 4, maxRows: 12 }) },
  { weight: 3, arbitrary: fc.nat().map(nearlyParallelSystem) },
  { weight: 3, arbitrary: models },
  { weight: 1, arbitrary: fc.nat().map((seed) => hugeExponentSystem(seed)) },
  { weight: 2, arbitrary: fc.nat().map(overflowingSystem) },
);

const outline = ({ kind, verdicts, kept, summary, roundingHints }) => ({
  kind,
  statuses: verdicts?.map(({ status }) => status),
  kept,
  summary,
  cuts: roundingHints.filter(({ kind }) => kind === 'barely-cuts').map(({ row, size }) => [row, size]),
});

it('proves its verdicts', async () => {
  const property = fc.asyncProperty(systems, async (system) =>
    expectProved(system, await analyse(system, SPARSE)),
  );
  await fc.assert(property, seeded(300));
});

it('heeds a row whose slack is too large for a double', async () => {
  const system = systemFrom(2, [
    [2, 0, 3],
    [0, 2n * 10n ** 105n, 1],
    [1, -(10n ** 310n), 3],
    [2, 10n ** 182n, 3],
    [2, 2, 1],
  ]);
  const analysis = await analyse(system, SPARSE);
  expectProved(system, analysis);
  expect(analysis.kept).toEqual((await analyse(system, { proposer: 'dense' })).kept);
});

it('agrees with the dense method, on hints too', async () => {
  const property = fc.asyncProperty(models, async (system) => {
    expect(outline(await analyse(system, SPARSE))).toEqual(
      outline(await analyse(system, { proposer: 'dense' })),
    );
  });
  await fc.assert(property, seeded(40));
});

/** Spoils the rows and columns that every sparse method works from, slightly or grossly. */
function corruptTableau(seed) {
  const random = seededRandom(seed);
  const chance = [0.003, 0.03, 0.3][seed % 3];
  const lies = [
    (value) => value * (1 + 1e-9),
    (value) => value * 1.01,
    (value) => -value,
    () => 0,
    () => NaN,
    () => Infinity,
  ];
  for (const [method, result] of [
    ['ftran', 'column'],
    ['computePivotRow', 'row'],
  ]) {
    const honest = FactorisedBasis.prototype[method];
    const original = honest.original ?? honest;
    FactorisedBasis.prototype[method] = Object.assign(
      function (position) {
        original.call(this, position);
        const { count, indexes, values } = this[result];
        const index = indexes[Math.floor(random() * count)];
        if (count > 0 && random() < chance)
          values[index] = lies[Math.floor(random() * lies.length)](values[index]);
      },
      { original },
    );
  }
}

it('proves its verdicts whatever the sparse simplex method computes', async () => {
  const { ftran, computePivotRow } = FactorisedBasis.prototype;
  const property = fc.asyncProperty(systems, fc.nat(), async (system, seed) => {
    corruptTableau(seed);
    expectProved(system, await analyse(system, SPARSE));
  });
  await fc
    .assert(property, seeded(300))
    .finally(() => Object.assign(FactorisedBasis.prototype, { ftran, computePivotRow }));
});

it('reuses proofs after an edit, and ends as a fresh analysis does', async () => {
  const property = fc.asyncProperty(models, fc.nat(), fc.bigInt(-1n, 2n), async (before, place, change) => {
    const row = place % before.rows.length;
    const edited = {
      ...before.rows[row],
      bound: before.rows[row].bound + change * before.rows[row].denominator,
    };
    const system = {
      ...before,
      rows: change === 0n ? before.rows.toSpliced(row, 1) : before.rows.with(row, edited),
    };
    const previous = { system: before, analysis: await analyse(before, SPARSE) };
    const analysis = await analyse(system, { ...SPARSE, previous });
    expectProved(system, analysis);
    expect(outline(analysis)).toEqual(outline(await analyse(system, SPARSE)));
  });
  await fc.assert(property, seeded(50));
});

it('names each stage as it begins', async () => {
  const stages = new Set();
  await analyse(sparseModel(1, { variables: 100 }), { onProgress: ({ stage }) => stages.add(stage) });
  expect([...stages]).toEqual(['equalities', 'constraints', 'touching', 'rounding']);
});

it('finds a short conflict beside a long one', async () => {
  const unit = (column, sign) => Array.from({ length: 12 }, (_, k) => (k === column ? sign : 0));
  const chain = Array.from({ length: 9 }, (_, k) => [...unit(k, 1).with(k + 1, -1), 0]);
  const long = [...chain, [...unit(0, -1), -50], [...unit(9, 1), 0]];
  const short = [
    [...unit(10, -1), 0],
    [...unit(11, -1), 0],
    [...unit(10, 1).with(11, 1), -1],
  ];
  const system = systemFrom(12, [...long, ...short]);
  for (const proposer of ['dense', 'sparse']) {
    const analysis = await analyse(system, { proposer });
    expect(analysis.conflict.rows).toEqual([11, 12, 13]);
    expectProved(system, analysis);
  }
});

/** A row of `systemFrom` from its terms, as pairs of a column and a coefficient. */
function rowOf(variableCount, terms, bound) {
  const row = new Array(variableCount).fill(0);
  for (const [column, value] of terms) row[column] += value;
  return [...row, bound];
}

it('proves a chain of implicit equalities whose sums are long enough to be packed', async () => {
  const count = 270;
  const columns = [...Array(count).keys()];
  const system = systemFrom(count, [
    ...columns.slice(1).map((k) =>
      rowOf(
        count,
        [
          [k - 1, 1],
          [k, -1],
        ],
        0,
      ),
    ),
    rowOf(count, [[count - 1, 1]], 0),
    ...columns.slice(0, 20).map((k) => rowOf(count, [[k, -1]], 0)),
  ]);
  const analysis = await analyse(system);
  expect(analysis).toMatchObject({ dimension: 0, degeneracy: 20, summary: { prime: false } });
  expectProved(system, analysis);
});

it('proves bounds from one row and the other bounds, whatever their units', async () => {
  const term = fc.record({
    rate: fc.constantFrom(-3, -1, 2, 5),
    unit: fc.integer({ min: 1, max: 4 }),
    far: fc.nat(12),
  });
  const property = fc.asyncProperty(
    fc.array(term, { minLength: 2, maxLength: 5 }),
    fc.nat(6),
    async (terms, bound) => {
      const count = terms.length;
      const system = systemFrom(count, [
        rowOf(
          count,
          terms.map(({ rate }, k) => [k, rate]),
          bound,
        ),
        ...terms.flatMap(({ rate, unit, far }, k) => [
          rowOf(count, [[k, -Math.sign(rate) * unit]], k % 2),
          rowOf(count, [[k, rate]], far),
        ]),
      ]);
      expectProved(system, await analyse(system, SPARSE));
    },
  );
  await fc.assert(property, seeded(200));
});
