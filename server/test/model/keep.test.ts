import { expect, test } from 'vitest';
import { readKeepMarks } from '../../src/model/keep';

test.each([
  ['x <= 1 # keep it small\ny <= 1', [false, false]],
  ['# Write polymin: keep after a row.\nx <= 1\ny <= 1', [false, false]],
  ['x <= 1 # polymin: keep\ny <= 1', [true, false]],
  ['x <= 1 # polymin keep\ny <= 1', [true, false]],
  ['x <= 1\ny <= 1 # polimin: kep', [false, true]],
  ['# polymin: keep\nx <= 1\ny <= 1', [true, false]],
  ['x <= 1 # Polymin keeps the first\ny <= 1 # polymin: help', [false, false]],
  ['x <= 1 # keep\ny <= 1 # ploymin:keep', [true, true]],
  ['x <= 1 # polymin keep, by law\ny <= 1 # law # Polymin - keep', [true, true]],
  ['# polymin: keep (by law)\n\nx <= 1; y <= 1\nz <= 1', [true, true, false]],
  ['x <= 1\ny <= 1\n# polymin: keep', [false, true]],
])('the rows that a mark protects in %j', (text, expected) => {
  const rows = [...text.matchAll(/. <= 1/g)].map(({ index }) => ({ start: index, end: index + 6 }));
  expect(readKeepMarks(text, rows).kept).toEqual(expected);
});
