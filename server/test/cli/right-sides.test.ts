import { expect, test } from 'vitest';
import { convert, parse } from '../../src/api/index';
import { polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const A = '1,0\n0,1\n-1,-1\n';
const B = '4\n5\n-1.5\n';
const ROWS = /begin\n3 3 rational\n 4 -1 0\n 5 0 -1\n -3\/2 1 1\nend/;

function converted(a, b, name = 'A.csv') {
  writeFiles({ [name]: a, 'b.txt': b });
  return polymin(`convert ${name} --rhs b.txt --to ine`);
}

test.each([
  B,
  `b\n${B}`,
  `\ufeffright side\r\n${B}`,
  `# 3 values\n${B}`,
  '4,5,-1.5',
  '4;5;-1,5',
  '4\t5\t-3/2\n',
  '  4  5 -1.5\n',
  'b,4,5,-1.5',
  'b\n4 5 -1.5',
  'r1,r2,r3\n4,5,-1.5',
  'name,b\nr1,4\nr2,5\nr3,-1.5',
  ',0\n0,4\n1,5\n2,-1.5',
  ',0,1,2\n0,4,5,-1.5',
  '"","x"\n"1",4\n"2",5\n"3",-1.5',
  '"x"\n"1" 4\n"2" 5\n"3" -1.5',
  'x\n1 4\n2 5\n3 -1.5',
])('the right sides %j', async (b) => {
  expect(await converted(A, b)).toEqual({ exitCode: 0, output: expect.stringMatching(ROWS), errors: '' });
});

test.each([
  [`x,y\n${A}`],
  ['1 0\n0 1\n-1 -1', 'A.dat'],
  [A, 'A.txt'],
  ['name;x1;x2\na;1;\nb;;1\nc;-1;-1'],
  ['x,y,op\n1,0,<=\n0,1,<=\n-1,-1,<='],
  [',0,1\n0,1,0\n1,0,1\n2,-1,-1'],
  ['"","V1","V2"\n"1",1,0\n"2",0,1\n"3",-1,-1'],
  ['"V1" "V2"\n"1" 1 0\n"2" 0 1\n"3" -1 -1', 'A.txt'],
  ['x y\n1 1 0\n2 0 1\n3 -1 -1', 'A.txt'],
])('the coefficients %j', async (a, name = undefined) => {
  const { output, errors } = await converted(a, B, name);
  expect(output).toMatch(ROWS);
  expect(errors).not.toMatch(/warning|last column/);
});

test.each([
  [A, '4\n5', /A.csv:3:1.*3 rows, but the other file has 2 right sides/],
  [A, '1 2 3 4', /3 rows, but the other file has 4 right sides/],
  [A, A, /b.txt:1:1.*one column or one row/],
  [A, 'b\n1,5\n2,5\n3,5', /needs quotes/],
  [A, '4\nNA\n6', /b.txt:2:1.*Expected a number/],
  [A, '4,,6', /b.txt:1:3.*Expected a number/],
  [A, '<=,4\n>=,5\n<=,6', /Comparisons go in/],
  [A, '', /one column or one row/],
  ['1,0\n1\n1,1', B, /A.csv:2:1.*1 cell, but the first has 2/],
  ['x,rhs\n1,2', '3', /right sides of its own/],
  ['1,<=,2', '3', /right sides of its own/],
  ['a,1\nb,2', 'b,1\na,2', /same order/],
  ['x <= 1', '1', /--rhs in A.poly: right sides go with a table/, 'A.poly'],
])('%j with %j is refused', async (a, b, message, name = undefined) => {
  expect(await converted(a, b, name)).toEqual({
    exitCode: 2,
    output: '',
    errors: expect.stringMatching(message),
  });
});

test("the right sides' heading and doubts count", async () => {
  expect((await converted('1', '>=\n2')).output).toContain(' -2 1');
  expect((await converted('1\n1', '1.234;2')).errors).toMatch(/warning.*line 1 of the right sides/);
});

test.each(['check', 'minimize', 'all', 'prove', 'plot'])(
  '%s takes --rhs from standard input',
  async (command) => {
    writeFiles({ 'A.csv': A });
    expect(await polymin(`${command} A.csv --rhs -`, { input: B })).toMatchObject({ exitCode: 0 });
  },
);

test('the library takes rhs', async () => {
  expect(await convert(await parse(A, { rhs: B }), { to: 'ine' })).toMatch(ROWS);
  await expect(parse(A, { rhs: '1\nx' })).rejects.toThrow(/Line 2, column 1 of rhs/);
  await expect(parse(A, { rhs: B, format: 'lp' })).rejects.toMatchObject({ code: 'bad-option' });
});
