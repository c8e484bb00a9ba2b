import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromMatrices, parse, repair } from '../../src/api/index';
import { polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const PLAN = 'cap[1]: 2x <= 4 # hours\ncap[2]: 2y <= 6\ndemand: x + y >= 10\n';
const BOUNDED = 'min\n obj: x\nst\n r: 2 x <= -4\ngeneral\n x\nend\n';

async function changes(options, input = PLAN) {
  const { output } = await polymin(`repair - --format json ${options}`.trim(), { input });
  const { total, changes } = JSON.parse(output);
  return [total, ...changes.map(({ index, name, by }) => `${index} ${name} ${by}`)];
}

test('prints the changed file, and says that it changes the set', async () => {
  const { exitCode, output, errors } = await polymin('repair -', { input: PLAN });
  expect([exitCode, output]).toEqual([0, PLAN.replace('10', '5')]);
  expect(errors).toMatch(/solution is 5, in 1 constraint\. This changes the set\.\n[^]*demand +10 +5 +-5\n$/);
});

test('moves only what may move', async () => {
  expect(await changes('')).toEqual(['5', '3 demand -5']);
  expect(await changes('--relax cap[2]')).toEqual(['10', '2 cap[2] 10']);
  expect(await changes('--relax cap --hold 2')).toEqual(['10', '1 cap[1] 10']);
  expect(await changes('--hold cap[1]', PLAN.replace('10', '10 # polymin: keep'))).toEqual([
    '10',
    '2 cap[2] 10',
  ]);
  expect(await changes('--from lp', BOUNDED)).toEqual(['2', '2 x_lower -2']);
  expect(await changes('--from lp --keep-bounds', BOUNDED)).toEqual(['4', '1 r 4']);
});

test('shows the conflict among the held rows where nothing helps', async () => {
  const input = `${PLAN}other: z >= 0\n`;
  const { exitCode, output, errors } = await polymin('repair - --relax other', { input });
  expect([exitCode, output]).toEqual([1, '']);
  expect(errors).toMatch(/demand: x \+ y >= 10[^]*nothing that may move helps/);
  const json = await polymin('repair - --relax other --format json', { input });
  expect(JSON.parse(json.output)).toEqual({ version: 1, total: null, changes: [], conflict: [1, 2, 3] });
});

test('writes in place, and then leaves the file as it is', async () => {
  writeFiles({ 'plan.poly': PLAN });
  expect(await polymin('repair plan.poly --write')).toMatchObject({ exitCode: 0, output: '' });
  const repaired = readFileSync('plan.poly', 'utf8');
  expect(repaired).toBe(PLAN.replace('10', '5'));
  const errors = 'The system has a solution, so nothing changes.\n';
  expect(await polymin('repair plan.poly')).toEqual({ exitCode: 0, output: repaired, errors });
});

test('says that integers count as real', async () => {
  expect((await polymin('repair - --from lp', { input: BOUNDED })).errors).toContain(
    'Integer variables count as real',
  );
});

test('prints a table that has a solution as .poly too, with its right sides', async () => {
  writeFiles({ 'A.csv': 'x,y\n1,2\n', 'b.csv': '3\n', 'all.csv': 'x,y,rhs\n1,2,3\n' });
  for (const words of ['A.csv --rhs b.csv', 'all.csv'])
    expect((await polymin(`repair ${words}`)).output).toContain('x + 2 y <= 3');
  expect((await polymin('repair all.csv --write')).exitCode).toBe(0);
  expect(readFileSync('all.csv', 'utf8')).toBe('x,y,rhs\n1,2,3\n');
});

test('gives only the change where no number stands alone', async () => {
  const { output, errors } = await polymin('repair -', { input: 'a: 5 <= x + 1\n2x <= 4\n' });
  expect(output).toBe('a: 3 <= x + 1\n2x <= 4\n');
  expect(errors).toMatch(/Constraint +Change +Remark\n +a +2 +added on the right or taken from the left\n$/);
});

test.each([
  ['lp', 'min\n obj: x\nst\n r: 3 x >= 10\nbounds\n x <= 2\ngeneral\n x\nend\n', /x <= 4\n/, '4/3'],
  ['lp', 'min\n obj: x\nst\n r: 2 x <= -1\ngeneral\n x\nend\n', /x >= -1\n/, '1/2'],
  ['lp', 'min\n obj: x\nst\n r: 2 x >= 3\nbinary\n x\nend\n', /x <= 2\n/, '1/2'],
  ['lp', 'min\n obj: x\nst\n r: 2 x >= 5\nbounds\n x = 1\ngeneral\n x\nend\n', /x = 3\n/, '3/2'],
  [
    'mps',
    'NAME\nROWS\n N obj\n G r\nCOLUMNS\n x r 3\nRHS\n R r 10\nBOUNDS\n UI B x 2\nENDATA\n',
    /UI B x 4\n/,
    '4/3',
  ],
])("rounds an integer's bound to a whole number in %s: %j", async (format, input, bound, total) => {
  const { output, errors } = await polymin(`repair - --from ${format}`, { input });
  expect(output).toMatch(bound);
  expect(errors).toMatch(/An integer variable needs whole bounds[^]*rounded to a whole number/);
  expect((await changes(`--from ${format}`, input))[0]).toBe(total);
});

test.each([
  ['plan.poly --relax demnd', /no constraint or family is named 'demnd'.*demand/],
  ['plan.poly --hold 4', /--hold in plan.poly: there is no constraint 4/],
  ['points.csv --points', /lists points/],
  ['plan.json --write', /changed in place only in/],
  ['- --write', /needs a file/],
])('refuses %s', async (words, message) => {
  writeFiles({
    'plan.poly': PLAN,
    'points.csv': 'x,y\n1,2\n3,4\n',
    'plan.json': '{"A": [[1], [-1]], "b": [0, -1]}',
  });
  expect(await polymin(`repair ${words}`)).toMatchObject({
    exitCode: 2,
    output: '',
    errors: expect.stringMatching(message),
  });
});

test('the library gives the same, also for arrays', async () => {
  const system = await parse(PLAN);
  const least = { total: '10', changes: [{ index: 2, name: 'cap[2]', by: '10' }] };
  expect(await repair(system, { hold: ['demand', 1] })).toEqual({
    ...least,
    written: least,
    text: PLAN.replace('6', '16'),
  });
  await expect(repair(system, { relax: [] })).rejects.toMatchObject({
    code: 'empty',
    diagnostics: { length: 3 },
  });
  await expect(repair(system, { relax: 3 })).rejects.toMatchObject({ code: 'bad-option' });
  const arrays = fromMatrices({ A: [[3], [-1]], b: [1, -1] });
  expect(await repair(arrays)).toMatchObject({ total: '2/3', text: expect.stringContaining('<= -1/3') });
});
