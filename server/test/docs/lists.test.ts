// Holds each list in the reference against the code, both ways.
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import * as library from '../../src/api';
import { COMMANDS } from '../../src/cli/command-list';
import { FORMAT_NAMES } from '../../src/formats/descriptors';
import { anchorsIn, CODES, docsPlaceOf } from '../../src/model/codes';
import { codeIn, PAGES, proseOf, tableOf, textOf } from './pages';

const reference = (name) => `docs/reference/${name}.md`;
const commands = new Map(
  await Promise.all([...COMMANDS].map(async ([name, { load }]) => [name, (await load()).command])),
);
const settings = manifest.contributes.configuration.properties;

test('the commands, with their operands', () => {
  const listed = tableOf(reference('cli'), 'Command').map(([cell]) => codeIn(cell)[0]);
  const actual = [...commands].map(([name, { operands }]) => ['polymin', name, ...operands].join(' '));
  expect(listed.sort()).toEqual(actual.sort());
});

test('the options of each command', () => {
  const listed = tableOf(reference('cli'), 'Option').flatMap(([cell, takers]) => {
    const names = takers.replace(/^any but /, '').split(', ');
    expect([...commands.keys()]).toEqual(expect.arrayContaining(names));
    return [...commands.keys()]
      .filter((name) => names.includes(name) !== takers.startsWith('any but '))
      .map((name) => `${name} ${codeIn(cell)[0]}`);
  });
  const actual = [...commands].flatMap(([command, { options }]) =>
    options.map(({ name, value = '' }) => `${command} --${name} ${value}`.trim()),
  );
  expect(listed.sort()).toEqual(actual.sort());
});

test("the editor's commands, with their titles", () => {
  const actual = manifest.contributes.commands.map(({ title, command }) => [title, `\`${command}\``]);
  expect(tableOf(reference('editor'), 'Polymin: …').sort()).toEqual(actual.sort());
});

test('the settings, with their defaults', () => {
  const listed = tableOf(reference('editor'), 'Setting').map(([name, value]) => [
    codeIn(name)[0],
    JSON.parse(codeIn(value)[0]),
  ]);
  expect(listed.sort()).toEqual(
    Object.entries(settings)
      .map(([name, setting]) => [name, setting.default])
      .sort(),
  );
});

test("the library's functions", () => {
  const listed = tableOf(reference('library'), 'Function').map(([cell]) => /\w+/.exec(cell)[0]);
  expect([...listed, 'PolyminError'].sort()).toEqual(Object.keys(library).sort());
});

test('the formats', () => {
  const listed = tableOf(reference('formats'), 'Format').flatMap(([cell]) => codeIn(cell));
  expect(new Set(listed)).toEqual(new Set(FORMAT_NAMES));
});

test.each(Object.keys(CODES))('the reference has the heading that %s links to', (code) => {
  for (const format of ['poly', 'lp']) {
    const { page, anchor } = docsPlaceOf(code, format);
    expect(anchorsIn(textOf(`docs/${page}`))).toContain(anchor);
  }
});

test.each(['diagnostics', 'language'])('each code with a heading on the page of %s exists', (name) => {
  const headings = textOf(reference(name)).match(/(?<=^##+ )[a-z-]+$/gm);
  expect(Object.keys(CODES)).toEqual(expect.arrayContaining(headings));
});

test.each(PAGES)('each identifier and script that %s names exists', (page) => {
  const code = codeIn(proseOf(page));
  const known = [...Object.keys(settings), ...manifest.contributes.commands.map(({ command }) => command)];
  expect(known).toEqual(expect.arrayContaining(code.filter((text) => /^polymin\.(?!js$)\w+$/.test(text))));
  const scripts = code.join('\n').match(/(?<=npm run )[\w:]+/g) ?? [];
  expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(scripts));
});
