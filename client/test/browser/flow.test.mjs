// The way to the main job, with the extension installed: under development, VS Code times its lenses differently.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../../scripts/tools.mjs';
import { packageExtension } from '../../scripts/vsix.mjs';
import {
  BRIEFLY,
  hoverOver,
  lineWith,
  listEntry,
  openFile,
  placeCursor,
  retry,
  runCommand,
  summaryLens,
} from '../workbench/actions.mjs';
import { openWorkbench } from '../workbench/open.mjs';

const PACKED = gzipSync(readFileSync(path.join(ROOT, 'samples/bakery.lp')));

describe('the first minutes', () => {
  let workbench, page, home;
  before(async () => {
    home = mkdtempSync(path.join(tmpdir(), 'polymin-flow-'));
    workbench = await openWorkbench({
      extension: null,
      vsix: await packageExtension(path.join(home, 'polymin.vsix')),
      settings: { 'polymin.openPreview': true },
      files: { 'a.lp.gz': PACKED, 'cut.mps.gz': PACKED.subarray(0, 40) },
    });
    ({ page } = workbench);
  });
  after(async () => {
    await workbench?.close();
    rmSync(home, { recursive: true, force: true });
  });

  const notification = (text) => page.locator('.notification-list-item').filter({ hasText: text });
  const openPacked = (name) =>
    page.locator('.explorer-folders-view').getByText(name, { exact: true }).dblclick();

  const palette = (word) =>
    retry(async () => {
      await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill(`>${word}`, BRIEFLY);
      await listEntry(page, 'Polymin').waitFor(BRIEFLY);
      const rows = await page.locator('.quick-input-widget .monaco-list-row').allInnerTexts();
      await page.keyboard.press('Escape');
      await page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
      return rows.join('\n');
    });

  it('opens the preview beside the first file, and lists the commands that apply', async () => {
    await openFile(page, 'diet.poly');
    await page.locator('.tab', { hasText: 'Preview diet.poly' }).click();
    await summaryLens(page, 'Remove 2 redundant constraints');
    assert.match(await palette('Polymin'), /Remove Redundant Constraints/);
    assert.doesNotMatch(await palette('Polymin: Open'), /Polymin: Open.*(Face|Conflict)/);
  });

  it('removes in one click, and shows the new count though the focus has moved on', async () => {
    await placeCursor(page, 'energy');
    await hoverOver(page, 'bulk:', 'bulk', 'edundant');
    await page.keyboard.press('Escape');
    await page.mouse.move(0, 0);
    await (await summaryLens(page)).getByText('Remove 2 redundant constraints').click();
    await summaryLens(page, '5 of 5 constraints needed');
    await placeCursor(page, 'energy');
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText('soy >= -1');
    await page.keyboard.press('F1');
    await summaryLens(page, 'Remove 1 redundant constraint');
    await page.keyboard.press('Escape');
  });

  it('lists no finding of the saved text in a comparison', async () => {
    await runCommand(page, 'File: Compare Active File with Saved');
    await page.locator('.monaco-diff-editor .line-delete').first().waitFor();
    await page.locator('.tab', { hasText: /^diet\.poly\s*\d*$/ }).click();
    await placeCursor(page, 'energy');
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText('\nsoy >= -2');
    // The saved text, with two findings of its own, would have been analysed before this edit.
    await summaryLens(page, 'Remove 2 redundant constraints');
    await retry(async () =>
      assert.match(await page.locator('[id="status.problems"]').innerText(), /^\s*0\s+2\s*$/),
    );
  });

  it('opens a packed file with its findings, and offers a copy to edit', async () => {
    await openPacked('a.lp.gz');
    await (await summaryLens(page, '17 of 24 constraints needed')).getByText('Remove').click();
    assert.equal(await page.locator('.tab', { hasText: 'a.lp.gz' }).count(), 0);
    await notification('a.lp.gz is packed').getByText('Open an Unpacked Copy', { exact: true }).click();
    await page.locator('.tab.active', { hasText: 'Untitled' }).first().waitFor();
    await (await summaryLens(page, '17 of 24 constraints needed')).getByText('Remove').click();
    await summaryLens(page, /17 of (?!24)/);
    assert.deepEqual(readFileSync(path.join(workbench.folder, 'a.lp.gz')), PACKED);
  });

  it('follows a packed file that is written anew', async () => {
    await openPacked('a.lp.gz');
    await summaryLens(page, '17 of 24 constraints needed');
    writeFileSync(
      path.join(workbench.folder, 'a.lp.gz'),
      gzipSync('Maximize\n o: x\nSubject To\n fresh: x <= 1\nEnd\n'),
    );
    await lineWith(page, 'fresh').waitFor();
  });

  it('says why a damaged archive does not open', async () => {
    await openPacked('cut.mps.gz');
    await notification('cannot open cut.mps.gz. This gzip archive is').waitFor();
  });

  it('has ticked the steps of the walkthrough that were done', async () => {
    await runCommand(page, 'Welcome: Open Walkthrough');
    await listEntry(page, 'Get Started with Polymin').click();
    const ticked = page.locator('.getting-started-step .codicon.complete');
    await ticked.first().waitFor();
    assert.equal(await ticked.count(), 5);
  });
});
