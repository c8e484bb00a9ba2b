// Takes the screenshots of the preview in docs/images.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { placeCursor, runCommand } from '../test/workbench/actions.mjs';
import { openWorkbench } from '../test/workbench/open.mjs';
import { captioned, openPreview, previewOf, titled } from '../test/workbench/preview.mjs';
import { ROOT } from './tools.mjs';

const IMAGES = path.join(ROOT, 'docs/images');
const SHOTS = [
  { name: 'preview-light', colorScheme: 'light', file: 'diet.poly', title: 'unbounded', row: 'minerals' },
  { name: 'preview-dark', colorScheme: 'dark', file: 'house.poly', title: 'solid', row: 'roof_north' },
  { name: 'trade-off', colorScheme: 'light', file: 'trade-off.poly', title: 'polygon' },
];

mkdirSync(IMAGES, { recursive: true });
for (const { name, colorScheme, file, title, row } of SHOTS) {
  const { page, close } = await openWorkbench({
    settings: {
      'window.autoDetectColorScheme': true,
      'editor.minimap.enabled': false,
      'editor.fontSize': 12,
      'editor.scrollbar.vertical': 'hidden',
      'editor.scrollbar.horizontal': 'hidden',
      'editor.occurrencesHighlight': 'off',
      'editor.lightbulb.enabled': 'off',
      'breadcrumbs.enabled': false,
    },
    pageOptions: { viewport: { width: 1610, height: 780 }, deviceScaleFactor: 1.5, colorScheme },
  });
  try {
    await openPreview(page, file, title);
    await runCommand(page, 'View: Toggle Primary Side Bar Visibility');
    await page.locator('.explorer-folders-view').waitFor({ state: 'hidden' });
    const preview = previewOf(page);
    if (row) {
      await placeCursor(page, `${row}:`);
      await captioned(page, row);
    } else {
      await preview.getByLabel('Trade-off', { exact: true }).check();
      await titled(page, 'Trade-off');
    }
    await page.mouse.move(0, 0);
    await preview.getByText('Solving…').waitFor({ state: 'hidden' });
    await preview
      .locator(`#stage ${row ? '.lit' : '.best'}`)
      .first()
      .waitFor({ state: 'attached' });
    await page.locator('.part.editor').screenshot({ path: path.join(IMAGES, `${name}.png`) });
  } finally {
    await close();
  }
}
