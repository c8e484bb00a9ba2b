import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { keptConstraints, minimize, parse } from '../../src/api';
import { seededRandom } from '../../src/base/random';
import { absolute } from '../../src/exact/integer';
import { add, compare, multiply, rational } from '../../src/exact/rational';
import { negatedRow } from '../../src/exact/row';
import { readTable } from '../../src/formats/table/read';
import { readPoly } from '../../src/language/read';
import { systemOf } from '../../src/model/model';
import { toleranceIn } from '../../src/operations/tolerance';
import { polymin, useEmptyFolder, writeFiles } from '../cli/harness';
import { startEditor } from '../lsp/editor';
import { isEmpty, maximum, sameSet } from '../support/oracle';
import { seeded } from '../support/systems';

const SQUARE = '# A square\n0 <= x <= 1\n0 <= y <= 1\n';
const CORNER = 'corner: x + y <= 1.999999999999\n';
const GROWTH = /the set may have grown.*at most 1e-9 × \(\|b\| \+ max \|a_j\|\)/i;
const GRID = readFileSync(new URL('../../../samples/power-grid.poly', import.meta.url), 'utf8');

useEmptyFolder();

test('the command line drops a row that barely cuts only when asked, and says so', async () => {
  const input = SQUARE + CORNER;
  expect(await polymin('minimize -', { input })).toEqual({ exitCode: 0, output: input, errors: '' });
  const errors = expect.stringMatching(GROWTH);
  expect(await polymin('minimize - --tolerance 1e-9', { input })).toEqual({
    exitCode: 0,
    output: SQUARE,
    errors,
  });
  expect((await polymin('minimize - --tolerance 1e-14', { input })).output).toBe(input);
  writeFiles({ 'a.poly': input });
  const written = await polymin('minimize a.poly --tolerance 1e-9 --write --format json');
  expect([JSON.parse(written.output).kept, written.errors]).toEqual([[1, 2, 3, 4], errors]);
  expect(readFileSync('a.poly', 'utf8')).toBe(SQUARE);
});

test.each([
  ['a keep mark', `${SQUARE}${CORNER.trim()} # polymin: keep\n`],
  ['a face', `${SQUARE}${CORNER}face tip: corner\n`],
])('%s holds such a row', async (_, text) => {
  expect(await minimize(await parse(text), { tolerance: 1e-9 })).toBe(text);
});

test('no row goes on the strength of a user cut', async () => {
  const text =
    'min\n x\nst\n a: x + y <= 1\nuser cuts\n u: x + y <= 1.000000000001\nbounds\n x free\n y free\nend\n';
  const { kept } = await keptConstraints(await parse(text, { format: 'lp' }), { tolerance: 1e-9 });
  expect(kept).toContain(1);
});

test('the library takes a number or a fraction, also on a face, and tells of the growth', async () => {
  const system = await parse(SQUARE + CORNER);
  const notices = [];
  expect(await minimize(system, { tolerance: 1e-9, onNotice: (text) => notices.push(text) })).toBe(SQUARE);
  expect(notices).toEqual([expect.stringMatching(GROWTH)]);
  expect((await keptConstraints(system, { tolerance: '1/1000' })).kept).toEqual([1, 2, 3, 4]);
  expect((await keptConstraints(system, { tolerance: 0 })).kept).toEqual([1, 2, 3, 4, 5]);
  const wedge = await parse('z >= 0\nx <= 1 + z\ny <= 1\nx + y <= 1.999999999999\n');
  expect(await keptConstraints(wedge, { tolerance: 1e-9, face: [1] })).toEqual({
    kept: [1, 2, 3],
    equalities: [1],
  });
});

test.each(['-1e-9', 'small', '1/0', '1/2/3', '', 'NaN', 'Infinity'])(
  "'%s' is no tolerance",
  async (tolerance) => {
    const run = await polymin(['minimize', '-', `--tolerance=${tolerance}`], { input: SQUARE });
    expect(run).toMatchObject({ exitCode: 2, output: '', errors: expect.stringContaining('--tolerance') });
    await expect(minimize(await parse(SQUARE), { tolerance })).rejects.toMatchObject({ code: 'bad-option' });
  },
);

