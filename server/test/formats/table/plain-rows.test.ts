import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { seededRandom } from '../../../src/base/random';
import { PlainRows } from '../../../src/formats/table/plain-rows';
import { FOR_POINTS } from '../../../src/formats/table/points';
import { readTable } from '../../../src/formats/table/read';
import { readRightSides } from '../../../src/formats/table/right-sides';
import { seeded } from '../../support/systems';

const EDGES =
  `0 -0.0 0.0 0e999 1.0 +2.50 .5 5. 1.234 -12.500 0.125 0.0016 6.25e-2 1e22 5e-324 1.7976931348623157e308 1E+400
  9007199254740993 9999999999999999999 10000000000000000000 18446744073709551616 4294967296 0.4294967295 007.10`.split(
    /\s+/,
  );
const ODD = [
  ...['', ' ', '1,5', '"1,5"', '"2.5"', '1.234.567', '1 000', '1/3', '50%', '−1.5', '- 1.5', '1e401', '1e'],
  ...['.', '-', '1.5x', '1.5.', 'nan', '<=', '1d3', "'1.5", '1.5 ', `0.${'3'.repeat(120)}`, '1e99999'],
];

function tableFrom(seed) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const double = () => (random() - 0.5) * 10 ** pick([0, 0, 0, 3, -5, -17, 25]);
  const spell = pick([String, String, (x) => x.toExponential(18), (x) => x.toFixed(3), (x) => x.toFixed(0)]);
  const oddness = pick([0, 0, 0.005, 0.03]);
  const cell = () => (random() < oddness ? pick(ODD) : random() < 0.15 ? pick(EDGES) : spell(double()));
  const names = Array.from({ length: pick([1, 2, 3, 6]) }, (_, k) => `x${k + 1}`);
  const header = pick([
    ...[[...names, 'rhs'], [...names, '>='], names, ['name', ...names, 'sense', 'rhs'], ['b', ...names]],
    ...[
      ['rhs', 'id', ...names],
      [...names, 'min', 'max'],
      [...names, 'rhs', 'note'],
      ['', '0', '1', '2'],
    ],
  ]);
  const cellUnder = (heading, row) => {
    if (random() < oddness) return cell();
    if (heading === 'name' || heading === 'id')
      return pick([`r${row}`, `r${row}`, `"a, ${row}"`, `${row}.5`]);
    if (heading === 'sense') return pick(['<=', '>=', '=', '']);
    return heading === '' ? `${row}` : heading === 'note' ? pick(['', 'why']) : cell();
  };
  const rows = Array.from({ length: pick([1, 8, 14]) }, (_, row) => header.map((one) => cellUnder(one, row)));
  const rhs = readRightSides(rows.map(() => pick(['1', '-2/3', '0.25', '7e-30'])).join('\n')).rightSides;
  if (random() < 0.2) pick(rows).splice(-1, 1, ...pick([[], [cell(), cell()]]));
  const lines = random() < 0.7 ? [header, ...rows] : rows;
  const [delimiter, end] = [pick([',', ',', ', ', ';', '\t', ' ', '|']), pick(['\n', '\r\n', '\n\n'])];
  const text = lines.map((cells) => cells.join(delimiter)).join(end) + pick(['', end]);
  return { text, rightSides: header === names ? pick([rhs, FOR_POINTS]) : undefined };
}

afterEach(() => vi.restoreAllMocks());

it('reads any table as the general path does, with the same places and notices', () => {
  const row = vi.spyOn(PlainRows.prototype, 'row');
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const { text, rightSides } = tableFrom(seed);
      const read = (takesShortcuts) => ({
        ...readTable(text, rightSides, {}, takesShortcuts),
        rewrite: undefined,
      });
      expect(read(true), text).toEqual(read(false));
    }),
    seeded(1000),
  );
  expect(row.mock.calls.length).toBeGreaterThan(1000);
});

it('gives rows with the same variables one array of columns', () => {
  const { constraints } = readTable('x,y,rhs\n0.5,-1e-3,2.0\n0.25,4,1\n0.0,3,1\n').model;
  expect(constraints[0].row).toMatchObject({ coefficients: [500n, -1n], bound: 2000n, denominator: 1000n });
  expect(constraints[1].row.columns).toBe(constraints[0].row.columns);
  expect(constraints[2].row.columns).toEqual([1]);
});
