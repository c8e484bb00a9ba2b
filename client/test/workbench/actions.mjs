// What a user does in the workbench. Each helper waits for what it needs, and none sleeps for a fixed time.
import { PATIENCE_MILLISECONDS } from './open.mjs';

/** How long one attempt inside `retry` may wait. */
export const BRIEFLY = { timeout: 3000 };

/** The workbench drops a key or a hover that comes too early, so some steps must be tried again. */
export async function retry(attempt) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

export function listEntry(page, label) {
  return page.locator('.quick-input-widget .monaco-list-row').filter({ hasText: label }).first();
}

/** Runs a command of the palette, by its title or a part of it. */
export async function runCommand(page, title) {
  await page.locator('.monaco-workbench .statusbar').waitFor();
  await retry(async () => {
    await page.keyboard.press('Escape');
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(`>${title}`, BRIEFLY);
    await listEntry(page, title).waitFor(BRIEFLY);
    // A click that times out may still have landed, and the command must not run twice.
    await listEntry(page, title).click({ timeout: PATIENCE_MILLISECONDS / 3 });
  });
}

/** Opens a file at the top of the workspace, from the explorer. */
export async function openFile(page, name) {
  await retry(async () => {
    await page.locator('.explorer-folders-view').getByText(name, { exact: true }).dblclick(BRIEFLY);
    await page
      .locator(`.editor-instance .monaco-editor[data-uri$="/${name}"] .view-line`)
      .first()
      .waitFor(BRIEFLY);
  });
}

/** The first visible line of an editor that holds the text. */
export function lineWith(page, text) {
  return page.locator('.editor-instance .view-line').filter({ hasText: text }).first();
}

/** Where on the screen `word` starts, in the line that holds `lineText`. */
export function pointOf(page, lineText, word = lineText) {
  return lineWith(page, lineText).evaluate((line, word) => {
    let offset = line.textContent.replaceAll('\u00a0', ' ').indexOf(word);
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && offset >= walker.currentNode.length) offset -= walker.currentNode.length;
    const range = new Range();
    range.setStart(walker.currentNode, offset);
    range.setEnd(walker.currentNode, offset + 1);
    const { x, y, width, height } = range.getBoundingClientRect();
    return { x: x + width / 3, y: y + height / 2 };
  }, word);
}

export async function placeCursor(page, lineText, word) {
  const { x, y } = await pointOf(page, lineText, word);
  await page.mouse.click(x, y);
}

/** Hovers until the hover holds `expected`, and gives its locator. */
export function hoverOver(page, lineText, word, expected) {
  return retry(async () => {
    await page.mouse.move(0, 0);
    const { x, y } = await pointOf(page, lineText, word);
    await page.mouse.move(x, y, { steps: 3 });
    const hover = page.locator('.monaco-hover:visible').filter({ hasText: expected });
    await hover.waitFor(BRIEFLY);
    return hover;
  });
}

/** Opens the quick fixes at the cursor, and gives the locator of the one with this title. */
export function showQuickFix(page, title) {
  return retry(async () => {
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+.');
    const fix = page.locator('.action-widget .monaco-list-row').filter({ hasText: title }).first();
    await fix.waitFor(BRIEFLY);
    return fix;
  });
}

/** An entry of the summary by family. */
export function summaryEntry(page, text) {
  return page.locator('.part.panel .monaco-list-row').filter({ hasText: text }).first();
}

/** Waits until the code lens holds the text, which says that the analysis has ended. Gives its locator. */
export async function summaryLens(page, text = ' needed') {
  const lens = page.locator('.codelens-decoration:visible').filter({ hasText: text });
  await lens.waitFor();
  return lens;
}
