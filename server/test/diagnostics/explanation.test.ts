import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyseModel } from '../../src/operations/analyse';
import { plainText } from '../../src/diagnostics/wording/phrase';
import { figureLines, figuresLine, summaryLine } from '../../src/diagnostics/messages/summary';
import { readPoly } from '../../src/language/read';
import { analyseText, hoverOn } from './harness';

const workingOn = async (name, text) => `\n${(await hoverOn(name, text))[1]}`;

describe('the working quotes each row with its multiplier, and has the sum below', () => {
  test('a row that faces the other way is turned round', async () => {
    expect(await hoverOn('t', 'let cap = 1; x >= 0; wood: x + y <= cap; t: 2y <= 5')).toEqual([
      'not needed (strongly redundant)',
      [
        'c1    -2 × (x >= 0)             -2x <= 0',
        'wood   2 × (x + y <= cap)   2x + 2y <= 2',
        '────────────────────────────────────────',
        'sum                              2y <= 2',
        't                                2y <= 5',
      ].join('\n'),
      'The sum is stricter, so t always has a slack (the gap between its two sides) of at least 3.',
    ]);
  });

  test('of a chain and a list it quotes the one comparison', async () => {
    const working = await workingOn('t', 'box: 0 <= x <= 4; w, y >= 1; t: x - y <= 9');
    expect(working).toMatch(/box.2 +1 × \(x <= 4\).*\nc4 +-1 × \(y >= 1\)/);
  });

  test('a conflict sums to something false', async () => {
    const [status, working, verdict] = await hoverOn('c1', 'x <= 1; 2x >= 4');
    expect(working).toMatch(/^c1 +2 × \(x <= 1\).*\nc2 +-1 × \(2x >= 4\).*\n─+\nsum +0 <= -2$/);
    expect([status, verdict]).toEqual([
      'part of a conflict',
      '0 <= -2 is false, so no point satisfies all of these.',
    ]);
  });

  test('every working is right when it is worked by hand', async () => {
    const term = fc.integer({ min: -2, max: 2 });
    const row = fc.tuple(term, term, fc.constantFrom('<=', '>=', '<=', '>=', '='), term, fc.boolean());
    const textOf = ([a, b, relation, c, isMixed]) =>
      isMixed ? `${a}x + (${c}) ${relation} ${b}y` : `${a}x + (${b})y ${relation} ${c}`;
    /** Left less right at three points, which settles a linear formula in x and y. */
    const gapsOf = (formula) =>
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ].map(([x, y]) => {
        const { row, relation } = readPoly(`let x = ${x}; let y = ${y}; ${formula}`).model.constraints[0];
        return (Number(row.bound) / Number(row.denominator)) * (relation === '>=' ? 1 : -1);
      });
    let workings = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 2, maxLength: 5 }), async (rows) => {
        const text = `var x, y; ${rows.map(textOf).join(';')}`;
        for (const k of rows.keys()) {
          const working = (await hoverOn(`c${k + 1}`, text)).find((line) => line.includes('─'));
          if (!working) continue;
          workings++;
          const sum = /^sum +(.*)$/m.exec(working)[1];
          const total = gapsOf(sum);
          for (const [, top, bottom = 1, quote] of working.matchAll(/(-?[\d.]+)(?:\/(\d+))? × \((.*)\)/g)) {
            gapsOf(quote).forEach((gap, point) => (total[point] -= (gap * top) / bottom));
            const facing = (formula) => (formula.includes('<=') ? 1 : formula.includes('>=') ? -1 : 0);
            expect([0, facing(sum)]).toContain(facing(quote) * Math.sign(top) + 0);
          }
          for (const rest of total) expect(rest).toBeCloseTo(0);
        }
      }),
      { seed: 11, numRuns: 150 },
    );
    expect(workings).toBeGreaterThan(100);
  });
});

test('a facet shows a point that only it excludes', async () => {
  const [status, reason] = await hoverOn('top', 'x >= 0; y >= 0; top: x + y <= 1');
  const [x, y] = /^Without it, x = (.+), y = (.+) would be a solution.$/
    .exec(reason)
    .slice(1)
    .map((text) =>
      text
        .split('/')
        .map(Number)
        .reduce((num, den) => num / den),
    );
  expect([status, x >= 0, y >= 0, x + y > 1]).toEqual(['needed (a facet)', true, true, true]);
});

