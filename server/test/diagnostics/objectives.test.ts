import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { rational, ZERO } from '../../src/exact/rational';
import { dot, faceOf, holdsAt, makeRow, negatedRow } from '../../src/exact/row';
import { maximisedRow, programmeOf, solve } from '../../src/geometry/programme';
import { weightedSum } from '../../src/geometry/image';
import { readPoly } from '../../src/language/read';
import { ExactBasis } from '../../src/lp/exact-basis';
import { analyse } from '../../src/polyhedron/analyse';
import { sparseModel } from '../support/models';
import { isEmpty, maximum, minimalRepresentationsOf, tightRowsOf } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded, systemFrom } from '../support/systems';

const NO_LIMIT = { deadline: Infinity };

function objectiveOf(costs, sense, variableCount) {
  const columns = [...costs.keys()].filter((column) => column < variableCount && costs[column] !== 0);
  return {
    sense,
    columns,
    values: columns.map((column) => rational(BigInt(costs[column]), 2n)),
    constant: ZERO,
  };
}

/** With so few values, equal, opposite and constant objectives are common. */
function programmes(systems, least, most) {
  const costs = fc.array(fc.constantFrom(0, 0, 1, -1, 2), { minLength: 4, maxLength: 4 });
  const objectives = fc.array(fc.tuple(costs, fc.constantFrom('maximize', 'minimize')), {
    minLength: least,
    maxLength: most,
  });
  return fc.tuple(systems, objectives).map(([system, all]) => ({
    system,
    objectives: all.map(([own, sense]) => objectiveOf(own, sense, system.variableCount)),
  }));
}

/** I_max of the points at which the form is greatest. */
function optimalRows(system, form) {
  const { num, den } = maximum(system, form);
  const level = {
    ...form,
    coefficients: form.coefficients.map((value) => value * den),
    bound: num,
    denominator: 1n,
    equality: true,
  };
  return tightRowsOf({ ...system, rows: [...system.rows, level] }).slice(0, -1);
}

function sizesOf(face) {
  const [{ equalities, inequalities }] = minimalRepresentationsOf(face);
  return {
    dimension: face.variableCount - equalities.length,
    minimalSize: equalities.length + inequalities.length,
  };
}

/** Whether no point x of the face has a y in the set that is as good in all objectives, and better in their sum. */
function isEfficient(system, tight, forms) {
  const size = system.variableCount;
  const forY = (row) => ({ ...row, columns: row.columns.map((column) => column + size) });
  const termsOf = ({ columns, coefficients }) =>
    columns.map((column, k) => [column, rational(coefficients[k])]);
  const losses = forms.map((form) =>
    makeRow([...termsOf(form), ...termsOf(negatedRow(forY(form)))], ZERO, false),
  );
  const pairs = {
    variableCount: 2 * size,
    rows: [...faceOf(system, tight).rows, ...system.rows.map(forY), ...losses],
  };
  return (
    maximum(
      pairs,
      weightedSum(
        losses,
        losses.map(() => -1n),
      ),
    )?.num === 0n
  );
}

function maximalEfficientFaces(system, forms) {
  const faces = new Map([[tightRowsOf(system).join(), tightRowsOf(system)]]);
  for (const larger of faces.values()) {
    for (const row of [...system.rows.keys()].filter((row) => !larger.includes(row))) {
      const face = faceOf(system, [...larger, row]);
      const tight = isEmpty(face) ? undefined : tightRowsOf(face);
      if (tight) faces.set(tight.join(), tight);
    }
  }
  const efficient = [...faces.values()].filter((tight) => isEfficient(system, tight, forms));
  return efficient.filter(
    (own) => !efficient.some((other) => other !== own && other.every((row) => own.includes(row))),
  );
}

describe.each([
  ['degenerate', degenerateSystems({ maxVariables: 4, maxRows: 7 }), 250],
  ['badly scaled', badlyScaledSystems({ maxRows: 6 }), 60],
])('on %s systems', (_, systems, runs) => {
  test('the optimal face is that of the definition', () =>
    fc.assert(
      fc.asyncProperty(programmes(systems, 1, 1), async (programme) => {
        const { system, objectives } = programme;
        const solution = await solve(programme, NO_LIMIT, true);
        const form = maximisedRow(objectives[0]);
        if (isEmpty(system)) return void expect(solution.kind).toBe('empty');
        expect(system.rows.every((row) => holdsAt(row, solution.point))).toBe(true);
        const best = maximum(system, form);
        if (!best) {
          const direction = { numerators: solution.ray, denominator: 0n };
          expect(system.rows.every((row) => holdsAt(row, direction))).toBe(true);
          return void expect(dot(form, solution.ray)).toBeGreaterThan(0n);
        }
        const sense = objectives[0].sense === 'maximize' ? 1n : -1n;
        expect(solution.value).toEqual(rational(sense * best.num, best.den * form.denominator));
        expect(solution.tight).toEqual(optimalRows(system, form));
        expect(tightRowsOf(faceOf(system, solution.binding))).toEqual(solution.tight);
        expect(solution.dimension).toBe(sizesOf(faceOf(system, solution.tight)).dimension);
      }),
      seeded(runs),
    ));
});

