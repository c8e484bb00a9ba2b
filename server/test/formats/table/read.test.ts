import { describe, test } from 'vitest';
import { expectError, expectRows } from '../helpers';

describe('the same rows', () => {
  const rows = ['a: 3/2 x - 2 y <= 4', 'b: 1 y >= -1/4'];
  test.each([
    'name,x,y,op,rhs\na,1.5,-2,<=,4\nb,0,1,>=,-0.25\n',
    ',x,y,,\r\na,1.5,-2,,4\r\nb,,1,>=,-.25',
    'name;x;y;op;rhs\ra;1,5;-2;<=;4\rb;0;1;>=;-0,25\r',
    'name\tx\ty\top\trhs\na\t1,5\t−2\t≤\t4\nb\t\t1\t≥\t-25%\n',
    'sep=|\nname|x|y|op|rhs\na|3/2|-2|L|4\nb|0|1|G|-1/4\n',
    '\ufeff"name","x","y","op","rhs"\n"a","1,5","-2","<=","4"\n"b","0","1",">=","-0,25"\n',
    'Plan,,,,\nMade by: me, 2024\n,,,,\nlimit,x,y,sense,b\n\na,1.5,-2,<=,4\n,,,,\nDemand\nb,0,1,>=,-2.5E-1\nEnd of list\n',
    ',,,,,,,\n,name,x,,y,op,rhs,\n, a , 1.5 ,, -2 , <= , 4 ,\n,b,0,,1,>=,-0.25,\n',
    'name,x,y,op,rhs,note\nmax,3,2,,,\na,1.5,-2,\'<=,4,"two\nlines"\nb,0,1,=>,-0.25\n',
    '# a, comment\nname,x,y,op,rhs\na,1.5,-2,<=,4\nname,x,y,op,rhs\nb,0,1,>=,-0.25\n',
  ])('%j', (text) => expectRows('csv', text, rows));
});

test.each([
  ['1,2,3\n4,,6', ['c1: 1 x1 + 2 x2 <= 3', 'c2: 4 x1 <= 6']],
  ['1,2,=,3\n,5,,6', ['c1: 1 x1 + 2 x2 = 3', 'c2: 5 x2 <= 6']],
  ['E,1,3\nG,2,4', ['E: 1 x1 <= 3', 'G: 2 x1 <= 4']],
  ['1;2;3,5', ['c1: 1 x1 + 2 x2 <= 7/2']],
  ['x,y\n1,2,3', ['c1: 1 x + 2 y <= 3']],
  ['L,G,E\n1,2,3', ['c1: 1 L + 2 G <= 3']],
  ['# x,y,b\n1,2,3', ['c1: 1 x + 2 y <= 3']],
  ['id,x,rhs\n7,2,3\n9,1,1', ['7: 2 x <= 3', '9: 1 x <= 1']],
  [',x,rhs\n0,2,3\n1,1,1', ['0: 2 x <= 3', '1: 1 x <= 1']],
  ['x,y,rhs\n,1,2', ['c1: 1 y <= 2']],
  ['name,x,rhs\nmax load,1,2', ['max load: 1 x <= 2']],
  ['__proto__,"a ""b""",rhs\n1,2,3', ['c1: 1 __proto__ + 2 a "b" <= 3']],
  ['x,y,rhs\n', []],
])('reads %j', (text, rows) => expectRows('csv', text, rows));

describe('decimal marks', () => {
  test.each([
    ['1.234,5', 'c1: 617/500 x1 <= 5', []],
    ['1,234;0,5', 'c1: 617/500 x1 <= 1/2', []],
    ['1.234;0.5', 'c1: 617/500 x1 <= 1/2', []],
    ['1.234,5;1 000', 'c1: 2469/2 x1 <= 1000', []],
    ['"1,234.5","1,000,000"', 'c1: 2469/2 x1 <= 1000000', []],
    ['1,234;5', 'c1: 617/500 x1 <= 5', ['warning ambiguous «1,234»']],
    ['1.234;5', 'c1: 617/500 x1 <= 5', ['warning ambiguous «1.234»']],
    ['1.234;0,5', 'c1: 1234 x1 <= 1/2', ['warning ambiguous «1.234»']],
    ['"1,234",0.5', 'c1: 1234 x1 <= 1/2', ['warning ambiguous «"1,234"»']],
  ])('%j', (text, row, problems) => expectRows('csv', text, [row], problems));
});

