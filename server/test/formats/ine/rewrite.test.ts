import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rational } from '../../../src/exact/rational';
import { readIne } from '../../../src/formats/ine/read';
import { applyEdits } from '../../../src/base/text';
import { shapeOf } from '../../../src/model/sameness';
import { shapesOf } from '../helpers';

const rewritten = (text, changes) => applyEdits(text, readIne(text).rewrite(changes));
const file = (before, rows, after = '') =>
  `${before}begin\n${rows.length} 3 integer\n${rows.map((row) => `${row}\n`).join('')}end\n${after}`;
const [A, B, C] = [' 1  1  0', ' 2  0  1', ' 3 -1 -1'];

test('removing rows keeps the count and linearity right', () => {
  const text = file('title\nlinearity 2 1 3\n', [A, B, C]);
  expect(rewritten(text, { remove: [0] })).toBe(file('title\nlinearity 1 2\n', [B, C]));
  expect(rewritten(text, { remove: [0, 2] })).toBe(file('title\n', [B]));
  expect(rewritten(text, { remove: [0, 1, 2] })).toMatch(
    /^title\n\* polymin: no constraints\nbegin\n1 \d .*\n1( 0)+\nend/,
  );
  expect(readIne(text).rewrite({})).toEqual([]);
});

test("new equalities and keep marks go before 'begin', in the file's line ends", () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  expect(rewritten(crlf(file('', [A, B, C])), { remove: [0], makeEquality: [2], markKeep: [1] })).toBe(
    crlf(file('* polymin: keep 1\nlinearity 1 2\n', [B, C])),
  );
});

test("a removed row's comments stay", () => {
  const text = 'begin\n3 2 integer\n1 1 * first\n2 # inside\n1\n3 1\nend\n';
  expect(rewritten(text, { remove: [0, 1] })).toBe('begin\n1 2 integer\n* first\n# inside\n3 1\nend\n');
});

test('nonnegative stays while it can, and is otherwise written out', () => {
  const text = file('nonnegative\n', [A, C]);
  expect(rewritten(text, { remove: [0] })).toBe(file('nonnegative\n', [C]));
  expect(rewritten(text, { remove: [2] })).toBe(file('', [A, C, '0 0 1']));
  expect(rewritten(text, { makeEquality: [1] })).toBe(file('linearity 1 2\n', [A, C, '0 1 0', '0 0 1']));
  expect(rewritten(text, { remove: [0, 1] })).toBe(file('', ['0 1 0', '0 0 1']));
});

test.each([
  ['redund 0 0', 'redund 0 0'],
  ['redund 1 3', 'redund 1 2'],
  ['redund 2 2', '* redund 2 2'],
  ['redund_list 2 2 3', 'redund_list 1 2'],
  ['startingcobasis 1 3', 'startingcobasis 1 2'],
  ['startingcobasis 1 2 verbose', '* startingcobasis 1 2\n verbose'],
  ['restart 1 0 1 0 1 3', '* restart 1 0 1 0 1 3'],
  ['maximize 0 1 3', 'maximize 0 1 3'],
])('without row 2, %j becomes %j', (before, after) => {
  expect(rewritten(file('', [A, B, C], before), { remove: [1] })).toBe(file('', [A, C], after));
});

test("a shifted bound is a row's first number, in a type that can hold it", () => {
  const shift = (row, num, den = 1n) => ({ shiftBound: new Map([[row, rational(num, den)]]) });
  const typed = (type, ...parts) => file(...parts).replace('integer', type);
  expect(rewritten(file('', [A, C]), shift(1, 2n))).toBe(file('', [A, ' 5 -1 -1']));
  expect(rewritten(file('linearity 1 1\n', [A]), shift(0, 3n))).toBe(file('linearity 1 1\n', [' -2  1  0']));
  expect(rewritten(file('', [A]), shift(0, 1n, 2n))).toBe(typed('rational', '', [' 3/2  1  0']));
  expect(rewritten(typed('real', '', [A]), shift(0, 1n, 2n))).toBe(typed('real', '', [' 1.5  1  0']));
  expect(rewritten(file('nonnegative\n', [C]), shift(2, 4n))).toBe(file('', [C, '0 1 0', '4 0 1']));
  expect(readIne(typed('real', '', [A])).rewrite(shift(0, 1n, 3n))).toBeUndefined();
  expect(readIne(file('* polymin: keep 1\n', [A])).rewrite(shift(0, 1n))).toBeUndefined();
});

test('a row cannot be commented out', () => {
  expect(readIne(file('', [A])).rewrite({ commentOut: [0] })).toBeUndefined();
});

test('any changes to any layout read back as those changes, with every comment', () => {
  const number = fc.constantFrom('0', '1', '-2', '1/3', '0.5');
  const gap = fc.constantFrom(' ', ' ', '\n', '\r\n', '\t', ' * note\n');
  const action = fc.constantFrom('stay', 'remove', 'makeEquality', 'markKeep');
  const row = fc.record({
    text: fc.tuple(number, gap, number, gap, number, gap).map((parts) => parts.join('')),
    equality: fc.boolean(),
    keep: fc.boolean(),
  });
  const actions = fc.array(action, { minLength: 7, maxLength: 7 });
  const property = fc.property(
    fc.array(row, { maxLength: 5 }),
    actions,
    fc.boolean(),
    gap,
    (rows, chosen, nonnegative, blank) => {
      const numbers = (key) => rows.flatMap((entry, index) => (entry[key] ? [index + 1] : []));
      const text = [
        numbers('keep').length > 0 ? `* polymin: keep ${numbers('keep').join(' ')} note\n` : '',
        nonnegative ? `nonnegative${blank}` : '',
        numbers('equality').length > 0
          ? `linearity ${numbers('equality').length} ${numbers('equality').join(' ')}${blank}`
          : '',
        `begin${blank}${rows.length} 3 rational${blank}${rows.map((entry) => entry.text).join('')}end`,
      ].join('');
      const { constraints } = readIne(text).model;
      const changes = { stay: [], remove: [], makeEquality: [], markKeep: [] };
      constraints.forEach(({ keep }, index) => changes[keep ? 'stay' : chosen[index]].push(index));

      const result = rewritten(text, changes);
      const after = readIne(result).model;
      const staying = [...constraints.entries()].filter(([index]) => !changes.remove.includes(index));
      expect(shapesOf(after)).toEqual(
        staying.map(([index, { row }]) =>
          shapeOf({ ...row, equality: row.equality || changes.makeEquality.includes(index) }),
        ),
      );
      expect(after.constraints.map(({ keep }) => keep)).toEqual(
        staying.map(([index, { keep }]) => keep || changes.markKeep.includes(index)),
      );
      expect(result.split('note')).toHaveLength(text.split('note').length);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a repeated linearity is renumbered in both places', () => {
  const text = 'linearity 1 2\nbegin\n2 2 integer\n5 -1\n1 -1\nend\nlinearity 1 2\n';
  expect(applyEdits(text, readIne(text).rewrite({ remove: [0] }))).toBe(
    'linearity 1 1\nbegin\n1 2 integer\n1 -1\nend\nlinearity 1 1\n',
  );
});
