import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/base/text';
import { formatOfPath } from '../../../src/formats/descriptors';
import { readMop, readMps } from '../../../src/formats/mps/read';
import { lossesIn } from '../../../src/formats/write';
import { readerFormatOf } from '../../../src/lsp/document-format';
import { modelIn } from '../helpers';

const file = (...lines) =>
  [
    ...['NAME', 'ROWS', ' N o', ' L a', ' L b', 'COLUMNS', ' x o 1 a 1'],
    ...[" M 'MARKER' 'INTORG'", ' n b 1', " M 'MARKER' 'INTEND'", ...lines, 'ENDATA'],
  ].join('\n');
const bounds = (...lines) => file('BOUNDS', ...lines);
const AGREED = ' UP B n 5';

test.each([
  [bounds(AGREED, ' UP B x 9', ' UP B x 4'), { x_lower: 'spelling', x_upper: 'repeatedBound' }, 'HiGHS'],
  [bounds(AGREED, ' FR B x', ' UP B x 4'), { x_upper: 'repeatedBound' }, 'HiGHS'],
  [bounds(' LO B n 0', ' BV B n'), { n_lower: 'repeatedBound', n_upper: 'spelling' }, 'HiGHS'],
  [bounds(), { n_lower: 'integerDefault', n_upper: 'integerDefault' }, 'lp_solve'],
  [bounds(' LO B n 2'), { n_lower: 'integerDefault' }, 'GLPK'],
  [bounds(' UP B n 1', ' LO B n -1'), { n_lower: 'integerDefault', n_upper: 'integerDefault' }, 'SCIP'],
  [bounds(AGREED, ' UP B x -2'), { x_upper: 'negativeUpper' }, 'CBC'],
  [bounds(' UI B n 2.5'), { n_lower: 'spelling', n_upper: 'fractionalIntegerBound' }, 'GLPK'],
  [bounds(' UP B n 2.5'), { n_lower: 'spelling', n_upper: 'fractionalIntegerBound' }, 'GLPK'],
  [bounds(AGREED, ' UP C x 4'), { x_lower: 'severalSets' }, 'merge'],
  [bounds(AGREED, ' FX B w 2'), { w_fixed: 'spelling' }, 'GLPK'],
  [file(' x b 1', 'BOUNDS', AGREED), { a: 'spelling', b: 'spelling', x_lower: 'spelling' }, 'two columns'],
  [
    file('RHS', ' R a 1', ' S b 2', 'BOUNDS', ' LO B x 1', AGREED),
    { b: 'severalSets', x_lower: 'severalSets' },
    'merge',
  ],
  [file('RHS', ' R a 1', ' R b 2', 'BOUNDS', ' MI B n', ' UP B n 1'), {}, ''],
])('what solvers read differently in %j is disputed and reported', (text, disputes, word) => {
  const { model, problems } = readMps(text);
  const found = model.constraints.flatMap(({ name, dispute }) => (dispute ? [[name, dispute]] : []));
  expect(Object.fromEntries(found)).toEqual(disputes);
  expect(problems.map(({ message }) => message)).toEqual(word ? [expect.stringContaining(word)] : []);
});

test.each([' FR B w', ' FR w', ' UP B w 1', ' UP w 1'])('a column may first appear in %j', (line) =>
  expect(readMps(bounds(line)).model.variables).toEqual(['x', 'n', 'w']),
);

test("PuLP's comment gives the sense, also after a rewrite, unless OBJSENSE does", () => {
  const text = `*SENSE:Maximize\n${bounds(AGREED)}`;
  const { rewrite, problems } = readMps(text);
  const senseOf = (source) => readMps(source).model.objectives[0].sense;
  expect(problems).toMatchObject([{ severity: 'information', message: expect.stringContaining('minimize') }]);
  expect(senseOf(applyEdits(text, rewrite({ remove: [0] })))).toBe('maximize');
  expect(senseOf(text.replace('ROWS', 'OBJSENSE\n MIN\nROWS'))).toBe('minimize');
  expect(senseOf(text.replace('Maximize', 'Minimize'))).toBe('minimize');
});

test('every row of type N in a .mop file is an objective', () => {
  const text = bounds(AGREED).replace(' L a', ' N a');
  const namesBy = (read) => read(text).model.objectives.map(({ name }) => name);
  expect([namesBy(readMop), namesBy(readMps)]).toEqual([['o', 'a'], ['o']]);
  expect(formatOfPath('a.MOP.gz')).toBe('mop');
  expect(readerFormatOf({ languageId: 'mps', uri: 'file:///a.mop' })).toBe('mop');
});

test.each([
  ['Maximize\n x\nSubject To\n x <= 1\nEnd', /CBC ignores.*GLPK refuses/],
  ['Minimize\n x + 3\nSubject To\n x <= 1\nEnd', /GLPK and lp_solve give it the opposite sign/],
  ['Minimize\n x\nSubject To\n x <= 9\nBounds\n x <= 2.5\nGeneral\n x\nEnd', /GLPK does not solve/],
  ['Minimize\n x\nSubject To\n x <= 1\nEnd', /^$/],
])('the notes on %j as MPS name the solvers', async (text, pattern) =>
  expect(lossesIn(await modelIn(text, 'lp'), 'mps').join('\n')).toMatch(pattern),
);
