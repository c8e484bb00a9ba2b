// What only the screen shows, in Restricted Mode.
import assert from 'node:assert/strict';
import {
  hoverOver,
  lineWith,
  listEntry,
  openFile,
  placeCursor,
  retry,
  runCommand,
  showQuickFix,
  summaryEntry,
  summaryLens,
} from '../workbench/actions.mjs';
import { openWorkbench } from '../workbench/open.mjs';

describe('the workbench in Restricted Mode', () => {
  let workbench, page;
  before(async () => {
    workbench = await openWorkbench({
      restricted: true,
      files: { 'many.poly': `${'x <= 1\n'.repeat(600)}last: x <= 2\n` },
    });
    ({ page } = workbench);
    await page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  });
  after(() => workbench?.close());

  it('fades a redundant constraint, with its slack, and removes it by a quick fix', async () => {
    await openFile(page, 'house.poly');
    await summaryLens(page, '9 of 11 constraints needed');
    await lineWith(page, 'least slack 5').waitFor();
    await placeCursor(page, 'daylight');
    await showQuickFix(page, 'Remove daylight');
    await page.keyboard.press('Enter');
    await summaryLens(page, '9 of 10 constraints needed');
  });

  it("links a diagnostic's code to its documentation", async () => {
    await openFile(page, 'example-6-6.poly');
    await summaryLens(page, '2 of 3 constraints needed');
    const hover = await hoverOver(page, 'c1: -x1', 'c1', 'can only hold with equality');
    await hover.locator('a.code-link').click();
    const help = page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
    const heading = help.locator('h2#implicit-equality');
    await retry(async () =>
      assert(await heading.evaluate((h2) => Math.abs(h2.getBoundingClientRect().top) < 200)),
    );
    await page.locator('.tab', { hasText: 'Preview' }).click({ button: 'middle' });
  });

  it('fades what can go past the last underline', async () => {
    await openFile(page, 'many.poly');
    await summaryLens(page, '1 of 601 constraints needed');
    await page.keyboard.press('ControlOrMeta+End');
    const word = lineWith(page, 'last:').getByText('last');
    await retry(async () =>
      assert(Number(await word.evaluate((span) => getComputedStyle(span).opacity)) < 1),
    );
  });

  it('leaves the file as it is when the chooser is dismissed', async () => {
    await openFile(page, 'example-5-2.poly');
    await (await summaryLens(page)).getByText('Choose among 13 minimal representations').click();
    assert.match(await listEntry(page, 'Equalities among').innerText(), /13 options/);
    await page.keyboard.press('Escape');
    await page.locator('.monaco-diff-editor').waitFor({ state: 'hidden' });
    await summaryLens(page, '2 of 6 constraints needed');
  });

  it('applies the equalities that are picked', async () => {
    await runCommand(page, 'Choose a Minimal Representation');
    await listEntry(page, 'Equalities among').click();
    await listEntry(page, 'c2 and c4').click();
    await listEntry(page, 'keeps c2 and c4').waitFor();
    await listEntry(page, 'Apply').click();
    await summaryLens(page, '2 of 2 constraints needed');
    await lineWith(page, 'c4: -x2 = 0').waitFor();
  });

  it('leads from the summary to a line, and removes a family', async () => {
    await openFile(page, 'bakery.lp');
    await (await summaryLens(page, '17 of 24 constraints needed')).getByText('needed').click();
    await summaryEntry(page, '3 of 3 redundant').click();
    await summaryEntry(page, 'shelf(2)').click();
    await page.locator('.statusbar').getByText('Ln 12,').waitFor();
    const family = summaryEntry(page, '3 of 3 redundant');
    await family.hover();
    await family.getByLabel('Remove What Can Go').click();
    await page.locator('.part.panel').getByText('17 of 21 constraints needed').waitFor();
    await family.waitFor({ state: 'detached' });
  });

  it('asks before an export that cannot hold the integer variables', async () => {
    await runCommand(page, 'Export the System');
    await listEntry(page, '.ine').click();
    assert.match(await page.locator('.monaco-dialog-box').innerText(), /no integer variables/);
    await page.keyboard.press('Escape');
  });
});
