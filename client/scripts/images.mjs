// Makes the icon and the screenshots of docs/images, the latter in real VS Code.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  hoverOver,
  lineWith,
  listEntry,
  openFile,
  runCommand,
  summaryEntry,
  summaryLens,
} from '../test/workbench/actions.mjs';
import { launchChromium, openWorkbench } from '../test/workbench/open.mjs';
import { CACHE, ROOT } from './tools.mjs';
import { packageExtension } from './vsix.mjs';

const SETTINGS = {
  'workbench.activityBar.location': 'hidden',
  'window.autoDetectColorScheme': true,
  'window.commandCenter': false,
  'window.title': 'Polymin',
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.lightbulb.enabled': 'off',
  'editor.scrollbar.vertical': 'hidden',
  'diffEditor.renderSideBySide': false,
  'diffEditor.renderOverviewRuler': false,
  'editor.hover.above': false,
};

async function makeIcon() {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
  await page.goto(pathToFileURL(path.join(ROOT, 'client/media/icon.svg')).href);
  await page.screenshot({ path: path.join(ROOT, 'client/media/icon.png'), omitBackground: true });
  await browser.close();
}

async function photograph(name, sample, colorScheme, height, arrange) {
  const { page, close } = await openWorkbench({
    extension: null,
    vsix,
    settings: SETTINGS,
    pageOptions: { viewport: { width: 960, height }, deviceScaleFactor: 1.5, colorScheme },
  });
  try {
    await openFile(page, sample);
    await runCommand(page, 'View: Toggle Primary Side Bar Visibility');
    await lineWith(page, 'least slack').waitFor();
    await arrange(page);
    await page.waitForTimeout(1500);
    await page.screenshot({ path: path.join(ROOT, 'docs/images', name) });
  } finally {
    await close();
  }
}

await makeIcon();
mkdirSync(CACHE, { recursive: true });
// Installed, so that the title bar does not say that it is under development.
const vsix = await packageExtension(path.join(CACHE, 'images.vsix'));
await photograph('findings.png', 'production-plan.poly', 'dark', 820, async (page) => {
  const hover = await hoverOver(page, 'labour:', 'labour', 'sum');
  await hover.getByText('Quick Fix...').waitFor();
});
await photograph('chooser.png', 'production-plan.poly', 'light', 700, async (page) => {
  await (await summaryLens(page)).getByText('Choose among').click();
  await page.mouse.move(0, 0);
  await listEntry(page, 'Twins').waitFor();
  await page.locator('.monaco-diff-editor .line-delete').first().waitFor();
});
await photograph('model.png', 'bakery.lp', 'dark', 860, async (page) => {
  await (await summaryLens(page)).getByText('needed').click();
  await summaryEntry(page, 'Fixed variables').click();
  await summaryEntry(page, '3 of 3 redundant').hover();
});
