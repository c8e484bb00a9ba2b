import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/api/index';
import { checkJson, EMPTY, polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const WEDGE = 'var x, y, z\nlow: y >= 0\nside: 2x >= y\nfar: 2x >= 1\nface floor: low\n';
const TRIANGLE = 'x, y >= 0\nslope: x + y <= 1\n';
const POINTS = 'V-representation\nbegin\n4 3 rational\n1 0 0\n1 2 0\n1 1/2 1/2\n1 0 2\nend\n';

const printed = async (words, input) => (await polymin(words, { input })).output;
const json = async (words, input) => JSON.parse(await printed(`${words} --format json`, input));

describe('vertices', () => {
  test('gives vertices, rays and lines, as the library does', async () => {
    const { version, ...figures } = await json('vertices - --tight', WEDGE);
    expect(figures).toEqual({
      variables: ['x', 'y', 'z'],
      vertices: [
        ['1/2', '0', '0'],
        ['1/2', '1', '0'],
      ],
      rays: [
        ['1', '0', '0'],
        ['1', '2', '0'],
      ],
      lines: [['0', '0', '1']],
      tight: {
        vertices: [
          [1, 3],
          [2, 3],
        ],
        rays: [[1], [2]],
      },
    });
    expect([version, await library.vertices(await library.parse(WEDGE), { tight: true })]).toEqual([
      1,
      figures,
    ]);
  });

  test('prints a table, of a face too', async () => {
    expect(await printed('vertices - --face floor --tight', WEDGE)).toBe(
      'name\tx\ty\tz\ttight\nvertex\t1/2\t0\t0\tlow, far\nray\t1\t0\t0\tlow\nline\t0\t0\t1\tlow, side, far\n',
    );
  });

  test.each(['text', 'ext'])('hull reads its %s back', async (format) => {
    writeFiles({
      'a.poly': WEDGE,
      'b.ine': await printed('hull -', await printed(`vertices - --format ${format}`, WEDGE)),
    });
    expect((await polymin('compare a.poly b.ine')).exitCode).toBe(0);
  });
});

test.each([
  ['lrs', []],
  ['cddexec_gmp', ['--rep']],
])('%s reads the points and the hull that we write', async (program, words) => {
  const convertedBy = (input) => {
    const { stdout, error } = spawnSync(program, words, { input, encoding: 'utf8' });
    return error
      ? undefined
      : stdout.slice(stdout.search(/^[HV]-representation(?![^]*^[HV]-representation)/m));
  };
  const input = WEDGE.replaceAll('x', 'x1').replaceAll('y', 'x2').replaceAll('z', 'x3');
  const points = await printed('vertices - --format ext --tight', input);
  const results = [convertedBy(points), convertedBy(await printed('hull -', points))];
  if (results.includes(undefined)) return void expect(process.env.CI).toBeUndefined();
  for (const result of results) {
    writeFiles({ 'ours.poly': input, 'theirs.ine': result });
    expect(await json('compare ours.poly theirs.ine')).toMatchObject({ relation: 'equal' });
  }
});

describe('points', () => {
  test.each([
    'a,b\n0,0\n2,0\n0.5,0.5\n0,2\n',
    '0 0\n2 0\n1/2 1/2\n0 2\n',
    'name\tx\ty\np\t0\t0\nq\t2\t0\nr\t0\t2\n',
  ])('hull takes the table %j', async (input) => {
    const rows = (await printed('hull -', input)).split('\n').filter((line) => line.startsWith(' '));
    expect(rows.sort()).toEqual([' 0 0 1', ' 0 1 0', ' 2 -1 -1']);
    expect(await library.hull(await library.parse(input, { points: true }))).toBe(
      await printed('hull -', input),
    );
  });

  test.each([
    ['name,x\nmin,0\nmax,2\nobjective,3\n', 0, /^$/],
    ['x,y\n0,0\nx,y\n3,0\n', 0, /^$/],
    ['x,y\n0,0\n3,\n', 0, /3:3.*coordinate is empty/],
    ['name,x\na,0\nRay,3\n', 0, /'Ray' is read as a point/],
    ['name,x\na,0\nb,3\nTotal,3\n', 0, /'Total' is read as a point/],
    ['x,y\n0,0\nNA,NA\n', 2, /Expected a number, found 'NA'/],
    ['x,y,\n1,2,<=\n2,1,>=\n', 2, /lists constraints and not points/],
    ['name\tx\nvertex\t0\nINCOMPLETE: the list was cut short\n', 2, /3:1.*cut short, so/],
  ])('hull says what is doubtful in the table %j', async (input, code, message) => {
    const { exitCode, output, errors } = await polymin('hull - --from csv --to poly', { input });
    expect([exitCode, output.includes('x <= 3')]).toEqual([code, code === 0]);
    expect(errors).toMatch(message);
  });

  test('a hull that is the whole space has no constraint', async () => {
    const input = 'V-representation\nlinearity 1 3\nbegin\n3 2 integer\n1 0\n1 1\n0 1\nend\n';
    expect(await printed('hull - --from ext --to poly', input)).toBe('var x1\n');
  });

  test('a zero ray is not needed', async () => {
    const { diagnostics } = await checkJson(POINTS.replace('1 1/2 1/2', '0 0 0'), '--from ext');
    expect(diagnostics).toMatchObject([{ message: 'c3 is not needed (no direction): it is zero' }]);
  });

  test.each([
    [1, 25],
    [0, 26],
  ])('30 entries of weight %i in a flat of 40 variables have dimension %i', async (weight, dimension) => {
    const entry = (row, k) => (k === row % 26 ? 10n ** 30n : k < 26 ? 0n : BigInt((row % 26) * k));
    const rows = Array.from({ length: 30 }, (_, row) =>
      [weight, ...Array.from({ length: 40 }, (_, k) => entry(row, k))].join(' '),
    );
    const input = `V-representation\nbegin\n30 41 integer\n${rows.join('\n')}\nend\n`;
    expect(await checkJson(input, '--from ext')).toMatchObject({ dimension });
  });

  test('check names the combination that gives a point, and minimize removes it', async () => {
    const { diagnostics, ...figures } = await checkJson(POINTS, '--from ext');
    expect(figures).toMatchObject({ points: true, dimension: 2, minimalSize: 3, variables: ['x1', 'x2'] });
    expect(diagnostics).toMatchObject([
      {
        code: 'redundant',
        line: 6,
        message: 'c3 is not needed (no vertex): it is 1/2 × c1 + 1/4 × c2 + 1/4 × c4',
      },
    ]);
    expect(await printed('minimize - --from ine', POINTS)).toBe(
      POINTS.replace('4 3', '3 3').replace('1 1/2 1/2\n', ''),
    );
  });

  test('opposite rays become a line, and lines take either sign in a combination', async () => {
    const input = 'V-representation\nbegin\n4 3 integer\n1 0 0\n0 0 1\n0 0 -2\n2 0 -6\nend\n';
    expect(await printed('minimize - --from ine', input)).toBe(
      'V-representation\nlinearity 1 2\nbegin\n2 3 integer\n1 0 0\n0 0 1\nend\n',
    );
    for (const text of [input, `linearity 1 2\n${input}`]) {
      expect((await checkJson(text, '--from ine')).diagnostics.at(-1).message).toMatch(/it is c1 - 3 × c2$/);
    }
  });

  test.each([
    ['volume -', /^2\n$/],
    ['vertices -', /vertex\t2\t0\nvertex\t0\t2\n$/],
    ['project - --onto x1', /x1 <= 2/],
    ['convert - --to lp', /x1 \+ x2 <= 2/],
    ['plot -', /with 3 vertices|triangle/],
    ['prove -', /"minimalSize": 3/],
    ['all -', /c1, c2, c4/],
  ])('%s takes them', async (words, pattern) => {
    expect(await polymin(`${words} --from ext`, { input: POINTS })).toMatchObject({
      exitCode: 0,
      output: expect.stringMatching(pattern),
    });
  });
});

describe('project', () => {
  test("keeps the user's names, and says where a new row comes from", async () => {
    expect(await printed('project - --eliminate y', TRIANGLE)).toBe(
      'var x\n\nc1: x >= 0\np1: x <= 1  # from c2, slope\n',
    );
    expect(await library.project(await library.parse(TRIANGLE), { onto: ['x'] })).toBe(
      await printed('project - --onto x', TRIANGLE),
    );
  });

  test.each(['ine', 'lp', 'mps'])('says so in %s too', async (format) => {
    const output = await printed(`project - --onto x --to ${format}`, TRIANGLE);
    expect(output).toContain('is from "c2" "slope"');
    expect(await json(`volume - --from ${format}`, output)).toEqual({ version: 1, volume: '1' });
  });
});

describe('compare', () => {
  test('says when a conversion seems to have respelled a variable', async () => {
    writeFiles({ 'a.csv': '1st,x.y,rhs\n1,1,2\n' });
    writeFiles({ 'b.poly': await printed('convert a.csv --to poly') });
    expect((await polymin('compare a.csv b.poly')).errors).toMatch(/'1st' and '_1st' count as two/);
  });

  test.each([
    ['slope: y + x <= 1; y >= 0; 2x >= 0', 'equal', 0],
    ['x, y >= 0', 'subset', 1],
    [`${TRIANGLE}z >= 0`, 'superset', 1],
    [EMPTY, 'superset', 1],
    ['x >= 1/2', 'different', 1],
  ])('the triangle and %j', async (other, relation, exitCode) => {
    writeFiles({ 'other.poly': other });
    const run = await polymin('compare - other.poly --format json', { input: TRIANGLE });
    const { version, ...figures } = JSON.parse(run.output);
    expect([version, figures.relation, run.exitCode]).toEqual([1, relation, exitCode]);
    expect([figures.onlyInFirst !== null, figures.onlyInSecond !== null]).toEqual([
      /super|diff/.test(relation),
      /sub|diff/.test(relation),
    ]);
    expect(await library.compare(await library.parse(TRIANGLE), await library.parse(other))).toEqual(figures);
  });
});

test.each([
  'vertices -',
  'vertices - --format ext',
  'vertices - --format json',
  'project - --onto x',
  'volume -',
])('%s prints nothing once time is out, and exits with 1 for an empty set', async (words) => {
  expect(await polymin(`${words} --timeout 0`, { input: TRIANGLE })).toMatchObject({
    exitCode: 2,
    output: '',
    errors: expect.stringContaining('time ran out'),
  });
  expect(await polymin(words, { input: EMPTY })).toMatchObject({
    exitCode: 1,
    errors: expect.stringContaining('no solution'),
  });
});

test.each([
  ['project -', TRIANGLE, 'either --onto or --eliminate'],
  ['project - --onto x,q', TRIANGLE, "no variable is named 'q'"],
  ['hull -', 'x,y,rhs\n1,2,3\n', 'constraints and not points'],
  ['hull -', POINTS.replace('1 2 0', '-1 2 0'), 'a point starts with 1'],
  ['hull -', `linearity 1 1\n${POINTS}`, 'can be a line'],
  ['check - --from ext --face 1', POINTS, 'lists points'],
  ['minimize - --from ext --to lp', POINTS, 'lists points'],
])('%s refuses %j', async (words, input, reason) => {
  expect(await polymin(words, { input })).toMatchObject({
    exitCode: 2,
    errors: expect.stringContaining(reason),
  });
});
