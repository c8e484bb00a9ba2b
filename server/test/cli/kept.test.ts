import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { keptConstraints, parse } from '../../src/api';
import { EMPTY, polymin, SQUARE, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const CUT =
  'min\n x\nst\n a: x + y <= 2\n b: x + y <= 3\nuser cuts\n u: x + y <= 1\nbounds\n x free\n y free\nend\n';

test.each([
  ['an implicit equality', 'x >= 0\nx <= 5\nx <= 1\ny <= 0\ny >= 0\n', {}, [1, 3, 4], [4]],
  ['a written equality', 'x + y = 1\n2 x + 2 y = 2\nx >= 0\n', {}, [1, 3], [1]],
  ['a keep mark', 'x <= 1\nx <= 2 # polymin: keep\nx <= 3\n', {}, [1, 2], []],
  ['a row that a face needs', 'x <= 1\nfar: x <= 2\nx <= 3\nface none: far\n', {}, [1, 2], []],
  ['a row that only a user cut implies', CUT, { format: 'lp' }, [1, 3], []],
  ['a table', 'x,y,rhs\n1,0,2\n1,0,1\n0,1,1\n', { format: 'csv' }, [2, 3], []],
  ['a face', SQUARE, { face: 'left' }, [1, 3, 4], [1]],
])('the numbers that stay, with %s', async (_, input, { format = 'poly', face }, kept, equalities) => {
  const words = `minimize - --format json --from ${format}${face ? ` --face ${face}` : ''}`;
  const { output, exitCode } = await polymin(words, { input });
  expect([JSON.parse(output), exitCode]).toEqual([{ version: 1, kept, equalities }, 0]);
  expect(await keptConstraints(await parse(input, { format }), { face })).toEqual({ kept, equalities });
});

test('--write prints them too', async () => {
  writeFiles({ 'a.ine': 'begin\n2 2 integer\n2 -1\n1 -1\nend\n' });
  const { output } = await polymin('minimize a.ine --write --format json');
  expect(JSON.parse(output)).toEqual({ version: 1, kept: [2], equalities: [] });
  expect(readFileSync('a.ine', 'utf8')).toBe('begin\n1 2 integer\n1 -1\nend\n');
});

test('an empty system has none, and --to does not go with them', async () => {
  expect(await polymin('minimize - --format json', { input: EMPTY })).toMatchObject({
    exitCode: 1,
    output: '',
  });
  expect(await polymin('minimize - --format json --to lp', { input: SQUARE })).toMatchObject({
    exitCode: 2,
    output: '',
  });
});
