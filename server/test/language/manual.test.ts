import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CODES, docsPlaceOf } from '../../src/model/codes';
import { readPoly } from '../../src/language/read';

const manual = readFileSync('docs/reference/language.md', 'utf8');

const languageCodes = Object.keys(CODES).filter(
  (code) => docsPlaceOf(code, 'poly').page === 'reference/language.md',
);

test.each(languageCodes)('%s has a heading, and an example that causes it', (code) => {
  expect(manual).toContain(`\n### ${code}\n`);
  const [, example] = new RegExp(`\\(#${code}\\) *\\| \`(.*?)\``).exec(manual);
  expect(readPoly(example).problems).toMatchObject([{ code }]);
});

test('the longer examples have no problems', () => {
  const examples = [...manual.matchAll(/```poly\n(.*?)```/gs)];
  expect(examples.map(([, text]) => readPoly(text).problems)).toEqual([[], [], []]);
});
