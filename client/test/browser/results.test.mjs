import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  BRIEFLY,
  listEntry,
  openFile,
  placeCursor,
  retry,
  runCommand,
  summaryLens,
} from '../workbench/actions.mjs';
import { openWorkbench } from '../workbench/open.mjs';
import { lists, resultsOf, rowsOf, tableOf } from '../workbench/results.mjs';
import { openWebWorkbench } from '../workbench/web.mjs';

const KITE = 'maximize gain: x + y\nleft: x >= 0\nlow: y >= 0\nsteep: 3x + y <= 31\nflat: y <= 9.5\n';
const HOSTILE_NAMES = ['<img/src=x>', '=1+1'];
const HOSTILE = `NAME\nROWS\n N cost\n L ${HOSTILE_NAMES[0]}\nCOLUMNS\n ${HOSTILE_NAMES[1]} ${HOSTILE_NAMES[0]} 1\nRHS\n rhs ${HOSTILE_NAMES[0]} 4\nENDATA\n`;
/** 2¹⁷ vertices. */
const CUBE = Array.from({ length: 17 }, (_, k) => `0 <= x${k + 1} <= ${k + 1}\n`).join('');

async function listVertices(page, name) {
  await runCommand(page, 'View: Close All Editor Groups');
  await page.locator('.tab').first().waitFor({ state: 'detached' });
  await openFile(page, name);
  await summaryLens(page);
  await runCommand(page, 'List the Vertices');
  const results = await resultsOf(page, 'Vertices');
  return { results, table: tableOf(results, 'Vertices') };
}

