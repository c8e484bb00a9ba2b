import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPoly } from '../../../src/language/print/format';
import { applyEdits } from '../../../src/base/text';
import { meaningOf, modelOf } from '../helpers';
import { notesIn, polyTexts } from '../texts';

const formatted = (text) => applyEdits(text, formatPoly(text));

test.each([
  ['  a :2x+1 / 2 y<=- 3 *( z-1 )', 'a: 2x + 1/2 y <= -3 * (z - 1)\n'],
  ['var  x [ 1 , -2 ],y;let k=-1\n', 'var x[1,-2], y; let k = -1\n'],
  ['2  e1+2e-x≤2e-1\n', '2 e1 + 2e - x ≤ 2e-1\n'],
  ['face f:b.2 ,3\n', 'face f: b.2, 3\n'],
  ['x+\n# why\n       -y<=(1\n-2)\n-x<=1\n', 'x +\n  # why\n  -y <= (1\n  - 2)\n-x <= 1\n'],
  [
    'x<=1      # one\nx+y<=2    # two  \nx<=3# three\n',
    'x <= 1    # one\nx + y <= 2 # two\nx <= 3 # three\n',
  ],
  ['\ufeff\r\nx <= 1\r\n \r\n\r\ny <= 1\r\n\r\n', '\ufeffx <= 1\r\n\r\ny <= 1\r\n'],
  ['x  y <= unknown\n', 'x y <= unknown\n'],
  ['Max  z=3x+5y\nmin-x\nmax:-x\nmin\n(x)', 'Max z = 3x + 5y\nmin -x\nmax: -x\nmin\n  (x)\n'],
  ['subject   to :\ns.t.-x<=1;st  2x<=1\nst-x<=1', 'subject to:\ns.t. -x <= 1; st 2x <= 1\nst - x <= 1\n'],
  ['x ,y>=0;int  x ,y', 'x, y >= 0; int x, y\n'],
  ['', ''],
])('%j', (text, expected) => expect(formatted(text)).toBe(expected));

test('a text with a syntax error is left alone', () => {
  expect(formatPoly('x<=1\ny <= (')).toBeUndefined();
});

test.each(readdirSync('samples').filter((name) => name.endsWith('.poly')))('%s is formatted', (name) => {
  expect(formatPoly(readFileSync(`samples/${name}`, 'utf8'))).toEqual([]);
});

test('formatting changes only white space, keeps the meaning and is stable', () => {
  const property = fc.property(polyTexts, (text) => {
    const result = formatted(text);
    expect(result.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    expect(meaningOf(modelOf(result))).toEqual(meaningOf(modelOf(text)));
    expect(notesIn(result)).toEqual(notesIn(text));
    expect(formatPoly(result)).toEqual([]);
  });
  fc.assert(property, { seed: 4, numRuns: 200, endOnFailure: true });
});
