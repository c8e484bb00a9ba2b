import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/base/text';
import { readPoly } from '../../../src/language/read';

test.each([
  ['x1 + x2 <= 4\nx2 >= 0\nx1 - X2 <= 1 # X2', 'x1 + x2 <= 4\nx2 >= 0\nx1 - x2 <= 1 # X2'],
  ['x + y <= 1\nX: X >= 0\nX <= 5\nx >= 0\nint X', 'x + y <= 1\nX: x >= 0\nx <= 5\nx >= 0\nint x'],
  ['max x1 + 2X2\nx1 + x2 <= 4\nx2 >= 0', 'max x1 + 2x2\nx1 + x2 <= 4\nx2 >= 0'],
  ['x[1] + y <= 4\nx[1] >= 0\nX[ 01 ], y <= 3', 'x[1] + y <= 4\nx[1] >= 0\nx[1], y <= 3'],
  ['x1 + y <= 4\nx1 >= 0\nx₁ <= 3', 'x1 + y <= 4\nx1 >= 0\nx1 <= 3'],
  // The first x is Cyrillic, and so is the last e.
  ['х <= 3\nx >= 0\nx + y <= 4', 'x <= 3\nx >= 0\nx + y <= 4'],
  ['e1 >= 0\ne1 + y <= 4\n2е1 <= 3', 'e1 >= 0\ne1 + y <= 4\n2 e1 <= 3'],
])('the look-alike name in %j is mended', (text, mended) => {
  const { problems } = readPoly(text);
  expect(problems).toMatchObject([{ code: 'odd-name', severity: 'information' }]);
  expect(applyEdits(text, problems[0].fix.edits)).toBe(mended);
  expect(readPoly(mended).problems).toEqual([]);
});
