// Shadow prices, cost ranges and the ranges of variables against their definitions.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { add, multiply, negate, rational } from '../../src/exact/rational';
import { dot, makeRow, unitForm } from '../../src/exact/row';
import { withMaximiser } from '../../src/polyhedron/optimum/maximise';
import { variableRanges } from '../../src/polyhedron/optimum/ranges';
import { sensitivityAt } from '../../src/polyhedron/optimum/sensitivity';
import { sparseModel } from '../support/models';
import { isEmpty, maximum } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded, systemFrom } from '../support/systems';

const FOREVER = { deadline: Infinity };
const FAR = rational(10n ** 90n);
const TINY = rational(1n, 10n ** 90n);
const termsOf = ({ columns, coefficients }) =>
  columns.map((column, k) => [column, rational(coefficients[k])]);
const towards = (direction, step) => (direction > 0 ? step : negate(step));
const solved = (system, objective, proposer?) =>
  withMaximiser(system, Infinity, (maximise) => maximise(objective), { proposer });

/** Steps at which a claim with this limit must hold, and one at which it must not. */
const stepsFor = (limit) => ({
  within: limit ? [multiply(limit, rational(1n, 2n)), limit] : [TINY, FAR],
  beyond: limit ? [add(limit, TINY)] : [],
});

function expectTrueSlope(system, objective, value, row, direction, { rate, limit }) {
  const own = system.rows[row];
  const optimumAt = (step) => {
    const moved = makeRow(termsOf(own), add(rational(own.bound), towards(direction, step)), own.equality);
    const shifted = { ...system, rows: system.rows.with(row, moved) };
    return isEmpty(shifted) ? undefined : maximum(shifted, objective);
  };
  if (!rate) return expect([optimumAt(TINY), limit]).toEqual([undefined, rational(0n)]);
  const claimed = (step) => add(value, multiply(rate, towards(direction, step)));
  const { within, beyond } = stepsFor(limit);
  expect(limit?.num).not.toBe(0n);
  for (const step of within) expect(optimumAt(step)).toEqual(claimed(step));
  for (const step of beyond) expect(optimumAt(step)).not.toEqual(claimed(step));
}

function expectTrueCostLimit(system, objective, point, column, direction, limit) {
  const staysOptimal = (step) => {
    const costs = makeRow([...termsOf(objective), [column, towards(direction, step)]], rational(0n), false);
    const [best, own] = [maximum(system, costs), rational(dot(costs, point.numerators), point.denominator)];
    return best?.num === own.num && best.den === own.den;
  };
  const { within, beyond } = stepsFor(limit);
  expect([...within, ...beyond].map(staysOptimal)).toEqual([true, true, ...beyond.map(() => false)]);
}

/** A sum of rows is a bounded objective, and often one with many optima. */
function sumOfRows({ rows }, weights) {
  const terms = rows.flatMap((row, k) =>
    termsOf(row).map(([column, value]) => [
      column,
      multiply(value, rational(BigInt(weights[k % weights.length]))),
    ]),
  );
  return makeRow(terms, rational(0n), false);
}

const weights = fc.array(fc.constantFrom(0, 0, 0, 1, 1, 2), { minLength: 7, maxLength: 7 });

test.each([
  ['degenerate', degenerateSystems(), 250],
  ['badly scaled', badlyScaledSystems({ maxRows: 5 }), 25],
])('every price and range of a %s system meets its definition', async (_, systems, runs) => {
  let twoSided = 0;
  const holds = async (system, weights, proposer) => {
    const objective = sumOfRows(system, weights);
    const optimum = await solved(system, objective, proposer);
    if (optimum.kind !== 'optimal') return;
    const { rows, columns } = sensitivityAt(system, objective, optimum, FOREVER);
    for (const direction of [1, -1]) {
      rows.forEach((own, row) =>
        expectTrueSlope(system, objective, optimum.value, row, direction, own[direction]),
      );
      columns.forEach((own, k) =>
        expectTrueCostLimit(system, objective, optimum.point, k, direction, own[direction]),
      );
    }
    twoSided += rows.filter((own) => own[1].rate?.num !== own[-1].rate?.num).length;
  };
  await fc.assert(fc.asyncProperty(systems, weights, fc.constantFrom('auto', 'sparse'), holds), seeded(runs));
  expect(twoSided).toBeGreaterThan(runs / 20);
});

test.each([1, 2, 3, 4])('the ratio tests agree with an LP for each row of model %i', async (seed) => {
  const system = sparseModel(seed, { variables: 25, rounded: seed > 3 });
  const objective = sumOfRows(system, [1, 0, 0, 2, 0, 0, 0]);
  const optimum = await solved(system, objective, 'sparse');
  const { rows } = sensitivityAt(system, objective, optimum, FOREVER);
  expect(rows.map((_, row) => sensitivityAt(system, objective, optimum, FOREVER, row).rows[row])).toEqual(
    rows,
  );
});

test('every range meets its definition', async () => {
  const holds = async (system, proposer) => {
    const ends = await variableRanges(system, FOREVER, proposer);
    if (isEmpty(system)) return void expect(ends).toBeUndefined();
    const endOf = (column, direction) => {
      const most = maximum(system, unitForm(column, BigInt(direction)));
      return most ? towards(direction, most) : null;
    };
    expect(ends).toEqual(Array.from(ends, (_, column) => ({ 1: endOf(column, 1), '-1': endOf(column, -1) })));
  };
  const systems = fc.oneof(degenerateSystems({ maxVariables: 4, maxRows: 9 }), badlyScaledSystems());
  await fc.assert(fc.asyncProperty(systems, fc.constantFrom('auto', 'sparse', 'none'), holds), seeded(250));
});

test.each([1, 2, 3, 4])(
  'the sparse method gives the ranges of model %i as the dense one does',
  async (seed) => {
    const system = sparseModel(seed, { rounded: seed > 2 });
    expect(await variableRanges(system, FOREVER, 'sparse')).toEqual(
      await variableRanges(system, FOREVER, 'dense'),
    );
  },
);

test('when time runs out, what is known is right and the rest is open', async () => {
  const system = systemFrom(2, [
    [1, 0, 2],
    [0, 1, 2],
    [1, 1, 4],
    [-1, 0, 0],
    [0, -1, 0],
  ]);
  const objective = sumOfRows(system, [1, 2, 0, 0, 0]);
  const optimum = await solved(system, objective);
  const finders = [
    (budget) => Object.values(sensitivityAt(system, objective, optimum, budget)).flat(),
    (budget) => variableRanges(system, budget),
  ];
  const listed = (answers) => answers.flatMap((own) => [own[1], own[-1]]);
  for (const find of finders) {
    const whole = listed(await find(FOREVER));
    const openCounts = new Set();
    for (let deadline = 0; !openCounts.has(0); deadline++) {
      let now = 0;
      const clock = vi.spyOn(Date, 'now').mockImplementation(() => now++);
      const part = listed(await Promise.resolve(find({ deadline })).finally(() => clock.mockRestore()));
      expect(part.map((answer, k) => (answer === undefined ? whole[k] : answer))).toEqual(whole);
      openCounts.add(part.filter((answer) => answer === undefined).length);
    }
    expect(openCounts.size).toBeGreaterThan(2);
  }
});
