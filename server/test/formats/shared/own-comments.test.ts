import { expect, test } from 'vitest';
import { readText } from '../../../src/formats/registry';
import { applyEdits } from '../../../src/base/text';

async function without(rows, text, format) {
  const { model, rewrite } = await readText(text, format);
  const result = applyEdits(text, rewrite({ remove: rows }));
  expect((await readText(result, format)).model.constraints).toHaveLength(
    model.constraints.length - rows.length,
  );
  return result;
}

test.each([
  ['no comment', 'x <= 2\nx <= 1 # near\n', 'x <= 1 # near\n'],
  ['a comment that a blank line sets apart', '# title\n\nx <= 2\nx <= 1\n', '# title\n\nx <= 1\n'],
  ['a comment for its chain', '2 >= x >= 0 # box\nx <= 1\n', '# 2 >= x\nx >= 0 # box\nx <= 1\n'],
  ['a comment for a list that stays', 'var x, y\nx, y >= 0 # signs\n', 'var x, y\ny >= 0 # signs\n'],
  ['a comment beside it', 'x <= 2 # far\nx <= 1\n', '# x <= 2 # far\nx <= 1\n'],
  ['a comment over a rule', '# far\n# ---\nx <= 2\nx <= 1\n', '# far\n# ---\n# x <= 2\nx <= 1\n'],
  ['a comment above it', '# far\nx <= 2\nx <= 1\n', '# far\n# x <= 2\nx <= 1\n'],
])('removing a .poly row with %s', async (_, before, after) => {
  expect(await without([0], before, 'poly')).toBe(after);
});

test('the comment after a chain stays with its last comparison when that goes', async () => {
  expect(await without([1], '0 <= x <= 80 # the shop\nx <= 1\n', 'poly')).toBe(
    '0 <= x\n# x <= 80 # the shop\nx <= 1\n',
  );
});

test.each([
  ['lp', 'max\n x\nst\n \\ far\n a: x <= 2\n b: x <= 1\nend\n', /far\n \\ a: x <= 2\n b/],
  ['lp', 'max\n x\nst\n \\ far\n a:\n x <= 2\n b: x <= 1\nend\n', /far\n \\ a:\n \\ x <= 2\n b/],
  [
    'mps',
    'NAME\nROWS\n N z\n L a\n L b\nCOLUMNS\n x a 1 b 1\nRHS\n* far\n r a 2\n r b 1\nENDATA\n',
    /far\n\* *r a 2\n r b/,
  ],
  ['ine', 'begin\n2 2 integer\n2 -1 * far\n1 -1\nend\n', /\n\* 2 -1 \* far\n1 -1/],
  [
    'mps',
    'NAME\nROWS\n N z\n* far\n L a\n L b\nCOLUMNS\n x a 1 b 1\nRHS\n r a 2 b 1\nENDATA\n',
    /far\n\* *L a\n L b/,
  ],
])('a row of an .%s file stays under its comment', async (format, text, pattern) => {
  expect(await without([0], text, format)).toMatch(pattern);
});

test.each([
  [0, '# x <= 1 # a\ny, # b\nz <= 1 # c\n'],
  [1, 'x <= 1 # a\n# y <= 1 # b\nz <= 1 # c\n'],
  [2, 'x, # a\ny <= 1 # b\n# z <= 1 # c\n'],
])('each name of a list keeps its comment when name %i goes', async (row, after) => {
  expect(await without([row], 'var x, y, z\nx, # a\ny, # b\nz <= 1 # c\n', 'poly')).toBe(
    `var x, y, z\n${after}`,
  );
});
