import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { asMarkdown } from '../../src/lsp/markup';
import { startEditor } from './editor';
import { TRIANGLE, WITH_FAR_ROW, WITH_TWIN } from './systems';

async function opened(text, options = {}) {
  const file = (await startEditor(options)).open(text);
  await file.reaches();
  return file;
}

async function hintsIn(file) {
  const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
  const hints = await file.ask('textDocument/inlayHint', { range });
  return hints.map(({ label, position }) => [label, position.line, position.character]);
}

const sample = (name) => readFileSync(new URL(`../../../samples/${name}.poly`, import.meta.url), 'utf8');

describe('hover', () => {
  test('on a constraint gives its status and the reason', async () => {
    const file = await opened(WITH_FAR_ROW);
    expect(await file.hover('far')).toMatch(
      /^`far`: \*\*not needed \(strongly redundant\)\*\*\n\n```text\nlow +-1 × \(y >= 0\).*\n```\n\nThe sum is stricter/s,
    );
    expect(await file.hover('slope')).toMatch(/needed.*Without it, `x = .*, y = .*` would be a solution/s);
    expect(await file.hover('comment')).toBeUndefined();
  });

  test('on a variable gives its exact range and the rows that set each end', async () => {
    const file = await opened('var x, y\na: 3x <= 1\nb: x >= -2\ny >= x\n');
    expect(await file.hover('x, y')).toMatch(
      /`-2 <= x <= 1\/3`.*least value set by `b`.*greatest value set by `a`/s,
    );
    expect(await file.hover('y\n')).toMatch(/`y >= -2`.*unbounded above/s);
    expect(await file.hover('x <= 1')).toMatch(/variable.*facet/s);
  });

  test('on a face gives its figures', async () => {
    const file = await opened(`${WITH_TWIN}face edge: slope\n`, { capabilities: {} });
    expect(await file.hover('edge')).toMatch(
      /^edge: face\ndimension 1.*slope and twin\ndegeneracy 1: .*\n2 minimal/s,
    );
  });

  test('on the first line explains the figures of the whole system', async () => {
    expect(await (await opened(WITH_TWIN)).hover('var')).toMatch(/not prime: .*size reduction 1: /s);
  });

  test('on a constant gives its value', async () => {
    const file = await opened('let cap = 40\nlet third = cap / 3\nx <= third\n');
    expect(await file.hover('cap')).toBe('`cap`: **constant**\n\n`cap = 40`');
    expect(await file.hover('third\n')).toContain('`third = 40/3`, or ≈13.3333');
  });

  test('on an .ine row gives it as an inequality, as does its inlay', async () => {
    const file = (await startEditor()).open('begin\n2 3 integer\n4 -1 -2\n0 1 0\nend\n', 'file:///a.ine');
    await file.reaches();
    expect(await file.hover('4 -1')).toContain('`x1 + 2x2 <= 4`');
    expect((await hintsIn(file)).map(([label]) => label)).toEqual(['c1: x1 + 2x2 <= 4', 'c2: x1 >= 0']);
  });

  test("never reads the user's text as markup", () => {
    const { value } = asMarkdown([{ name: '`[a](b)', status: 'face', lines: [['x[1](y) *z*']] }]);
    expect(value).toBe('`` `[a](b) ``: **face**\n\nx\\[1\\](y) \\*z\\*');
  });
});

test('inlay hints name the rows without a label, and give the least slack in the numbers as written', async () => {
  const file = await opened(
    `${WITH_FAR_ROW}x/2 + y/3 >= -1/4\n0 <= z <= 2; v, w >= 0\n`.replace('x, y', 'x, y, z, v, w'),
  );
  expect(await hintsIn(file)).toEqual([
    ['c5', 5, 17],
    ['c6, c7', 6, 11],
    ['c8, c9', 6, 22],
    ['least slack 1', 4, 11],
    ['least slack 1/4', 5, 17],
  ]);
});

