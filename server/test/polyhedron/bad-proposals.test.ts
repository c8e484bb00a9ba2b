import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { seededRandom } from '../../src/base/random';
import { DenseSimplex } from '../../src/lp/dense-simplex';
import { analyse } from '../../src/polyhedron/analyse';
import { absolute } from '../../src/exact/integer';
import { scaledSlack } from '../../src/exact/row';
import { maximiseExactly } from '../../src/lp/exact-simplex';
import { isBoundedSafely } from '../../src/polyhedron/results';
import { rowsWithinTolerance } from '../../src/polyhedron/tolerance';
import { computedSystem } from '../support/computed';
import { hiddenProducts } from '../support/products';
import { expectProved } from '../support/proofs';
import {
  degenerateSystems,
  hugeExponentSystem,
  nearlyParallelSystem,
  roundSystem,
  seeded,
  systemFrom,
} from '../support/systems';

afterEach(() => vi.restoreAllMocks());

/** Makes the dense solver lie in every way that the type of a proposal allows. */
function corruptProposals({ rows, variableCount }, seed, rate = 0.3) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const sometimes = (value, lie) => (random() < rate ? lie() : value);
  for (const method of ['probe', 'maximise']) {
    const honest = DenseSimplex.prototype[method];
    vi.spyOn(DenseSimplex.prototype, method).mockImplementation(function (question) {
      const proposal = honest.call(this, question);
      if (!proposal || random() < rate / 6) return undefined;
      const spoilt = (list) => {
        const probed = method === 'probe' ? question : 0;
        const extras = [
          list.at(0) ?? probed,
          list.at(-1) ?? probed,
          probed,
          below(rows.length),
          ~below(variableCount),
        ];
        return [...list.filter(() => random() < 0.9), ...extras.filter(() => random() < 0.4)];
      };
      const wrongPoints = [
        (value) => value * (1 + 1e-9 * random()),
        () => 0,
        () => 10 * random() - 5,
        () => NaN,
        () => Infinity,
      ];
      const wrongWeights = [
        ...wrongPoints,
        (value) => -value,
        (value) => value * (1 - 1e-12),
        (value) => value / 2,
      ];
      return {
        optimal: sometimes(proposal.optimal, () => true),
        point: sometimes(proposal.point, () => proposal.point.map(wrongPoints[below(wrongPoints.length)])),
        basis: sometimes(proposal.basis, () => spoilt(proposal.basis)),
        support: sometimes(proposal.support, () => spoilt(proposal.support)),
        multipliers: sometimes(proposal.multipliers, () =>
          proposal.multipliers?.map(wrongWeights[below(wrongWeights.length)]),
        ),
      };
    });
  }
}

/** The same rows among many unused variables, which takes the paths for large systems. */
const widened = (system) => ({ ...system, variableCount: 70 });

it('proves its verdicts whatever the floating-point solver says', async () => {
  const small = degenerateSystems({ maxVariables: 4, maxRows: 12 });
  const systems = fc.oneof(
    { weight: 5, arbitrary: small },
    { weight: 3, arbitrary: fc.nat().map(nearlyParallelSystem) },
    { weight: 1, arbitrary: fc.nat().map((seed) => roundSystem(70, 2, seed)) },
    { weight: 1, arbitrary: fc.nat().map((seed) => hugeExponentSystem(seed)) },
    { weight: 1, arbitrary: small.map(widened) },
  );
  const property = fc.asyncProperty(systems, fc.nat(), async (system, seed) => {
    vi.restoreAllMocks();
    corruptProposals(system, seed);
    expectProved(system, await analyse(system));
  });
  await fc.assert(property, seeded(500));
});

it('proves its verdicts on hidden products whatever the floating-point solver says', async () => {
  const property = fc.asyncProperty(hiddenProducts(), fc.nat(), async ({ system }, seed) => {
    vi.restoreAllMocks();
    corruptProposals({ rows: system.rows.slice(0, 8), variableCount: 1 }, seed);
    expectProved(system, await analyse(system));
  });
  await fc.assert(property, seeded(60));
});

