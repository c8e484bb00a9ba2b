import { describe, expect, test } from 'vitest';
import { readText } from '../../../src/formats/registry';
import { expectError, expectRows, modelIn } from '../helpers';

const BODY = 'begin\n2 3 integer\n1 1 0\n4 -1 -2\nend\n';
const ROWS = ['c1: 1 x1 >= -1', 'c2: -1 x1 - 2 x2 >= -4'];

describe('the same rows', () => {
  test.each([
    ['bare', BODY],
    ['with a title and comments', `cube\n* no linearity\n# begin\nH-representation\n${BODY}* end\n`],
    ['with keywords in the title', `we begin with an equality of the convex hull\n${BODY}`],
    ['with options', `digits 100\n${BODY}maximize 0 1 1\nredund 0 0\n!adjacency\n`],
    ['on one line', 'name H-representation begin 2 3 rational 1 1 0 4 -1 -2 end'],
    ['wrapped', 'begin\n2\n3 integer 1\n1\n\n0 4 -1\n-2\nend'],
    ["with lrs's stars for a count", BODY.replace('2 3', '***** 3')],
    ['with comments among the rows', 'begin\n* size\n2 3 integer\n1 1 0 * left\n# next\n4 -1 -2\nend'],
    ['with CR and tabs', BODY.replaceAll('\n', '\r').replaceAll(' ', '\t')],
    ['with pasted characters', BODY.replaceAll('-', '−').replaceAll(' ', '\u00a0')],
    ['in capitals', BODY.toUpperCase()],
  ])('%s', (_, text) => expectRows('ine', text, ROWS));
});

test('reads every kind of number exactly', () =>
  expectRows('ine', 'begin 2 3 real 0.1 -1/3 +2. 1E-20 .5 12345678901234567890123 end', [
    'c1: -1/3 x1 + 2 x2 >= -1/10',
    'c2: 1/2 x1 + 12345678901234567890123 x2 >= -1/100000000000000000000',
  ]));

test.each(['linearity', 'equality', 'partial_enum'])('%s marks equalities', (keyword) =>
  expectRows('ine', `${keyword} 1 2\n${BODY}`, [ROWS[0], 'c2: -1 x1 - 2 x2 = -4']),
);

test.each(['', 'linearity 1 1\n'])("linearity after 'end' counts, with %j before", (before) =>
  expectRows('ine', `${before}${BODY}linearity 1 1`, ['c1: 1 x1 = -1', ROWS[1]]),
);

test('linearity in a comment does not count, but gets a notice', () =>
  expectRows('ine', `% linearity 1 1\n${BODY}`, ROWS, ['information ambiguous «% linearity 1 1»']));

test("nonnegative adds rows after the written ones, but only before 'begin'", async () => {
  await expectRows('ine', `nonnegative\n${BODY}`, [...ROWS, 'x1_lower: 1 x1 >= 0', 'x2_lower: 1 x2 >= 0']);
  await expectRows('ine', `${BODY}nonnegative\n`, ROWS);
  await expectRows('ine', `in the nonnegative orthant\n${BODY}`, ROWS, ['warning ambiguous «nonnegative»']);
});

test('numbers past the promised rows are ignored with a warning', () =>
  expectRows('ine', BODY.replace('end', '7 7 7\nend'), ROWS, ['warning set-aside «7 7 7»']));

test('a file may have no rows, or no variables', async () => {
  expect(await modelIn('begin\n0 3 integer\nend', 'ine')).toMatchObject({
    variables: ['x1', 'x2'],
    constraints: [],
  });
  await expectRows('ine', 'begin\n1 1 integer\n5\nend', ['c1: 0 >= -5']);
});

test('keep marks come from a list or from the line of a row', async () => {
  const keeps = async (text) => (await modelIn(text, 'ine')).constraints.map(({ keep }) => keep);
  expect(await keeps(`* polymin: keep 2\n${BODY}`)).toEqual([false, true]);
  expect(await keeps(BODY.replace('1 1 0', '1 1 0 # polymin: keep'))).toEqual([true, false]);
});

test('a constraint spans its numbers', async () => {
  const text = `😀\n${BODY}`;
  const { constraints } = await modelIn(text, 'ine');
  expect(constraints.map(({ span }) => text.slice(span.start, span.end))).toEqual(['1 1 0', '4 -1 -2']);
});

test.each([
  ['hello\n1 2 3', 'syntax', 'hello', "'begin'"],
  [
    BODY.replace('2 3', '3 3'),
    'syntax',
    '3 3 integer',
    'promises 3 rows of 3 numbers, but the file has 2 rows',
  ],
  ['begin\n3 2 integer\n1 1\n2\n3 1\nend', 'syntax', '3 2 integer', 'Row 2 is the first'],
  [BODY.replace('2 3', '400000 40000'), 'syntax', '400000 40000 integer', 'promises 400,000 rows'],
  [BODY.replace('2 3', '500001 3'), 'limit', '500001', '500,000 constraints'],
  [BODY.replace('2 3', '2 200002'), 'limit', '200002', '200,000 variables'],
  [BODY.replace('end\n', ''), 'syntax', '-2', "'end'"],
  [BODY.replace('-2', '1,5'), 'syntax', '1,5', 'comma'],
  [BODY.replace('-2', '1/0'), 'syntax', '1/0', 'zero'],
  [BODY.replace('-2', '1e99999'), 'limit', '1e99999', '10,000 digits'],
  [`linearity 1 3\n${BODY}`, 'syntax', '3', 'no row'],
  [`linearity 1 0\n${BODY}`, 'syntax', '0', 'no row'],
  [`linearity 1 1 2\n${BODY}`, 'syntax', 'linearity 1 1 2', 'count'],
  [`linearity 1 1\nlinearity 1 2\n${BODY}`, 'ambiguous', 'linearity 1 2', 'twice'],
  [`* polymin: keep 1, 2\n${BODY}`, 'syntax', '* polymin: keep 1, 2', 'spaces'],
])('refuses %j', (text, code, place, message) => expectError('ine', text, code, place, message));

test('stops after 100 errors', async () => {
  const { problems } = await readText(`begin 1000 1 integer ${'x '.repeat(1000)} end`, 'ine');
  expect(problems).toHaveLength(100);
  expect(problems.at(-1).code).toBe('limit');
});

test.each([
  ['* nonnegative', '* hull', false],
  ['* from a V-representation\nH-representation', '# nonnegative', false],
  ['# see * nonnegative', '', false],
  ['# nonnegative', '', true],
  ['% hull', '', true],
  ['* the V-representation', '', true],
  ['* equality 1 1', '', true],
  ['', '# truncate', true],
  ['', '% extract 1 1', true],
])('the comments %j and %j hold an option for lrs or cddlib: %s', (before, after, holds) =>
  expectRows(
    'ine',
    `${before}\n${BODY}${after}`,
    ROWS,
    holds ? [`information ambiguous «${before || after}»`] : [],
  ),
);
