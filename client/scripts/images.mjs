// Makes the icon and the screenshots of docs/images, the latter in real VS Code. Arguments name the series to take.
import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { openFile, placeCursor, runCommand, summaryEntry, summaryLens } from '../test/workbench/actions.mjs';
import { launchChromium, openWorkbench } from '../test/workbench/open.mjs';
import { captioned, openPreview, previewOf, titled } from '../test/workbench/preview.mjs';
import { resultsOf } from '../test/workbench/results.mjs';
import { readSteps, start, START_SETTINGS, takeStep } from '../test/workbench/tutorial.mjs';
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
  'editor.scrollbar.horizontal': 'hidden',
  'diffEditor.renderOverviewRuler': false,
};
const NARROW = { width: 1100, height: 680 };
const WIDE = { width: 1300, height: 720 };
const SETTLING_MILLISECONDS = 1200;

async function inWorkbench(viewport, { settings, files }, work) {
  mkdirSync(CACHE, { recursive: true });
  const { page, close } = await openWorkbench({
    // Installed, so that the title bar does not say that it is under development.
    extension: null,
    vsix: await packageExtension(path.join(CACHE, 'images.vsix')),
    files,
    settings: { ...SETTINGS, ...settings },
    pageOptions: { viewport, deviceScaleFactor: 1.25, colorScheme: 'light' },
  });
  try {
    await work(page);
  } finally {
    await close();
  }
}

/** Takes the editors alone, unless `part` is the whole page. */
async function photograph(page, name, part = page.locator('.part.editor')) {
  await page.waitForTimeout(SETTLING_MILLISECONDS);
  await part.screenshot({ path: path.join(ROOT, 'docs/images', `${name}.png`) });
}

async function toggleExplorer(page) {
  await runCommand(page, 'View: Toggle Primary Side Bar Visibility');
  await page.mouse.move(0, 0);
}

async function drawn(page, selector) {
  await previewOf(page).getByText('Solving…').waitFor({ state: 'hidden' });
  await previewOf(page).locator(`#stage ${selector}`).first().waitFor({ state: 'attached' });
}

async function photographLit(page, name, file, title, row) {
  await openPreview(page, file, title);
  await toggleExplorer(page);
  await placeCursor(page, `${row}:`);
  await page.mouse.move(0, 0);
  await captioned(page, row);
  await drawn(page, '.lit');
  await photograph(page, name);
  await toggleExplorer(page);
}

const SERIES = {
  async icon() {
    const browser = await launchChromium();
    const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
    await page.goto(pathToFileURL(path.join(ROOT, 'client/media/icon.svg')).href);
    await page.screenshot({ path: path.join(ROOT, 'client/media/icon.png'), omitBackground: true });
    await browser.close();
  },

  tutorial: () =>
    inWorkbench(NARROW, { settings: START_SETTINGS }, async (page) => {
      await start(page);
      for (const index of readSteps().keys()) {
        await takeStep(page, index, async (moment) => {
          if (moment === 'redundant' || moment === 'conflict') await photograph(page, moment);
          if (moment === 'chooser') await photograph(page, moment, page);
        });
      }
    }),

  guides() {
    const guide = readFileSync(path.join(ROOT, 'docs/guides/class.md'), 'utf8');
    const [, name, text] = guide.match(/^```poly (\S+)\s+([^]*?)^```/m);
    return inWorkbench(NARROW, { files: { [name]: text } }, async (page) => {
      await openPreview(page, name, 'polygon');
      await toggleExplorer(page);
      await drawn(page, '.best');
      await runCommand(page, 'Polymin: List the Vertices');
      await resultsOf(page, 'Vertices');
      await page.mouse.move(0, 0);
      await photograph(page, 'optimum');

      await runCommand(page, 'Polymin: Solve');
      await (await resultsOf(page, 'Constraints')).getByText('Shadow price').first().waitFor();
      await page.locator('.tab', { hasText: 'Preview' }).click({ button: 'middle' });
      await page.setViewportSize({ width: 800, height: 1060 });
      await page.mouse.move(0, 0);
      await photograph(page, 'results', page.locator('.editor-group-container', { hasText: 'Solution' }));

      await runCommand(page, 'View: Close All Editor Groups');
      await page.setViewportSize({ ...NARROW, height: 820 });
      await page.emulateMedia({ colorScheme: 'dark' });
      await toggleExplorer(page);
      await openFile(page, 'bakery.lp');
      await toggleExplorer(page);
      await (await summaryLens(page)).getByText('needed').click();
      await summaryEntry(page, 'Fixed variables').click();
      await summaryEntry(page, '3 of 3 redundant').hover();
      await photograph(page, 'model', page);
    });
  },

  preview: () =>
    inWorkbench(WIDE, { settings: { 'editor.fontSize': 12 } }, async (page) => {
      await photographLit(page, 'preview-light', 'diet.poly', 'unbounded', 'minerals');

      await openPreview(page, 'trade-off.poly', 'polygon');
      await toggleExplorer(page);
      await previewOf(page).getByLabel('Trade-off', { exact: true }).check();
      await titled(page, 'Trade-off');
      await page.mouse.move(0, 0);
      await drawn(page, '.best');
      await photograph(page, 'trade-off');
      await toggleExplorer(page);

      await page.emulateMedia({ colorScheme: 'dark' });
      await photographLit(page, 'preview-dark', 'house.poly', 'solid', 'roof_north');
    }),
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SERIES)) {
  if (!Object.hasOwn(SERIES, name)) throw new Error(`The series are ${Object.keys(SERIES).join(', ')}.`);
  await SERIES[name]();
}
