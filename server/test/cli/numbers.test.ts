import { expect, test } from 'vitest';
import { polymin, useEmptyFolder } from './harness';

useEmptyFolder();

const TRIANGLE = 'x >= 0\ny >= 0\n3x + 2y <= 1\n';
const TWINS = Array.from({ length: 30 }, (_, k) => `x${k} <= 1; 2x${k} <= 2; 3x${k} <= 3`).join('\n');

test('volume adds a decimal on a terminal only', async () => {
  expect(await polymin('volume -', { input: TRIANGLE })).toEqual({
    exitCode: 0,
    output: '1/12\n',
    errors: '',
  });
  const shown = async (input) => (await polymin('volume -', { input, isTerminal: true })).output;
  expect(await shown(TRIANGLE)).toBe('1/12 ≈ 0.0833333\n');
  expect(await shown('0 <= x <= 1.5')).toBe('3/2 = 1.5\n');
  expect(await shown('0 <= x <= 2')).toBe('2\n');
});

test('vertices adds decimals on a terminal only', async () => {
  const piped = await polymin('vertices -', { input: TRIANGLE });
  expect(piped.output).toBe('name\tx\ty\nvertex\t0\t0\nvertex\t0\t1/2\nvertex\t1/3\t0\n');
  const { output } = await polymin('vertices -', { input: TRIANGLE, isTerminal: true });
  expect(output).toBe(
    'name\tx\ty\nvertex\t0\t0\nvertex\t0\t1/2\t# (0, 0.5)\nvertex\t1/3\t0\t# (≈0.333333, 0)\n',
  );
});

test('a huge count is rounded for people', async () => {
  expect((await polymin('check -', { input: TWINS })).output).toContain(
    '≈2.05891e14 minimal representations',
  );
  const heading = async (isTerminal) =>
    (await polymin('all - --limit 1', { input: TWINS, isTerminal })).output.split('\n')[0];
  expect(await heading(false)).toBe('205891132094649 minimal representations of 30 constraints');
  expect(await heading(true)).toBe(
    '≈2.05891e14 minimal representations of 30 constraints (exactly 205,891,132,094,649)',
  );
});