test.each([
  ['a,1,>=,0\nTotal,1,,0', ['a: 1 x1 >= 0', 'Total: 1 x1 <= 0'], 'warning ambiguous «Total,1,,0»'],
  ['x,LHS,op,rhs\n1,7,<=,9', ['c1: 1 x + 7 LHS <= 9'], 'warning ambiguous «LHS»'],
  [',2,3', ['c1: 2 x1 <= 3'], 'information ambiguous «2,3»'],
])('points out the spreadsheet habit in %j', (text, rows, problem) =>
  expectRows('csv', text, rows, [problem]),
);

test('warns of what may be numbering, or left out', async () => {
  const numbered = [1, 2, 3, 4].map((k) => `c${k}: ${k} x1 + 1 x2 <= 5`);
  await expectRows('csv', '1,1,5\n2,1,5\n3,1,5\n4,1,5', numbered, ['warning ambiguous «1»']);
  await expectRows('csv', '0,1,2\n5,0,1', ['c1: 1 x2 <= 2', 'c2: 5 x1 <= 1'], ['warning ambiguous «0,1,2»']);
  await expectRows('csv', '1,<=,2\n3,>=,', ['c1: 1 x1 <= 2', 'c2: 3 x1 >= 0'], ['warning ambiguous «3,>=»']);
});

test.each([
  ['"1,234",5', 'ambiguous', '"1,234"', '1.234 or 1234'],
  ['1,2,3\n1,5,2,3\n4,5,6', 'syntax', '1,5,2,3', 'needs quotes'],
  ['1,2,3\n4,5\n4,5,6', 'syntax', '4,5', 'has 2 cells'],
  ['1,2,3\n4,5,\n4,5,6', 'ambiguous', '4,5', 'no right side'],
  ['x,y,z,rhs\n1,2,3', 'syntax', '1,2,3', 'column 4'],
  ['1,abc,3\n4,5,6', 'syntax', 'abc', 'a number'],
  ['1,2,#REF!\n4,5,6', 'syntax', '#REF!', 'a number'],
  ['1O,2,3\n4,5,6\n7,8,9', 'syntax', '1O', 'a number'],
  ['1,2,3\n4;5;6\n7,8,9', 'syntax', '4;5;6', '1 cell'],
  ['1,2,3\nx + y <= 4\n7,8,9', 'syntax', 'x + y <= 4', '1 cell'],
  ['a,1,2\nb,1,2\n3,1,2', 'ambiguous', '3', 'labels or coefficients'],
  ['1,<,2', 'syntax', '<', 'Strict'],
  ['x,x,rhs\n1,2,3', 'syntax', 'x', 'Two columns'],
  ['just,words\nand,more', 'syntax', 'just,words', 'coefficients'],
  ['', 'syntax', '', 'empty'],
])('refuses %j', (text, code, place, message) => expectError('csv', text, code, place, message));

describe('a heading that compares', () => {
  test.each([
    ['>=', '>=', []],
    ["'=", '=', []],
    ['=', '=', []],
    ['≥ rhs', '>=', []],
    ['need (>=)', '>=', []],
    ['min', '>=', ['information ambiguous «min»']],
    ['Daily minimum', '>=', ['information ambiguous «Daily minimum»']],
    ['lower_bound', '>=', ['information ambiguous «lower_bound»']],
    ...['max', 'limit', 'b', 'rhs', '<=', 'Time (min)', 'minutes'].map((heading) => [heading, '<=', []]),
  ])('%s', (heading, relation, problems) =>
    expectRows('csv', `name,x,y,${heading}\na,1,2,3`, [`a: 1 x + 2 y ${relation} 3`], problems),
  );

  test('gives way to the comparison of a row', () =>
    expectRows('csv', 'x,>=,rhs\n1,,2\n1,<=,3', ['c1: 1 x >= 2', 'c2: 1 x <= 3']));

  test.each([
    ['name,x,min,max\na,1,2,3\nb,2,,4\nc,3,5,', ['information ambiguous «min»']],
    ['name,x,lb,ub\na,1,2,3\nb,2,-inf,4\nc,3,5,inf', ['information ambiguous «lb»']],
    ['name,lower,x,upper\na,2,1,3\nb,,2,4\nc,5,3,', ['information ambiguous «lower»']],
    ['name,x,>=,<=\na,1,2,3\nb,2,,4\nc,3,5,', []],
  ])('makes ranges of %j', (text, problems) =>
    expectRows(
      'csv',
      text,
      ['a_lower: 1 x >= 2', 'a_upper: 1 x <= 3', 'b: 2 x <= 4', 'c: 3 x >= 5'],
      problems,
    ),
  );
});

