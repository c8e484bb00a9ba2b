import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { plainLine } from '../../src/formats/mps/fields';
import { readMps } from '../../src/formats/mps/read';
import { shortDecimalOf } from '../../src/formats/shared/numbers';
import { parseDecimal } from '../../src/model/numbers';

vi.mock('../../src/formats/mps/fields', { spy: true });

test('a short decimal has the value that the general parser gives', () => {
  expect(shortDecimalOf('-.0250')).toEqual({ num: -1n, den: 40n });
  const texts = fc.stringMatching(/^[+-]?\d{0,10}\.?\d{0,10}([eE][+-]?[01]?\d?)?$/);
  const agrees = (text) => {
    const value = shortDecimalOf(text);
    if (value) expect(value).toEqual(parseDecimal(text));
  };
  fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 3000 });
});

test('plain lines of an MPS file are read as all others are', () => {
  const field = (width, ...texts) =>
    fc
      .tuple(fc.constantFrom(...texts), fc.constantFrom(...Array(12).fill(0), -1, 1))
      .map(([text, shift]) => text.padEnd(width + shift));
  const row = field(10, 'A', 'B', 'COST', 'EIGHT888', 'A', 'B', 'A 1', '$c');
  const number = field(15, '1', '-2.50', '      1e-3', '0', '.125', '123456789012', '1.0D+2', '1-');
  const line = fc.tuple(
    field(10, 'X', 'Y', 'Z', 'RHS', 'W', 'X Y', '*', ''),
    row,
    number,
    fc.option(fc.tuple(row, number), { freq: 2 }),
  );
  const agrees = (lines, end) => {
    const columns = lines.map((fields) => `    ${fields.flat().join('')}`.trimEnd());
    const text = ['ROWS', ' N  COST', ' L  A', ' G  B', ' E  EIGHT888', 'COLUMNS', ...columns, 'ENDATA'].join(
      end,
    );
    plainLine.mockReset();
    const quick = readMps(text);
    plainLine.mockReturnValue(/(?!)/y);
    const { model, problems } = readMps(text);
    expect([quick.model, quick.problems]).toEqual([model, problems]);
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 3 }), fc.constantFrom('\n', '\r\n'), agrees), {
    seed: 1,
    numRuns: 1500,
  });
});
