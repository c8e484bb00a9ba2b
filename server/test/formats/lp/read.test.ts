import { describe, expect, test } from 'vitest';
import { toFraction } from '../../../src/exact/rational';
import { isForeign } from '../../../src/formats/shared/foreign';
import { readText } from '../../../src/formats/registry';
import { expectError, expectRows, modelIn, problemsIn } from '../helpers';

const FREE = 'Bounds\n x free\n y free\n';
const file = (rows, rest = FREE) => `Minimize\n obj: x + y\nSubject To\n${rows}\n${rest}End\n`;
const bounds = (lines) => `Minimize\n obj: x\nSubject To\n${lines}\nEnd\n`;

async function expectRowsAndNoWarning(text, rows) {
  const notices = problemsIn(text, await readText(text, 'lp')).filter((one) => one.startsWith('information'));
  await expectRows('lp', text, rows, notices);
}

describe('the same rows', () => {
  const rows = ['a: 1 x + 2 y <= 4', 'x_lower: 1 x >= 0', 'y_lower: 1 y >= 0'];
  test.each([
    'Maximize\n obj: x\nSubject To\n a: x + 2 y <= 4\nEnd',
    'MAX\nx\nST\na:x+2y<4\nEND',
    'minimise\n 3 x + 5\ns.t.\n a: x + 2 y =< 4\nend',
    'min\n obj:\nsuch  that\n a : x\n + 2\n y\n <=\n 4\nend',
    'maximum x subject to a: x + 2 * y <= 4 end',
    '\\ comment\rMinimize \\ more\r x\rst.\r a: x + y + y + 1 <= 5 \\ end\rEnd\r',
    'Subject To:\n a: x − −2\u00a0y ≤ 4\nEnd',
    'Minimize\n obj: x + [ x ^ 2 + 4 x * y ] / 2\nSubject To\n a: x + 2 y <= 4\nEnd',
    'Minimize multi-objectives\n o: Priority=2 Weight=1 AbsTol=0 RelTol=0\n x\nSubject To\n a: x + 2 y <= 4\nEnd',
    'min\n x\nst\nLazy Constraints\n a: x + 2 y <= 4\nbounds\nbin\ngen\nsemi\nend',
    'min\n x\nst\n a: x + 2 y <= 4\n b: x <= +inf\n c: y >= -1e30\nend',
  ])('%j', (text) => expectRowsAndNoWarning(text, rows));
});

test.each([
  [' x + 3 - 0.5 >= 1e1', ['c1: 1 x >= 15/2']],
  [' x >= 1\n - y >= -2', ['c1: 1 x >= 1', 'c2: -1 y >= -2']],
  [' r: -1 <= x - y + 1 <= 4', ['r_lower: 1 x - 1 y >= -2', 'r_upper: 1 x - 1 y <= 3']],
  [' 4 >= x >= 1', ['c1_upper: 1 x <= 4', 'c1_lower: 1 x >= 1']],
  [' r: -inf <= x <= 4', ['r: 1 x <= 4']],
  [' 2 <= x + y\n b: x = 1', ['c1: 1 x + 1 y >= 2', 'b: 1 x = 1']],
  [
    ' a: >= -1\n b: 0 x <= 5\n 0 <= 5\n - x <= 1',
    ['a: 0 >= -1', 'b: 0 <= 5', 'c3: 0 >= -5', 'c4: -1 x <= 1'],
  ],
  [
    'end: x <= 1\nbounds : y <= 2\nst: x >= 0\nmax: y >= 0',
    ['end: 1 x <= 1', 'bounds: 1 y <= 2', 'st: 1 x >= 0', 'max: 1 y >= 0'],
  ],
  [' x <= 1\n c1: y <= 1\n c1: y <= 2', ['c1_3: 1 x <= 1', 'c1: 1 y <= 1', 'c1_2: 1 y <= 2']],
  [' x >= 2\n >= -1\n = 0', ['c1: 1 x >= 2', 'c2: 0 >= -1', 'c3: 0 = 0']],
  ['// a: x <= 1\n / 2 more\n b: x // c\n + y <= 2 // d', ['b: 1 x + 1 y <= 2']],
  [' 1st: 2e1x + 1/3 y <= 1', ['1st: 20 x + 1/3 y <= 1']],
])('reads %j', (rows, expected) => expectRowsAndNoWarning(file(rows), expected));

