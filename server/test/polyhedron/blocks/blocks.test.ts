import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { primeFor } from '../../../src/exact/modular';
import { analyse } from '../../../src/polyhedron/analyse';
import * as byBlocks from '../../../src/polyhedron/blocks/by-blocks';
import { splitIntoBlocks } from '../../../src/polyhedron/blocks/split';
import { isEmpty, isPrime, statusesOf } from '../../support/oracle';
import { hiddenProduct, hiddenProducts } from '../../support/products';
import { expectProved } from '../../support/proofs';
import { roundSystem, seeded, systemFrom } from '../../support/systems';

afterEach(() => vi.restoreAllMocks());

const split = (system) => splitIntoBlocks(system, new Set(), { deadline: Infinity, proposer: 'auto' });
const statuses = (analysis) => analysis.verdicts.map(({ status }) => status);

async function analyseWhole(system, options) {
  const spy = vi.spyOn(byBlocks, 'isWorthSplitting').mockReturnValue(false);
  const analysis = await analyse(system, options);
  expect(spy).toHaveBeenCalled();
  spy.mockRestore();
  return analysis;
}

/** Ten simplices in five variables each, which are too large to be joined unasked, and some more rows. */
function simplicesWith(...extras) {
  const row = (terms, bound) => [...Array.from({ length: 50 }, (_, column) => terms[column] ?? 0), bound];
  const simplices = Array.from({ length: 10 }, (_, block) => {
    const columns = [0, 1, 2, 3, 4].map((k) => 5 * block + k);
    const roof = Object.fromEntries(columns.map((column) => [column, 10n ** 20n]));
    return [...columns.map((column) => row({ [column]: -1 }, 0)), row(roof, 10n ** 20n)];
  });
  return systemFrom(50, [...simplices.flat(), ...extras.map(([terms, bound]) => row(terms, bound))]);
}

/** The sum of the variables of the first two simplices. */
const BOTH = Array.from({ length: 10 }, () => 1);

it('leaves alone short numbers, and systems that are no product', async () => {
  expect(byBlocks.isWorthSplitting(roundSystem(40, 12, 1))).toBe(false);
  expect(await split(roundSystem(40, 12, 1))).toBeUndefined();
  const ties = [0, 10, 20, 30, 40].map((column) => [
    { 0: 1, [column + 1]: 1, [column + 5]: 1, 49: 1, 48: 1, 47: 1 },
    1,
  ]);
  const padding = Array.from({ length: 10 }, (_, column) => [{ [column]: 1 }, 2]);
  expect(await split(simplicesWith(...ties, ...padding))).toBeUndefined();
});

it.each([
  [3, 10, 'strongly-redundant'],
  [2, 10, 'weakly-redundant'],
  [1, 9, 'facet'],
  [0, 9, 'implicit-equality'],
])('joins two blocks only if the row that ties them matters: bound %i', async (bound, blockCount, status) => {
  const system = simplicesWith([BOTH, bound]);
  expect((await split(system)).factors).toHaveLength(blockCount);
  const analysis = await analyse(system);
  expect(statuses(analysis).at(-1)).toBe(status);
  expectProved(system, analysis);
});

it('is not misled by a prime that hides a tie', async () => {
  const system = simplicesWith([[1, 1, 1, 1, 1, primeFor(50, 0)], 1]);
  expect((await split(system)).factors).toHaveLength(9);
  expectProved(system, await analyse(system));
});

it('gives a product the statuses that the definitions give its factors', async () => {
  const property = fc.asyncProperty(hiddenProducts({ maxLinks: 0 }), async ({ system, factors }) => {
    const analysis = await analyse(system);
    expectProved(system, analysis);
    expect(analysis.kind).toBe(factors.some(isEmpty) ? 'empty' : 'non-empty');
    if (analysis.kind === 'empty') return;
    expect(statuses(analysis)).toEqual(factors.flatMap(statusesOf));
    expect(analysis.summary.prime).toBe(factors.every(isPrime));
  });
  await fc.assert(property, seeded(30));
});

it('agrees with the analysis of the whole, for any order of the rows and any marked keep', async () => {
  const outline = ({ kind, dimension, degeneracy, kept, summary, hull, verdicts }) => ({
    ...{ kind, dimension, degeneracy, kept, summary, basis: hull?.basis, tightRows: hull?.tightRows },
    verdicts: verdicts?.map(({ status, twins }) => [status, twins]),
  });
  let splitCount = 0;
  const property = fc.asyncProperty(
    hiddenProducts(),
    fc.array(fc.nat(30)),
    fc.nat(40),
    async (drawn, keep, cut) => {
      const { rows, variableCount } = drawn.system;
      const system = { variableCount, rows: [...rows.slice(cut), ...rows.slice(0, cut).reverse()] };
      const analysis = await analyse(system, { keep });
      expectProved(system, analysis);
      expect(outline(analysis)).toEqual(outline(await analyseWhole(system, { keep })));
      if (byBlocks.isWorthSplitting(system) && (await split(system))) splitCount++;
    },
  );
  await fc.assert(property, seeded(80));
  expect(splitCount).toBeGreaterThan(40);
});

it('gives a result that the analysis of the whole can build on', async () => {
  const property = fc.asyncProperty(hiddenProducts(), fc.nat(30), async ({ system }, row) => {
    const previous = { system, analysis: await analyse(system) };
    const edited = { ...system, rows: system.rows.toSpliced(row, 1) };
    expectProved(edited, await analyseWhole(edited, { previous }));
  });
  await fc.assert(property, seeded(30));
});

it('shows only true verdicts as it goes, and when time runs out', async () => {
  const system = hiddenProduct(
    [1, 2, 3, 4, 5].map((seed) => roundSystem(12, 3, seed)),
    2,
    1,
  );
  const final = await analyse(system);
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 10));
  const partials = [];
  await analyse(system, { deadline: 1e9, onProgress: ({ snapshot }) => partials.push(snapshot()) });
  expect(partials.length).toBeGreaterThan(2);
  const steps = now;
  for (let share = 0.05; share < 1; share += 0.05)
    partials.push(await analyse(system, { deadline: now + share * steps }));
  const unfinished = partials.filter(({ kind, summary }) => kind === 'non-empty' && !summary);
  expect(unfinished.some((partial) => statuses(partial).includes('facet'))).toBe(true);
  for (const partial of unfinished) {
    statuses(partial).forEach((status, row) => {
      const expected =
        status === 'undecided' ? [status, true] : [final.verdicts[row].status, final.kept[row]];
      expect([status, partial.kept[row]]).toEqual(expected);
    });
  }
});

it("puts a block's rounding hint on the right row", async () => {
  const system = simplicesWith([{ 45: 10n ** 20n }, 10n ** 20n - 1n]);
  expect((await analyse(system)).roundingHints).toMatchObject([{ kind: 'barely-cuts', row: 60 }]);
});

it('counts each block once, however often a snapshot is taken', async () => {
  const system = simplicesWith([{ 0: 1 }, 1], [{ 5: 1 }, 1]);
  const { summary } = await analyse(system);
  let now = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 101));
  const sizes = new Set();
  const onProgress = ({ snapshot }) => sizes.add(snapshot().summary?.minimalSize ?? summary.minimalSize);
  expect((await analyse(system, { onProgress })).summary).toEqual(summary);
  expect([...sizes]).toEqual([60]);
});
