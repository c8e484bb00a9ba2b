import { describe, expect, test } from 'vitest';
import { findingsOf } from '../../src/diagnostics/messages/findings';
import { NUMBER_STYLES, numberStyleOf, readableCount } from '../../src/diagnostics/wording/readable';
import { rational } from '../../src/exact/rational';
import { loadReader, readText } from '../../src/formats/registry';
import { modelOfGroup } from '../../src/model/model';
import { analyseText, hoverOn } from './harness';

const lp = (row) => `max\n obj: x\nst\n c: ${row}\nend\n`;
const ine = (type, row) => `* version 0.94\nbegin\n1 2 ${type}\n${row}\nend\n`;

test.each([
  ['poly', 'x <= 3', 'fractions'],
  ['poly', 'x <= 0.5', 'decimals'],
  ['poly', 'x <= 1e-3', 'decimals'],
  ['poly', 'x <= 1/2 # not 0.5', 'fractions'],
  ['poly', 'a: 0 <= x/2 <= 1\nface f: a.1', 'fractions'],
  ['poly', '1/2 x <= 0.7', 'decimals'],
  ['poly', '1/3 x <= 0.7', 'fractions'],
  ['poly', 'let rate = 0.5\nx <= 100 rate', 'decimals'],
  ['poly', 'max 0.5x\nx <= 1', 'decimals'],
  ['lp', lp('2 x <= 3'), 'fractions'],
  ['lp', lp('2 x <= 3.5'), 'decimals'],
  ['ine', ine('rational', '1/2 -1'), 'fractions'],
  ['ine', ine('real', '0.5 -1'), 'decimals'],
  ['csv', 'x,y,b\n1/2,1,3\n1,0,2\n', 'fractions'],
  ['csv', 'x,y,b\n0.5,1,3\n1,0,2\n', 'decimals'],
])('the %s file %j has %s', async (format, text, notation) => {
  expect(numberStyleOf((await readText(text, format)).model).notation).toBe(notation);
});

test('the groups of a table share its notation', async () => {
  const read = await loadReader('csv');
  const { model } = read('day,x,y,b\nA,0.5,1,3\nB,1,0,2\n', undefined, { groupBy: ['day'] });
  const notations = model.groups.map((group) => numberStyleOf(modelOfGroup(model, group)).notation);
  expect(notations).toEqual(['decimals', 'decimals']);
});

test.each([
  [0n, 1n, '0', '0'],
  [7n, 5n, '1.4', '7/5'],
  [-1n, 3n, '≈-0.333333', '-1/3'],
  [123457n, 10n ** 6n, '0.123457', '123457/1000000'],
  [168569119n, 1080n, '≈156083', '≈156083'],
  [1n, 10n ** 30n, '1e-30', '1e-30'],
  [-25n * 10n ** 400n, 1n, '-2.5e401', '-2.5e401'],
  [10n ** 30n - 1n, 10n ** 30n, '≈1', '≈1'],
  [123456789012345678n, 1n, '≈1.23457e17', '≈1.23457e17'],
])('%d/%d is %s among decimals and %s among fractions', (num, den, ...texts) => {
  const { decimals, fractions } = NUMBER_STYLES;
  expect([decimals, fractions].map(({ text }) => text(rational(num, den)))).toEqual(texts);
});

test('a huge count is rounded', () => {
  expect(readableCount({ value: 30918464436651000n, exact: true })).toBe('≈3.09185e16');
});

describe('thirds in a file of decimals', () => {
  const text = 'a: 2x + y <= 1.5\nb: x + 2y <= 1\nc: x + y <= 2\n';

  test('leave the working exact', async () => {
    expect((await hoverOn('c', text)).slice(1).join('\n')).toMatchInlineSnapshot(`
      "a        1 × (2x + y <= 1.5)
      b        1 × (x + 2y <= 1)
      ──────────────────────────────────
      sum           3x + 3y <= 2.5
      sum ÷ 3         x + y <= ≈0.833333
      c               x + y <= 2
      The sum is stricter, so c always has a slack (the gap between its two sides) of at least ≈1.16667."
    `);
  });

  test('and the message', async () => {
    expect(findingsOf(await analyseText(text)).findings[0].message).toBe(
      'c is strongly redundant: it follows from (a + b) ÷ 3, and always has a slack of at least ≈1.16666',
    );
  });
});

test('a working turns a row that starts with its constant', async () => {
  expect((await hoverOn('c', 'a: 1 <= x\nc: 0 <= 2x\n'))[1]).toMatchInlineSnapshot(`
    "a    2 × (x >= 1)   2x >= 2
    ───────────────────────────
    sum                 2x >= 2
    c                   2x >= 0"
  `);
});

test('a message says why it may subtract an inequality that faces the same way', async () => {
  const { findings } = findingsOf(await analyseText('x <= 0; x >= 0; t: x >= -1'));
  expect(findings.at(-1).message).toContain('(as c1 can only hold with equality), and always');
});
