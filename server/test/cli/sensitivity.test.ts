import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasGlpsol } from '../formats/solvers';
import { polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const PLAN = 'maximize profit = 3x + 5y\nx <= 4\nhours: 2y <= 12\n3x + 2y <= 18\nx, y >= 0\n';

async function json(words, input) {
  const { exitCode, output } = await polymin(`${words} - --format json`, { input });
  return { exitCode, ...JSON.parse(output) };
}
const pricesOf = async (input, options = '') =>
  (await json(`solve --sensitivity${options}`, input)).sensitivity;
const slopes = (up, upLimit, down, downLimit) => ({
  raise: { rate: up, limit: upLimit },
  lower: { rate: down, limit: downLimit },
});

describe('solve --sensitivity', () => {
  test('gives the prices and ranges of a textbook LP', async () => {
    const { constraints, variables, complete } = await pricesOf(PLAN);
    expect(complete).toBe(true);
    expect(constraints[0]).toMatchObject(slopes('0', null, '0', '2'));
    expect(constraints[1]).toEqual({ index: 2, name: 'hours', ...slopes('3/2', '6', '3/2', '6') });
    expect(constraints[3]).toMatchObject(slopes('0', '2', '0', null));
    expect(variables).toEqual([
      { name: 'x', raise: { limit: '9/2' }, lower: { limit: '3' } },
      { name: 'y', raise: { limit: null }, lower: { limit: '3' } },
    ]);
    const { output } = await polymin('solve - --sensitivity', { input: PLAN });
    expect(output).toMatch(
      /Shadow price +Allowable increase +Allowable decrease +Formula\n.*\n +hours +12 +12 +0 +3\/2 +6 +6 +2y <= 12\n/,
    );
  });

  test('gives both sides at a degenerate optimum', async () => {
    const input = `${PLAN}x + y <= 8\nx >= 2\n`;
    const { constraints } = await pricesOf(input);
    expect(constraints[1]).toMatchObject(slopes('0', null, '3/2', '6'));
    expect(constraints[6]).toMatchObject(slopes('-9/2', '2', '0', null));
    expect((await polymin('solve - --sensitivity', { input })).output).toContain('Price up  Price down');
    const held = await pricesOf('maximize x\nx <= 1\nx >= 1\n');
    expect(held.constraints[0]).toMatchObject(slopes('1', null, null, '0'));
  });

  test('speaks of the numbers as they are written', async () => {
    const { constraints, variables } = await pricesOf('minimize 7 + 0.5x\n0.25x >= 1.5\n10 >= x/3\n2 <= x\n');
    expect(constraints).toMatchObject([
      slopes('2', '6', '2', '1'),
      slopes('0', null, '0', '8'),
      slopes('0', '4', '0', null),
    ]);
    expect(variables).toMatchObject([{ raise: { limit: null }, lower: { limit: '1/2' } }]);
  });

  test('takes the first number of an .ine row for its right side, in JSON as in the table', async () => {
    const input = 'begin\n2 2 rational\n4 -1\n-1 1\nend\nmaximize 0 1\n';
    expect((await pricesOf(input)).constraints).toMatchObject([
      slopes('1', null, '1', '3'),
      slopes('0', null, '0', '3'),
    ]);
    const { output } = await polymin('solve - --sensitivity', { input });
    expect(output).toMatch(/c1 +4 +4 +0 +1 +∞ +3 +x1 <= 4\n +c2 +-4 +-1 +3 +0 +∞ +3 +-x1 <= -1\n/);
  });

  test('rounds a long optimum, which solve alone prints in full', async () => {
    const input = 'maximize x\n1234567x <= 7654321\n';
    expect((await polymin('solve -', { input })).output).toContain('is 7654321/1234567 (≈6.2).');
    expect((await polymin('solve - --sensitivity', { input })).output).toMatch(/is ≈6\.2\.[^]*Optimum\n/);
  });

  test('needs one objective, and adds nothing where there is no optimum', async () => {
    const { exitCode, errors } = await polymin('solve - --sensitivity', { input: `${PLAN}minimize x\n` });
    expect([exitCode, errors]).toEqual([
      2,
      expect.stringContaining('needs one objective, but the file has 2'),
    ]);
    expect(await pricesOf('maximize x\nx >= 0\n')).toBeUndefined();
  });

  test.skipIf(!hasGlpsol)('equals glpsol --ranges where the optimum is not degenerate', async () => {
    const input =
      'Maximize\n z: 5 a + 4 b + 3 c\nSubject To\n wood: 2 a + 3 b + c <= 5\n hours: 4 a + b + 2 c <= 11\n' +
      ' paint: 3 a + 4 b + 2 c <= 8\n least: a + b + c >= 1\nEnd\n';
    writeFiles({ 'plan.lp': input });
    spawnSync('glpsol', ['--lp', 'plan.lp', '--ranges', 'ranges.txt']);
    const report = readFileSync('ranges.txt', 'utf8');
    /** The two lines of a row or column, from their fixed fields. */
    const glpk = (name) =>
      report
        .match(new RegExp(`^ +\\d+ ${name} .*\\n.*`, 'm'))[0]
        .split('\n')
        .map((line) => {
          const [price, activity, cost] = [37, 66, 80].map((start) => line.slice(start, start + 13).trim());
          const value = (text) => (text === '.' ? 0 : Number(text.replace('Inf', 'Infinity')));
          return { price: value(price), activity: value(activity), cost: value(cost) };
        });
    const value = (text) => (text === null ? Infinity : text.split('/').reduce((num, den) => num / den) * 1);
    const near = (number) => (Number.isFinite(number) ? expect.closeTo(number, 4) : number);
    const ours = await pricesOf(input, ' --from lp');
    for (const [name, side] of Object.entries({ wood: 5, paint: 8, b_lower: 0 })) {
      const { raise, lower } = ours.constraints.find((own) => own.name === name);
      const [first, second] = glpk(name.replace('_lower', ''));
      const range = [
        side - value(lower.limit),
        side + value(raise.limit),
        value(raise.rate),
        value(lower.rate),
      ];
      expect([first.activity, second.activity, second.price, second.price]).toEqual(range.map(near));
    }
    [5, 4, 3].forEach((cost, k) => {
      const { name, raise, lower } = ours.variables[k];
      expect(glpk(name).map((own) => own.cost)).toEqual(
        [cost - value(lower.limit), cost + value(raise.limit)].map(near),
      );
    });
  });
});

describe('ranges', () => {
  test('gives each least and greatest value, also over the optimal face', async () => {
    const input = 'var x, y, z\nmaximize 3x + 2y\nx <= 4\n2y <= 11\n3x + 2y <= 18\nx, y, z >= 0\n';
    expect(await json('ranges', input)).toEqual({
      exitCode: 0,
      version: 1,
      variables: ['x', 'y', 'z'],
      lower: ['0', '0', '0'],
      upper: ['4', '11/2', null],
      complete: true,
    });
    expect((await json('ranges --face optimal', input)).lower).toEqual(['7/3', '3', '0']);
    expect((await polymin('ranges -', { input })).output).toMatch(/y +0 +11\/2 +11\/2\n +z +0 +∞ +∞\n/);
  });

  test('takes points, rays and lines', async () => {
    const input =
      'V-representation\nlinearity 1 4\nbegin\n4 4 rational\n1 0 1 0\n1 1/2 3 0\n0 0 -1 0\n0 0 0 1\nend\n';
    expect(await json('ranges', input)).toMatchObject({
      lower: ['0', null, null],
      upper: ['1/2', '3', null],
    });
  });

  test('exits with 1 where there is no solution', async () => {
    const { exitCode, errors } = await polymin('ranges -', { input: 'x <= 0\nx >= 1\n' });
    expect([exitCode, errors]).toEqual([1, expect.stringContaining('no solution')]);
  });
});
