import { expect, test } from 'vitest';
import { readPoly } from '../../../src/language/read';
import { applyEdits } from '../../../src/base/text';

test.each([
  '(2) x <= 1\n(5) y <= 1',
  '2. x <= 1\ny <= 1',
  'max: z = 3x\nz <= 4',
  'Objective: z = 3x\nmax z',
  'Objective: z = 3x\nz <= 4',
  'x <= 2 cap\ncap <= 3',
  'x + X <= 1\nx - X <= 1',
  'x_i + y_1 <= 1',
  '1 x <= 1\n2 y <= 1\n3 z <= 1',
  '1.5x <= 1\n2.5y <= 1',
  '1.e3 x <= 1\n2.e3 y <= 1',
  'x <= (1)\ny <= 2 * (2)',
  'x[1] >= x[2]\nx[2] >= x[3]',
  'let a = 2; let b = 3\n(a) x <= 1\n(b) y <= 1',
  '(x) + y <= 1\n(y) + z <= 1',
  'var x, X\nx + 2X <= 1',
])('%j is not doubted', (text) => {
  expect(readPoly(text).problems).toEqual([]);
});

test.each([
  ['(1) -x <= 0\n(2) -y <= 0\n(3) x + y <= 3', 'numbered-rows', '-x <= 0\n-y <= 0\nx + y <= 3'],
  ['1. x <= 0\n2. y <= 0', 'numbered-rows', 'x <= 0\ny <= 0'],
  ['(2.1) x <= 5 # a\n(2.2) y <= 5', 'numbered-rows', 'x <= 5 # a\ny <= 5'],
  ['(1) -x <= 0', 'numbered-rows', '-x <= 0'],
  ['(2) x <= 0\n(4) y <= 0\n(7) z <= 0', 'numbered-rows', 'x <= 0\ny <= 0\nz <= 0'],
  ['(a) -x <= 0\n(b) -y <= 0', 'numbered-rows', '-x <= 0\n-y <= 0'],
  ['(i) -x <= 0\n(ii) -y <= 0', 'numbered-rows', '-x <= 0\n-y <= 0'],
  ['1\t-x <= 0\n2\t-y <= 0', 'numbered-rows', '-x <= 0\n-y <= 0'],
  ['1 -x <= 0\n2 x + y <= 1', 'numbered-rows', '-x <= 0\nx + y <= 1'],
  ['(C1) -x <= 0\n(C2) -y <= 0', 'numbered-rows', '-x <= 0\n-y <= 0'],
  ['x <= 3 (2.1)\ny <= 4 (2.2)', 'numbered-rows', 'x <= 3\ny <= 4'],
  ['x <= 3 (a)\ny <= 4 (b)', 'numbered-rows', 'x <= 3\ny <= 4'],
  ['x <= 1 # polymin kep (law)', 'unused-keep', 'x <= 1 # polymin: keep (law)'],
  ['  # polymin: keep\r\nx <= 1\r\n', 'unused-keep', 'x <= 1 # polymin: keep\r\n'],
  ['# polymin keep\nx <= 1 # law', 'unused-keep', 'x <= 1 # law # polymin: keep'],
  ['var x # polymin: keep\nx <= 1', 'unused-keep', 'var x\nx <= 1 # polymin: keep'],
  ['Maximize: Z = 3x\nx <= 1', 'objective-as-label', 'Maximize Z = 3x\nx <= 1'],
  ['x <= 1\nmin : z = x', 'objective-as-label', 'x <= 1\nmin z = x'],
])('%j gets a warning and a fix', (text, code, mended) => {
  const { problems } = readPoly(text);
  expect(problems).toMatchObject([{ code, severity: 'warning' }]);
  expect(applyEdits(text, problems[0].fix.edits)).toBe(mended);
  expect(readPoly(mended).problems).toEqual([]);
});

test.each([
  ['x <= 2 (wood)', /'wood'.*remark/],
  ['x, y >= 0 (sign)', /'sign'.*remark/],
  ['x <= 2 kg\ny <= 3 kg', /'kg'.*unit/],
  ['x + y <= 4\nx >= 0\n3X <= 5', /'X'.*'x'.*case/],
  ['x₁ <= 3\nx1 <= 4', /'x1'.*looks like/],
  ['x <= 2 m\ny <= 3 m', /'m'.*unit/],
  ['x + y <= 1\nX >= 0\nX <= 5\nx >= 0', /'X'.*'x'.*case/],
  ['x1 + x2 <= 1\nxi >= 0', /'xi'.*x1, x2/],
  ['x₁ + x₂ <= 1\nxᵢ >= 0', /'xᵢ'.*of its own/],
  ['x <= 3\nх <= 4', /looks like/],
  ['x_1 + x_2 <= 1\nx_i >= 0', /'x_i'.*x_1, x_2/],
])('%j gets a notice', (text, message) => {
  const expected = { code: 'odd-name', severity: 'information', message: expect.stringMatching(message) };
  expect(readPoly(text).problems).toMatchObject([expected]);
});

