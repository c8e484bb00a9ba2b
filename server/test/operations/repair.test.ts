import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/base/random';
import { isIntegerBound } from '../../src/diagnostics/changes/relaxations';
import { add, compare, negate, ONE, rational, toNumber, ZERO } from '../../src/exact/rational';
import { holdsAt, makeRow } from '../../src/exact/row';
import { writeModel } from '../../src/formats/write';
import { systemOf } from '../../src/model/model';
import { checkedChanges } from '../../src/operations/checked-edit';
import { editableOf, openSource } from '../../src/operations/open';
import { repair, repairFigures } from '../../src/operations/repair';
import { leastRepair, totalOf } from '../../src/polyhedron/elastic';
import { modelFrom } from '../diagnostics/harness';
import { randomLp } from '../formats/lp/files';
import { randomMps } from '../formats/mps/files';
import { sparseModel } from '../support/models';
import { isEmpty, maximum } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded } from '../support/systems';

const BUDGET = { deadline: Infinity };

const termsOf = ({ columns, coefficients, denominator }) =>
  columns.map((column, k) => [column, rational(coefficients[k], denominator)]);
const boundOf = ({ bound, denominator }) => rational(bound, denominator);

function shifted(system, shifts) {
  const rows = system.rows.map((row, k) =>
    makeRow(termsOf(row), add(boundOf(row), shifts.get(k) ?? ZERO), row.equality),
  );
  return { ...system, rows };
}

/** The least sum of t, where each row that may move is broken by at most its t. Undefined if there is none. */
function leastTotal({ variableCount, rows }, mayMove) {
  const sides = rows.flatMap((row, k) => {
    if (!mayMove(k)) return row;
    const t = [variableCount + k, negate(ONE)];
    const other = row.equality ? termsOf(row).map(([column, value]) => [column, negate(value)]) : [];
    return [
      makeRow([...termsOf(row), t], boundOf(row), false),
      makeRow([...other, t], row.equality ? negate(boundOf(row)) : ZERO, false),
    ];
  });
  const programme = { variableCount: variableCount + rows.length, rows: sides };
  const columns = [...rows.keys()].filter(mayMove).map((k) => variableCount + k);
  return isEmpty(programme)
    ? undefined
    : negate(maximum(programme, { columns, coefficients: columns.map(() => -1n) }));
}

/** Degenerate systems with some bounds lowered, so that most have no solution, and with the rows that are held. */
const conflicts = (systems = degenerateSystems({ maxRows: 6 })) =>
  fc.tuple(systems, fc.nat()).map(([system, seed]) => {
    const random = seededRandom(seed);
    const cuts = system.rows.map((_, k) => [k, rational(BigInt(Math.min(0, Math.floor(random() * 12) - 7)))]);
    const { variableCount, rows } = shifted(system, new Map(cuts));
    const share = random() < 0.5 ? 0 : 0.4;
    return {
      system: {
        variableCount,
        rows: rows.map((row) => ({ ...row, equality: row.equality || random() < 0.2 })),
      },
      held: rows.map(() => random() < share),
    };
  });

async function repaired(text, format, options = {}) {
  const { value: source } = await openSource({ input: text, format }, BUDGET);
  return { source, ...(await repair({ source, ...options }, BUDGET)) };
}

/** Holds the repair of a text against the definition, and the printed text against the repair. */
async function expectLeastRepair(text, format, options = {}) {
  const { source, ok, value, code, checked } = await repaired(text, format, options);
  const system = systemOf(source.model);
  const { constraints } = source.model;
  const mayMove = (row) =>
    !constraints[row].keep && !(options.keepBounds && constraints[row].role === 'bound');
  const total = leastTotal(system, mayMove);
  if (!total) {
    expect(code, text).toBe('empty');
    const { rows } = checked.analysis.conflict;
    expect([rows.some(mayMove), isEmpty({ ...system, rows: rows.map((row) => system.rows[row]) })]).toEqual([
      false,
      true,
    ]);
    return;
  }
  expect({ ok, code }, text).toEqual({ ok: true });
  expect(totalOf(value.least), text).toEqual(total);
  expect(isEmpty(shifted(system, value.least)), text).toBe(false);
  expect([...value.least.keys(), ...value.written.keys()].every(mayMove), text).toBe(true);
  if (total.num === 0n && value.edits) return void expect(value.text).toBe(source.text);
  if (![...value.least.keys()].some((row) => isIntegerBound(source.model, row)))
    expect(toNumber(totalOf(value.written)), text).toBeLessThanOrEqual(toNumber(total) * 1.01);
  const { value: after } = await openSource(
    { input: value.text, format: value.edits ? format : 'poly' },
    BUDGET,
  );
  expect(isEmpty(systemOf(after.model)), value.text).toBe(false);
  expect(value.text.match(/note \d+/g)).toEqual(text.match(/note \d+/g));
}

