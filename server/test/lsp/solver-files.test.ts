import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { CAPABLE, startEditor } from './editor';

const sample = (name) => readFileSync(new URL(`../../../samples/${name}`, import.meta.url), 'utf8');
const lp = (rows, rest = '') => `Maximize\n gain: x + y\nSubject To\n${rows}${rest}End\n`;

const LOOSE = lp(' cap: x + y <= 4\n far: x + y <= 9\n', 'Bounds\n x <= 7\n');
const CONFLICT = lp(' demand: x + y >= 6\n budget: x + y <= 4\n other: x <= 9\n');
const KEEPING = 'Rewrite to a minimal representation, keeping the bounds';
const FULL = 'Rewrite to the full minimal representation, bounds included';

async function opened(text, name = 'a.lp', { state = 'done', languageId = undefined, ...options } = {}) {
  const editor = await startEditor(options);
  const file = editor.open(text, `file:///models/${name}`, languageId);
  await file.reaches(state);
  const titles = async (word, only = undefined) => (await file.actions(word, only)).map(({ title }) => title);
  const run = async (word, title) =>
    editor.run((await file.actions(word)).find((action) => action.title === title));
  return { editor, file, titles, run };
}

describe("a document's format", () => {
  test.each([
    ['a.LP', 'plaintext'],
    ['a.lp?revision=1', 'cplex'],
    ['a.poly', 'lp'],
  ])('%s in the language %s is an .lp file', async (name, languageId) => {
    const { file } = await opened(LOOSE, name, { languageId });
    expect(file.findings()).toEqual(['redundant far: x + y <= 9']);
  });

  test("lp_solve's file has findings and an outline, but no edits", async () => {
    const text = '/* plan */ max: x;\ncap: x + y <= 4;\nfar: x + y <= 9;\nx <= 7;\n';
    const { editor, file, titles } = await opened(text);
    expect(file.findings()).toEqual(['redundant far: x + y <= 9']);
    expect(await titles('far')).toEqual([]);
    expect(await titles('far', ['source.fixAll'])).toEqual([]);
    const outline = await file.ask('textDocument/documentSymbol');
    expect(outline.map(({ name }) => name)).toEqual(['x', 'cap', 'y', 'far', 'x <= 7']);
    await editor.execute('polymin.server.minimize', { uri: file.uri });
    await expect.poll(() => editor.messages.join()).toContain('lp_solve');
    expect(file.text).toBe(text);
  });

  test("another language's file gets one notice and nothing else", async () => {
    const { file, titles } = await opened('% colours\nnode(1..3).\n:- edge(X,Y).\n', 'a.lp', {
      state: 'foreign',
    });
    expect(file.diagnostics()).toMatchObject([{ code: 'foreign-file', severity: 3 }]);
    expect(await file.ask('textDocument/codeLens')).toEqual([]);
    expect(await file.ask('textDocument/documentSymbol')).toBeNull();
    expect(await file.hover('node')).toBeUndefined();
    expect(await titles('%')).toEqual([]);
  });
});

describe('bounds', () => {
  test('fix-all keeps them, and a second action removes them', async () => {
    const { editor, file, titles, run } = await opened(LOOSE);
    expect(await titles('far')).toEqual(['Remove far', 'Comment out far', 'Mark far as keep', KEEPING, FULL]);
    const actions = await file.actions('far', ['source']);
    expect(actions.map(({ title }) => title)).toEqual([KEEPING]);
    await editor.run(actions[0]);
    expect(file.text).toBe(LOOSE.replace(/ far.*\n/, ''));
    expect((await file.reaches()).text).toContain('1 unneeded bound kept');
    expect(await titles('x <= 7', ['source.fixAll'])).toEqual([]);
    await run('x <= 7', FULL);
    expect(file.text).not.toContain('7');
  });

  test('the setting makes them constraints like any other', async () => {
    const { editor, file, titles } = await opened(LOOSE);
    await editor.configure({ keepBounds: false });
    await expect.poll(file.findings).toEqual(['redundant far: x + y <= 9', 'redundant x <= 7']);
    expect(await titles('far')).not.toContain(FULL);
  });

  test('the full rewrite keeps the bound where a row says the same', async () => {
    const { editor, file } = await opened(
      lp(' cap: x + y <= 4\n twin: 2 x <= 2\n', 'Bounds\n x <= 1\n y <= 9\n'),
    );
    await editor.execute('polymin.server.minimize', { uri: file.uri, full: true });
    expect(file.text).toBe(lp(' cap: x + y <= 4\n', 'Bounds\n x <= 1\n'));
  });

  test('the chooser offers no option that would change one', async () => {
    const { file } = await opened(lp(' a: x + y <= 0\n b: x + 2 y <= 0\n c: 2 x + y <= 0\n'));
    const [{ options }] = (await file.ask('polymin/choices')).choices;
    expect(options.map(({ label }) => label).sort()).toEqual(['a and b', 'a and c', 'b and c']);
  });

  test('one that is forced still shows', async () => {
    const { file } = await opened(lp(' none: x <= 0\n top: y <= 1\n'));
    expect(
      file
        .diagnostics()
        .map(({ message }) => message)
        .join(),
    ).toContain('x is always 0');
  });
});