test.each([
  ['x_{1} + \\frac{1}{2} y &\\leq 3 \\\\\ny \\geq 0', /LaTeX/, 'x_1 + (1/2) y <= 3\ny >= 0'],
  ['x <= 1 and y <= 2 # a and b\nz >= 0 && z <= 1', /no 'and'/, 'x <= 1; y <= 2 # a and b\nz >= 0; z <= 1'],
  ['near: |x - y| <= 1', /absolute value/, 'near: -1 <= x - y <= 1'],
  ['abs(x) <= 1/2; |y| ≤ 2', /absolute value/, '-1/2 <= x <= 1/2; -2 <= y <= 2'],
  ['$x_{1} <= 4$', /LaTeX/, 'x_1 <= 4'],
  ['x <= 1 AND y <= 2 & z <= 3', /no 'and'/, 'x <= 1; y <= 2; z <= 3'],
  ['x <= 1 or y <= 2', /no polyhedron/],
  ['A = [1 2; 3 4]', /matrix/],
  ['[[1,2],[3,4]]', /matrix/],
  ['sum x_i <= 1', /no sums or loops/],
  ['x_i >= 0 for all i', /no sums or loops/],
  ['x1 + ... + xn <= 1', /no sums or loops/],
  ['x <= 4 (labour hours)\ny <= 3 kg/day', /remark/, 'x <= 4 # (labour hours)\ny <= 3 # kg/day'],
  ['Obj: max 3x\nx <= 1', /starts with 'max'/, 'max 3x\nx <= 1'],
  ['Objective function: Minimize Z = 3x', /starts with 'max'/, 'Minimize Z = 3x'],
  ['Z = 3x + 2y -> max # profit', /no arrow/, 'max Z = 3x + 2y # profit'],
  ['3x → min', /no arrow/, 'min 3x'],
  ['x <= 1 ①\ny <= 2 ②', /row number/, 'x <= 1\ny <= 2'],
  ['|x| >= 1', /absolute value/],
  ['x<=1,2y<=3', /comma does not separate/, 'x<=1; 2y<=3'],
  ['0<=x<=1,0<=y<=1, z>=0', /comma does not separate/, '0<=x<=1; 0<=y<=1; z>=0'],
  ['0 <= 1,5x <= 3', /decimal comma/, '0 <= 1.5x <= 3'],
  ...[
    '1) |2) ',
    '① |② ',
    '1.) |2.) ',
    '1. |2. ',
    '[1] |[2] ',
    '(1) |(2) ',
    '1: |2: ',
    '(a) |(b) ',
    'a) |b) ',
    '(I) |(II) ',
    'i. |ii. ',
  ]
    .map((style) => style.split('|'))
    .map(([first, second]) => [`${first}2x <= 1\n${second}-y <= 1`, /row number/, '2x <= 1\n-y <= 1']),
  ['x <= 1   (1)\ny <= z, (2) # a', /row number/, 'x <= 1\ny <= z # a'],
  ['s.t. 1) x <= 1', /row number/, 's.t. x <= 1'],
  ['(1) x < 1\n(2) y <= 1', /Strict/, '(1) x <= 1\n(2) y <= 1'],
  ['1 0 2\n0 1 3', /matrix/],
  ['x[i] >= 0 for i in 1..3', /no sums or loops/],
  ['sum(x[i]) <= 1', /no sums or loops/],
])('the error in %j names its cause', (text, message, mended = undefined) => {
  const [error] = readPoly(text).problems;
  expect(error).toMatchObject({ severity: 'error', message: expect.stringMatching(message) });
  expect(error.fix && applyEdits(text, error.fix.edits)).toBe(mended);
});

test('an objective with its name last gets a warning', () => {
  expect(readPoly('Maximize: 3x = Z').problems).toMatchObject([
    { code: 'objective-as-label', severity: 'warning' },
  ]);
});

test.each([
  ['Objective: Z = 3x', 'warning'],
  ['obj: z = 3x', 'information'],
])('%j is pointed out as no objective', (text, severity) => {
  expect(readPoly(text).problems).toMatchObject([{ code: 'objective-as-label', severity }]);
});
