import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkJson, polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const lines = (count, line) => Array.from({ length: count }, (_, k) => `${line(k + 1)}\n`).join('');
const MODEL = `max\n x\nst\n a: x + y <= 1\n${lines(12, (k) => ` cap(${k}): x <= ${k + 1}`)} none: z <= 0\nbounds\n x <= 5\nend\n`;

describe('--keep-bounds', () => {
  test('a file that is cleaned with it passes the check with it', async () => {
    writeFiles({ 'a.lp': MODEL });
    expect((await polymin('minimize a.lp --keep-bounds --write')).exitCode).toBe(0);
    expect(readFileSync('a.lp', 'utf8')).toBe(
      'max\n x\nst\n a: x + y <= 1\n none: z = 0\nbounds\n x <= 5\nend\n',
    );
    const { exitCode, output } = await polymin('check a.lp --keep-bounds');
    expect([exitCode, output]).toEqual([
      0,
      expect.stringContaining('information[implicit-equality]: z is always 0'),
    ]);
    expect((await polymin('check a.lp')).exitCode).toBe(1);
  });

  test('marks bounds in a new file only where they cease to be bounds', async () => {
    const to = (format) => polymin(`minimize - --from lp --keep-bounds --to ${format}`, { input: MODEL });
    expect((await to('poly')).output).toContain('x_upper: x <= 5  # polymin: keep');
    expect((await to('mps')).output).not.toContain('keep');
    expect((await to('csv')).errors).not.toContain('keep');
  });

  test('makes a bound the twin that all lists first', async () => {
    const input = 'max\n x\nst\n a: 2 x <= 2\nbounds\n x <= 1\nend\n';
    expect((await polymin('all - --from lp --keep-bounds', { input })).output).toContain('x_upper (default)');
  });
});

describe('the summary', () => {
  const SUMMARY = `
By family:
  cap: 12 of 12 redundant
  none: 1 of 1 forced to equality
  x_upper: 1 of 1 redundant
  z_lower: 1 of 1 forced to equality
  Bounds make up 2 of the 15; --keep-bounds leaves them as they are.

1 fixed variable:
  z = 0
`;

  test('ends a long report, and is all that --summary prints but the figures', async () => {
    const long = await polymin('check - --from lp', { input: MODEL });
    const short = await polymin('check - --from lp --summary', { input: MODEL });
    expect(short.output.split('\n').slice(3).join('\n')).toBe(SUMMARY);
    expect([long.output.endsWith(short.output), long.exitCode, short.exitCode]).toEqual([true, 1, 1]);
  });

  test('stays short, and is whole in JSON', async () => {
    const name = (k) => `f${String.fromCodePoint(0x4e00 + k)}`;
    const input = lines(
      100,
      (k) => `${name(k)}: x${k} = ${k === 100 ? '1/3' : 0}; ${name(k + 100)}: x${k} <= 1`,
    );
    const { output } = await polymin('check - --summary', { input });
    expect(output).toMatch(
      /\n {2}81 smaller families: 81 of 81 redundant\n\n100 fixed variables:\n {2}x100 = 1\/3, x1 = 0/,
    );
    expect(output).toContain('and 40 more, all 0;');
    const { families, fixed } = await checkJson(input, '--summary');
    expect([families.length, fixed.length, fixed[99]]).toEqual([100, 100, { name: 'x100', value: '1/3' }]);
    expect(families[0]).toMatchObject({ size: 1, redundant: 1, constraints: [2] });
  });

  test('does not hide a warning that is about no constraint', async () => {
    const { exitCode, output } = await polymin('check - --summary', { input: '0 <= x <= 1\nface f: 1, 2' });
    expect([exitCode, output]).toEqual([1, expect.stringContaining('warning[empty-face]')]);
  });

  test('has no place in annotations', async () => {
    const { exitCode, errors } = await polymin('check - --summary --format sarif');
    expect([exitCode, errors]).toEqual([2, expect.stringContaining('text or json')]);
  });
});

describe('a conflict', () => {
  test('quotes its rows without their comments', async () => {
    writeFiles({ 'short.poly': 'budget: x + y <= 5\nwood: x >= 4\nsteel: y >= 2 # polymin: keep\n' });
    expect((await polymin('check short.poly')).output).toContain(' 3 | steel: y >= 2\n');
  });

  test('spells out the rows and default bounds of an MPS file, for minimize too', async () => {
    const input = 'NAME\nROWS\n N obj\n G r\nCOLUMNS\n x r -2\n y r -1\nRHS\n b r 1\nENDATA\n';
    const block = '  4 | r: -2x - y >= 1\n  6 | x_lower: x >= 0\n  7 | y_lower: y >= 0\n';
    expect((await polymin('check - --from mps --keep-bounds', { input })).output).toContain(block);
    expect((await polymin('minimize - --from mps --keep-bounds', { input })).errors).toContain(block);
  });

  test('of many rows takes a line for each, and keeps a diagnostic on each in JSON', async () => {
    const input = `x1 >= 1\n${lines(199, (k) => `x${k} - x${k + 1} <= 0`)}x200 <= 0\n`;
    const { output } = await polymin('check -', { input });
    expect([output.match(/infeasible/g).length, output.split('\n').length]).toEqual([1, 211]);
    expect((await checkJson(input)).diagnostics.length).toBe(201);
  });
});
