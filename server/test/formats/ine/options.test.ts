import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as library from '../../../src/api/index';
import { readIne } from '../../../src/formats/ine/read';
import { polymin, useEmptyFolder, writeFiles } from '../../cli/harness';
import { problemsIn } from '../helpers';

useEmptyFolder();

const TRIANGLE = 'H-representation\nbegin\n4 3 integer\n0 1 0\n0 0 1\n4 -1 -1\n9 -1 0\nend\n';
const SITES = 'V-representation\nbegin\n5 3 integer\n1 0 0\n1 4 0\n1 0 4\n1 4 4\n1 1 2\nend\n';
const solved = async (text) => library.solve(await library.parse(text, { format: 'ine' }));
const hasLrs = spawnSync('lrs', { input: '' }).error === undefined;

describe('the objective', () => {
  test.each([
    ['maximize 5 2 1', '13', []],
    ['maximize\n5 2\n1\nlponly', '13', []],
    ['minimize 5 -2 1/2', '-3', []],
    ['Maximise 0 1.5 1', '6', ['information ambiguous «Maximise»']],
    ['maximize 0 1 1\nminimize 0 -1 -3', '-12', ['information set-aside «maximize»']],
  ])('%j gives %s', async (option, value, problems) => {
    expect(problemsIn(TRIANGLE + option, readIne(TRIANGLE + option))).toEqual(problems);
    expect((await solved(TRIANGLE + option)).value).toBe(value);
  });

  test.each([
    [`${TRIANGLE}maximize 2 1`, 'cannot be read'],
    [`${TRIANGLE}maximize 0 2 1 7`, 'cannot be read'],
    [`${TRIANGLE}maximize 0 2 1/0`, 'cannot be read'],
    [`maximize 0 2 1\n${TRIANGLE}`, 'is set aside'],
  ])('of %j is set aside with no error, and solving says so', async (text, reason) => {
    expect(readIne(text).problems).toMatchObject([{ severity: 'information', code: 'set-aside' }]);
    await expect(solved(text)).rejects.toThrow(reason);
  });

  const PLAN = 'maximize x/3 + 1\nx + y <= 6\nx, y >= 0\n';
  const converted = (input) => polymin('convert - --to ine', { input });

  test('is written, unless there are several', async () => {
    expect((await converted(PLAN)).output).toMatch(/rational\n[^]*\nend\nmaximize\n 1 1\/3 0\n$/);
    const several = await converted(`minimize y\n${PLAN}`);
    expect(several.output).toMatch(/end\n$/);
    expect(several.errors).toContain('the objectives are left out');
  });

  test.skipIf(!hasLrs)('means the same to lrs', async () => {
    writeFiles({ 'a.ine': `${(await converted(PLAN)).output}lponly\n` });
    expect(spawnSync('lrs', ['a.ine'], { encoding: 'utf8' }).stdout).toMatch(/Obj= ?3\s/);
  });
});

test.each([
  [SITES, 'voronoi'],
  [SITES, '# voronoi'],
  [SITES, 'volume\nverbose'],
  [TRIANGLE, 'strict_inequality 1 4'],
  [TRIANGLE, 'extract 1 1'],
  [TRIANGLE, 'tope_listing'],
])('a file is not rewritten if an option needs all its rows: case %#', async (matrix, option) => {
  writeFiles({ 'a.ine': matrix + option });
  const { exitCode, errors } = await polymin('minimize a.ine --write');
  expect([exitCode, readFileSync('a.ine', 'utf8')]).toEqual([2, matrix + option]);
  expect(errors).toContain(`The option '${/\w+/.exec(option)[0]}'`);
  const { model, rewrite } = readIne(matrix + option);
  expect(model.constraints.every(({ keep }) => keep)).toBe(true);
  expect(rewrite({ remove: [3] })).toBeUndefined();
});

test.each(['volume', '* voronoi', 'incidence'])('%j does not stop a rewrite', async (option) => {
  const { output } = await polymin('minimize - --from ext', { input: SITES + option });
  expect(output).toBe(SITES.replace('5 3', '4 3').replace('1 1 2\n', '') + option);
});

describe('long lines', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k + 1)).join('\n');
  const longest = (text) => Math.max(...text.split('\n').map(({ length }) => length));

  test.each([
    ['a row', `${lines(50, (k) => `${10n ** 99n} x${k} +`).replaceAll('\n', ' ')} y <= 1`],
    ['the marks', lines(1200, (k) => `x <= ${k} # polymin: keep`)],
  ])('%s is broken', async (_, input) => {
    const { exitCode, output, errors } = await polymin('convert - --to ine', { input });
    expect([exitCode, errors]).toEqual([0, '']);
    expect(output.length).toBeGreaterThan(5000);
    expect(longest(output)).toBeLessThan(4096);
  });

  test('the equalities cannot be, so a note names cddlib', async () => {
    const { output, errors } = await polymin('convert - --to ine', { input: lines(1200, (k) => `x = ${k}`) });
    expect(errors).toContain("cddlib cuts the line 'linearity'");
    expect(problemsIn(output, readIne(output))).toEqual(['information ambiguous «linearity»']);
  });

  test('a number that is too long gets a note', async () => {
    const input = `${'7'.repeat(600)}/${'1'.repeat(600)}3 x <= 1`;
    expect((await polymin('convert - --to ine', { input })).errors).toContain('1,000 characters');
  });
});