test('variables may look like keywords, numbers or subscripts', async () => {
  const text =
    'min\n obj: st + 2 end\nst\n bin + e1 + x[1,-2] + y(a,b) <= 1\nend - max >= 0\nbounds\nbin <= 4\ngeneral\n bin\n e1\nend';
  const { variables, constraints } = await modelIn(text, 'lp');
  expect(variables).toEqual(['st', 'end', 'bin', 'e1', 'x[1,-2]', 'y(a,b)', 'max']);
  expect(constraints.map(({ name }) => name).filter((name) => !name.endsWith('lower'))).toEqual([
    'c1',
    'c2',
    'bin_upper',
  ]);
});

test.each([
  ['', ['x_lower: 1 x >= 0']],
  ['Bounds\n x <= 4', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 4']],
  ['Bounds\n -2 <= x <= 4', ['x_lower: 1 x >= -2', 'x_upper: 1 x <= 4']],
  ['Bound\n 4 >= x\n x >= 1', ['x_lower: 1 x >= 1', 'x_upper: 1 x <= 4']],
  ['Bounds\n x = 3', ['x_fixed: 1 x = 3']],
  ['Bounds\n x = 3\n x <= 5', ['x_lower: 1 x >= 3', 'x_upper: 1 x <= 5']],
  ['Bounds\n x FREE', []],
  ['Bounds\n -Infinity <= x <= +INF', []],
  ['Bounds\n -1e30 <= x <= -1', ['x_upper: 1 x <= -1']],
  ['Binaries\n x', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 1']],
  ['Bounds\n 1 <= x <= 5\nBinary\n x', ['x_lower: 1 x >= 1', 'x_upper: 1 x <= 1'], ['warning ambiguous «x»']],
  ['Bounds\n x free\nBin\n x', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 1'], ['warning ambiguous «x»']],
  ['Bounds\n 2 <= x <= 5\nSemis\n x', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 5']],
  ['Bounds\n x = -2\nSemis\n x', ['x_lower: 1 x >= -2', 'x_upper: 1 x <= 0']],
  ['Generals\n x', ['x_lower: 1 x >= 0']],
])('reads the bounds %j', (lines, expected, problems = []) =>
  expectRows('lp', bounds(lines), expected, problems),
);

test('warns where the format may surprise', async () => {
  const lower = 'x_lower: 1 x >= 0';
  await expectRows(
    'lp',
    bounds('Bounds\n x <= -1'),
    [lower, 'x_upper: 1 x <= -1'],
    ['warning ambiguous «x <= -1»'],
  );
  await expectRows(
    'lp',
    bounds('Bounds\n x <= 1e20'),
    [lower, `x_upper: 1 x <= ${10n ** 20n}`],
    ['warning ambiguous «x <= 1e20»'],
  );
  await expectRows('lp', 'min\n x\nst\n x <= 12', ['c1: 1 x <= 12', lower], ['warning ambiguous «12»']);
  await expectRows('lp', 'min\n x\nst\nend\n x <= 1', [lower], ['warning set-aside «x»']);
  await expectRows(
    'lp',
    'st\n x/2 <= 1\nbounds\n x/2 free\nend',
    ['c1: 1 x/2 <= 1'],
    ['warning ambiguous «x/2»'],
  );
});

test.each([
  ['min\n obj: 0 x', []],
  ['min\n', []],
  [
    'Maximize\n gain: 2 y - x + 0.5 * y\n - -3',
    ['maximize gain: 5/2 y, -1 x, 3', 'information ambiguous «y»'],
  ],
  ['min\n x - [ x ^ 2 - 4 x * y ] / 2 + y', ['minimize: 1 x, 1 y, 0', 'quadratic terms of the objective']],
  [
    'max multi-objectives\n a: Weight=1\n x\n b: Priority=0 Weight=-1\n y',
    ['maximize a: 1 x, 0', 'minimize b: 1 y, 0'],
  ],
  ['min multi-objectives\n a: Priority=2\n x', ['minimize a: 1 x, 0', 'priorities of objectives']],
  ['min\n x + [ x ^ 2 ]\n / 2 + y', ['minimize: 1 x, 1 y, 0', 'quadratic terms of the objective']],
  ['min\n x y', ['objectives that cannot be read', 'information set-aside «y»']],
  ['min\n 1,5 x', ['objectives that cannot be read', 'information set-aside «1,5»']],
])('reads the objectives of %j', async (section, expected) => {
  const text = `${section}\nSubject To\n x + y <= 1\nEnd`;
  const reading = await readText(text, 'lp');
  const { objectives, otherParts, variables } = reading.model;
  const shown = objectives.map(({ sense, name, columns, values, constant }) => {
    const terms = columns.map((column, k) => `${toFraction(values[k])} ${variables[column]}`);
    return `${sense}${name ? ` ${name}` : ''}: ${[...terms, toFraction(constant)].join(', ')}`;
  });
  expect([
    ...shown,
    ...otherParts.map(({ description }) => description),
    ...problemsIn(text, reading),
  ]).toEqual(expected);
});

test('carries roles, integers and first mentions', async () => {
  const text = 'st\n x <= 1\nUser Cuts\n y <= 1\nLazy Constraints 2\n x + z <= 1\nBin\n z\nGen\n x\nEnd';
  const { constraints, integers, variableSpans } = await modelIn(text, 'lp');
  expect(constraints.slice(0, 4).map(({ role }) => role)).toEqual([undefined, 'user-cut', 'lazy', 'bound']);
  expect(constraints[2].row.coefficients).toEqual([1n, 1n]);
  expect(integers).toEqual([0, 2]);
  expect(variableSpans.map(({ start }) => start)).toEqual(
    ['x', 'y <', 'z <'].map((name) => text.indexOf(name)),
  );
});

const keptIn = ({ constraints }) => constraints.filter(({ keep }) => keep).map(({ name }) => name);
const KEEP = '\\ polymin: keep';

test.each([
  [` a: x + z ${KEEP}\n  <= 1\n b: y <= 1`, '', ['a']],
  [` a: x <= 1\n ${KEEP}\n \\ why\n b: 0 <= y <= 1\n c: y <= 2`, '', ['b_lower', 'b_upper']],
  [' \\ not polymin: keep\n a: x <= 1', '', []],
  ['', `Bounds\n x <= 1 ${KEEP}\n 0 <= y <= 1 \\ needed; Polymin: keep\n`, ['x_upper', 'y_lower', 'y_upper']],
  [' // polymin: keep\n a: x <= 1\n b: y <= 1', '', ['a']],
  ['', `Binary\n x ${KEEP}\n y\n`, ['x_lower', 'x_upper']],
])('finds the keep marks in %j %j', async (rows, rest, expected) => {
  expect(keptIn(await modelIn(file(rows, rest), 'lp'))).toEqual(expected);
});

test('points out a mark that keeps nothing', () =>
  expectRows('lp', file(KEEP), [], [`warning unused-keep «${KEEP}»`]));

test.each([
  [' q: x + [ x ^ 2\n - 2 x * y ]\n <= 1', '', 'quadratic constraints', ['x_lower', 'y_lower']],
  [' x * y >= -1', '', 'quadratic constraints', ['x_lower', 'y_lower']],
  [' i: x = 1 -> y <= 1', 'Binary\n x\n', 'indicator constraints', ['x_lower', 'x_upper']],
  [' x = 0\n <-> y - x >= 1', '', 'indicator constraints', ['x_lower']],
  [' i: x = 1 <- y <= 1', '', 'indicator constraints', ['x_lower']],
  ['', 'SOS\n s1: S1:: x:1 y:2\n s2: S2 :: x : 1\n', 'special ordered sets', []],
  [
    '',
    'Bin\n y\nGeneral Constraints\n g: x = OR (y, x)\n h: x = PWL ( y ) : (0, 0)\n',
    'general constraints',
    ['y_lower', 'y_upper'],
  ],
  ['', 'PWL\n p: y = x 0.5 (0, 0) (1, 1) 2.0\n', 'piecewise-linear constraints', []],
  ['', 'Semi-Continuous\n x\n', 'semi-continuous variables', ['x_lower']],
])('takes the linear part beside %j %j', async (row, rest, description, kept) => {
  const model = await modelIn(file(`${row}\n a: x + y <= 1`, rest), 'lp');
  expect(model.variables).toEqual(['x', 'y']);
  expect(model.constraints.filter(({ role }) => !role).map(({ name }) => name)).toEqual(['a']);
  expect(model.otherParts).toMatchObject([{ description, constrains: true }]);
  expect(keptIn(model)).toEqual(kept);
});

test.each([
  '% colours\nnode(1..4).\n:- edge(X,Y), col(X,C), col(Y,C).',
  '#const n = 3.\n{ q(1..n) }.',
  'end :- not start.',
  'min :- a.\nb :- c, X < 3.',
  'require open Stdlib.Nat;\nsymbol a : N;',
])("another language's file gets one problem: %j", async (text) => {
  expect(isForeign(await readText(text, 'lp'))).toBe(true);
});

test.each(['Minimize\n obj:- x\nSubject To\n % oops\n x <= 1;\nEnd', 'Maxim'])(
  'a broken model is no foreign file: %j',
  async (text) => {
    const reading = await readText(text, 'lp');
    expect([reading.model, isForeign(reading)]).toEqual([undefined, false]);
  },
);

test('each half of a range and each bound has its own place', async () => {
  const text = 'min\n y\nst\n r: 1 <= x + y <= 2\nbounds\n 3 <= x <= 4\nend';
  const { constraints } = await modelIn(text, 'lp');
  const places = constraints.map(({ span }) => text.slice(span.start, span.end));
  expect(places).toEqual(['r: 1 <= x + y', 'x + y <= 2', 'y', '3 <= x', 'x <= 4']);
});

test.each([
  [file(' x[1, 2] <= 1'), 'syntax', '[', 'quadratic terms'],
  [file(' q: [ x ^ 2 ]'), 'syntax', 'Bounds', 'comparison'],
  [file(' x + y <= 1 -> y <= 1'), 'syntax', '->', 'end of the line'],
  [file(' x <= 2 y'), 'syntax', 'y', 'right side is one number'],
  [file(' x <= 2 + 3'), 'syntax', '+', 'right side is one number'],
  [file(' x <= y'), 'syntax', 'y', 'a number on the right side'],
  [file(' x / 2 <= 1'), 'syntax', '/', 'comparison'],
  [file(' x <= 1 / y'), 'syntax', '/', 'end of the line'],
  [file(' x y <= 1'), 'syntax', 'y', 'comparison'],
  [file(' 1,5 x <= 1'), 'syntax', '1,5', 'comma'],
  [file(' 1 <= x >= 2'), 'syntax', '1 <= x >= 2', 'same way'],
  [file(' x >= inf'), 'syntax', 'x >= inf', 'infinity'],
  ['Minimize\n x\n c1: x >= 1\nEnd', 'syntax', '>=', 'Subject To'],
  ['x + y <= 1\nx >= 0', 'syntax', 'x', 'Minimize'],
])('refuses %j', (text, code, place, message) => expectError('lp', text, code, place, message));

test.each([
  ['x,y', ['warning ambiguous «x,y»']],
  ['x(1),y(2)', ['warning ambiguous «x(1),y(2)»']],
  ['x(1,2)', []],
  ['x[1,2]', []],
])('a comma outside brackets is pointed out: %s', (name, problems) =>
  expectRows('lp', `st\n ${name} <= 5\nbounds\n ${name} free\nend`, [`c1: 1 ${name} <= 5`], problems),
);

test('a misspelt keep mark gets a warning, and protects its row', async () => {
  const { model, problems } = await readText('min\n x\nst\n a: x <= 1 \\ polymin kep\n b: x <= 2\nend', 'lp');
  expect(problems).toMatchObject([{ code: 'unused-keep', severity: 'warning' }]);
  expect(model.constraints.map(({ keep }) => keep)).toEqual([true, false, false]);
});

const disputedIn = ({ constraints }) =>
  constraints.flatMap(({ name, dispute }) => (dispute ? `${name} ${dispute}` : []));

test.each([
  [' a: x + 5 <= 9\n b: x <= 9', ['a leftConstant', 'b runOn'], 'HiGHS'],
  [' a: 1 <= x + y <= 9', ['a_lower spelling', 'a_upper spelling'], 'CBC'],
  [' a: x - -2 y <= 9\n b: x + -2 y <= 9', ['a spelling'], 'CBC'],
  [' a: 2 * x <= 9', ['a spelling'], 'CBC'],
  [' a: 1/2 x <= 9\n b: x <= 9/2', ['a spelling', 'b spelling'], 'CBC'],
  [' a: .5 x <= 9\n b: x <= .5', ['a spelling'], 'CBC'],
  [' a: x + 2 nancy <= 9', ['a spelling', 'nancy_lower spelling'], 'HiGHS'],
  ['Bounds\n x>=2', ['x_lower spelling'], 'CBC'],
  ['Bounds\n x <= 5\n x free\n x >= 1', ['x_lower repeatedBound'], 'CBC'],
  ['Bounds\n x >= 5\n 0 <= x <= 7', ['x_lower repeatedBound', 'x_upper repeatedBound'], 'SCIP'],
  ['Bounds\n x <= 5\nBinary\n x', ['x_lower wideBinary', 'x_upper wideBinary'], 'GLPK'],
  ['Binary\n x\nBounds\n x >= -1', ['x_lower wideBinary', 'x_upper wideBinary'], 'GLPK'],
  ['Bounds\n x <= 4.5\n y <= 4.5\nGeneral\n x', ['x_upper fractionalIntegerBound'], 'GLPK'],
])('solvers differ on %j', async (rows, disputed, solver) => {
  const { model, problems } = await readText(file(rows, ''), 'lp');
  expect(disputedIn(model)).toEqual(disputed);
  expect(problems).toMatchObject([{ message: expect.stringContaining(solver) }]);
});

test.each([
  ' a: x + x + y <= 1',
  ' a: x+y<=1\nBounds\n x<=1',
  'Bounds\n x <= 5\n x <= 9\n y free\n y >= 2',
  'Bounds\n x = 1\n y <= 0\nBinary\n x y',
])('no solver misreads %j', async (rows) => {
  const { model, problems } = await readText(file(rows, ''), 'lp');
  expect([disputedIn(model), problems]).toEqual([[], []]);
});

test.each([
  [' x-y <= 1', [], []],
  [' x-z + a-b <= 1', ['z', 'a', 'b'], []],
  [' x-2 y + x-2y + 1e-3 x <= 1', [], []],
  [' gain-cost <= 1\n gain + cost <= 2', ['gain', 'cost'], []],
  [' gain-cost+x<=1', ['gain', 'cost'], []],
  [' x-cost <= 1', ['cost'], ['warning ambiguous «x-cost»']],
  [' 2 to_north-east + x <= 1', ['to_north-east'], ['warning ambiguous «to_north-east»']],
  [
    ' p(a-b,-1) + p(c)-x <= 1',
    ['p(a-b,-1)', 'p(c)'],
    ['information ambiguous «p(a-b,-1)»', 'warning ambiguous «p(c)-x»'],
  ],
  [' row-1: end-time + day-2 <= 1', ['end-time', 'day-2'], ['information ambiguous «row-1»']],
  [' row-1: x <= 1', [], []],
  [' x-y + x <= 1\nBounds\n x-y <= 4', ['x-y'], ['information ambiguous «x-y»']],
  [' a-b <= 1\nSemi-Continuous\n a-b', ['a-b'], []],
])('tells hyphens from minus signs in %j', async (rows, names, problems) => {
  const text = file(rows, '');
  const reading = await readText(text, 'lp');
  expect(reading.model.variables).toEqual(['x', 'y', ...names]);
  expect(problemsIn(text, reading)).toEqual(problems);
  expect(disputedIn(reading.model).length > 0).toBe(problems.length > 0);
});
