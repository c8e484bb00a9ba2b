import { describe, expect, test } from 'vitest';
import { toFraction } from '../../../src/exact/rational';
import { createPolyReader } from '../../../src/language/read';
import { modelOf, rowsOf, unmark } from '../helpers';

/** Each objective as `maximize z: 3 x, 5 y, 0`, with the constant last. */
function objectivesOf(text) {
  const { variables, objectives } = modelOf(text);
  return objectives.map(({ sense, name, columns, values, constant }) => {
    const terms = columns.map((column, k) => `${toFraction(values[k])} ${variables[column]}`);
    return `${sense}${name ? ` ${name}` : ''}: ${[...terms, toFraction(constant)].join(', ')}`;
  });
}

test('a textbook model', () => {
  const text = 'Maximize z = 3x + 5y\nsubject to\nx <= 4\n3x + 2y <= 18\nx, y >= 0\nint y\n';
  expect(objectivesOf(text)).toEqual(['maximize z: 3 x, 5 y, 0']);
  expect(rowsOf(text)).toEqual(['1 x <= 4', '3 x, 2 y <= 18', '1 x >= 0', '1 y >= 0']);
  const { variables, integers, constraints } = modelOf(text);
  expect([variables, integers]).toEqual([['x', 'y'], [1]]);
  expect(constraints.map(({ name }) => name)).toEqual(['c1', 'c2', 'c3', 'c4']);
});

test.each([
  ['maximize profit: 3x + 5y', 'maximize profit: 3 x, 5 y, 0'],
  ['MINIMISE x/2 - 1', 'minimize: 1/2 x, -1'],
  ['max 3x', 'maximize: 3 x, 0'],
  ['max -x', 'maximize: -1 x, 0'],
  ['min(x + y)', 'minimize: 1 x, 1 y, 0'],
  ['min (2)', 'minimize: 2'],
  ['max: 2x', 'maximize: 2 x, 0'],
  ['Minimize # what\n  cost: x +\n  y', 'minimize cost: 1 x, 1 y, 0'],
  ['max\nz = x', 'maximize z: 1 x, 0'],
  ['min f[1, 2] = x - x', 'minimize f[1,2]: 0'],
  ['var y, x; max x + 2y', 'maximize: 2 y, 1 x, 0'],
  ['let k = 2; max k x # x <= 1', 'maximize: 2 x, 0'],
  ['let max = 2; max max x', 'maximize: 2 x, 0'],
  ['var x; let z = 2; max z = z x', 'maximize z: 2 x, 0'],
  ['max max: max', 'maximize max: 1 max, 0'],
])('the objective %j', (text, objective) => {
  expect([objectivesOf(text), rowsOf(text)]).toEqual([[objective], []]);
});

test.each([
  'subject to\nx <= 1',
  'Subject To x <= 1',
  'subject to:\n  x <= 1',
  'SUCH THAT a: x <= 1',
  'such that: x <= 1',
  's.t. x <= 1',
  's.t.x <= 1',
  'S. T.; x <= 1',
  'st\nx <= 1',
  'st x <= 1',
  'st 1x <= 1',
  'st (x) <= 1',
  'let k = 1; st k x <= 1',
  'let k = 1; st k: x <= 1',
  'var x; st +x <= 1',
  'let st = 2; st\nx <= 1',
])('the heading in %j means nothing', (text) => {
  expect([modelOf(text).variables, rowsOf(text)]).toEqual([['x'], ['1 x <= 1']]);
});

test.each([
  ['max: z = 3x', '1 z, -3 x = 0'],
  ['max:\n  z = 3x', '1 z, -3 x = 0'],
  ['st: x <= 1', '1 x <= 1'],
  ['max - x = 3', '1 max, -1 x = 3'],
  ['min <= int + st', '1 min, -1 int, -1 st <= 0'],
  ['max[1] + x <= 3', '1 max[1], 1 x <= 3'],
  ['st -x <= 1', '1 st, -1 x <= 1'],
  ['var st, x; st -x <= 1', '1 st, -1 x <= 1'],
  ['let max = 2; max x <= 3', '2 x <= 3'],
  ['max z = 3x; let max = 2', '2 z, -3 x = 0'],
  ['let z = 2; max z = 3x', '2 max, -3 x = 0'],
  ['let st = 2; st (x + y) <= 1', '2 x, 2 y <= 1'],
  ['let k = 2; st k (1 + k) - x <= 1', '6 st, -1 x <= 1'],
  ['let int = 2; int x <= 1', '2 x <= 1'],
  ['let that = 2; such that - x <= 1', '2 such, -1 x <= 1'],
  ['x +\n  max <= 1', '1 x, 1 max <= 1'],
  ['steel + maximum + integer <= 1', '1 steel, 1 maximum, 1 integer <= 1'],
])('the words in %j are names', (text, row) => {
  expect([rowsOf(text), objectivesOf(text), modelOf(text).integers]).toEqual([[row], [], []]);
});

describe('lists', () => {
  test('give one row for each member, named like the parts of a chain', () => {
    const text = 'b: y, x[1, 2],\n  max <= 2z # polymin: keep\nface f: b.2';
    expect(rowsOf(text)).toEqual(['1 y, -2 z <= 0', '1 x[1,2], -2 z <= 0', '1 max, -2 z <= 0']);
    const { constraints, faces } = modelOf(text);
    expect(constraints.map(({ name, keep }) => keep && name)).toEqual(['b.1', 'b.2', 'b.3']);
    expect(faces[0].rows).toEqual([1]);
  });

  test('underline the member alone', () => {
    const { text, spans } = unmark('s.t. «x», «y» «>= 0»');
    const [x, y] = modelOf(text).constraints;
    expect([x.span, y.span, y.tail]).toEqual(spans);
  });
});

test('every statement counts for the order of the variables', () => {
  expect(modelOf('int c, c\nmin b\na + b <= c\nINT a')).toMatchObject({
    variables: ['c', 'b', 'a'],
    integers: [0, 2],
  });
});

test('a reader that remembers sees a new constant turn an objective into a constraint', () => {
  const read = createPolyReader();
  const texts = ['max z = x', 'max z = x; let max = 2', 'max z = x'];
  expect(texts.map((text) => read(text).model.objectives.length)).toEqual([1, 0, 1]);
});
