import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const LOOSE = ' loose: x + y <= 9\n';
const LP = `Maximize\n profit: 3 x + y + 5\nSubject To\n wood: x + y <= 4 \\ oak\n${LOOSE}Bounds\n x <= 3\nGeneral\n y\nEnd\n`;
const MINIMAL = LP.replace(LOOSE, '');
const withSet = (text) => text.replace('End', 'SOS\n s: S1:: x:1 y:2\nEnd');
const piped = (words, input) => polymin(words, { input });

test("minimize gives back the user's own text", async () => {
  writeFiles({ 'a.lp': LP, 'b.lp.gz': gzipSync(withSet(LP)) });
  expect(await polymin('minimize a.lp --to lp')).toEqual({ exitCode: 0, output: MINIMAL, errors: '' });
  for (const words of ['a.lp', 'b.lp.gz --to lp']) await polymin(`minimize ${words} --write`);
  expect(readFileSync('a.lp', 'utf8')).toBe(MINIMAL);
  expect(gunzipSync(readFileSync('b.lp.gz')).toString()).toBe(withSet(MINIMAL));
});

test('--write does not change the format', async () => {
  writeFiles({ 'a.lp': LP });
  expect(await polymin('minimize a.lp --write --to mps')).toMatchObject({ exitCode: 2, output: '' });
  expect(readFileSync('a.lp', 'utf8')).toBe(LP);
});

test.each([
  ['', 'poly'],
  [' --to mps', 'mps'],
])('minimize%s carries the objective, the bounds and the integers', async (option, format) => {
  const { output, errors } = await piped(`minimize - --from lp${option}`, LP);
  expect(errors).toMatch(format === 'mps' ? /^note: .*OBJSENSE.*\nnote: .*constant.*\n$/ : /^$/);
  expect((await piped(`convert - --from ${format} --to lp`, output)).output).toBe(
    MINIMAL.replace(' \\ oak', '').replace(' x <= 3', ' 0 <= x <= 3'),
  );
});

test.each(['convert', 'minimize'])('%s says what the target cannot hold', async (command) => {
  expect(await piped(`${command} - --from lp --to ine`, LP)).toMatchObject({
    exitCode: 0,
    errors: expect.stringMatching(/^note: .*no integer variables.*\nnote: .*The objective stands after.*\n$/),
  });
});

test.each(['convert - --to poly', 'convert - --to lp', 'minimize -', 'minimize - --to lp --face wood'])(
  '%s makes no file that lacks a part that constrains',
  async (words) => {
    const errors = expect.stringContaining('special ordered sets');
    expect(await piped(`${words} --from lp`, withSet(LP))).toEqual({ exitCode: 2, output: '', errors });
  },
);

test('quadratic terms of an objective are left out, as the output and a note say', async () => {
  const loss = expect.stringContaining('quadratic terms of the objective are left out');
  const result = await piped('convert - --from lp --to poly', LP.replace('+ 5', '+ [ x ^ 2 ] / 2'));
  expect(result).toEqual({ exitCode: 0, output: loss, errors: loss });
});
