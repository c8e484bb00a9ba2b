import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyse } from '../../../src/polyhedron/analyse';
import { expectProved } from '../../support/proofs';
import {
  badlyScaledSystems,
  degenerateSystems,
  nearlyParallelSystem,
  roundSystem,
  seeded,
} from '../../support/systems';

const outcomeOf = ({ kind, verdicts, kept, summary, dimension }) => ({
  kind,
  statuses: verdicts?.map(({ status }) => status),
  kept,
  summary,
  dimension,
});

it('gives the verdicts and kept rows of a fresh start, edit after edit', async () => {
  const edit = fc.record({
    at: fc.nat(30),
    removed: fc.nat(1),
    added: fc.array(fc.nat(30), { maxLength: 2 }),
    keep: fc.array(fc.nat(9), { maxLength: 2 }),
  });
  const pools = fc.oneof(
    degenerateSystems({ maxRows: 14 }),
    badlyScaledSystems({ maxRows: 10 }),
    fc.nat().map((seed) => roundSystem(30, 3, seed)),
    fc.nat().map(nearlyParallelSystem),
  );
  const property = fc.asyncProperty(
    pools,
    fc.array(edit, { minLength: 4, maxLength: 8 }),
    async (pool, edits) => {
      fc.pre(pool.rows.length > 0);
      let system = { ...pool, rows: pool.rows.slice(0, pool.rows.length >> 1) };
      let previous = { system, analysis: await analyse(system) };
      for (const { at, removed, added, keep } of edits) {
        const rows = added.map((k) => pool.rows[k % pool.rows.length]);
        system = { ...system, rows: system.rows.toSpliced(at % (system.rows.length + 1), removed, ...rows) };
        const analysis = await analyse(system, { previous, keep });
        expect(outcomeOf(analysis)).toEqual(outcomeOf(await analyse(system, { keep })));
        expectProved(system, analysis);
        previous = { system, analysis };
      }
    },
  );
  await fc.assert(property, seeded(150));
});

it('keeps the very proofs that an edit does not touch', async () => {
  const before = roundSystem(300, 4, 1);
  const first = await analyse(before);
  const row = first.kept.indexOf(false);
  const system = {
    ...before,
    rows: before.rows.with(row, { ...before.rows[row], bound: before.rows[row].bound + 1n }),
  };
  const second = await analyse(system, { previous: { system: before, analysis: first } });
  const proofOf = (verdict) => verdict.witness?.direction ?? verdict;
  const changed = [...system.rows.keys()].filter(
    (k) => proofOf(second.verdicts[k]) !== proofOf(first.verdicts[k]),
  );
  expect(changed).toEqual([row]);
});
