// The browser build, with the server and its threads in web workers, as on vscode.dev.
import assert from 'node:assert/strict';
import { WIDE_SYSTEM } from '../wide-system.mjs';
import { hoverOver, lineWith, openFile, runCommand, summaryLens } from '../workbench/actions.mjs';
import { openWebWorkbench } from '../workbench/web.mjs';

describe('the browser build', () => {
  let workbench;
  before(async () => (workbench = await openWebWorkbench({ files: { 'wide.poly': WIDE_SYSTEM.text } })));
  after(() => workbench?.close());

  it('shows diagnostics, explains them and applies the rewrite', async () => {
    const { page } = workbench;
    await openFile(page, 'house.poly');
    await summaryLens(page, '9 of 11 constraints needed');
    await page.locator('.squiggly-warning').nth(1).waitFor();
    assert.equal(await page.locator('.squiggly-warning').count(), 2);
    await hoverOver(page, 'var x, y, z', 'z', '0 <= z <= 6');

    await runCommand(page, 'Clean Up: Remove Redundant Constraints');
    await summaryLens(page, '9 of 9 constraints needed');
    await lineWith(page, 'daylight').waitFor({ state: 'detached' });
  });

  it('loads HiGHS for a system with many variables', async () => {
    await openFile(workbench.page, 'wide.poly');
    await summaryLens(workbench.page, WIDE_SYSTEM.summary);
  });
});
