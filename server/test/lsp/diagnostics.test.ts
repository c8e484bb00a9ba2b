import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startEditor, until } from './editor';
import { TRIANGLE, WITH_FAR_ROW } from './systems';

test('a minimal file has no diagnostics, and a summary', async () => {
  const file = (await startEditor()).open(TRIANGLE);
  expect(await file.reaches()).toMatchObject({
    text: 'dimension 2 · 3 of 3 constraints needed',
    detail: '1 minimal representation',
  });
  expect(file.diagnostics()).toEqual([]);
});

test('a finding underlines its constraint or half of a chain, and links to its causes', async () => {
  const file = (await startEditor()).open('var x, y\nlow: y >= 0\nslope: x + y <= 2\n0 <= x <= 3\n');
  await file.reaches();
  expect(file.findings()).toEqual(['redundant x <= 3']);
  const [{ tags, severity, relatedInformation }] = file.diagnostics();
  expect({ tags, severity }).toEqual({ tags: [1], severity: 2 });
  const causes = relatedInformation.map(({ location }) => file.textIn(location.range));
  expect(causes.sort()).toEqual(['low: y >= 0', 'slope: x + y <= 2']);
});

test('places are right after astral characters and with CRLF', async () => {
  const file = (await startEditor()).open('# 😀\r\n𝑥 <= 1; 𝑥 <= 2\r\n');
  await file.reaches();
  expect(file.findings()).toEqual(['redundant 𝑥 <= 2']);
});

test('an empty system shows its conflict, and an empty face its own', async () => {
  const editor = await startEditor();
  const empty = editor.open('a: x >= 1\ny >= 0\nb: x <= 0\nface f: a\n');
  await empty.reaches('empty');
  expect(empty.findings()).toEqual(['infeasible a: x >= 1', 'infeasible b: x <= 0']);
  const file = editor.open(`${TRIANGLE}face corner: left, low\nface none: left, low, slope\n`);
  await file.reaches();
  expect(file.findings()).toEqual(['empty-face face none: left, low, slope']);
});

test('a file with errors gets them and no verdicts', async () => {
  const editor = await startEditor();
  const file = editor.open(`${WITH_FAR_ROW}x + <= 1\n`);
  await file.reaches('errors');
  expect(file.diagnostics().map(({ severity, range }) => [severity, range.start.line])).toEqual([[1, 5]]);
  expect(await file.hover('far')).toBeUndefined();
  expect(await file.actions('far', ['source.fixAll'])).toEqual([]);
  expect(editor.workers.jobs).toEqual([]);
});

test('untitled documents and .ine files are served', async () => {
  const editor = await startEditor();
  const untitled = editor.open('x <= 1\nx <= 2', 'untitled:Untitled-1', 'poly');
  const ine = editor.open('begin\n2 2 integer\n1 -1\n2 -1\nend\n', 'memory:/box.INE', 'text');
  await Promise.all([untitled.reaches(), ine.reaches()]);
  expect([untitled.findings(), ine.findings()]).toEqual([['redundant x <= 2'], ['redundant 2 -1']]);
});

test('input past a limit is refused', async () => {
  const file = (await startEditor()).open('x <= 1e20000\n');
  await file.reaches('errors');
  expect(file.findings()).toEqual(['limit 1e20000']);
});

test('thousands of findings are cut short, with a notice, and still all rewritten', async () => {
  const editor = await startEditor();
  const file = editor.open(Array.from({ length: 3001 }, (_, bound) => `x <= ${bound}\n`).join(''));
  await file.reaches();
  const underlined = file.diagnostics().filter(({ severity }) => severity < 4);
  expect(underlined).toHaveLength(500);
  expect(underlined.at(-1)).toMatchObject({
    code: 'more-findings',
    message: expect.stringMatching(/^2501 /),
  });
  expect(await file.hover('<= 3000')).toContain('strongly redundant');
  await editor.execute('polymin.server.minimize', { uri: file.uri });
  expect(file.text).toBe('x <= 0\n');
});

test('closing a file clears its diagnostics', async () => {
  const file = (await startEditor()).open(WITH_FAR_ROW);
  await file.reaches();
  expect(file.diagnostics()).toHaveLength(1);
  await file.close();
  await until(() => file.diagnostics().length === 0);
});

test('the rounding tolerance is a setting', async () => {
  const editor = await startEditor();
  const file = editor.open('x <= 1\ny <= 1\nx + y <= 1.999999999999\n');
  await file.reaches();
  expect(file.findings()).toEqual(['rounding x + y <= 1.999999999999']);
  await editor.configure({ roundingTolerance: 0 });
  await until(() => editor.workers.jobs.length === 2);
  await until(() => file.diagnostics().length === 0);
  await file.reaches();
  expect(file.findings()).toEqual([]);
});

test.each([
  ['## redundant', 'x <= 1; x <= 2', 'done'],
  ['### strict-inequality', 'x < 1', 'errors'],
  ['## When the analysis runs', 'x <= 1;'.repeat(600), 'done'],
])('a code links to %s in the docs', async (heading, text, state) => {
  const file = (await startEditor({ extension: true })).open(text);
  await file.reaches(state);
  const link = new URL(file.diagnostics().at(-1).codeDescription.href);
  const [page, anchor] = [link.pathname.slice(1), link.search.slice(1)];
  expect(link.protocol).toBe('polymin-help:');
  expect(readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8').split('\n')).toContain(
    heading,
  );
  expect(heading.toLowerCase().replaceAll(' ', '-')).toMatch(new RegExp(`^#+-${anchor}$`));
});
