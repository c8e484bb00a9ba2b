import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { noImportCircles } from '../../scripts/no-import-circles.mjs';
import { useEmptyFolder, writeFiles } from '../cli/harness';

useEmptyFolder();

const CONFIG = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { polymin: { rules: { circles: noImportCircles } } },
  rules: { 'polymin/circles': 'error' },
};

test.each([
  ['a shared import', "import './b'; import './c';", 'export {};', []],
  ['a package of the same name', "import './b';", "import 'a';", []],
  ['values', "import './b';", "import './a';", ['Import circle: b → c → a']],
  ['types', "import type { B } from './b';", "import type { A } from './a';", ['Import circle: b → c → a']],
  ['imports on demand', "void import('./c');", "void import('./a');", ['Import circle: c → a']],
  ['exports', "export * from './c';", "export { a } from './a';", ['Import circle: c → a']],
])('circles through %s', (_, first, last, expected) => {
  writeFiles({ 'a.ts': first, 'b.ts': "import './c';", 'c.ts': last });
  const linter = new Linter({ cwd: process.cwd() });
  const messages = linter.verify(readFileSync('a.ts', 'utf8'), CONFIG, path.resolve('a.ts'));
  expect(messages.map(({ message }) => message)).toEqual(expected);
});

test('two folders may not import each other, even through different files', () => {
  writeFiles({
    'one/a.ts': "import '../two/b';",
    'one/deep/c.ts': '',
    'two/b.ts': '',
    'two/d.ts': "import '../one/deep/c';",
  });
  const linter = new Linter({ cwd: process.cwd() });
  const messages = linter.verify(readFileSync('one/a.ts', 'utf8'), CONFIG, path.resolve('one/a.ts'));
  expect(messages.map(({ message }) => message)).toEqual(['Import circle: two → one']);
});
