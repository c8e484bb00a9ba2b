import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rational } from '../../src/exact/rational';
import { dot, holdsAt } from '../../src/exact/row';
import { maximiseExactly } from '../../src/lp/exact-simplex';
import { variableRange, withMaximiser } from '../../src/polyhedron/optimum/maximise';
import { isEmpty, maximum } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded, systemFrom } from '../support/systems';

const systems = fc.oneof(degenerateSystems({ maxVariables: 4, maxRows: 10 }), badlyScaledSystems());
const objectives = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 4, maxLength: 4 });
const formOf = (system, costs) =>
  systemFrom(system.variableCount, [[...costs.slice(0, system.variableCount), 0]]).rows[0];

function expectOptimum(system, objective, result) {
  const best = maximum(system, objective);
  expect(result.kind).toBe(best ? 'optimal' : 'unbounded');
  expect(system.rows.every((row) => holdsAt(row, result.point))).toBe(true);
  if (best) expect(rational(dot(objective, result.point.numerators), result.point.denominator)).toEqual(best);
  else expect(system.rows.every((row) => holdsAt({ ...row, bound: 0n }, result.ray))).toBe(true);
}

it('reaches the optimum from any proposed basis', () => {
  const property = fc.property(systems, objectives, fc.uniqueArray(fc.nat(9)), (system, costs, rows) => {
    const objective = formOf(system, costs);
    const proposed = rows.filter((row) => row < system.rows.length);
    const result = maximiseExactly(system, objective, proposed, Infinity);
    if (isEmpty(system)) expect(result.kind).toBe('infeasible');
    else expectOptimum(system, objective, result);
  });
  fc.assert(property, seeded(300));
});

it('maximises one objective after another over the same system', async () => {
  const long = degenerateSystems({ maxRows: 60 }).map((system) => ({
    ...system,
    rows: system.rows.map((row) => ({ ...row, bound: row.bound ** 2n + 1n, equality: false })),
  }));
  const property = fc.asyncProperty(
    fc.oneof(systems, long),
    fc.array(objectives, { minLength: 2, maxLength: 3 }),
    async (system, all) => {
      const check = (maximise) => {
        for (const objective of all.map((costs) => formOf(system, costs))) {
          if (isEmpty(system)) expect(maximise(objective).kind).toBe('empty');
          else expectOptimum(system, objective, maximise(objective));
        }
      };
      for (const proposer of ['auto', 'sparse']) await withMaximiser(system, Infinity, check, { proposer });
    },
  );
  await fc.assert(property, seeded(60));
});

it("gives a variable's range with the rows that set its ends", async () => {
  // x + 2y <= 3, x >= 0
  const system = systemFrom(2, [
    [1, 2, 3],
    [-1, 0, 0],
  ]);
  expect(await variableRange(system, 1)).toEqual({
    lower: undefined,
    upper: { value: rational(3n, 2n), rows: [0, 1] },
  });
});
