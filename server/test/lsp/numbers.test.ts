import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startEditor } from './editor';

const FRACTION = /\d\/\d/;
const UNMARKED_DECIMAL = /(?<![\w.]|≈ ?-?)\d+\.\d/;
const WHOLE_FILE = { start: { line: 0, character: 0 }, end: { line: 1000, character: 0 } };

async function settled(editor, text) {
  const file = editor.open(text);
  await Promise.race([file.reaches(), file.reaches('empty')]);
  return file;
}

/** Without the line of exact values, which has fractions where no decimal is exact. */
async function allTexts(file, words) {
  const hovers = await Promise.all(words.map(file.hover));
  const hints = await file.ask('textDocument/inlayHint', { range: WHOLE_FILE });
  return [
    ...hovers.map((hover) => hover.replace(/^Exact values: .*/gm, '')),
    ...hints.map(({ label }) => label),
    ...file.diagnostics().map(({ message }) => message),
  ];
}

test.each([
  ['decimals', (tenths) => `${tenths / 10}`, 'r0: x <= 9.5', FRACTION],
  ['decimals and a fraction', (tenths) => `${tenths / 10}`, 'r0: 1/2 x <= 0.5', FRACTION],
  ['whole numbers', (tenths) => `${tenths}`, 'r0: x <= 9', UNMARKED_DECIMAL],
  ['fractions', (tenths) => `${tenths}/10`, 'r0: x <= 19/2', UNMARKED_DECIMAL],
])('nothing that is said of a random file of %s mixes styles', async (_, write, first, foreign) => {
  const editor = await startEditor();
  const number = fc.integer({ min: -30, max: 30 }).map(write);
  const row = fc.tuple(number, number, fc.integer({ min: -5, max: 60 }).map(write));
  let workings = 0;
  for (const rows of fc.sample(fc.array(row, { minLength: 6, maxLength: 6 }), { seed: 1, numRuns: 10 })) {
    const lines = rows.map(([a, b, bound], k) => `r${k + 1}: (${a}) * x + (${b}) * y <= ${bound}`);
    const file = await settled(editor, ['', first, ...lines].join('\n'));
    const texts = await allTexts(file, ['\n', 'x', 'y', 'r0', ...rows.map((_, k) => `r${k + 1}`)]);
    for (const text of texts) expect(text, file.text).not.toMatch(foreign);
    workings += texts.filter((text) => text.includes('```')).length;
    await file.close();
  }
  expect(workings).toBeGreaterThan(20);
});

test('the exact value of a rounded number is in the hover, and in the tooltip of an inlay', async () => {
  const file = await settled(await startEditor(), '\na: 3x <= 0.5\nfar: x <= 1\n');
  expect(await file.hover('far')).toMatch(/Exact values: `≈0.833333 is 5\/6`, `≈0.166667 is 1\/6`\.$/);
  expect(await file.hover('x <= 0.5')).toContain('Exact values: `≈0.166667 is 1/6`.');
  expect(await file.ask('textDocument/inlayHint', { range: WHOLE_FILE })).toMatchObject([
    { label: 'least slack ≈0.833333', tooltip: expect.stringContaining('exactly 5/6.') },
  ]);
});

test('a huge count is rounded, and the hover has it in full', async () => {
  const twins = Array.from({ length: 30 }, (_, k) => `x${k} <= 1; 2x${k} <= 2; 3x${k} <= 3`);
  const file = await settled(await startEditor(), `# twins\n${twins.join('\n')}`);
  expect(file.statuses.at(-1).detail).toBe('≈2.05891e14 minimal representations');
  expect(await file.hover('#')).toContain(`≈2.05891e14 is ${3n ** 30n}`);
});

test('a constant is shown as the file writes numbers', async () => {
  const editor = await startEditor();
  const hoverOf = async (value) =>
    (await settled(editor, `let rate = ${value}\nx <= 100 rate`)).hover('rate');
  expect(await hoverOf('0.5')).toMatch(/`rate = 0.5`$/);
  expect(await hoverOf('1/2')).toMatch(/`rate = 1\/2`$/);
});

test('a long working gives its totals, and no second count of what is left out', async () => {
  const names = Array.from({ length: 12 }, (_, k) => `y${k}`);
  const rows = names.map((name, k) => `e${k}: ${name} = x${k}\nu${k}: x${k} <= 1`);
  const file = await settled(await startEditor(), `\n${rows.join('\n')}\nmaximize ${names.join(' + ')}`);
  await file.ask('polymin/solve');
  const hover = await file.hover('maximize');
  expect(hover).toMatch(/^u0 .*\nu1 /m);
  expect(hover).toContain('12 inequalities and 12 equalities in all');
  expect(hover.match(/\d+ more(?! terms| variables)/g)).toEqual(['8 more']);
});

test('a slip in a name has a quick fix, which is in no fix-all', async () => {
  const editor = await startEditor();
  const file = await settled(editor, 'x1 + x2 <= 4\nx2 >= 0\nx2 >= -1\nx1 - X2 <= 1\n');
  await editor.run((await file.actions('X2', ['source.fixAll']))[0]);
  await file.reaches();
  expect(file.text).toBe('x1 + x2 <= 4\nx2 >= 0\nx1 - X2 <= 1\n');
  const fix = (await file.actions('X2')).find(({ title }) => title === "Change 'X2' to 'x2'");
  await editor.run(fix);
  expect(file.text).toBe('x1 + x2 <= 4\nx2 >= 0\nx1 - x2 <= 1\n');
});
