import { describe, expect, test } from 'vitest';
import { jsonDocument, Listing } from '../../../src/cli/io/json';
import { loadConverter } from '../../../src/formats/convert';
import { lossesIn, writeModel } from '../../../src/formats/write';
import { modelIn } from '../helpers';
import { hasGlpsol, seenByGlpsol, seenByHighs, seenByUs } from '../solvers';

describe.each([
  ['lp', '--lp'],
  ['mps', '--freemps'],
])('%s', (target, option) => {
  test.each([
    '1e15 x + 3e18 y <= 5e18',
    '1e-9 x + y >= 1',
    '1e-12 x + 2e-10 y = 1e-11',
    '1e-11 x + 1e11 y <= 0',
    'x + y <= 1e20',
    'x_upper: x <= 1e24',
    '-9e19 <= x + y <= 9e19',
    'nano: inflow + e1 + Nancy <= 1',
  ])('solvers keep every number of %s', async (source) => {
    const { text, losses } = (await loadConverter(target))(await modelIn(source, 'poly'));
    expect(losses).toEqual([]);
    const expected = seenByUs(await modelIn(text, target));
    expect(seenByHighs(text, target)).toEqual(expected);
    if (hasGlpsol) expect(seenByGlpsol(text, option)).toEqual(expected);
  });

  test.each([
    ['x_upper: x <= 1e25', 'misread x_upper:'],
    ['wide: 1e-15 x + 1e15 y <= 1\nx + y <= 1e29', 'misread wide and 1 more:'],
    ['minimize 1e20 x\nx >= 0', 'HiGHS takes as infinite'],
  ])('a note tells of what cannot be scaled in %j', async (source, note) => {
    expect(lossesIn(await modelIn(source, 'poly'), target)).toEqual([expect.stringContaining(note)]);
  });
});

const converted = async (text, target) => writeModel(await modelIn(text, 'poly'), target);

test('no name in lp looks like an exponent', async () => {
  expect(await converted('E2: e1 + east <= 1', 'lp')).toContain(' _E2: _e1 + east <= 1');
});

test('latex spells out the letters that pdfLaTeX lacks', async () => {
  const text = await converted('x₁ + α + яд + 价 <= 1', 'latex');
  expect(text).toContain(String.raw`\providecommand{\polymincyr}`);
  expect(text).toContain(
    String.raw`x_{1} + \alpha + \textit{\polymincyr{31}\polymincyr{100}} + \textit{[U+4EF7]}`,
  );
});

test('a long system in latex may break across pages', async () => {
  expect(await converted('x <= 1\n'.repeat(200), 'latex')).toMatch(
    /^\\begingroup\\allowdisplaybreaks\n.*\\endgroup\n$/s,
  );
});

test('JSON has no raw control characters', () => {
  const name = 'a\x7f\x85\x9b';
  const text = [...jsonDocument({ name, list: new Listing([name]) })].join('');
  expect(text).not.toMatch(/[\x7f-\x9f]/);
  expect(JSON.parse(text)).toEqual({ name, list: [name] });
});