test('the maximal efficient faces are those of the definition', async () => {
  let several = 0;
  const packing = fc.array(fc.array(fc.nat(3), { minLength: 3, maxLength: 3 }), {
    minLength: 3,
    maxLength: 4,
  });
  const corner = [
    [-1, 0, 0, 0],
    [0, -1, 0, 0],
    [0, 0, -1, 0],
  ];
  const bounded = packing.map((rows) => systemFrom(3, [...corner, ...rows.map((row) => [...row, 6])]));
  const systems = fc.oneof(degenerateSystems({ maxVariables: 3, maxRows: 6 }), bounded);
  await fc.assert(
    fc.asyncProperty(programmes(systems, 2, 4), async (programme) => {
      const { system, objectives } = programme;
      const solution = await solve(programme, NO_LIMIT);
      if (isEmpty(system)) return void expect(solution.kind).toBe('empty');
      const forms = objectives.map(maximisedRow);
      const expected = maximalEfficientFaces(system, forms);
      expect(solution.faces.map(({ tight }) => tight).sort()).toEqual(expected.sort());
      if (expected.length > 1) several++;
      for (const { tight, weights, ...sizes } of solution.faces) {
        expect(weights.every((weight) => weight > 0n)).toBe(true);
        const asWritten = weights.map((weight, k) => (2n * weight) / forms[k].denominator);
        expect(optimalRows(system, weightedSum(forms, asWritten))).toEqual(tight);
        expect(sizes).toEqual(sizesOf(faceOf(system, tight)));
      }
    }),
    seeded(200),
  );
  expect(several).toBeGreaterThan(10);
});

test.each([1, 2, 3, 4])(
  'a sparse model has the optimal face that its analysis finds, with seed %i',
  async (seed) => {
    const system = sparseModel(seed, { variables: 80, rounded: seed > 2 });
    const { columns, coefficients } = weightedSum(system.rows.slice(-12), new Array(12).fill(1n));
    const objectives = [
      { sense: 'maximize', columns, values: coefficients.map((value) => rational(value)), constant: ZERO },
    ];
    const { binding, tight, dimension } = await solve({ system, objectives }, NO_LIMIT);
    expect(await analyse(faceOf(system, binding))).toMatchObject({ dimension, hull: { tightRows: tight } });
  },
);

const solveText = (text, effort = NO_LIMIT) => solve(programmeOf(readPoly(text).model), effort, true);

test('a multiplier is marked only where it is not unique', async () => {
  const { tight, ambiguous } = await solveText('max x + y + z; x <= 1; y <= 1; x + y <= 2; z <= 0; x <= 5');
  expect([tight, ambiguous]).toEqual([
    [0, 1, 2, 3],
    [0, 1, 2],
  ]);
});

test('many objectives do not make the search go through their subsets', async () => {
  const objectives = Array.from({ length: 24 }, (_, k) => `max ${k + 1}x + ${24 - k}y`);
  const { faces } = await solveText(`${objectives.join(';')}; x + y <= 1; x >= 0; y >= 0`);
  expect(faces).toMatchObject([{ tight: [0], dimension: 1, minimalSize: 3 }]);
});

test('an unbounded sparse model gets its ray without a walk of exact pivots', async () => {
  const system = sparseModel(9, { variables: 120 });
  const objective = objectiveOf(
    Array.from({ length: 120 }, (_, k) => (k % 5) - 1),
    'maximize',
    120,
  );
  const pivot = vi.spyOn(ExactBasis.prototype, 'replace');
  const { kind, point, ray } = await solve({ system, objectives: [objective] }, NO_LIMIT);
  const pivots = pivot.mock.calls.length;
  pivot.mockRestore();
  expect([kind, pivots]).toEqual(['unbounded', 0]);
  for (const place of [point, { numerators: ray, denominator: 0n }])
    expect(system.rows.every((row) => holdsAt(row, place))).toBe(true);
  expect(dot(maximisedRow(objective), ray)).toBeGreaterThan(0n);
});

test('out of time gives the efficient faces proved so far', async () => {
  const tangents = Array.from({ length: 30 }, (_, k) => `${2 * k + 2}x + y <= ${(k + 1) ** 2}`);
  const text = `max x; max y; ${tangents.join(';')}`;
  const all = (await solveText(text)).faces;
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now++);
  await solveText(text, { deadline: 1e9 });
  const { faces, unfinished } = await solveText(text, { deadline: 1.9 * now });
  clock.mockRestore();
  expect([all.length, unfinished]).toEqual([30, 'time ran out']);
  expect(faces.length).toBeGreaterThan(0);
  expect(all).toEqual(expect.arrayContaining(faces));
});
