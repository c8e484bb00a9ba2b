import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimize, parse } from '../../../src/api/index';
import { isLpSolve } from '../../../src/formats/lp/dialect';
import { readLp } from '../../../src/formats/lp/read';
import { seeded } from '../../support/systems';
import { expectError, expectRows, modelIn, problemsIn, shown } from '../helpers';

const free = (rows) => `max: x + y;\n${rows}\nfree x, y;`;

test.each([
  ['a: 3x + 2 * y < 4;', 'a: 3 x + 2 y <= 4'],
  ['3 x 2 y <= 9 2;', 'c1: 3 x + 2 y <= 11'],
  ['x - 3 2 y <= 9;', 'c1: 1 x + 2 y <= 12'],
  ['x - -- -2y >= +-1e1;', 'c1: 1 x + 2 y >= -10'],
  ['3x - 2e1 + y = 0;', 'c1: 3 x + 1 y = 20'],
  ['3 + x >= 2y + 1;', 'c1: 1 x - 2 y >= -2'],
  ['1 <= x + y;', 'c1: 1 x + 1 y >= 1'],
  ['a: x >= 1; x + x >= 3; 3x >= 2x;', 'a: 1 x >= 1', 'c2: 2 x >= 3', 'c3: 1 x >= 0'],
  ['5 >= x + y + 2 >= 1;', 'c1_upper: 1 x + 1 y <= 3', 'c1_lower: 1 x + 1 y >= -1'],
  ['a: 1 <= x + 2; b: y = 0; a: <= 5;', 'a_lower: 1 x >= -1', 'a_upper: 1 x <= 5', 'b: 1 y = 0'],
  ['a: -Inf <= x - y <= 2; x + y <= 1e30;', 'a: 1 x - 1 y <= 2'],
  ['a: x/* ; \n */ + y // ; b\n <= 1;', 'a: 1 x + 1 y <= 1'],
])('reads the rows %j', (text, ...rows) => expectRows('lp', free(text), rows));