describe('hover', () => {
  test('on a variable, with its bounds', async () => {
    const { file } = await opened(sample('bakery.lp'));
    expect(await file.hover('cake(3) <= 60')).toMatch(
      /integer variable.*0 <= cake\(3\) <= 45.*strongly redundant/s,
    );
  });

  test("on any mention of an .mps file's row, with both sides of a range", async () => {
    const { file, titles } = await opened(sample('alloy.mps'), 'a.mps');
    expect(await file.hover('FURNACE            150')).toMatch(
      /redundant.*COPPER \+ 2 INGOTS \+ 1.2 SCRAP <= 150/s,
    );
    expect(await file.hover('TIN               0.06')).toMatch(/TIN_lower.*TIN_upper/s);
    expect(await titles('STOCK2              60')).toContain('Remove STOCK2');
  });
});

describe('the summary', () => {
  test('leads to the lines, and removes one family', async () => {
    const { editor, file } = await opened(sample('bakery.lp'));
    const entries = await file.ask('polymin/summary');
    const shelf = entries.find(({ label }) => label === 'shelf');
    expect(shelf.description).toBe('3 of 3 redundant');
    expect(file.textIn(shelf.children[1].range)).toBe('shelf(2): bread(2) + cake(2) <= 80');
    expect(entries.at(-1).children.map(({ label }) => label)).toEqual(['pies', 'tarts']);
    const before = file.text;
    await editor.run({ command: shelf.removal });
    expect(file.text).toBe(before.replace(/ shelf.*\n/g, ''));
    await editor.run({ command: entries.find(({ label }) => label === 'van').removal });
    expect(editor.messages.join()).toContain('The text has changed');
  });
});

describe('a conflict', () => {
  const OPEN = 'Open the conflict as a new file';

  test('can be relaxed, but by no preferred action and no fix-all', async () => {
    const { file, titles, run } = await opened(CONFLICT, 'a.lp', { state: 'empty' });
    expect(await titles('budget')).toEqual(expect.arrayContaining(['Relax budget to 6', OPEN]));
    expect((await file.actions('budget')).filter(({ isPreferred }) => isPreferred)).toEqual([]);
    expect(await titles('budget', ['source.fixAll'])).toEqual([]);
    expect(await titles('other')).toEqual([]);
    await run('budget', 'Relax budget to 6');
    expect(file.text).toBe(CONFLICT.replace('<= 4', '<= 6'));
  });

  test('opens as a file of its own in any editor', async () => {
    const capabilities = { ...CAPABLE, window: { showDocument: { support: true } } };
    const { editor, run } = await opened(CONFLICT, 'a.lp', { state: 'empty', capabilities });
    let shown;
    editor.connection.onRequest('window/showDocument', ({ uri }) => {
      shown = readFileSync(new URL(uri), 'utf8');
      rmSync(path.dirname(fileURLToPath(uri)), { recursive: true });
      return { success: true };
    });
    await run('budget', OPEN);
    expect(shown).toMatch(/demand.*budget/s);
    expect(shown).not.toContain('other:');
    await editor.open(shown, 'file:///models/conflict.lp').reaches('empty');
  });
});

test('a conversion says what it cannot hold', async () => {
  const { file } = await opened(sample('bakery.lp'));
  expect(await file.ask('polymin/losses', { target: 'mps' })).toEqual([expect.stringContaining('OBJSENSE')]);
  expect((await file.ask('polymin/losses', { target: 'ine' })).join()).toMatch(/integer.*objective/);
  const base64 = btoa(lp(' cap: x <= 4\n', 'Lazy Constraints\n late: y <= 1\n'));
  expect((await file.ask('polymin/import', { name: 'a.lp', base64 })).losses.join()).toContain('lazy');
});