describe('the least repair', () => {
  test('has the least total, and its point satisfies the shifted system', () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(conflicts(), conflicts(badlyScaledSystems({ maxRows: 5 }))),
        async ({ system, held }) => {
          const mayMove = (row) => !held[row];
          const found = await leastRepair(system, mayMove, Infinity);
          expect(found && totalOf(found.shifts)).toEqual(leastTotal(system, mayMove));
          if (!found) return;
          expect([...found.shifts.keys()].every(mayMove)).toBe(true);
          expect(shifted(system, found.shifts).rows.every((row) => holdsAt(row, found.point))).toBe(true);
        },
      ),
      seeded(150),
    ));

  test('of a large sparse system is as small as that of its one contradiction', async () => {
    const system = sparseModel(3, { variables: 80, empty: true });
    const last = system.rows.length - 1;
    const [free, alone] = [
      await leastRepair(system, () => true, Infinity),
      await leastRepair(system, (row) => row === last, Infinity),
    ];
    expect(compare(totalOf(free.shifts), totalOf(alone.shifts))).toBeLessThan(1);
    for (const { shifts, point } of [free, alone]) {
      expect(shifts.size).toBeGreaterThan(0);
      expect(shifted(system, shifts).rows.every((row) => holdsAt(row, point))).toBe(true);
    }
  });

  test.each([
    ['x >= 5; y >= 5; x, y >= 0; x + y <= 4', ['c5']],
    ['x, y >= 0; x <= 2; y <= 3; x + y >= 10; u >= 5; v >= 5; u + v <= 4', ['c5', 'c8']],
  ])('of %s takes few changes, and rows before bounds', async (text, names) => {
    const { source, value } = await repaired(text, 'poly');
    expect(repairFigures(source.model, value).changes.map(({ name }) => name)).toEqual(names);
  });
});

describe('the printed file', () => {
  test.each(['poly', 'ine', 'real ine', 'lp', 'mps', 'csv', 'json'])(
    'is right for degenerate systems as %s',
    (kind) =>
      fc.assert(
        fc.asyncProperty(conflicts(), async ({ system, held }) => {
          fc.pre(system.rows.length > 0);
          const format = kind.replace('real ', '');
          const text = writeModel(
            modelFrom(
              system,
              held.map((keep) => ({ keep })),
            ),
            format,
          );
          await expectLeastRepair(kind === format ? text : text.replace(/integer|rational/, 'real'), format);
        }),
        seeded(40),
      ),
  );

  test('is right for LP files in any layout', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(), fc.boolean(), (seed, keepBounds) =>
        expectLeastRepair(randomLp(seed), 'lp', { keepBounds }),
      ),
      seeded(40),
    ));

  test.each([true, false])('is right for MPS files in any layout (fixed: %s)', (fixed) =>
    fc.assert(
      fc.asyncProperty(fc.nat(), fc.boolean(), (seed, keepBounds) =>
        expectLeastRepair(randomMps(seededRandom(seed), { fixed }), 'mps', { keepBounds }),
      ),
      seeded(30),
    ),
  );
});

test.each([
  ['lp', randomLp],
  ['mps', (seed) => randomMps(seededRandom(seed), { fixed: seed % 2 === 0 })],
])('any equalities of any %s file can be shifted by a third', (format, textOf) =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const { value: source } = await openSource({ input: textOf(seed), format }, BUDGET);
      const shifts = source.model.constraints.flatMap(({ row, keep }, k) =>
        row.equality && !keep ? [[k, rational(1n, 3n)]] : [],
      );
      expect(
        checkedChanges(await editableOf(source), { shiftBound: new Map(shifts) }),
        source.text,
      ).toBeDefined();
    }),
    seeded(150),
  ),
);

const lp = (body) => `min\n obj: x\nst\n${body}\nend\n`;
const card = (...fields) =>
  fields.reduce((line, field, k) => line.padEnd([1, 4, 14, 24, 39, 49][k]) + field, '').trimEnd();