describe('the results view', () => {
  let workbench, page;
  const violations = [];
  before(async () => {
    workbench = await openWorkbench({
      files: { 'kite.poly': KITE, 'hostile.mps': HOSTILE, 'big.poly': CUBE },
      pageOptions: { permissions: ['clipboard-read', 'clipboard-write'] },
    });
    ({ page } = workbench);
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) violations.push(message.text());
    });
  });
  after(() => workbench?.close());
  afterEach(() => assert.deepEqual(violations, []));

  const cursorIsOnLine = (line) =>
    page.locator('.editor-instance .active-line-number').getByText(`${line}`, { exact: true }).waitFor();
  const clipboardHolds = (text) =>
    retry(async () => assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text));
  const heading = (table, name) => table.getByRole('columnheader', { name, exact: true });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  it('sorts numbers as numbers, filters, and copies what is shown with exact values', async () => {
    const { results, table } = await listVertices(page, 'kite.poly');
    assert.deepEqual((await rowsOf(table))[2], ['v3', '≈7.16667', '9.5', '≈16.6667', 'steep, flat']);
    await table.getByText('≈7.16667').hover();
    await table.locator('[title="43/6"]').waitFor();

    await heading(table, 'gain').click();
    await lists(table, ['v1', 'v2', 'v4', 'v3']);
    await heading(table, 'gain').click();
    await lists(table, ['v3', 'v4', 'v2', 'v1']);
    assert.equal(await heading(table, 'gain').getAttribute('aria-sort'), 'descending');

    await results.getByLabel('Filter the rows').fill('gain > 9.5');
    await lists(table, ['v3', 'v4']);
    await results.getByLabel('Filter the rows').fill('FLAT');
    await lists(table, ['v3', 'v2']);
    await results.getByText('2 of 4').waitFor();
    await results.getByLabel('Copy Vertices').click();
    await clipboardHolds(
      'Vertex\tx\ty\tgain\tTight constraints\nv3\t43/6\t9.5\t50/3\t"steep, flat"\nv2\t0\t9.5\t9.5\t"left, flat"\n',
    );
  });

  it('works by keyboard', async () => {
    const { results, table } = await listVertices(page, 'kite.poly');
    await retry(async () => {
      await press('ControlOrMeta+2');
      await table.and(results.locator(':focus')).waitFor(BRIEFLY);
    });
    await press('ArrowRight', 'Enter', 'Enter');
    await lists(table, ['v4', 'v3', 'v1', 'v2']);
    await press('ArrowDown', 'Shift+ArrowDown');
    assert.equal(await table.getByRole('row', { selected: true }).count(), 2);
    const active = await table.getAttribute('aria-activedescendant');
    assert.equal(await results.locator(`#${active}`).textContent(), '≈7.16667');
    await results.getByText('Exactly 43/6').waitFor();
    await press('ControlOrMeta+c');
    await clipboardHolds('v4\t31/3\t0\t31/3\t"low, steep"\nv3\t43/6\t9.5\t50/3\t"steep, flat"\n');

    await press('ControlOrMeta+f');
    await page.keyboard.type('low');
    await lists(table, ['v4', 'v1']);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await cursorIsOnLine(3);
  });

  it('saves a table as CSV, and the vertices as an .ext file', async () => {
    const { results } = await listVertices(page, 'kite.poly');
    async function saved(kind, name) {
      await results.getByLabel('Save… Vertices').click();
      await listEntry(page, kind).click();
      await retry(async () =>
        assert((await page.locator('.quick-input-box input').inputValue()).endsWith(name)),
      );
      await press('Enter');
      await page.locator('.statusbar').getByText(`Saved ${name}`).waitFor();
      return readFileSync(path.join(workbench.folder, name), 'utf8');
    }
    assert.match(
      await saved('exact values', 'kite-vertices.csv'),
      /^Vertex,x,y,gain,.*\nv3,43\/6,9.5,50\/3,/s,
    );
    assert.match(await saved('.ext', 'kite-vertices.ext'), /begin\n4 3 rational\n.* 1 43\/6 19\/2\n/s);
  });

  it('makes room for the preview, and lights the selected vertex in it', async () => {
    const { table } = await listVertices(page, 'kite.poly');
    await page.locator('.editor-actions').getByLabel('Open Preview to the Side').click();
    await page.locator('.editor-group-container').nth(2).waitFor();
    await retry(async () => {
      await table.getByText('v2').click(BRIEFLY);
      const captions = await Promise.all(
        page.frames().map((frame) => frame.locator('#caption').allTextContents()),
      );
      assert.match(captions.join(), /\(0, 9.5\)/);
    });
  });

  it('sets names as text, also for a spreadsheet', async () => {
    const { results, table } = await listVertices(page, 'hostile.mps');
    await heading(table, HOSTILE_NAMES[1]).waitFor();
    await table.getByText(HOSTILE_NAMES[0]).click();
    await cursorIsOnLine(4);
    assert.equal(await results.locator('img').count(), 0);
    await results.getByLabel('Copy Vertices').click();
    await retry(async () =>
      assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^Vertex\t'=1\+1\t/),
    );
  });

  it('draws only what is in sight of 131,072 rows', async () => {
    const { results, table } = await listVertices(page, 'big.poly');
    assert.equal(await table.getAttribute('aria-rowcount'), '131073');
    await heading(table, 'Vertex').click();
    await press('ControlOrMeta+End');
    await table.getByText('v131072').waitFor();
    assert((await rowsOf(table)).length < 60);
    await press('End');
    await heading(table, 'Tight constraints').waitFor();
    await results.getByLabel('Filter the rows').fill('x17 > 16');
    await results.getByText('65,536 of 131,072').waitFor();
  });

  it('reports an optimum with its prices, and the ranges on the optimal face', async () => {
    await listVertices(page, 'kite.poly');
    await runCommand(page, 'Solve, with Sensitivity');
    const constraints = tableOf(await resultsOf(page, 'Constraints'), 'Constraints');
    await constraints.getByText('flat').click();
    await cursorIsOnLine(5);
    await press('End');
    await heading(constraints, 'Allowable decrease').waitFor();

    await runCommand(page, 'Find the Range of Each Variable');
    await listEntry(page, 'The optimal face').click();
    const ranges = tableOf(await resultsOf(page, 'Ranges'), 'Ranges');
    assert.deepEqual((await rowsOf(ranges))[1], ['y', '9.5', '9.5', '0']);
  });

  it('is stale after an edit, still leads to the right line, and runs again in the same order', async () => {
    const { results, table } = await listVertices(page, 'kite.poly');
    await heading(table, 'gain').click();
    await placeCursor(page, 'left:', 'left');
    await press('Home');
    await page.keyboard.type('x <= 1\n');
    await results.getByText('Out of date').waitFor();
    await table.getByText('steep').first().click();
    await cursorIsOnLine(5);

    await results.getByRole('button', { name: 'Run Again' }).click();
    await results.locator('#banner').waitFor({ state: 'hidden' });
    assert.deepEqual(
      (await rowsOf(table)).map((cells) => cells[3]),
      ['0', '1', '9.5', '10.5'],
    );
  });
});

describe('the results view in the browser build', () => {
  let workbench;
  before(async () => (workbench = await openWebWorkbench({ files: { 'kite.poly': KITE } })));
  after(() => workbench?.close());

  it('lists the vertices', async () => {
    const { table } = await listVertices(workbench.page, 'kite.poly');
    await lists(table, ['v1', 'v2', 'v3', 'v4']);
  });
});
