import { describe, expect, test } from 'vitest';
import * as library from '../../src/api/index';
import { polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const ROWS = 'x <= 4\n2y <= 12\n3x + 2y <= 18\nx, y >= 0\n';
const PLAN = `maximize Z = 3x + 5y\n${ROWS}`;
const LEVEL = `minimize 7 - 3/2 x - y\n${ROWS}`;

async function solved(input, options = '') {
  const { exitCode, output, errors } = await polymin(`solve - --format json ${options}`.trim(), { input });
  return { exitCode, errors, ...JSON.parse(output) };
}

describe('solve', () => {
  test('says that further N rows are set aside', async () => {
    const input = 'NAME\nROWS\n N a\n N b\n G c\nCOLUMNS\n x a 1 b -1\n x c 1\nRHS\n r c 2\nENDATA\n';
    const notice = expect.stringContaining('In a .mop file');
    expect(await solved(input, '--from mps')).toMatchObject({
      value: '2',
      errors: notice,
      setAside: [notice],
    });
    expect((await polymin('solve - --from mps', { input })).output).toEqual(notice);
    expect((await library.solve(await library.parse(input, { format: 'mps' }))).setAside).toEqual([notice]);
  });

  test("says that a table's objective is set aside", async () => {
    const { errors } = await polymin('solve - --from csv', { input: 'name,x,op,rhs\nmax,3,,0\na,1,<=,4' });
    expect(errors).toContain('has no objective that counts. The objective row of a table is set aside');
  });

  test('gives the value, the point and the face, as the library does', async () => {
    const { exitCode, errors, version, ...figures } = await solved(PLAN);
    expect([exitCode, errors, version]).toEqual([0, '', 1]);
    const faces = [{ tight: [2, 3], dimension: 0 }];
    expect(figures).toEqual({
      status: 'optimal',
      variables: ['x', 'y'],
      value: '36',
      point: ['2', '6'],
      unique: true,
      faces,
    });
    expect(await library.solve(await library.parse(PLAN))).toEqual(figures);
  });

  test('in text has the multipliers, with the sign of their effect', async () => {
    const { output } = await polymin('solve -', { input: 'min 2x + 3y\nneed: x + y >= 4\ncap: x <= 1' });
    expect(output).toMatch(/minimum is 11\..*need: x \+ y >= 4 +3\n.*cap: x <= 1 +-1\n/s);
  });

  test.each([
    [LEVEL, '', { exitCode: 0, value: '-2', unique: false, faces: [{ tight: [3], dimension: 1 }] }],
    [PLAN, '--face c1', { exitCode: 0, value: '27' }],
    ['max x + y\nx - y = 1', '', { exitCode: 1, status: 'unbounded', ray: ['1', '1'] }],
    ['max x\nx <= 0\nx >= 1', '', { exitCode: 1, status: 'empty' }],
    [
      'max x\n2x <= 1\nint x',
      '',
      { value: '1/2', relaxation: true, errors: expect.stringContaining('relaxation') },
    ],
    [PLAN, '--timeout 0', { exitCode: 2, status: 'undecided' }],
    [
      `${PLAN}min x`,
      '',
      {
        exitCode: 0,
        complete: true,
        faces: [{ tight: [2], dimension: 1, minimalSize: 3, weights: ['1', '3'] }],
      },
    ],
    ['max x\nmax y\nx <= 1', '', { exitCode: 1, status: 'unbounded', faces: [] }],
    [`${PLAN}min x`, '--timeout 0', { exitCode: 2, complete: false }],
  ])('%j %s', async (input, options, expected) =>
    expect(await solved(input, options)).toMatchObject(expected),
  );

  test('sets the priorities of several objectives aside, and says so', async () => {
    const input =
      'Maximize multi-objectives\n a: Priority=2 Weight=1\n x\n b: Priority=1 Weight=1\n y\nSubject To\n x + y <= 1\nEnd\n';
    expect(await solved(input, '--from lp')).toMatchObject({
      faces: [{ tight: [1] }],
      errors: expect.stringContaining('priorities'),
    });
  });

  test.each([
    ['poly', 'x <= 1', 'has no objective'],
    ['lp', 'min\n x + [ x^2 ] / 2\nst\n x >= 1\nend\n', 'quadratic terms'],
  ])('refuses what has no linear objective: %s', async (format, input, reason) => {
    const run = await polymin(`solve - --from ${format}`, { input });
    expect(run).toMatchObject({ exitCode: 2, output: '', errors: expect.stringContaining(reason) });
  });
});

describe('--face optimal', () => {
  test('minimize prints the shortest description of all optimal plans', async () => {
    const { output } = await polymin('minimize - --face optimal', { input: LEVEL });
    expect(output.split('\n\n').at(-1)).toBe('c1: x <= 4\nc2: 2 y <= 12\nc3: 3 x + 2 y = 18\n');
  });

  test.each([
    ['max x\noptimal: x >= 0\nx <= 1', 0, 'x = 0'],
    ['max x\nx >= 0', 1, 'unbounded'],
    ['max x\nx >= 1\nx <= 0', 1, 'no solution'],
    ['max x\nmin x\nx <= 0', 2, 'needs one objective'],
  ])('%j', async (input, exitCode, words) => {
    const run = await polymin('minimize - --face optimal', { input });
    expect([run.exitCode, run.output + run.errors]).toEqual([exitCode, expect.stringContaining(words)]);
  });

  test('check names no equalities where no constraint holds the optimum', async () => {
    writeFiles({ 'a.poly': 'max 5\nx <= 1' });
    expect((await polymin('check a.poly --face optimal')).output).toMatch(/^a\.poly: /);
  });

  test.each(['', ' --compact'])('prove%s and verify cover the optimality', async (flag) => {
    writeFiles({ 'a.poly': LEVEL, 'other.poly': LEVEL.replace('minimize', 'maximize') });
    const proofs = JSON.parse((await polymin(`prove a.poly --face optimal${flag}`)).output);
    const verified = async (given, words = 'a.poly - --face optimal') =>
      (await polymin(`verify ${words}`, { input: JSON.stringify(given) })).exitCode;
    const { optimality, ...plain } = proofs;
    const elsewhere = JSON.parse((await polymin('prove a.poly --face c1')).output);
    const emptyFace = JSON.parse((await polymin('prove a.poly --face c1,c2')).output);
    expect([optimality.value, await verified(proofs)]).toEqual(['-2', 0]);
    expect([
      await verified({ ...proofs, optimality: { ...optimality, value: '-3' } }),
      await verified(plain),
      await verified({ ...elsewhere, optimality }),
      await verified({ ...emptyFace, optimality }),
      await verified(proofs, 'other.poly - --face optimal'),
      await verified(proofs, 'a.poly - --face c3'),
    ]).toEqual([1, 1, 1, 1, 1, 1]);
  });
});
