import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { anchorsIn } from '../../src/model/codes';
import { PAGES, proseOf, ROOT, textOf } from './pages';

/** The page's links and images within the project, as paths from the root. */
function linksOf(page) {
  return Array.from(
    proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ([, file, anchor]) => ({
      file: file ? path.posix.join(path.posix.dirname(page), file) : page,
      anchor,
    }),
  );
}

const wordsIn = (pages) =>
  pages.flatMap((page) => textOf(page).split(/\s+/)).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;

test.each(PAGES)('each link in %s leads somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) =>
      !existsSync(path.join(ROOT, file)) ||
      (anchor !== undefined && !anchorsIn(proseOf(file)).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('links lead from the README to every page', () => {
  const reached = new Set(['README.md']);
  for (const page of reached) {
    for (const { file } of linksOf(page)) if (PAGES.includes(file)) reached.add(file);
  }
  expect(reached).toEqual(new Set(PAGES));
});

test('some page shows each picture', () => {
  const shown = PAGES.flatMap(linksOf).map(({ file }) => file);
  const pictures = readdirSync(path.join(ROOT, 'docs/images')).map((name) => `docs/images/${name}`);
  expect(pictures.filter((picture) => !shown.includes(picture))).toEqual([]);
});

test.each(PAGES)('the tables in %s are narrow enough to read', (page) => {
  expect(proseOf(page).match(/^\|.{200,}/gm)).toBeNull();
});

test('the manual is short', () => {
  const forNewcomers = PAGES.filter((page) => /^(README|docs\/tutorial|docs\/guides\/)/.test(page));
  expect(wordsIn(forNewcomers)).toBeLessThanOrEqual(3500);
  expect(forNewcomers.flatMap((page) => textOf(page).match(/\S+/g)).length).toBeLessThan(4000);
  expect(wordsIn(PAGES)).toBeLessThan(23_000);
});