test.each(['Objective,3,,36', 'max,3,,0', 'Maximize profit,3,,0'])('sets %j aside', (objective) =>
  expectRows('csv', `name,x,op,rhs\n${objective}\na,1,<=,4`, ['a: 1 x <= 4']),
);

test.each([
  ['x,min,rhs\n1,2,3', ['c1: 1 x + 2 min <= 3'], 'warning ambiguous «min»'],
  ['x,Total,op,rhs\n1,7,<=,9', ['c1: 1 x + 7 Total <= 9'], 'warning ambiguous «Total»'],
  ['Objective,3,36\na,1,4', ['Objective: 3 x1 <= 36', 'a: 1 x1 <= 4'], 'warning ambiguous «Objective,3,36»'],
  ['a,1,<=,4\nProfit,3,,36', ['a: 1 x1 <= 4', 'Profit: 3 x1 <= 36'], 'warning ambiguous «Profit,3,,36»'],
  ['"x","b"\n"1",5,6\n"2",7,8', ['1: 5 x <= 6', '2: 7 x <= 8'], 'information ambiguous «"1"»'],
  ['"x","dir","rhs"\n"a",5,">=",6', ['a: 5 x >= 6'], 'information ambiguous «"a"»'],
  ['Plan,2023,2024\na,1,2', ['Plan: 2023 x1 <= 2024', 'a: 1 x1 <= 2'], 'warning ambiguous «Plan,2023,2024»'],
])('says how it reads %j', (text, rows, problem) => expectRows('csv', text, rows, [problem]));

test.each([
  ['x,>\n1,2', 'syntax', '>', 'in this heading'],
  ['x,min,op,max\n1,2,<=,3', 'ambiguous', 'min', 'second right side'],
  ['name,2023,2024,2025\na,1,2,3', 'ambiguous', 'name,2023,2024,2025', 'header or a constraint'],
  ...['#REF!', '#DIV/0!', 'NaN', 'NA', '-'].map((cell) => [
    `x,y,rhs\n${cell},1,2`,
    'syntax',
    cell,
    'a number',
  ]),
])('does not guess at %j', (text, code, place, message) => expectError('csv', text, code, place, message));

test.each([
  ['rhs,x,y\n3,1,2', ['c1: 1 x + 2 y <= 3'], []],
  ['name,x,rhs,y,sense\na,1,3,2,>=', ['a: 1 x + 2 y >= 3'], []],
  [',0,1,2\n0,1,2,3\n1,4,5,6', ['c1: 1 x1 + 2 x2 <= 3', 'c2: 4 x1 + 5 x2 <= 6'], []],
  ['1//2,0,1', ['c1: 1/2 x1 <= 1'], []],
  [' 1  2 3\n-4 5 6', ['c1: 1 x1 + 2 x2 <= 3', 'c2: -4 x1 + 5 x2 <= 6'], []],
  ['x1,x2,x3\n1,2,3', ['c1: 1 x1 + 2 x2 <= 3'], ['warning ambiguous «x3»']],
  ['x,sense,rhs\n1,-1,3', ['c1: 1 x - 1 sense <= 3'], ['warning ambiguous «sense»']],
])('reads %j', (text, rows, problems) => expectRows('csv', text, rows, problems));