test('a weakly redundant row shows where it touches', async () => {
  const hover = await hoverOn('c3', 'x <= 1; y <= 1; x + y <= 2');
  expect(hover.toSpliced(1, 1)).toEqual([
    'not needed (weakly redundant)',
    'The sum already says what c3 says.',
    'It touches the set at x = 1, y = 1, but cuts nothing off.',
  ]);
});

test('an implicit equality shows what forces it, and what becomes of it', async () => {
  const [status, working, , fate] = await hoverOn('c2', 'x <= 0; x >= 0');
  expect(status).toBe('always holds with = (an implicit equality)');
  expect(working).toMatch(/sum +0 <= 0$/);
  expect(fate).toBe('It can go once the kept rows are written with =: it then follows from c1.');
});

test('a proof that uses an inequality backwards says why it may', async () => {
  const hover = await hoverOn('t', 'x <= 0; x >= 0; t: x >= -1');
  expect(hover[1]).toContain('1 × (x = 0)');
  expect(hover[3]).toBe('This uses that c1 can only hold with =.');
});

test('a twin names the others', async () => {
  const hover = await hoverOn('c3', 'x + y = 1; x <= 1; y >= 0');
  expect([hover[0], hover[3]]).toEqual([
    'not needed (a duplicate)',
    'It gives the same side of the set as c2, and one of them is enough.',
  ]);
});

test('a row marked keep still has its status', async () => {
  const hover = await hoverOn('c2', 'x = 1; 2x = 2 # polymin: keep');
  expect([hover[0], hover[3]]).toEqual([
    'not needed (a dependent equality)',
    'It is marked keep: no rewrite deletes or changes it.',
  ]);
});

test('long proofs and points are shortened', async () => {
  const names = Array.from({ length: 30 }, (_, k) => `x${k + 1}`);
  const hover = await hoverOn(
    'all',
    `${names.map((name) => `${name} <= 1`).join(';')}; all: ${names.join('+')} <= 30`,
  );
  expect(hover[1]).toMatch(/\nc6 .*\n… +30 inequalities in all\n/);
  expect(hover[3]).toContain('x10 = 1, … (20 more variables)');
});

describe('summaries', () => {
  test.each([
    ['x <= 1; x <= 2; y = 0', 'dimension 1 · 2 of 3 constraints needed'],
    ['var x, y', 'dimension 2 · 0 of 0 constraints needed'],
    ['x <= 0; x >= 1; y <= 0', 'no solution · 2 of 3 constraints in conflict'],
  ])('%s', async (text, line) => expect(summaryLine(await analyseText(text))).toBe(line));

  test('a system that is prime but not minimal', async () => {
    expect(figuresLine(await analyseText('-x <= 0; x + y <= 1; y = 1'))).toBe(
      'prime, not minimal · degeneracy 1 · size reduction 1 · 3 minimal representations',
    );
  });

  test('a face', async () => {
    const { model } = await analyseText('x >= 0; y >= 0; x + y >= 0');
    expect(figureLines(await analyseModel(model, [2], {})).map(plainText)).toEqual([
      'dimension 0: there is one solution',
      'tight everywhere (I_max): c1, c2 and c3',
      'degeneracy 1: how many tight constraints, as equations, follow from the other tight ones',
      'prime: no single constraint can be deleted',
      'not minimal: a shorter system has the same solutions',
      'size reduction 1: 3 constraints as written, 2 when minimal',
      '3 minimal representations: the ways to pick that few constraints from these',
    ]);
  });
});

test('with every row decided but no summary, the lines say what is still unknown', async () => {
  const checked = await analyseText('x <= 1');
  const late = { ...checked, analysis: { ...checked.analysis, summary: undefined } };
  const open =
    'every constraint decided, but not whether the system is prime or how many minimal representations it has';
  expect(summaryLine(late)).toBe(`dimension 1 · ${open}`);
  expect(figureLines(late).at(-1)).toEqual([`${open}: time ran out`]);
});