describe('choices', () => {
  test('are independent, and each combination can be previewed', async () => {
    const file = await opened('a: x <= 1\nb: 2x <= 2\nc: y <= 0\nd: y >= 0\n');
    const { version, choices } = await file.ask('polymin/choices');
    const labels = choices.map(({ options }) => options.map(({ label }) => label));
    expect(labels.sort()).toEqual([
      ['a', 'b'],
      ['c', 'd'],
    ]);
    const selections = [0, 1].map((choice) => ({ choice, option: 1 }));
    expect((await file.ask('polymin/representation', { version, selections })).text).toBe(
      'b: 2x <= 2\nd: y = 0\n',
    );
  });

  test('of a face give a new text, and list its equalities with =', async () => {
    const file = await opened('a: x >= 0\nb: y >= 0 # polymin: keep\nc: x + y >= 0\nface corner: c\n');
    const { version, choices } = await file.ask('polymin/choices', { face: 'corner' });
    const descriptions = choices[0].options.map(({ description }) => description);
    expect(descriptions.toSorted()).toEqual(['x = 0; x + y = 0', 'x = 0; y = 0', 'y = 0; x + y = 0']);
    const selections = [{ choice: 0, option: descriptions.indexOf('x = 0; y = 0') }];
    const { text, edits } = await file.ask('polymin/representation', { version, selections, face: 'corner' });
    expect([text.split('\n\n').at(-1), edits]).toEqual(['a: x = 0\nb: y = 0\n', []]);
  });

  test('are refused for older text, and when they are not on the list', async () => {
    const file = await opened(WITH_TWIN);
    const unknown = { version: 1, selections: [{ choice: 0, option: 2 }] };
    await expect(file.ask('polymin/representation', unknown)).rejects.toThrow('no such choice');
    file.edit(TRIANGLE);
    await expect(file.ask('polymin/representation', { version: 1, selections: [] })).rejects.toThrow(
      'has changed',
    );
  });

  test("include all 13 of the paper's Example 5.2", async () => {
    const { choices } = await (await opened(sample('example-5-2'))).ask('polymin/choices');
    expect(choices.map(({ count, options }) => [count, options.length])).toEqual([['13', 13]]);
    const labels = choices[0].options.map(({ label }) => label);
    expect(labels).toEqual(labels.toSorted());
  });
});

test("a face's minimal representation comes as text, unless the face is empty", async () => {
  const file = await opened(`${WITH_FAR_ROW}face corner: left, low\nface none: far\n`);
  const text = await file.ask('polymin/faceText', { face: 'corner' });
  expect(text.split('\n').filter((line) => /^\w/.test(line))).toEqual([
    'var x, y',
    'left: x = 0',
    'low: y = 0',
  ]);
  await expect(file.ask('polymin/faceText', { face: 'none' })).rejects.toThrow('Face none has no solution');
});

test("the search's trace has its steps and the number of LPs", async () => {
  const trace = await (await opened(sample('example-5-1'))).ask('polymin/trace');
  expect(trace).toMatch(/\d+ LPs solved.*Legend.*T4 +the largest sets.*Step 1.*\{\{2,3,4\}\}/s);
});

describe('import and export', () => {
  const imported = async (name, bytes, format = undefined) =>
    (await startEditor()).connection.sendRequest('polymin/import', {
      name,
      base64: bytes.toString('base64'),
      format,
    });

  test('a file is read in its own encoding', async () => {
    const { text } = await imported(
      'PLAN.LP',
      Buffer.from('\ufeffmax\n x\nst\n cap: x <= 4\nend\n', 'utf16le'),
    );
    expect(text).toMatch(/^# Imported from PLAN.LP\n.*cap: x <= 4\n.*x >= 0\n$/s);
  });

  test('a packed file is read by the extension before .gz', async () => {
    const archive = gzipSync('max\n x\nst\n cap: x <= 4\nend\n');
    expect((await imported('plan.lp.gz', archive)).text).toContain('cap: x <= 4');
    await expect(imported('plan.lp.gz', archive.subarray(0, 20))).rejects.toThrow('cut short');
  });

  test('an error names its line, and an unknown extension asks for the format', async () => {
    const broken = Buffer.from('begin\n1 2 integer\n1 oops\nend\n');
    expect(await imported('a.txt', broken)).toBeNull();
    await expect(imported('a.txt', broken, 'ine')).rejects.toThrow('a.txt, line 3: ');
  });

  test('an export has every row', async () => {
    const text = await (await opened(WITH_FAR_ROW)).ask('polymin/export', { target: 'ine' });
    expect(text).toMatch(/begin\s+4 3 /);
  });

  test('an export that could not be read back is refused', async () => {
    const exported = (await opened('1e-9999x <= 1e9999\n')).ask('polymin/export', { target: 'lp' });
    await expect(exported).rejects.toThrow(/cannot be written as lp/);
  });
});

test("a setting selects the paper's search", async () => {
  const file = (await startEditor({ settings: { method: 'search' } })).open(WITH_FAR_ROW);
  expect((await file.reaches()).detail).toMatch(/by the paper's search with \d+ LPs/);
  expect(file.findings()).toEqual(['redundant far: x <= 3']);
});