const mps = (rows, columns, rights, ...others) =>
  [
    'NAME',
    'ROWS',
    card('N', 'obj'),
    ...rows.map((row) => card(...row.split(' '))),
    'COLUMNS',
    ...columns.map((entry) => card('', ...entry.split(' '))),
    'RHS',
    ...rights.map((entry) => card('', 'RHS', ...entry.split(' '))),
    ...others,
    'ENDATA',
    '',
  ].join('\n');

describe('a number that must be spelled', () => {
  test.each([
    ['a chain', 'poly', 'a: 0 <= x <= 1 # why\n3x >= 10', 'a: 0 <= x <= 10/3 # why\n3x >= 10'],
    ['a list', 'poly', 'a: x, y >= 0\n3x <= -1', 'a: x >= -1/3\ny >= 0\n3x <= -1'],
    ['a named constant', 'poly', 'let n = 1\na: x = n\n3x = 10n', 'let n = 1\na: x = n + 7/3\n3x = 10n'],
    ['an inequality', 'lp', lp(' a: x <= 1\n b: 3 x >= 10'), lp(' a: x <= 3.33334\n b: 3 x >= 10')],
    ['a range', 'lp', lp(' a: 4 <= x <= 5\n b: 3 x = 10'), lp(' a: 3.333333 <= x <= 5\n b: 3 x = 10')],
    [
      'an equality',
      'lp',
      lp(' a: x \\ why\n - 0.5 y + z = 1\n b: 3 x - 1.5 y + 3 z = 10'),
      lp(' a: 3 x \\ why\n - 1.5 y + 3 z = 10\n b: 3 x - 1.5 y + 3 z = 10'),
    ],
    [
      'a fixed variable',
      'lp',
      lp(' b: 3 x = 10\nbounds\n x = 1 \\ why'),
      lp(' b: 3 x = 10\n \\ polymin: lower bound\n x_fixed: 3 x = 10\nbounds\n x free \\ why'),
    ],
    [
      'an equality',
      'ine',
      'linearity 2 1 2\nbegin\n2 3 real\n1 -1 0.5\n10 -3 1.5\nend\n',
      'linearity 2 1 2\nbegin\n2 3 real\n10 -3 1.5\n10 -3 1.5\nend\n',
    ],
    [
      'an equality',
      'mps',
      mps(['E a', 'E b'], ['x a 1 b 3'], ['a 1 b 10']),
      mps(['E a', 'E b'], ['x a 3 b 3'], ['a 10 b 10']),
    ],
    [
      'twelve characters',
      'mps',
      mps(['L a', 'G b'], ['x a 1 b 3'], ['a 333333.333 b 1000000']),
      mps(['L a', 'G b'], ['x a 1 b 3'], ['a 333333.33334 b 1000000']),
    ],
  ])('in %s of %s', async (_, format, text, expected) => {
    expect((await repaired(text, format)).value.text).toBe(expected);
  });

  test.each([
    ['a fixed variable', mps(['E b'], ['x b 3'], ['b 10'], 'BOUNDS', card('FX', 'BND', 'x', '1'))],
    [
      'a long range',
      mps(['G a', 'L b'], ['x a 1 b 3'], ['a 0.34 b 1'], 'RANGES', card('', 'RNG', 'a', '100000000')),
    ],
    ['a long equality', mps(['E a', 'G b'], ['x a 1 b 1.234567891'], ['a 1 b 10'])],
  ])('of fixed MPS stays in its field for %s', async (_, text) => {
    await expectLeastRepair(text, 'mps');
    const words = (await repaired(text, 'mps')).value.text.split(/\s+/);
    expect(words.filter(({ length }) => length > 12)).toEqual([]);
  });

  test('is rounded, and made up for, where an equality would need a huge factor', async () => {
    const { source, value } = await repaired(lp(' a: x = 1\n b: 1.234567891 x = 10'), 'lp');
    expect(value.text).toMatch(/ a: x = 8\.10001\n b: 1\.234567891 x = 10\.00001226277891\n/);
    const { total, changes, written } = repairFigures(source.model, value);
    expect([total, changes.length, written.changes.length]).toEqual(['8765432109/1234567891', 1, 2]);
  });

  test('takes the huge factor, with a warning, where nothing else may move', async () => {
    const { value, notices } = await repaired(lp(' a: x = 1\n b: 1.234567891 x = 10'), 'lp', { relax: 'a' });
    expect(value.text).toContain('a: 1234567891 x = 10000000000');
    expect(notices).toMatchObject([{ kind: 'loss', message: expect.stringContaining('long numbers of a') }]);
  });
});
