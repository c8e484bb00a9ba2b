import { describe, expect, test } from 'vitest';
import { readPoly } from '../../../src/language/read';
import { applyEdits } from '../../../src/base/text';
import { unmark } from '../helpers';

/** The text must have exactly one problem, at the marked place, also among sound statements. */
function check(annotated, code, words, fixed) {
  const { text, spans } = unmark(annotated);
  const { model, problems } = readPoly(text);
  expect(problems).toMatchObject([{ code, span: spans[0], message: expect.stringContaining(words) }]);
  expect(model === undefined).toBe(problems[0].severity === 'error');
  expect(problems[0].fix && applyEdits(text, problems[0].fix.edits)).toBe(fixed);
  expect(readPoly(`first: 0 <= 1\n${text}\nlast: 0 <= 1\n`).problems.map((other) => other.code)).toEqual([
    code,
  ]);
}

describe('one mistake, one message', () => {
  test.each([
    ['x «<» 3', 'strict-inequality', "Use '<='", 'x <= 3'],
    ['0 <= x «>» -3', 'strict-inequality', "Use '>='", '0 <= x >= -3'],
    ['x «< =» 3', 'syntax', 'without a space', 'x <= 3'],
    ['x «!=» 3', 'not-equal', 'polyhedron'],
    ['x «≠» 3', 'not-equal', 'polyhedron'],
    ['1 + «x y» <= 1', 'non-linear', 'multiplies variables'],
    ['«(x + 1) * (y - y)» <= 1', 'non-linear', 'multiplies variables'],
    ['«1/x» <= 1', 'non-linear', 'divides by a variable'],
    ['x«^»2 <= 1', 'non-linear', 'Powers'],
    ['x«²» <= 1', 'non-linear', 'Powers'],
    ['x*«*»2 <= 1', 'non-linear', 'Powers'],
    ['«|»x| <= 1', 'non-linear', 'absolute', '-1 <= x <= 1'],
    ['«log(x)» <= 1', 'non-linear', 'no functions'],
    ['max(x«,» y) <= 1', 'syntax', 'no functions'],
    ['«x(1)» + x(2) <= 1', 'missing-operator', 'x[1]'],
    ['x <= «sqrt(2)»', 'missing-operator', 'function'],
    ['x <= 3   «(2)»', 'missing-operator', 'comment'],
    ['x <= «1 000»', 'missing-operator', 'space'],
    ['x <= 1 «1»/2', 'missing-operator', "between '1' and '1'"],
    ['x «2» <= 1', 'missing-operator', "between 'x' and '2'"],
    ['x <= «1_000»', 'syntax', "'_'"],
    ['x <= «1.000.000»', 'syntax', 'not a number'],
    ['x <= «1,5»', 'decimal-comma', "Write '1.5'", 'x <= 1.5'],
    ['(«0,125»x) <= 1', 'decimal-comma', "Write '0.125'", '(0.125x) <= 1'],
    ['let a = «2,5»\nx <= 1/a', 'decimal-comma', '2.5', 'let a = 2.5\nx <= 1/a'],
    ['x <= «1,000»', 'decimal-comma', 'thousands'],
    ['x <= 1«,» y <= 2', 'syntax', "';'", 'x <= 1; y <= 2'],
    ['0 <= x«,» y <= 1', 'syntax', 'each'],
    ['let a = 1«,» b = 2', 'syntax', "'let' of its own"],
    ['«Let» a = 1', 'syntax', 'lower case', 'let a = 1'],
    ['«maximize»;', 'syntax', 'Expected an expression'],
    ['max 3x «+»;', 'syntax', "after '+'"],
    ['max x «<=» 3', 'syntax', 'no comparison'],
    ['max 3x + 5y subject to x «<=» 4', 'syntax', 'line of its own'],
    ['max x«,» y', 'syntax', 'each objective'],
    ['max «x y»', 'non-linear', 'multiplies variables'],
    ['max a: x; «a»: x <= 1', 'repeated-label', "'a'"],
    ['max a: x; face f: «a»', 'unknown-name', 'No constraint'],
    ['var x; min x + «other»', 'unknown-name', 'not declared', 'var x; min x + x'],
    ['s.t. x «<» 1', 'strict-inequality', 'Strict', 's.t. x <= 1'],
    ['int x «y»', 'syntax', 'comma', 'int x, y'],
    ['int x «>=» 0', 'syntax', 'only lists names'],
    ['let k = 1; int «k»', 'repeated-name', 'constant'],
    ['2x«,» y >= 0', 'syntax', 'names, then one comparison'],
    ['x, «2»y >= 0', 'syntax', 'names, then one comparison'],
    ['x, y «+» z >= 0', 'syntax', 'names, then one comparison'],
    ['x, y >= 0 «<=» 1', 'syntax', 'names, then one comparison'],
    ['x, y «>» 0', 'strict-inequality', 'Strict', 'x, y >= 0'],
    ['«x, y»', 'missing-comparison', "'<='"],
    ['max «z» = 3x; z <= 9', 'label-or-variable', 'only labels'],
    ['max x\n«st» -x <= 1', 'suspicious-name', 'subject to', 'max x\nst\n-x <= 1'],
    ['x/«0» <= 1', 'division-by-zero', 'zero'],
    ['let a = 2; x/«(a - 2)» <= 1', 'division-by-zero', "'(a - 2)' is 0"],
    ['let a = 1/«0»; let b = a; x/b <= 1', 'division-by-zero', 'zero'],
    ['let pi = 3; «x/2pi» <= 1', 'ambiguous-division', 'two ways'],
    ['a: x <= 1; «a»: x <= 2', 'repeated-label', "'a'"],
    ['var x, «x»', 'repeated-name', 'variable'],
    ['let a = 1; let «a» = 2', 'repeated-name', 'constant'],
    ['face f: 1; face «f»: 1; x <= 1', 'repeated-name', 'face'],
    ['var flow, y\n«flw» <= y', 'unknown-name', "Did you mean 'flow'?", 'var flow, y\nflow <= y'],
    ['var y, x\n«X» <= 1; X >= 0', 'unknown-name', "'x'?", 'var y, x\nx <= 1; X >= 0'],
    ['roof: x <= 1; face f: «rof»', 'unknown-name', "'roof'?", 'roof: x <= 1; face f: roof'],
    ['x <= 1; face f: «9»', 'unknown-name', 'from 1 to 1'],
    ['let a = «b»', 'unknown-name', 'not a constant'],
    ['var x; let a = 2«x»', 'not-constant', 'variable'],
    ['let a = «b»; let b = 1', 'not-constant', 'further down'],
    ['let a = «a» + 1', 'not-constant', 'itself'],
    ['«x + y»', 'missing-comparison', "'<='"],
    ['«x + y»\n + z\n <= 3', 'missing-comparison', 'end this one with an operator'],
    ['x «<=»', 'syntax', "after '<='"],
    ['x + «<=» 1', 'syntax', "after '+'"],
    ['«<=» 1', 'syntax', 'cannot start'],
    ['2«(»x + y <= 3\ny <= 1', 'unmatched-bracket', 'never closed'],
    ['x <= 2«(»y + 1\ny <= 1\n(y) <= 2', 'unmatched-bracket', 'never closed'],
    ['x <= «(»y\nlet a = 2', 'unmatched-bracket', 'never closed'],
    ['x«[»1 <= 2', 'unmatched-bracket', 'never closed'],
    ['x + y«)» <= 3', 'unmatched-bracket', 'closes no'],
    ['x[«i»] <= 1', 'syntax', 'integers'],
    ['x[«1.5»] <= 1', 'syntax', 'integers'],
    ['2«[»x + y] <= 1', 'syntax', 'round brackets'],
    ['max load: x «<=» 1', 'syntax', 'one name'],
    ['1«:» x <= 1', 'syntax', 'row number', 'x <= 1'],
    ['x <= «$»5', 'unexpected-character', "'$'"],
    ['x <= 1«😀»', 'unexpected-character', 'U+1F600'],
    ['x <= 1«\u202e»', 'unexpected-character', 'character U+202E'],
    ['x <= «∞»', 'unexpected-character', 'leave an infinite bound out'],
    ['x <= 1 /«/» note', 'syntax', "'#'"],
    ['var x «y»\nx <= y', 'syntax', 'comma', 'var x, y\nx <= y'],
    ['var x «>=» 0', 'syntax', 'only lists names'],
    ['var x, y«,»\nx + y <= 1', 'syntax', 'variable name'],
    ['x <= 1 «let» a = 2', 'syntax', 'must start'],
    ['let a «3»', 'syntax', "'='"],
    ['let a «<=» 3', 'syntax', "'='"],
    ['face f «a», b', 'syntax', "':'"],
    ['face f«:»', 'syntax', 'label or a row number'],
    [
      'a: 0 <= x «<» 1; face f: a, a.2, 2',
      'strict-inequality',
      'Strict',
      'a: 0 <= x <= 1; face f: a, a.2, 2',
    ],
    ['x <= «inf»', 'suspicious-name', 'variable'],
    ['«2e1» + e1 <= 3', 'exponent-or-variable', "'e1'"],
    ['3d+«2e+5» <= e', 'exponent-or-variable', "'e'"],
    ['«# polymin: keep»\nx <= 1', 'unused-keep', 'same line', 'x <= 1 # polymin: keep'],
  ])('%j', (annotated, code, words, fixed = undefined) => check(annotated, code, words, fixed));

  test.each([
    'e <= 1e-9 + 2e3',
    'var inf; inf <= 1',
    'max: min <= max',
    'st - x <= 1',
    'max x; st - x <= 1; st >= 0',
    'max z: x; z <= 1',
    '# Write polymin: keep after a row.',
  ])('%j is silent', (text) => {
    expect(readPoly(text).problems).toEqual([]);
  });

  test('reading goes on after each mistake', () => {
    const { text, spans } = unmark(
      'x «<» 1\n«(»y <= 2\nok: x <= 1\n«x y» = 1; x «+»\nlet a = 1/«0»\nface f: «k»',
    );
    expect(readPoly(text).problems.map(({ span }) => span)).toEqual(spans);
  });
});

