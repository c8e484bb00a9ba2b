import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { BRIEFLY, openFile, placeCursor, retry, runCommand } from '../workbench/actions.mjs';
import { openWorkbench } from '../workbench/open.mjs';
import {
  captioned,
  label,
  openPreview,
  placeOf,
  previewOf,
  reloadWindow,
  titled,
} from '../workbench/preview.mjs';
import { openWebWorkbench } from '../workbench/web.mjs';

describe('the preview', () => {
  let workbench, page;
  const violations = [];
  before(async () => {
    workbench = await openWorkbench({
      files: { 'long.poly': 'x >= 0\ny >= 0\n777 x + 3 y <= 1000\n', 'notes.txt': 'Notes' },
    });
    ({ page } = workbench);
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) violations.push(message.text());
    });
  });
  after(() => workbench?.close());
  afterEach(() => assert.deepEqual(violations, []));

  const cursorIsOnLine = (line, options) =>
    page.locator('.statusbar').getByText(`Ln ${line},`).waitFor(options);
  const drawn = (selector) =>
    previewOf(page).locator(`#stage ${selector}`).first().waitFor({ state: 'attached' });
  const placeInStage = (text) =>
    retry(() => label(page, text).evaluate((node) => `${node.getAttribute('x')} ${node.getAttribute('y')}`));

  /** Clicks where `find` says, which may change while the layout settles. */
  const clickLeadsTo = (line, find) =>
    retry(async () => {
      const { x, y } = await find();
      await page.mouse.click(x, y);
      await cursorIsOnLine(line, BRIEFLY);
    });

  it('draws a polygon with a line style for each status, and navigates both ways', async () => {
    const preview = await openPreview(page, 'invariant-set.poly', 'A polygon with 6 vertices');
    await label(page, '(4, -1)').waitFor();
    for (const style of ['facet', 'duplicate', 'weakly-redundant', 'strongly-redundant'])
      await drawn(`.${style}`);
    assert.deepEqual(await preview.locator('#legend li').allTextContents(), [
      'solutions',
      'needed',
      'duplicate',
      'weakly redundant',
      'strongly redundant',
    ]);

    await placeCursor(page, 'velocity[0]', '-2');
    await captioned(page, 'velocity[0].1: needed, tight on a segment');
    await drawn('.lit');
    await preview.locator('#legend').getByText('points to the allowed side').waitFor();
    await clickLeadsTo(18, () => placeOf(page, 'force[1].2'));
    await captioned(page, /^force\[1\]\.2: weakly redundant, tight on a point$/);
  });

  it('lights the optimal face with its level line, and follows an edit of the objective', async () => {
    const preview = await openPreview(page, 'best-plans.poly', 'A polygon');
    await preview.getByText('The maximum of profit is 180, on an edge.').waitFor();
    for (const part of ['.best', '.level']) await drawn(part);
    await label(page, 'profit = 180').waitFor();
    await placeCursor(page, 'maximize', '30');
    await page.keyboard.press('End');
    await page.keyboard.type(' + 30 windows');
    await preview.getByText('The maximum of profit is 360, at one point.').waitFor();
    await runCommand(page, 'File: Revert File');
    await preview.getByText('The maximum of profit is 180').waitFor();
    await preview.getByLabel('Optimum').uncheck();
    await preview.locator('#stage .level').waitFor({ state: 'detached' });
    await preview.getByLabel('Optimum').check();
    await drawn('.level');
  });

  it('lights the efficient faces on the set, and draws their trade-off', async () => {
    const preview = await openPreview(page, 'trade-off.poly', 'A polygon');
    await preview.getByText('2 maximal efficient faces for cost and smoke.').waitFor();
    await drawn('.best');
    await preview.getByLabel('Trade-off', { exact: true }).check();
    await titled(page, 'Trade-off of cost and smoke: 3 corners');
    for (const text of ['cost', 'smoke', '(34, 18)']) await label(page, text).waitFor();
    await clickLeadsTo(9, () => placeOf(page, 'reserve'));
    await preview.getByLabel('Trade-off', { exact: true }).uncheck();
    await titled(page, 'A polygon');
  });

  it('zooms, moves and goes to a line by keyboard alone', async () => {
    const preview = await openPreview(page, 'invariant-set.poly', 'A polygon');
    const placeAfter = async (key) => {
      await preview.locator('#stage').press(key);
      await preview.locator('#stage').evaluate(() => new Promise(requestAnimationFrame));
      return placeInStage('(2, -2)');
    };
    // The panel may still be finding its size.
    await retry(async () => {
      const first = await placeAfter('0');
      for (const key of ['+', 'ArrowLeft']) {
        assert.notEqual(await placeAfter(key), first);
        assert.equal(await placeAfter('0'), first);
      }
    });
    await preview.getByText('Constraints', { exact: true }).press('Enter');
    for (const key of ['Tab', 'End', 'Enter']) await page.keyboard.press(key);
    await cursorIsOnLine(23);
  });

  it('shows an unbounded region as open, and follows edits without passing off an old picture', async () => {
    const preview = await openPreview(page, 'diet.poly', 'An unbounded region with 4 vertices');
    await drawn('.open');
    assert.equal(await preview.locator('#stage .vertex').count(), 4);

    await placeCursor(page, 'soy >= 0');
    await page.keyboard.press('End');
    await page.keyboard.insertText('; oats + soy <=');
    await preview.locator('[data-stale] #notice').getByText('Out of date · not analysed: 1 error').waitFor();
    await page.keyboard.insertText(' 10');
    await titled(page, 'A polygon with 6 vertices');
    await label(page, '(10, 0)').waitFor();
    await page.keyboard.insertText('/10');
    await titled(page, 'The system has no solution');
    await drawn('.conflict');
    await runCommand(page, 'File: Revert File');
    await titled(page, 'An unbounded region');
  });

  it('turns a solid, lights a plane and a face, and goes from a side to its line', async () => {
    const preview = await openPreview(page, 'house.poly', 'A solid with 10 vertices');
    await placeCursor(page, 'daylight');
    await captioned(page, 'daylight: strongly redundant');
    await drawn('.plane');
    await placeCursor(page, 'face ridge', 'ridge');
    await captioned(page, 'face ridge: a segment');
    await drawn('.lit');

    await clickLeadsTo(12, async () => {
      const [a, b] = [await placeOf(page, '(10, 6, 3)'), await placeOf(page, '(0, 6, 0)')];
      return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    });
    await captioned(page, 'north: needed, tight on a polygon with 4 vertices');

    const before = await placeInStage('(10, 0, 0)');
    const { x, y, width, height } = await preview.locator('#stage').boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 120, y + height / 2, { steps: 3 });
    await page.mouse.up();
    await retry(async () => assert.notEqual(await placeInStage('(10, 0, 0)'), before));
  });

  it('paints the solid as SVG when the graphics context is lost, or there is none', async () => {
    const preview = await openPreview(page, 'house.poly', 'A solid');
    await label(page, '(7, 3, 6)').waitFor();
    await preview.locator('#stage').evaluate((stage) => {
      stage.querySelector('canvas')?.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
    });
    await drawn('.set');
  });

  it('follows a change of theme, and opens its file again once that is closed', async () => {
    const preview = await openPreview(page, 'diet.poly', 'An unbounded region');
    const colour = () => preview.locator('#stage .set').getAttribute('fill');
    const before = await colour();
    await runCommand(page, 'Preferences: Toggle between Light/Dark Themes');
    await retry(async () => assert.notEqual(await colour(), before));

    await page.locator('.tab').filter({ hasText: /^diet/ }).click({ button: 'middle' });
    await page.locator('.editor-instance .monaco-editor').waitFor({ state: 'detached' });
    await clickLeadsTo(8, () => placeOf(page, 'protein'));
    await captioned(page, 'protein: needed');
  });

  const tabs = (name) => page.locator('.tab').filter({ hasText: `Preview ${name}` });
  /** The explorer opens a file in the active group, which must not be the preview's. */
  async function switchTo(name) {
    await page.locator('.editor-instance .monaco-editor').first().click();
    await openFile(page, name);
  }

  it('rounds long fractions, and writes them in full or no labels at all on request', async () => {
    const preview = await openPreview(page, 'long.poly', 'A polygon');
    await label(page, '(≈1.287, 0)').waitFor();
    await preview.getByLabel('Exact').check();
    await label(page, '(1000/777, 0)').waitFor();
    await preview.getByLabel('Labels').uncheck();
    await preview.locator('#stage .vertex, #stage .name').first().waitFor({ state: 'detached' });
  });

  it('follows the active file unless it is locked, and keeps the axes of each', async () => {
    const preview = await openPreview(page, 'house.poly', 'A solid');
    await preview.getByLabel('Third axis').selectOption('(none)');
    await titled(page, 'onto x, y');
    await switchTo('diet.poly');
    await titled(page, 'An unbounded region');
    await switchTo('notes.txt');
    assert.equal(await tabs('diet.poly').count(), 1);
    await switchTo('house.poly');
    await titled(page, 'onto x, y');

    await preview.getByLabel('Lock').check();
    await switchTo('diet.poly');
    await page.locator('.editor-actions').getByLabel('Open Preview to the Side').click();
    await tabs('diet.poly').waitFor();
    assert.equal(await tabs('house.poly').count(), 1);
  });

  for (const [from, to, isLocked] of [
    ['house.poly', 'home.poly', false],
    ['home.poly', 'house.poly', true],
  ]) {
    it(`follows a rename with its axes${isLocked ? ', even when locked' : ''}`, async () => {
      const preview = await openPreview(page, from, 'A solid');
      await preview.getByLabel('Third axis').selectOption('(none)');
      await titled(page, 'onto x, y');
      await preview.getByLabel('Lock').setChecked(isLocked);
      await switchTo(from);
      const explorer = page.locator('.explorer-folders-view');
      await retry(async () => {
        await explorer.getByText(from, { exact: true }).click(BRIEFLY);
        await page.keyboard.press('F2');
        await explorer.locator('input').fill(to, BRIEFLY);
      });
      await page.keyboard.press('Enter');
      await tabs(to).waitFor();
      await titled(page, 'onto x, y');
      await placeCursor(page, 'east:');
      await captioned(page, 'east: needed');
    });
  }

  it('projects six variables onto those picked, exports that, and keeps it through a reload', async () => {
    const preview = await openPreview(
      page,
      'transport.poly',
      'Projection of 6 variables onto north_a, north_b',
    );
    await placeCursor(page, 'south_mill');
    await captioned(page, /south_mill: needed, tight on a polygon .*projected/);
    await clickLeadsTo(16, () => placeOf(page, 'bridge'));

    const title = 'onto north_a, north_b, south_c: a solid with 10 vertices';
    await preview.getByLabel('Third axis').selectOption('south_c');
    await titled(page, title);

    await preview.getByLabel('Export picture').click();
    await retry(async () =>
      assert.match(await page.locator('.quick-input-box input').inputValue(), /transport\.svg$/),
    );
    await page.locator('.quick-input-box input').press('Enter');
    await retry(() =>
      assert.match(readFileSync(path.join(workbench.folder, 'transport.svg'), 'utf8'), new RegExp(title)),
    );

    await reloadWindow(page);
    await titled(page, title);
    await placeCursor(page, 'contract');
    await captioned(page, 'contract: strongly redundant');
  });
});

describe('the preview in the browser build', () => {
  let workbench;
  before(async () => (workbench = await openWebWorkbench()));
  after(() => workbench?.close());

  it('draws a projection, and lights the constraint at the cursor', async () => {
    const { page } = workbench;
    await openPreview(page, 'transport.poly', 'a polygon with 5 vertices');
    await placeCursor(page, 'bridge:');
    await captioned(page, 'bridge: needed');
  });
});
