import { describe, expect, test } from 'vitest';
import { findingsOf, relatedPlaces } from '../../src/diagnostics/messages/findings';
import { analyseText, expectFindings } from './harness';

describe('silence', () => {
  test('no constraints', () => expectFindings('var x, y'));
  test('a minimal system', () => expectFindings('0 <= x <= 1; y >= 0; x + y + z = 1'));
  test('rows marked keep', () =>
    expectFindings(`
      x <= 1
      x <= 2          # polymin: keep
      0 <= y <= 0     # polymin: keep
    `));
  test('a face with points', () => expectFindings('a: x >= 0; b: y >= 0; face corner: a, b'));
});

describe('findings', () => {
  test('weak and strong redundancy', () =>
    expectFindings(`
      x <= 1; y <= 1
      3x + y <= 4
      ^^^^^^^^^^^ redundant: c3 is weakly redundant: it follows from 3 × c1 + c2
      x/2 <= 2
      ^^^^^^^^ redundant: c4 is strongly redundant: it follows from 1/2 × c1, and always has a slack of at least 3/2
      0 <= 5
      ^^^^^^ redundant: c5 is strongly redundant: it holds whatever the variables are, and always has a slack of at least 5
    `));

  test('half of a chain', () =>
    expectFindings(`
      x <= 1
      0 <= x <= 4
           ^^^^^^ redundant: c3 is strongly redundant: it follows from c1, and always has a slack of at least 3
    `));

  test('twins, of which one marked keep is the kept one', () =>
    expectFindings(`
      x <= 1
      ^^^^^^ duplicate: c1 is a duplicate: it gives the same facet as mine
      mine: 2x <= 2 # polymin: keep
    `));

  test('implicit and dependent equalities', () =>
    expectFindings(`
      x <= 0
      ^^^^^^ implicit-equality: c1 can only hold with equality: c1 and c2 together force equality
      x >= 0
      ^^^^^^ implicit-equality: c2 can only hold with equality: c1 and c2 together force equality
      y = 1
      2 = 2y
      ^^^^^^ dependent-equality: c4 is a dependent equality: it follows from -2 × c3
      0 <= 0
      ^^^^^^ implicit-equality: c5 can only hold with equality: its two sides are always equal
    `));

  test('a conflict, and nothing else', () =>
    expectFindings(`
      y <= 1; y <= 2
      x <= 0
      ^^^^^^ infeasible: The system has no solution: c3 and c4 cannot both hold: c3 - c4 gives 0 <= -3
      x >= 3
      ^^^^^^ infeasible: The system has no solution: c3 and c4 cannot both hold: c3 - c4 gives 0 <= -3
    `));

  test.each([
    ['0 >= 1', 'c1 can never hold'],
    ['x = 1; x = 3', 'c1 and c2 cannot both hold: c1 - c2 gives 0 = -2'],
    ['x >= 1; y >= 1; -x - y >= 0', 'c1, c2 and c3 cannot all hold: c1 + c2 + c3 gives 0 >= 2'],
  ])('the conflict in %s', async (text, reason) => {
    const { findings } = findingsOf(await analyseText(text));
    expect(findings[0].message).toBe(`The system has no solution: ${reason}`);
  });

  test('an empty face', () =>
    expectFindings(`
      low: x >= 0; high: x <= 1
      face both: low, high
      ^^^^^^^^^^^^^^^^^^^^ empty-face: Face both has no solution: low and high cannot both hold with equality: low - high gives 0 = -1
    `));

  test('a facet that barely cuts gets a hint with its size', async () => {
    const { findings } = findingsOf(await analyseText('0 <= x <= 1; 0 <= y <= 1; x + y <= 2 - 1e-30'));
    expect(findings).toMatchObject([{ code: 'rounding', severity: 'hint', row: 4, unnecessary: false }]);
    expect(findings[0].message).toMatch(/^c5 is needed, but cuts off only 1e-30 .* looks like rounding$/);
  });

  test('when time runs out there is one notice and no verdict', async () => {
    const { findings } = findingsOf(await analyseText('x + y <= 1; x - y <= 2; x <= 9', { deadline: 0 }));
    expect(findings).toMatchObject([
      { code: 'undecided', message: 'No verdict on c1, c2 and c3: time ran out' },
    ]);
  });
});

test('only what can simply be deleted is unnecessary', async () => {
  const { findings } = findingsOf(await analyseText('x <= 0; x >= 0; y = 0; y <= 0; z <= 1; z <= 2'));
  expect(findings.map(({ row, unnecessary }) => [row, unnecessary])).toEqual([
    [0, false],
    [1, false],
    [3, true],
    [5, true],
  ]);
});

test('related places are the causes, without the row itself', async () => {
  const text = 'x <= 0; y <= 0; x + y >= 0';
  const checked = await analyseText(text);
  const places = relatedPlaces(checked.model, findingsOf(checked).findings[1]);
  expect(places.map(({ span, message }) => [text.slice(span.start, span.end), message])).toEqual([
    ['x <= 0', 'c1 helps to force equality'],
    ['x + y >= 0', 'c3 helps to force equality'],
  ]);
});

test('of many findings the later ones only name their causes, and a limit cuts the list', async () => {
  const checked = await analyseText(Array.from({ length: 1000 }, (_, k) => `x <= ${k}`).join('\n'));
  expect(findingsOf(checked).findings.at(-1).message).toBe('c1000 is strongly redundant: it follows from c1');
  const { findings, omitted } = findingsOf(checked, 10);
  expect([findings.length, omitted]).toEqual([10, 989]);
});

test('an empty face tells the rows that it makes equalities from the others', () =>
  expectFindings(`
    x <= 1
    s: x <= 5 # polymin: keep
    face g: s
    ^^^^^^^^^ empty-face: Face g has no solution: c1 cannot hold when s holds with equality: c1 - s gives 0 <= -4
  `));
