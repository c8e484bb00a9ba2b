import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { StatementParser } from '../../src/language/syntax/grammar';
import { createLexer, tokenize } from '../../src/language/syntax/lexer';
import { readPoly } from '../../src/language/read';
import { CONSTRAINTS_ONLY } from '../../src/model/model';
import { modelOf, rowsOf, unmark } from './helpers';

const namesOf = (text) => modelOf(text).constraints.map(({ name }) => name);

test("the grammar passes Chevrotain's own checks, which start-up skips", () => {
  expect(() => createLexer({ validate: true })).not.toThrow();
  expect(() => new StatementParser({ validate: true })).not.toThrow();
});

test('every character is a token or a space, and every letter a name', () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const words = tokenize(characters.join('\n')).filter(({ tokenType }) => tokenType.name === 'Word');
  expect(words.map(({ image }) => image).join('')).toBe(
    characters
      .join('\n')
      .match(/[\p{L}\p{Nl}_]/gu)
      .join(''),
  );
});

test.each(readdirSync('samples').filter((name) => name.endsWith('.poly')))('%s has no problems', (name) => {
  expect(readPoly(readFileSync(`samples/${name}`, 'utf8')).problems).toEqual([]);
});

describe('expressions', () => {
  test.each([
    ['2(x+y) <= 1', '2 x, 2 y <= 1'],
    ['x/2 <= 1', '1/2 x <= 1'],
    ['-x >= -0.1', '-1 x >= -1/10'],
    ['3*x + y*3 = .5', '3 x, 3 y = 1/2'],
    ['(x+y)/2 <= 2.', '1/2 x, 1/2 y <= 2'],
    ['1/2y + 1/2 z <= 2/3', '1/2 y, 1/2 z <= 2/3'],
    ['1/2(x + 1) <= 1', '1/2 x <= 1/2'],
    ['(1/2)(x - y) <= 2(3)', '1/2 x, -1/2 y <= 6'],
    ['x <= 100 (1.05)', '1 x <= 105'],
    ['2e <= 2e3', '2 e <= 2000'],
    ['2e3x <= 1.5E+1', '2000 x <= 15'],
    ['2e-x <= 1e-3', '2 e, -1 x <= 1/1000'],
    ['x <= 1e−3', '1 x <= 1/1000'],
    ['x - -y + -3z <= 2 * -1', '1 x, 1 y, -3 z <= -2'],
    ['x - (y - (z - 1)) <= 0', '1 x, -1 y, 1 z <= 1'],
    ['x + 1 <= 2x - y', '-1 x, 1 y <= -1'],
    ['x - x <= 5', '0 <= 5'],
    ['0 <= 5', '0 <= 5'],
    ['−2·x\u00a0+\u202f3×y ≥ –1', '-2 x, 3 y >= -1'],
    ['x[2, 3] + x[02,+3] + x[-1] + x[1][2] <= 1', '2 x[2,3], 1 x[-1], 1 x[1][2] <= 1'],
    ['𝑥 + α + 流量 + x₁ + कि <= 1', '1 𝑥, 1 α, 1 流量, 1 x₁, 1 कि <= 1'],
    ['e\u0301 + \u00e9 <= 1', '2 é <= 1'],
    ['constructor + __proto__ + X + x <= 1', '1 constructor, 1 __proto__, 1 X, 1 x <= 1'],
    ['var + let + face <= 1', '1 var, 1 let, 1 face <= 1'],
    ['let = 3', '1 let = 3'],
    ['let cap = 40; 2x + 1/2 y <= cap - 3(z - 1)', '2 x, 1/2 y, 3 z <= 43'],
    ['let a = 2; let b = a/4; a x + b(y + 2) + z a <= 1/2 a', '2 x, 1/2 y, 2 z <= 0'],
    ['x <= cap; let cap = 4', '1 x <= 4'],
  ])('%s', (text, row) => expect(rowsOf(text)).toEqual([row]));

  test('every spelling of a comparison', () => {
    const relations = modelOf('0 <= 1 =< 2 ≤ 3 >= 2 => 1 ≥ 0 = 0 == 0').constraints.map(
      (row) => row.relation,
    );
    expect(relations).toEqual(['<=', '<=', '<=', '>=', '>=', '>=', '=', '=']);
  });
});

describe('layout', () => {
  test.each([
    'x + y <= 1\nx >= 0',
    'x + y <= 1\r\nx >= 0\r\n',
    'x + y <= 1 # one\rx >= 0\r',
    '\ufeffx + y <= 1;; x >= 0;',
    'x + # why (\n\n  # more; <=\n y <=\n 1\nx >= 0',
    '(x\n + y # )\n) <= 1\n\tx >= 0',
    'a:\n  x + y <= 1\nvar: x >= 0',
    'var x,\n  y\nx + y <= 1\nx >= 0',
  ])('%j', (text) => expect(rowsOf(text)).toEqual(['1 x, 1 y <= 1', '1 x >= 0']));

  test.each(['', '\ufeff', '# nothing\n', ';\n;'])('%j is the empty system', (text) => {
    expect(modelOf(text)).toEqual({ variables: [], constraints: [], faces: [], ...CONSTRAINTS_ONLY });
  });

  test('a constraint is underlined whole, and a chain by comparison', () => {
    const { text, spans } = unmark('«a: 𝑥 <= 1» # note\nb: «0 <= y» <= 4; «y = 1»');
    const [whole, lower, upper, last] = modelOf(text).constraints.map(({ span }) => span);
    expect([whole, lower, last]).toEqual(spans);
    expect(text.slice(upper.start, upper.end)).toBe('y <= 4');
  });
});

describe('names', () => {
  test('variables come in the order of var, or else of first use', () => {
    expect(modelOf('0b + a <= c').variables).toEqual(['b', 'a', 'c']);
    expect(modelOf('var z, unused\nx <= z\nvar x').variables).toEqual(['z', 'unused', 'x']);
  });

  test('rows are named by label, place in a chain or number', () => {
    expect(namesOf('x <= 1; b: 0 <= x <= 4; 0 <= y <= 1; x: x = 0')).toEqual([
      'c1',
      'b.1',
      'b.2',
      'c4',
      'c5',
      'x',
    ]);
    expect(namesOf('x <= 1; c1: x <= 2; c1_: x <= 3')).toEqual(['c1__', 'c1', 'c1_']);
  });

  test('a face lists labels, made names and numbers, before or after them', () => {
    const text = 'face f: b.2, 1\nx <= 1; b: 0 <= y <= 4; r[1,2]: y <= x\nface face: r[1, 2], c1,\n b, 2';
    expect(modelOf(text).faces.map(({ name, rows }) => [name, rows])).toEqual([
      ['f', [0, 2]],
      ['face', [0, 1, 2, 3]],
    ]);
  });
});

test.each([
  ['x <= 1 # polymin: keep\nx <= 2', [true, false]],
  ['x <= 1; 0 <= y <= 1 #polymin:keep (audit)', [true, true, true]],
  ['x <= 1 # the law # polymin: keep', [true]],
  ['x + # polymin: keep\r y <= 1\rx <= 2', [true, false]],
  ['x <= 1 # polymin: keeper', [false]],
  ['# polymin: keep\nx <= 1\nx <= 2', [true, false]],
])('keep marks in %j', (text, marks) => {
  expect(modelOf(text).constraints.map(({ keep }) => keep)).toEqual(marks);
});