describe('limits', () => {
  const codesOf = (text) => readPoly(text).problems.map(({ code }) => code);
  const nested = (depth) => `${'('.repeat(depth)}x${')'.repeat(depth)} <= 1`;
  const list = (count, make, separator) => Array.from({ length: count }, (_, k) => make(k)).join(separator);

  test('at the limits', () => {
    expect(codesOf(nested(200))).toEqual([]);
    expect(codesOf(`${'9'.repeat(10_000)} x <= 1e9999; x >= 1e-9999`)).toEqual([]);
    expect(codesOf(`${list(200_000, (k) => `x${k}`, '+')} <= ${'-'.repeat(50_000)}1`)).toEqual([]);
  });

  test.each([
    ['nested', nested(201)],
    ['nested', '('.repeat(100_000)],
    ['digits', `x <= ${'9'.repeat(10_001)}`],
    ['digits', 'x <= 1e10000'],
    ['digits', 'x <= 1e-999999999999'],
    ['digits', `let a0 = 10\n${list(40, (k) => `let a${k + 1} = a${k} * a${k}`, '\n')}`],
    ['digits', '1e9000(1e9000 x) <= 1'],
    ['digits', `${list(20, (k) => `x${k}/(1e999 + ${k})`, '+')} <= 1`],
    ['variables', `${list(200_001, (k) => `x${k}`, '+')} <= 1`],
    ['variables', `var ${list(200_001, (k) => `x${k}`, ',')}`],
    ['constraints', 'x<=1\n'.repeat(500_001)],
    ['list', `${list(1500, (k) => `x${k}`, ',')} <= ${list(1500, (k) => `y${k}`, '+')}`],
    ['statement', `${'1+'.repeat(1_000_001)}x <= 1`],
  ])('past the limit on %s (%#)', (words, text) => {
    expect(readPoly(text).problems).toMatchObject([
      { code: 'limit', message: expect.stringContaining(words) },
    ]);
  });

  test('errors are capped, and so is quoted text', () => {
    const { problems } = readPoly(`${'x'.repeat(1000)} y <= 1\n`.repeat(500));
    expect(problems).toHaveLength(100);
    expect(problems[99].message).toBe('Reading stops here, after 100 errors.');
    expect(problems[0].message.length).toBeLessThan(100);
  });
});
