import { expect, test } from 'vitest';
import { readText } from '../../src/formats/registry';

const lines = (count, line) => Array.from({ length: count }, (_, k) => `${line(k)}\n`).join('');

test.each([
  ['poly', lines(150, () => 'x < 1')],
  ['lp', `Subject To\n${lines(150, (k) => `r${k}: x <= y`)}End`],
])('reading %s stops at the hundredth error', async (format, text) => {
  const { problems } = await readText(text, format);
  expect(problems).toHaveLength(100);
  expect(problems.at(-1).message).toBe('Reading stops here, after 100 errors.');
});

test('notices do not crowd out a warning', async () => {
  const { problems } = await readText(`${lines(150, () => '2e1 x + e1 <= 1')}x <= 1 # polymin keep`, 'poly');
  expect(problems).toHaveLength(101);
  expect(problems.at(-1)).toMatchObject({ code: 'unused-keep', severity: 'warning' });
});