it('proves its verdicts on computed systems whatever the floating-point solver says', async () => {
  let safelyBounded = 0;
  const property = fc.asyncProperty(fc.nat(), fc.constantFrom(0, 0.02, 0.1), async (seed, rate) => {
    vi.restoreAllMocks();
    const system = computedSystem(seed);
    corruptProposals(system, seed, rate);
    const analysis = await analyse(system, { roundingTolerance: 0 });
    safelyBounded += analysis.verdicts.filter(isBoundedSafely).length;
    expectProved(system, analysis);
  });
  await fc.assert(property, seeded(18));
  expect(safelyBounded).toBeGreaterThan(1000);
});

it('keeps the promise of a tolerance whatever the floating-point solver says', async () => {
  const property = fc.asyncProperty(
    fc.nat(),
    fc.constantFrom(0, 0.02, 0.1),
    fc.constantFrom(17n, 9n, 2n),
    async (seed, rate, digits) => {
      vi.restoreAllMocks();
      const system = computedSystem(seed);
      corruptProposals(system, seed, rate);
      const going = await rowsWithinTolerance(system, { num: 1n, den: 10n ** digits }, {});
      const rest = { ...system, rows: system.rows.filter((_, row) => !going.includes(row)) };
      expect(going.length).toBeGreaterThan(100);
      for (const row of going.map((index) => system.rows[index])) {
        const { point } = maximiseExactly(rest, row, [], Infinity);
        const size = absolute(row.bound) + row.coefficients.map(absolute).reduce((a, b) => (a > b ? a : b));
        expect(-scaledSlack(row, point) * 10n ** digits).toBeLessThanOrEqual(size * point.denominator);
      }
    },
  );
  await fc.assert(property, seeded(9));
});

it('proves its verdicts on nearly parallel rows', async () => {
  const options = fc.constantFrom({}, {}, {}, {}, {}, { proposer: 'highs' });
  const property = fc.asyncProperty(fc.nat(), fc.nat(9), options, async (seed, kind, chosen) => {
    const system = kind === 5 ? widened(nearlyParallelSystem(seed)) : nearlyParallelSystem(seed);
    expectProved(system, await analyse(system, chosen));
  });
  await fc.assert(property, seeded(500));
});

it('proves its verdicts on numbers of very different sizes', async () => {
  const property = fc.asyncProperty(fc.nat(), fc.constantFrom('auto', 'none'), async (seed, proposer) => {
    const system = hugeExponentSystem(seed);
    expectProved(system, await analyse(system, { proposer }));
  });
  await fc.assert(property, seeded(30));
});

it('finds an inner point where nearly opposite rows make the solver list one row twice', async () => {
  const system = systemFrom(6, [
    [19999999, 4, 10000000, 19999995, -9999998, 10000000, 20000000],
    [19999997, 0, 10000000, 20000000, -10000000, 10000000, 19999996],
    [0, 20000005, -1, 19999995, -20000001, -10000000, 0],
    [-10000000, 19999991, -20000003, -8, 19999993, 10000000, 10000000],
    [-19999992, -6, -9999995, -19999993, 9999992, -10000000, -20000007],
    [-5, -6, 20000000, -10000008, 19999996, -2, 20000008],
    [-10000006, 40000000, -20000000, 19999991, 0, -6, 10000000],
    [0, 20000000, 0, 20000007, -20000000, -9999998, -2],
    [0, 0, 19999994, -9999995, 20000000, 0, 20000000],
  ]);
  const analysis = await analyse(system);
  expect(analysis).toMatchObject({ dimension: 6, summary: { minimalSize: 6 } });
  expectProved(system, analysis);
});

it('does not let a row imply itself', async () => {
  const system = systemFrom(3, [
    [99999999, -199999991, 100000000, 300000000],
    [300000004, -400000000, 200000004, 500000004],
    [400000000, -400000000, 199999998, 500000000],
    [200000000, 200000000, 200000006, 300000005],
    [199999998, -400000009, 200000000, 500000000],
    [199999995, -100000000, 200000008, 400000000],
  ]);
  expectProved(system, await analyse(system));
});
