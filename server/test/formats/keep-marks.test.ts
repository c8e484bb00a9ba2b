import { expect, test } from 'vitest';
import { readText } from '../../src/formats/registry';
import { applyEdits } from '../../src/base/text';

const ine = (rows, head = '') => `${head}begin\n3 2 integer\n${rows}\nend\n`;
const mps = (rows) =>
  `NAME\nROWS\n N z\n${rows}\nCOLUMNS\n x a 1 b 1\n x c 1\nRHS\n r a 3 b 2\n r c 1\nBOUNDS\n FR B x\nENDATA\n`;

async function marksOf(text, format) {
  const { model, problems } = await readText(text, format);
  return {
    kept: model.constraints.flatMap(({ keep }, row) => (keep ? [row + 1] : [])),
    problems: problems.filter(({ code }) => code === 'unused-keep').map(({ severity }) => severity),
  };
}

test.each([
  ['ine', ine('3 -1\n2 -1 * keep this small\n1 -1', '* Polymin keeps the first twin\n')],
  ['mps', mps(' L a\n* keep the stock low\n L b\n L c')],
  ['lp', 'max: x;\n/* Polymin keeps the first twin */\na: x <= 3;'],
])('a sentence in an .%s file is no mark', async (format, text) => {
  expect(await marksOf(text, format)).toEqual({ kept: [], problems: [] });
});

test.each([
  ['ine', ine('3 -1\n2 -1 * polymin keep\n1 -1'), 2],
  ['ine', ine('3 -1\r\n* polymin: keep\r\n2 -1\r\n1 -1'), 2],
  ['ine', ine('3 -1\n2 -1\n* polymin: keep 1\n1 -1'), 1],
  ['ine', ine('3 -1\n2 -1\n1 -1', '* ploymin: kep 2, 9\n'), 2],
  ['mps', mps(' L a\n* polymin keep\n L b\n L c'), 2],
  ['mps', mps(' L a\n L b $ keep\n L c'), 2],
  ['mps', mps('* polymin: kep b\n L a\n L b\n L c'), 2],
  ['mps', mps(' L a\n L b\n L c\n* polymin: keep'), 3],
  ['lp', 'max\n x\nst\n a: x <= 3\n b: x <= 2\n\\ polymin: keep\nend', 2],
  ['lp', 'max: x;\na: x <= 3;\nb: x <= 2; // polymin kep', 2],
  ['lp', 'max: x;\na: x <= 3;\nb: x <= 2; /* keep */', 2],
  ['lp', 'max: x;\na: x <= 3;\n/* polymin: keep */\nb: x <= 2;', 2],
])('a slip in the .%s file %j gets a warning, and protects row %i', async (format, text, row) => {
  expect(await marksOf(text, format)).toEqual({ kept: [row], problems: ['warning'] });
});

test('a misspelt list follows its rows through a rewrite', async () => {
  const text = ine('3 -1\n2 -1\n1 -1', '* polymin keep 2\n');
  const { rewrite } = await readText(text, 'ine');
  expect(applyEdits(text, rewrite({ remove: [0] }))).toMatch(/^\* polymin keep 1\n/);
});

test.each([
  [
    'mps',
    'NAME\nROWS\n N z\n G b\nCOLUMNS\n x b 1\nRHS\n r b 1\nBOUNDS\n UP B x 8\n* polymin: keep\nENDATA\n',
  ],
  ['lp', 'min\n x\nst\n b: x >= 1\nbounds\n x <= 8\n\\ polymin: keep\nend\n'],
])('new lines in an .%s file do not take a stray mark from its bound', async (format, text) => {
  const { rewrite } = await readText(text, format);
  expect((await marksOf(applyEdits(text, rewrite({ remove: [1] })), format)).kept).toEqual([2]);
});