test('points take no tolerance, and an empty system stays empty', async () => {
  const options = { tolerance: 1e-9 };
  const points = await parse('x,y\n0,0\n1,1\n', { points: true });
  await expect(minimize(points, options)).rejects.toMatchObject({ code: 'bad-option' });
  await expect(minimize(await parse('x <= 0\nx >= 1e-20\n'), options)).rejects.toMatchObject({
    code: 'empty',
  });
});

test('the sample keeps one of each pair of near-copies', async () => {
  const system = await parse(GRID);
  expect((await keptConstraints(system)).kept).toHaveLength(8);
  expect((await keptConstraints(system, { tolerance: 1e-9 })).kept).toHaveLength(6);
});

test.each([false, true])('the editor offers it on a hint only (as the extension: %s)', async (extension) => {
  const editor = await startEditor({ extension });
  const file = editor.open(`${SQUARE}far: x <= 3\n${CORNER}`);
  await file.reaches();
  const offered = async (word, only?) =>
    (await file.actions(word, only)).filter(({ title }) => /grow/.test(title));
  expect([await offered('far'), await offered('corner', ['source.fixAll'])]).toEqual([[], []]);
  const [action] = await offered('corner');
  expect(action.title).toContain('1e-9 × (|b| + max |a_j|)');
  expect(action.isPreferred).toBeFalsy();
  await editor.run(action);
  expect(file.text).toBe(SQUARE);
  expect(editor.messages.at(-1)).toMatch(GROWTH);
});

test('a near-copy in a tall system gets the hint and the action', async () => {
  const far = Array.from({ length: 250 }, (_, k) => {
    const [a, b] = [Math.cos(k + 1), Math.sin(k + 1)];
    return `${a} x ${b < 0 ? '-' : '+'} ${Math.abs(b)} y <= 5\n`;
  });
  const roof = 'roof: x + y <= 1.5\n';
  const copy = 'copy: 1.0000000000000002 x + 0.9999999999999998 y <= 1.5\n';
  const text = SQUARE + roof + copy + far.join('');
  const { output } = await polymin('check -', { input: text });
  expect(output).toMatch(/copy.* is needed, but differs from an earlier constraint only in its last digits/);
  const editor = await startEditor();
  const file = editor.open(text);
  await file.reaches();
  await editor.run((await file.actions('copy')).find(({ title }) => /grow/.test(title)));
  expect([SQUARE + roof, SQUARE + copy]).toContain(file.text);
});

test('the action never applies to a text that has changed, even while it runs', async () => {
  const editor = await startEditor();
  const file = editor.open(SQUARE + CORNER);
  await file.reaches();
  const running = editor.run((await file.actions('corner')).find(({ title }) => /grow/.test(title)));
  await new Promise((resolve) => setTimeout(resolve));
  const changed = `${SQUARE}corner: x + y <= 1.5\n`;
  file.edit(changed);
  await running;
  expect(file.text).toBe(changed);
});

/** Rows through or near one point, with near-copies and sums that barely cut a corner. Few rows leave it unbounded. */
function noisyText(seed) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const names = ['x', 'y', 'z'].slice(0, pick([1, 2, 2, 3, 3]));
  const noise = () => pick([0, 0, 1e-15, 1e-12, 1e-9, 3e-9, 1e-3]) * (random() - 0.6);
  const rows = [];
  for (let count = pick([3, 6, 10]); rows.length < count;) {
    const [a, b] = [pick(rows), pick(rows)];
    const kind = a ? pick(['new', 'new', 'copy', 'sum', 'sum', 'opposite']) : 'new';
    if (kind === 'new') rows.push([...names.map(() => pick([-3, -1, 0, 1, 2])), pick([0, 1, 1, 5, 100])]);
    else if (kind === 'opposite') rows.push(a.map((value) => -value));
    else rows.push(a.map((value, k) => value + (kind === 'sum' ? b[k] : 0) + noise()));
  }
  const lines = rows.map((row) => {
    const left = names.map((name, k) => `${row[k] < 0 ? '-' : '+'} ${Math.abs(row[k])} ${name}`).join(' ');
    return `${left} ${random() < 0.06 ? '=' : '<='} ${row.at(-1)}${random() < 0.08 ? ' # polymin: keep' : ''}\n`;
  });
  return {
    text: `var ${names.join(', ')}\n${lines.join('')}`,
    tolerance: pick(['1e-9', '1e-9', '1e-13', '1/100']),
  };
}

