import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse, compare, keptConstraints, minimize, parse } from '../../src/api';
import { seeded } from '../support/systems';
import { checkJson, polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const HOURS = [
  'Day;Hour;Line;North;South;Margin;Note',
  '03/02/2025;1;a;1;0;400;x',
  '03/02/2025;1;b;0;1;300;',
  '03/02/2025;1;c;0,5;0,5;900;"two\r\nlines"',
  '03/02/2025;2;a;1;0;400;',
  '03/02/2025;2;b;0;1;300;',
  '03/02/2025;2;c;0,5;0,5;250;',
];
const tableOf = (lines) => lines.map((line) => `${line}\r\n`).join('');

test('each group is a system of its own, and --write deletes only its needless rows', async () => {
  writeFiles({ 'hours.csv': `\ufeff${tableOf(HOURS)}` });
  const { files } = JSON.parse((await polymin('check hours.csv --group-by Day,Hour --format json')).output);
  expect(
    files.map(({ group, variables, constraints }) => [
      group,
      variables,
      constraints.map(({ name, kept }) => kept && name),
    ]),
  ).toEqual([
    [{ Day: '03/02/2025', Hour: '1' }, ['North', 'South'], ['a', 'b', false]],
    [{ Day: '03/02/2025', Hour: '2' }, ['North', 'South'], ['a', 'b', 'c']],
  ]);
  const minimal = tableOf(HOURS.toSpliced(3, 1));
  expect((await polymin('minimize hours.csv --group-by Hour --columns North,South,Margin')).output).toBe(
    minimal,
  );
  const { output } = await polymin('minimize hours.csv --group-by Day,Hour --write --format json');
  expect([JSON.parse(output).kept, readFileSync('hours.csv', 'utf8')]).toEqual([
    [1, 2, 4, 5, 6],
    `\ufeff${minimal}`,
  ]);
});

test('the library gives the systems of a grouped table, and never analyses it as one', async () => {
  const table = await parse(tableOf(HOURS), { groupBy: ['Day', 'Hour'] });
  expect((await keptConstraints(table)).kept).toEqual([1, 2, 4, 5, 6]);
  expect((await analyse(table.groups[1].system)).minimalSize).toBe(3);
  await expect(analyse(table)).rejects.toMatchObject({ code: 'bad-option' });
});

test('a group with no solution keeps its rows', async () => {
  const { output, errors } = await polymin('minimize - --group-by g', {
    input: 'g,x,rhs\n1,1,0\n2,1,1\n1,-1,-1\n2,1,2\n',
  });
  expect([output, errors]).toEqual([
    'g,x,rhs\n1,1,0\n2,1,1\n1,-1,-1\n',
    expect.stringContaining('g 1 has no solution'),
  ]);
});

test.each([
  [
    'check - --from csv',
    'Day,Hour,x,rhs\n' + '2025-02-03,1,1,1\n'.repeat(3) + '2025-02-03,2,1,1\n'.repeat(3),
    /'Day,Hour'.*--group-by/,
  ],
  ['volume - --from csv', '1,1\n5,1\n5,4\n1,4\n', /--points/],
  ['check - --columns x,z', 'x,y,rhs\n1,2,3\n', /no column 'z'/],
  ['check - --group-by g', 'g,x,rhs\n1,1,0\n,1,1\n', /nothing under 'g'/],
  ['check - --from lp --columns x', '', /--columns.*only a table/],
  ['volume - --points', '5\n0 0\n4 0\n0 3\n', /announces 5 points, but the file has 3/],
  ['volume - --points', '1 rbox 2 D1\n2\n-0.5\n0.25\n', /^3\/4\n$/],
  ['volume - --points', '1\n3\n5\n7\n9\n', /Qhull's header/],
  ['volume - --points', 'x,y\n0,0 m\n4,0 m\n0,3 m\n', /Expected a number/],
  ['volume - --points', 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n', /mesh in the OFF/],
  ['volume - --points', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n', /mesh in the OBJ/],
  ['volume - --points', 'solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n', /mesh in the STL/],
])('%s says what it makes of %j', async (command, input, message) => {
  const { output, errors } = await polymin(command, { input });
  expect(output + errors).toMatch(message);
});

test('a heading may have a comma in brackets, as a name in any other list may', async () => {
  const input = 'cost;x[1,2];rhs\n7;1;1\n8;1;2\n';
  expect((await polymin('minimize - --columns x[1,2],rhs', { input })).output).toBe(
    'cost;x[1,2];rhs\n7;1;1\n',
  );
});

test('--columns leaves other numbers alone, but not the comparisons', async () => {
  const input = 'cost,limit,op,x\n7,1,>=,1\n8,2,>=,1\n';
  expect((await polymin('minimize - --columns x,limit', { input })).output).toBe(
    'cost,limit,op,x\n8,2,>=,1\n',
  );
  expect((await checkJson('9,1,1\n8,1,2\n', '--columns 2,3')).minimalSize).toBe(1);
});

test.each([
  ['x,y,rhs\n1,0,1\n0,1,2\n-1,0,-1\n1,1,9\n', 'x,y,rhs\n1,0,1\n0,1,2\n-1,0,-1\n'],
  ['x,op,rhs\n1,<=,1\n1,>=,1\n', 'x,op,rhs\n1,=,1\n'],
  ['x,min,max\n1,0,5\n1,-1,2\n1,-3,7\n', 'x,min,max\n1,0,5\n1,-1,2\n'],
  ['# mine\n1 0  1\n1 0  2\n0 1  1', '# mine\n1 0  1\n0 1  1'],
])('--write takes %j to %j', async (text, minimal) => {
  writeFiles({ 'a.csv': text });
  await polymin('minimize a.csv --write');
  expect(readFileSync('a.csv', 'utf8')).toBe(minimal);
});

test('an edited table has some of its own lines, and the same set', async () => {
  const rows = fc.array(fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 4, maxLength: 4 }), {
    minLength: 1,
    maxLength: 9,
  });
  const property = fc.asyncProperty(rows, async (lists) => {
    const lines = ['x,y,z,rhs', ...lists.map((list) => list.with(3, Math.max(0, list[3])).join())];
    const system = await parse(tableOf(lines), { columns: ['x', 'y', 'z', 'rhs'] });
    const text = await minimize(system);
    expect(lines).toEqual(expect.arrayContaining(text.trim().split('\r\n')));
    expect((await compare(system, await parse(text, { format: 'csv' }))).relation).toBe('equal');
  });
  await fc.assert(property, seeded(300));
});

test.each([
  '3\n100 100\n104 100\n100 103\n',
  '2 rbox 3 D2\n3\n0 0\n4 0\n0 3\n',
  'a 0 0\nb 4 0\nc 0 3\n',
  '0 0 a\n4 0 b\n0 3 c\n',
  'x,kind,y,note\n0,a,0,\n4,a,0,far\n0,b,3,\n',
  'DIM = 2\nCONV_SECTION\n(  1) 0 0\n(  2) 8/ 2 0\n(  3) 0 3\nEND\n',
])('reads the points of %j', async (input) =>
  expect((await polymin('volume - --points', { input })).output).toBe('6\n'),
);

test('a line of sizes is skipped where it cannot be a point', async () => {
  expect((await polymin('volume - --points', { input: '3 4\n0 0 0\n1 0 0\n0 1 0\n0 0 6\n' })).output).toBe(
    '1\n',
  );
});

test('a table of points loses its needless ones, which a picture marks', async () => {
  const input = 'x,y\n0,0\n1,1\n4,0\n0,4\n';
  expect((await polymin('minimize - --points', { input })).output).toBe('x,y\n0,0\n4,0\n0,4\n');
  expect((await polymin('plot - --points', { input })).output).toMatch(/class="needless"[^]*needless point/);
});

test.each(['', ' --tight', ' --tight --edges'])(
  'the output of vertices%s is the same set',
  async (options) => {
    writeFiles({ 'set.csv': 'name,=1+1,y,op,rhs\na,1,0,>=,0\n2,0,1,>=,0\n-c,1,1,>=,1\n' });
    const { output } = await polymin(`vertices set.csv${options}`);
    expect(output).toMatch(/^name\t'=1\+1\ty/);
    expect((await polymin('compare - set.csv', { input: output })).exitCode).toBe(0);
  },
);

test('so is its JSON', async () => {
  writeFiles({ 'set.poly': 'var x, y, z\nx >= 1/3\ny >= 0\nx + y >= 1\n' });
  const { output } = await polymin('vertices set.poly --format json --tight --edges');
  expect(await polymin('compare - set.poly', { input: output })).toMatchObject({ exitCode: 0, errors: '' });
});

test('a scan of a folder takes none of the formats of programs', async () => {
  writeFiles({ 'a.poly': 'x <= 1\n', 'b.json': '{}', 'c.npy': '', 'd.npz': '', 'e.poi': '', 'f.off': '' });
  expect(JSON.parse((await polymin('check . --format json')).output).files).toHaveLength(1);
});
