import { expect, test } from 'vitest';
import { readTable } from '../../../src/formats/table/read';
import { problemsIn, shown } from '../helpers';

test.each([
  '"","x","y","b"\n"1",5,6,7\n"2",8,9,3',
  ',x,y,b\n1,5,6,7\n2,8,9,3',
  '"x","y","b"\n"1",5,6,7\n"2",8,9,3',
  'x,y,b\n1,5,6,7\n2,8,9,3',
  '"x" "y" "the limit"\n"1" 5 6 7\n"2" 8 9 3',
  'x y rhs\n1 5 6 7\n2 8 9 3',
  'x\ty\tlimit\n1\t5\t6\t7\n2\t8\t9\t3',
  'x,y,dir,value\n1,5,6,<=,7\n2,8,9,<=,3',
  'V1 V2 V3\n1 5 6 7\n2 8 9 3',
  '"1" 5 6 7\n"2" 8 9 3',
])("R's row numbers in %j are labels, with one row or two", (text) => {
  for (const [table, count] of [
    [text, 2],
    [text.replace(/\n.*$/, ''), 1],
  ]) {
    const rows = readTable(table).model.constraints.map((row) => shown(row, ['x', 'y']));
    expect(rows).toEqual(['1: 5 x + 6 y <= 7', '2: 8 x + 9 y <= 3'].slice(0, count));
  }
});

test.each([
  ['x,y,rhs\n1,2,3', []],
  ['x,y,b\n1,2,3', []],
  ['1,2,<=,3', []],
  ['b,s,total\n1,2,3', ['information ambiguous «total»']],
  ['x,>=\n1,2', []],
  ['1,2,3', ['information ambiguous «3»']],
  ['# 2 by 3\n1 2 3 # first\n4 5 6', ['information ambiguous «3»']],
  ['wood,steel\n1,2', ['information ambiguous «steel»']],
  ['a,b\n1,2', ['information ambiguous «b»']],
  ['x₁,x₂\n1,2', ['warning ambiguous «x₂»']],
  ['x1 x2 x3\n4 5 6', ['warning ambiguous «x3»']],
  ['p,q\n1,5,6\n2,7,8', ['warning ambiguous «1»', 'information ambiguous «6»']],
])('what %j says of its columns', (text, problems) => {
  expect(problemsIn(text, readTable(text))).toEqual(problems);
});

test.each(['x,y,rhs,note\n1,2,3,', 'op,x,y,rhs,note\n<=,1,2,3,ours'])(
  'the notes in %j are no variable',
  (text) => {
    expect(readTable(text).model.variables).toEqual(['x', 'y']);
  },
);

test.each([
  'type,x,y,rhs\nG,1,2,3',
  'sense,x,y,b\n>=,1,2,3',
  'x,y,b,sense\n1,2,3,>=',
  'limit,op,x,y\n3,>=,1,2',
  'x,y,op,rhs,note\n1,2,>=,3,ours',
  'x y op rhs\n1 2 >= 3',
  '% from MATLAB\n1 2 >= 3',
])('%j has its comparison and right side found', (text) => {
  expect(readTable(text).model.constraints.map((row) => shown(row, ['x', 'y']))).toEqual([
    'c1: 1 x + 2 y >= 3',
  ]);
});

test.each([
  ['rhs,op,x,y,name\n3,>=,1,2,wood', 'wood: 1 x + 2 y >= 3'],
  ['b,x,y\n3,1,2', 'c1: 1 x + 2 y <= 3'],
  ['name,x,y,rhs\nG,1,2,3', 'G: 1 x + 2 y <= 3'],
  ['   x  y  b\n0  1  2  3', '0: 1 x + 2 y <= 3'],
])('%j is %s', (text, row) => {
  expect(shown(readTable(text).model.constraints[0], ['x', 'y'])).toBe(row);
});