function holdsWithin(system, row, tolerance) {
  const largest = row.coefficients.map(absolute).reduce((most, size) => (size > most ? size : most), 0n);
  const bound = add(rational(row.bound), multiply(tolerance, rational(absolute(row.bound) + largest)));
  const most = maximum(system, row);
  return most !== undefined && compare(most, bound) <= 0;
}

test('every dropped row holds within the bound, and what stays is minimal', async () => {
  let grown = 0;
  const property = fc.asyncProperty(fc.integer(), async (seed) => {
    const { text, tolerance } = noisyText(seed);
    const { model } = readPoly(text);
    const whole = systemOf(model);
    fc.pre(!isEmpty(whole));
    const { kept, equalities } = await keptConstraints(await parse(text), { tolerance });
    const having = (numbers) => ({
      ...whole,
      rows: numbers.map((number) => ({ ...whole.rows[number - 1], equality: equalities.includes(number) })),
    });
    const result = having(kept);
    expect(sameSet(whole, { ...whole, rows: [...whole.rows, ...result.rows] }), text).toBe(true);
    model.constraints.forEach(({ row, keep }, index) => {
      const sides = row.equality ? [row, negatedRow(row)] : [row];
      for (const side of sides) expect(holdsWithin(result, side, toleranceIn(tolerance)), text).toBe(true);
      if (keep) expect(kept).toContain(index + 1);
      // A written equality stays even where marked inequalities force it, as in any rewrite.
      else if (kept.includes(index + 1) && !(row.equality && text.includes('keep')))
        expect(sameSet(result, having(kept.filter((number) => number !== index + 1))), text).toBe(false);
    });
    const printed = readPoly(await minimize(await parse(text), { tolerance })).model;
    expect([printed.constraints.length, sameSet(systemOf(printed), result)]).toEqual([kept.length, true]);
    if (!sameSet(whole, result)) grown++;
  });
  await fc.assert(property, seeded(200));
  expect(grown).toBeGreaterThan(10);
});

test('the same holds for a tall table of noisy copies and corners', async () => {
  const property = fc.asyncProperty(fc.integer(), async (seed) => {
    const random = seededRandom(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const facets = Array.from({ length: 3 }, () => [0, 1, 2].map(() => random() - 0.5)).flatMap((normal) => [
      [...normal, 1],
      [...normal.map((value) => -value), 2],
    ]);
    const rows = Array.from({ length: 240 }, () => {
      const [a, b, share, noise] = [
        pick(facets),
        pick(facets),
        pick([0, random()]),
        pick([1e-15, 1e-12, 1e-9]),
      ];
      return a.map((value, k) => value + share * b[k] + noise * (random() - 0.5));
    });
    const text = `x,y,z,rhs\n${rows.join('\n')}`;
    const { kept } = await keptConstraints(await parse(text, { format: 'csv' }), { tolerance: 1e-9 });
    const whole = systemOf(readTable(text).model);
    const having = (numbers) => ({ ...whole, rows: numbers.map((number) => whole.rows[number - 1]) });
    expect(whole.rows.filter((row) => !holdsWithin(having(kept), row, toleranceIn('1e-9')))).toEqual([]);
    const isImplied = (number) =>
      holdsWithin(having(kept.filter((other) => other !== number)), whole.rows[number - 1], rational(0n));
    expect(kept.filter(isImplied)).toEqual([]);
    expect(kept.length).toBeLessThan(40);
  });
  await fc.assert(property, seeded(2));
});
