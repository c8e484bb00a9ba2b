import { expect, test } from 'vitest';
import { expectError, expectRows, modelIn } from './helpers';

const file = (rows, before = '') => `DIM = 2\n\n${before}INEQUALITIES_SECTION\n${rows}\n\nEND\n`;

test.each([
  ['(  1) +27x1-28x2 == 0', 'c1: 27 x1 - 28 x2 = 0'],
  ['( 7) -  x1-4/15x2 <= -1/15', 'c1: -1 x1 - 4/15 x2 <= -1/15'],
  ['x2 + 0.5 x1 => 2', 'c1: 1/2 x1 + 1 x2 >= 2'],
  ['x1 + 1 =< 3 - x2 + - x1', 'c1: 2 x1 + 1 x2 <= 2'],
  ['−x1\u00a0≥ 1', 'c1: -1 x1 >= 1'],
  ['(1) 0 <= 1', 'c1: 0 <= 1'],
])('reads %j', (line, row) => expectRows('ieq', file(line), [row]));

test('skips what does not describe the set', () => {
  const before = 'COMMENT\nmade for a test\nVALID\n1/2 0\nELIMINATION_ORDER\n1 0\n';
  return expectRows('ieq', `${file('x1 <= 1', before)}\nstrong validity table :\n1 | **.`, ['c1: 1 x1 <= 1']);
});

test('keeps unused variables', async () => {
  expect((await modelIn('DIM=3\rINEQUALITIES_SECTION\rEND', 'ieq')).variables).toEqual(['x1', 'x2', 'x3']);
});

test('bounds are constraints, with a notice', () =>
  expectRows(
    'ieq',
    file('x1 <= 1', 'LOWER_BOUNDS\n0 -1\nUPPER_BOUNDS 2\n3\n'),
    [
      'c1: 1 x1 <= 1',
      'x1_lower: 1 x1 >= 0',
      'x1_upper: 1 x1 <= 2',
      'x2_lower: 1 x2 >= -1',
      'x2_upper: 1 x2 <= 3',
    ],
    ['information ambiguous «LOWER_BOUNDS»'],
  ));

test.each([
  [file('x3 <= 1'), 'syntax', 'x3', 'DIM is 2'],
  [file('x1 < 1'), 'syntax', '< 1', "'<='"],
  [file('x1 x2 <= 1'), 'syntax', 'x2 <= 1', "'<='"],
  [file('x1 <= 1 2'), 'syntax', '2', 'end of the line'],
  [file('x1 <='), 'syntax', 'x1 <=', 'a term'],
  [file('', 'LOWER_BOUNDS\n0\n'), 'syntax', 'LOWER_BOUNDS', '2 numbers'],
  ['DIM = 2\nVALID\n0 0\nx1 <= 1\nEND', 'syntax', 'x1 <= 1', 'INEQUALITIES_SECTION'],
  ['DIM = 2\nCONV_SECTION\n0 0\nEND', 'unsupported', 'CONV_SECTION', 'points'],
  ['DIM = 2\nINEQUALITIES_SECTION\nx1 <= 1', 'syntax', '1', 'END'],
  ['DIM = 999999999\nEND', 'limit', 'DIM = 999999999', '200,000 variables'],
  ['INEQUALITIES_SECTION\nEND', 'syntax', 'INEQUALITIES_SECTION', 'DIM'],
])('refuses %j', (text, code, place, message) => expectError('ieq', text, code, place, message));

test('a comment runs until a line that is a keyword', async () => {
  await expectRows('ieq', file('x1 <= 1', 'COMMENT\nend of the queue\nValid for all\n'), ['c1: 1 x1 <= 1']);
  await expectRows(
    'ieq',
    file('x1 <= 1\nCOMMENT\nx2 <= 1'),
    ['c1: 1 x1 <= 1'],
    ['warning set-aside «x2 <= 1»'],
  );
});

test('a row may have a text label and a remark', () =>
  expectRows('ieq', file('(budget) x1 <= 1 # in euros'), ['c1: 1 x1 <= 1']));

test("PANDA's format is named", () =>
  expectError('ieq', 'Inequalities:\nx1 <= 1\n', 'foreign-file', 'Inequalities:', 'PANDA'));

test.each([
  ['cap: x1 <= 1', 'cap: 1 x1 <= 1'],
  ['end: x1 <= 1', 'end: 1 x1 <= 1'],
  ['(3) max load : x1 <= 1', 'max load: 1 x1 <= 1'],
  ['7: x1 <= 1', 'c1: 1 x1 <= 1'],
  ['(box2) x1 <= 1', 'c1: 1 x1 <= 1'],
])('reads the label of %j', (line, row) => expectRows('ieq', file(line), [row]));
