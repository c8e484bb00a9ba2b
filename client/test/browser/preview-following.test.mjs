import assert from 'node:assert/strict';
import { listEntry, placeCursor, runCommand } from '../workbench/actions.mjs';
import { openWorkbench } from '../workbench/open.mjs';
import { openPreview, previewOf, titled } from '../workbench/preview.mjs';

const TWINS = 'x >= 0\ny >= 0\nz >= 0\nfirst: x + y + z <= 1\nsecond: 2x + 2y + 2z <= 2\n';

describe('the preview beside a comparison', () => {
  let workbench, page;
  before(async () => {
    workbench = await openWorkbench({ files: { 'twins.poly': TWINS } });
    ({ page } = workbench);
  });
  after(() => workbench?.close());

  async function staysOnItsFile() {
    await page.locator('.monaco-diff-editor').waitFor();
    // A new picture shows that the preview still works, and is not merely slow to go blank.
    await previewOf(page).getByLabel('Third axis').selectOption('(none)');
    await titled(page, 'onto x, y');
    await previewOf(page).getByLabel('Third axis').selectOption('z');
    await titled(page, 'A solid with 4 vertices');
    const tabs = page.locator('.tab').filter({ hasText: /^Preview / });
    assert.deepEqual(await tabs.allInnerTexts(), ['Preview twins.poly']);
  }

  it('keeps its picture while a representation is chosen', async () => {
    await openPreview(page, 'twins.poly', 'A solid with 4 vertices');
    await runCommand(page, 'Polymin: Choose a Minimal Representation');
    await listEntry(page, 'Apply').waitFor();
    await staysOnItsFile();
    await listEntry(page, 'Apply').click();
    await page.locator('.tab').filter({ hasText: '↔' }).waitFor({ state: 'detached' });
    await previewOf(page).locator('#notes').getByText('4 of 4').waitFor();
    await placeCursor(page, 'x >= 0');
    await runCommand(page, 'File: Revert File');
  });

  it('keeps its picture while a variable is eliminated, and then draws what is left', async () => {
    await openPreview(page, 'twins.poly', 'A solid with 4 vertices');
    await runCommand(page, 'Polymin: Eliminate a Variable');
    await listEntry(page, /^z/).click();
    await listEntry(page, 'Apply').waitFor();
    await staysOnItsFile();
    await listEntry(page, 'Apply').click();
    await titled(page, 'A polygon with 3 vertices');
  });
});
