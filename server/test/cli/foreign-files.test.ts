import { expect, test } from 'vitest';
import { polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const VLP = 'c two goals\np vlp min 1 2 2 2 2\na 1 1 1\na 1 2 1\no 1 1 1\no 2 2 1\ni 1 l 4\ne\n';
const LATTE = '3 3\n0 1 0\n0 0 1\n4 -1 -1\n';

test.each([
  ['a.vlp', 'Bensolve', VLP],
  ['a.lp', 'Bensolve', VLP],
  ['a.in', 'Normaliz', '/* a cone */\namb_space 2\ninequalities 2\n1 0\n0 1\n'],
  ['a.in', 'Normaliz', '3\n2\n0 0\n1 0\n0 1\npolytope\n'],
  ['a.latte', 'LattE', LATTE],
  ['a.ine', 'LattE', LATTE],
  ['a', 'LattE', '1 3\n4 -1 -1\nlinearity 1 1\nnonnegative 2 1 2\n'],
  ['a.lp', 'OR-Tools', 'min: x;\nr: x + y >= 1;\nint: x, y;\n'],
  ['a.lp', 'OR-Tools', 'r: x + y >= 1;\nmin: x;\n'],
])('the refusal of %s names %s: case %#', async (name, tool, text) => {
  writeFiles({ [name]: text });
  for (const command of ['solve', 'hull']) {
    const { exitCode, errors } = await polymin([command, name]);
    expect(exitCode).toBe(2);
    expect(errors).toContain(tool);
  }
});

test('a table of two columns is still read', async () => {
  expect((await polymin('hull -', { input: '2 2\n1 0\n0 1\n' })).exitCode).toBe(0);
});
