import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import {
  DESCRIPTORS,
  DOCUMENT_FORMATS,
  FORMAT_NAMES,
  FORMATS,
  inputOf,
  TARGETS,
} from '../../src/formats/descriptors';

test('package.json has a language for each format that is edited in place, with its extensions', () => {
  const { languages } = JSON.parse(readFileSync('package.json', 'utf8')).contributes;
  const extensionsOf = (id) =>
    FORMATS.filter((format) => inputOf(format).editing?.language === id)
      .flatMap((format) => DESCRIPTORS[format].extensions)
      .map((extension) => `.${extension}`);
  expect(languages).toMatchObject(DOCUMENT_FORMATS.map((id) => ({ id, extensions: extensionsOf(id) })));
});

test.each([
  ['Format', FORMAT_NAMES],
  ['Target', TARGETS],
])("the library's type %s lists them all", (type, names) => {
  const [, union] = new RegExp(`type ${type} =([^;]*);`).exec(
    readFileSync('server/src/api/types.ts', 'utf8'),
  );
  expect(union.match(/[\w-]+/g).sort()).toEqual(names.toSorted());
});

test('a bundle that only names formats has no reader in it', async () => {
  const { outputFiles } = await build({
    entryPoints: ['server/src/lsp/document-format.ts'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  expect(outputFiles[0].text).toContain('CPLEX LP');
  expect(outputFiles[0].text).not.toMatch(/chevrotain|ENDATA/);
});
