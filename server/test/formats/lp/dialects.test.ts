import { expect, test } from 'vitest';
import { minimize, parse } from '../../../src/api/index';
import { formatOfPath } from '../../../src/formats/descriptors';
import { readText } from '../../../src/formats/registry';
import { knownFormatOf } from '../../../src/lsp/document-format';
import { expectRows, problemsIn } from '../helpers';

const lp = (rest) => `Minimize\n x\nSubject To\n${rest}\nEnd`;
const mps = (rest) => `ROWS\n N o\n L r\nCOLUMNS\n x r 1\n${rest}\nENDATA`;
const marked = (bounds) =>
  `ROWS\n N o\nCOLUMNS\n M 'MARKER' 'INTORG'\n x o 1\n M 'MARKER' 'INTEND'\nBOUNDS\n ${bounds}\nENDATA`;

test.each([
  ['conflict.ilp', 'lp'],
  ['A.QPS.gz', 'mps'],
])('%s has the format %s', (name, format) => {
  expect([formatOfPath(name), knownFormatOf('plaintext', name)]).toEqual([format, format]);
});

test.each(['1D2', '1d+2', '.1D3', '1000.D-1'])('%s is a hundred in MPS', (number) =>
  expectRows('mps', mps(`RHS\n B r ${number}`), ['r: 1 x <= 100', 'x_lower: 1 x >= 0']),
);

test('a number that leads a range or a bound may have several signs', () =>
  expectRows(
    'lp',
    lp(' r: - -1 <= x <= 2\nBounds\n +-0.0 <= x <= +-+-3'),
    ['r_lower: 1 x >= 1', 'r_upper: 1 x <= 2', 'x_lower: 1 x >= 0', 'x_upper: 1 x <= 3'],
    ['information ambiguous «- -1 <=»'],
  ));

test.each([
  ['lp', lp(' x <= 9.9e19\n x <= 1e30')],
  ['lp', lp('Bounds\n 0 <= x <= 1\nBinary\n x')],
  ['mps', mps('RHS\n B o 1e20 r 1e30')],
  ['mps', marked('LI B x 2')],
  ['mps', marked('LO B x 2\n PL B x')],
  ['mps', marked('UP B x 2')],
  ['lp', lp(' r: x >= -1e+20'), 'r: x >= -1e+20'],
  ['lp', lp('Bounds\n x free\n y <= 5\nBinary\n x y'), 'x'],
  ['mps', mps('RHS\n B r 1e20'), '1e20'],
  ['mps', mps('RANGES\n B r -1e25'), '-1e25'],
  ['mps', marked('LO B x 0'), 'x'],
  ['mps', marked('MI B x'), 'x'],
  ['mps', marked('UI B x 2.5'), 'UI B x 2.5'],
])(
  'warns only where solvers read a number or a bound differently: %s %j',
  async (format, text, place = undefined) => {
    expect(problemsIn(text, await readText(text, format))).toEqual(
      place ? [`warning ambiguous «${place}»`] : [],
    );
  },
);

test.each([
  ['', false],
  ['Bounds\n x free\n', true],
  ['Bounds\n x <= 5\n', true],
])('a row gives way to the 1 of a binary only where solvers agree on it: %j', async (bounds, stays) => {
  const system = await parse(lp(` far: 2 x <= 6\n${bounds}Binary\n x`), { format: 'lp' });
  expect((await minimize(system, { to: 'lp' })).includes('far:')).toBe(stays);
});

test.each([
  ['1e-9 x + y <= 1', 'tinyCoefficient'],
  ['1e-8 x + 9e-6 y <= 1', 'tinyCoefficient'],
  ['1e-8 x + 1e-5 y <= 1', undefined],
  ['1.1e-9 x + y <= 1e-12', undefined],
  ['-1e15 x + y <= 1', 'hugeNumber'],
  ['x + y >= -1e20', 'hugeNumber'],
  ['9e14 x + y <= 9e19', undefined],
])('the row %s has the dispute %s, and the user is told', async (row, dispute) => {
  const { model, problems } = await readText(lp(` r: ${row}`), 'lp');
  expect([model.constraints[0].dispute, problems.length]).toEqual([dispute, dispute ? 1 : 0]);
});

test('the row after a constant on the left is disputed too, as CBC runs the two together', async () => {
  const { model } = await readText(lp(' a: x + 2 <= 9\n b: y <= 9\n c: y <= 3'), 'lp');
  expect(model.constraints.slice(0, 3).map(({ dispute }) => dispute)).toEqual([
    'leftConstant',
    'runOn',
    undefined,
  ]);
});

test('a slash starts a comment where it cannot be a division', async () => {
  const text = 'Minimize\n x / the cost\nSubject To\n c: x >= 2 / need\nGeneral\n x / whole units\nEnd';
  expect((await readText(text, 'lp')).model).toMatchObject({ variables: ['x'], integers: [0] });
  expect((await readText(lp(' c: x >= 1 / 2'), 'lp')).model).toBeUndefined();
  expect((await readText(lp(' c: x / y >= 1'), 'lp')).model).toBeUndefined();
});
