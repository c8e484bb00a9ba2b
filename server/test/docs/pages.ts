import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../../..');

/** The manual's pages, by their paths from the root. */
export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(path.join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(path.sep, '/')}`),
];

export const textOf = (page) => readFileSync(path.join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');

const FENCE = /^( *)(`{3,}|~{3,})(.*)\n([^]*?)^\1\2$/gm;

/** The page without its fenced blocks. */
export const proseOf = (page) => textOf(page).replace(FENCE, '');

/** Each fenced block, with the two words after its opening fence and the page's text before it. */
export function blocksOf(page) {
  const text = textOf(page);
  return Array.from(text.matchAll(FENCE), ({ 1: indent, 3: info, 4: body, index }) => {
    const [language, label] = info.split(' ');
    const before = text.slice(0, index);
    const place = `${page}:${before.split('\n').length}`;
    return { language, label, place, before, text: body.replace(new RegExp(`^${indent}`, 'gm'), '') };
  });
}

/** The cells in the body of the table whose first column has this heading. */
export function tableOf(page, heading) {
  const tables = proseOf(page)
    .match(/(^\|.*\n)+/gm)
    .map((table) =>
      table
        .trim()
        .split('\n')
        .map((row) =>
          row
            .slice(1, -1)
            .split(/(?<!\\)\|/)
            .map((cell) => cell.trim()),
        ),
    );
  return tables.find(([[first]]) => first === heading).slice(2);
}

/** What the text sets in backticks. */
export const codeIn = (text) => Array.from(text.matchAll(/`([^`]+)`/g), ([, code]) => code);
