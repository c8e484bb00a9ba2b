import { describe, expect, test } from 'vitest';
import { delimitedText, hasEndlessDecimals } from '../../src/results/csv';
import { filterFor, sortedRows } from '../../src/results/order';

/** A value such as `≈1 = 7/6` is rounded. */
function tableOf(...lines) {
  const columns = [
    { heading: 'Name', hasNumbers: false },
    { heading: 'Shadow price', hasNumbers: true },
  ];
  const rows = lines.map(([name, value]) => {
    const [shown, exact] = value.split(' = ');
    return { cells: [name, shown], exact: exact && { 1: exact } };
  });
  return { title: 'Rows', columns, rows };
}

const LONG = `1${'0'.repeat(12_000)}`;
const TABLE = tableOf(
  ['r10', '≈1 = 100000000000000000000001/100000000000000000000000'],
  ['r9', '∞'],
  ['R2', '1'],
  ['r1', 'undecided'],
  ['s', '-0.5'],
  ['t', '-∞'],
  ['u', `≈1e12000 = ${LONG}1`],
  ['v', '1e-7'],
  ['w', '-2/3'],
);
const namesOf = (rows) => rows.map((row) => TABLE.rows[row].cells[0]).join(' ');

test.each([
  [1, 'ascending', 't w s v R2 r10 u r9 r1'],
  [1, 'descending', 'r9 u r10 R2 v s w t r1'],
  [0, 'ascending', 'r1 R2 r9 r10 s t u v w'],
])('sorting by column %i, %s, is exact and natural', (column, direction, expected) => {
  expect(namesOf(sortedRows(TABLE, { column, direction }))).toBe(expected);
});

test.each([
  ['r1', 'r10 r1'],
  [' UNDEC r ', 'r1'],
  ['shadow price > 1', 'r10 r9 u'],
  ['Shadow price=1', 'R2'],
  ['shadow price <= -1/2', 's t w'],
  ['name > 1', ''],
  ['(', ''],
])('the filter %j', (filter, expected) => {
  expect(namesOf(sortedRows(TABLE).filter(filterFor(TABLE)(filter)))).toBe(expected);
});

describe('as CSV', () => {
  const csv = (table, options = {}) =>
    delimitedText(table, sortedRows(table), { delimiter: ',', hasHeadings: false, ...options });

  test('no name is a formula, a number or two cells', () => {
    const names = ['=1+1', '@SUM(A1)', '-x', '1e3', 'a,"b"', 'a\t=b'];
    expect(csv(tableOf(...names.map((name) => [name, '-1'])))).toBe(
      `'=1+1,-1\n'@SUM(A1),-1\n'-x,-1\n'1e3,-1\n"a,""b""",-1\n"a\t=b",-1\n`,
    );
  });

  test('numbers are exact unless they are rounded for a spreadsheet', () => {
    const table = tableOf(['a', '≈-0.666667 = -2/3'], ['b', '3/2'], ['c', '-∞']);
    expect(csv(table, { hasHeadings: true })).toBe('Name,Shadow price\na,-2/3\nb,1.5\nc,-inf\n');
    expect(csv(table, { roundsFractions: true })).toBe("a,-0.66666666666666667\nb,1.5\nc,'-∞\n");
    expect([table, tableOf(['b', '3/2'])].map(hasEndlessDecimals)).toEqual([true, false]);
  });
});