test.each([
  ['', ['x_lower: 1 x >= 0']],
  ['x >= -1e30;', []],
  ['x = -3;', ['x_fixed: 1 x = -3']],
  ['-5 <= -3x + 1 <= 2;', ['x_lower: 1 x >= -1/3', 'x_upper: 1 x <= 2']],
  ['-x <= +Inf; x <= 5; x <= 3;', ['x_upper: 1 x <= 3']],
  ['x >= 2; x <= 5; sec x;', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 5']],
  ['BIN x;', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 1']],
  ['x >= 2; x >= 1;', ['x_lower: 1 x >= 2'], ['warning ambiguous «x >= 1»']],
  ['x <= -1;', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= -1'], ['warning ambiguous «x <= -1»']],
  ['x <= 5; free x;', [], ['warning ambiguous «x»']],
  ['x <= 4.5; INTEGER x;', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 9/2']],
  ['bin x; int x; bin x;', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 1']],
  ['int x; bin x;', ['x_lower: 1 x >= 0'], ['warning ambiguous «x»']],
  ['free x; bin x;', [], ['warning ambiguous «x»']],
  ['free x; free x;', []],
  ['free x z;', [], ['warning set-aside «z»']],
])('reads the bounds %j', (text, rows, problems = []) => expectRows('lp', `min: x; ${text}`, rows, problems));

test.each([
  ['max: x; 3 x y <= 1;', 'warning ambiguous «y»'],
  ['max: x; x/2 <= 1;', 'warning ambiguous «x/2»'],
  ['max: x; x <= inf;', 'warning ambiguous «inf»'],
  ['max: x; a: x <= 1e20;', 'warning ambiguous «a: x <= 1e20»'],
  ['-x; x <= 1;', 'information ambiguous «-x»'],
  ['max: x; a: 2 >= 3;', 'information ambiguous «a: 2 >= 3»'],
  ['max: x;\n// polymin: keep\nx <= 1;', 'warning unused-keep «// polymin: keep»'],
])('points out what may surprise in %j', (text, problem) => {
  expect(problemsIn(text, readLp(text))).toEqual([problem]);
});

test.each([
  'max: x \\ a; b\nst\n x <= 1\nend',
  'max: x\nst\n a;b: x <= 1\nend',
  'max x \\ ;\nst\n x <= 1\nend',
])('%j stays in the format of CPLEX', (text) => {
  expect(readLp(text)).toMatchObject({ problems: [], rewrite: expect.any(Function) });
});

test.each([
  '// a remark\nMaximize\n x\nSubject To\n a;b >= 1\nEnd',
  'max: x / first; second\nst\n x <= 1\nend',
  '/ a; x <= 1;\nmin x\nst\n x <= 1\nend',
  '/* a; */\nmin x\nst\n x <= 1 // b;\nend',
])("CBC's comments do not make %j lp_solve's", (text) => expect(isLpSolve(text)).toBe(false));

test('a keyword inside a sum is a variable', async () => {
  const { variables, integers } = await modelIn(
    'max: x;\nc: x + 2 integer + free <= 3;\ninteger integer;',
    'lp',
  );
  expect([variables, integers]).toEqual([['x', 'integer', 'free'], [1]]);
});

test('carries the objective, integers, marks and other parts', async () => {
  const { objectives, integers, constraints, otherParts } = await modelIn(
    'Minimise: 2 + x - y;\na: x + y <= 1; /* polymin: keep */\nb: z <= 2;\ny <= 4; // polymin: keep\nint y;\nsec z;\nsos2\ns: x:1, y:2;\nt: y:1, z:2;',
    'lp',
  );
  expect(objectives).toMatchObject([{ sense: 'minimize', columns: [0, 1], constant: { num: 2n } }]);
  expect(integers).toEqual([1]);
  expect(constraints.filter(({ keep }) => keep).map(({ name }) => name)).toEqual(['a', 'y_upper', 'z_lower']);
  expect(otherParts.map(({ description }) => description)).toEqual([
    'semi-continuous variables',
    'special ordered sets',
  ]);
});

test.each([
  ['max: x\nc: x <= 1;', ':', "';' missing"],
  ['max: x; x + y <= 1\nx - y <= 2;', '<=', "';' missing"],
  ['max: x; x + y <= 1\nint x;', 'int', "';' missing"],
  ['max: x; x <= 1; int: x;', ':', 'OR-Tools'],
  ['max: x; 0 <= x <= inf;', 'inf', 'OR-Tools'],
  ['max: x; x <= 1', '1', 'cut short'],
  ['max: x; /* x <= 1;', '/*', 'comment'],
  ['max: x; x * y <= 1;', '*', 'linear'],
  ['max: x; 2 (x + y) <= 1;', '(', 'a term'],
  ['max: x; x + <= 1;', '+', 'a term'],
  ['max: x; a: <= 1;', 'a', 'No row'],
  ['max: x; a: x <= 2; a: <= 1;', 'a: <= 1', 'lacks'],
  ['max: x; 1 <= x >= 2;', '1 <= x >= 2', 'same way'],
  ['max: x; sos1 s: x, y; x + y <= 1;', '+', 'ordered set'],
])('refuses %j', (text, place, message) => expectError('lp', text, 'syntax', place, message));

test('its minimal representation as lp is a whole file in the format of CPLEX', async () => {
  const system = await parse('max: x; a: x + y <= 4; b: x + y <= 5; 3x <= 1;', { format: 'lp' });
  const { model, rewrite } = readLp(await minimize(system, { to: 'lp' }));
  expect(rewrite).toBeDefined();
  expect(model.constraints.map((row) => shown(row, model.variables).replace(/.*: /, '')).sort()).toEqual([
    '1 x + 1 y <= 4',
    '1 x >= 0',
    '1 y >= 0',
    '3 x <= 1',
  ]);
});

test('any run of tokens gives a model or a located error', () => {
  const piece = fc.constantFrom(
    ...'x y a: : ; ; ; <= >= = + - * , 0 2 1e30 -inf int bin free sec sos /* */'.split(' '),
  );
  const property = fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
    const text = `max: x; a: x <= 1; ${pieces.join(' ')};`;
    const { model, problems } = readLp(text);
    expect(problems.some(({ severity }) => severity === 'error')).toBe(model === undefined);
    expect(problems.every(({ span }) => span.start < span.end && span.end <= text.length)).toBe(true);
  });
  fc.assert(property, seeded(2000));
});
