import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { anchorsIn, CODES, docsPlaceOf } from '../../src/model/codes';

test.each(Object.keys(CODES))('the docs have the heading that %s links to', (code) => {
  for (const format of ['poly', 'lp']) {
    const { page, anchor } = docsPlaceOf(code, format);
    expect(anchorsIn(readFileSync(`docs/${page}`, 'utf8'))).toContain(anchor);
  }
});

test.each(['reference/diagnostics.md', 'reference/language.md'])(
  'each code with a heading in %s has an entry',
  (page) => {
    const headings = readFileSync(`docs/${page}`, 'utf8').match(/(?<=^##+ )[a-z-]+$/gm);
    expect(Object.keys(CODES)).toEqual(expect.arrayContaining(headings));
  },
);
