// Follows docs/tutorial.md as a reader would. What is typed, clicked and expected comes from the page.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/tools.mjs';
import { hoverOver, lineWith, listEntry, openFile, retry, runCommand, summaryLens } from './actions.mjs';
import { titled } from './preview.mjs';

/** The settings of `npm start` that a reader would notice. */
export const START_SETTINGS = { 'polymin.openPreview': true, 'editor.minimap.enabled': false };

const MILLISECONDS_PER_KEY = 25;
/** Long enough for a suggestion to appear, which Enter might then accept. */
const MILLISECONDS_BEFORE_ENTER = 300;

/** Each numbered step, with its `.poly` blocks, its titles in bold, its quotations and its words in backticks. */
export function readSteps() {
  const text = readFileSync(path.join(ROOT, 'docs/tutorial.md'), 'utf8').replaceAll('\r\n', '\n');
  const matches = (source, pattern) => Array.from(source.matchAll(pattern), ([, inner]) => inner);
  return matches(text, /^## (\d\. [^]*?)(?=^## )/gm).map((section) => {
    const prose = section.replace(/^```[^]*?^```/gm, '').replaceAll('\n', ' ');
    return {
      heading: section.split('\n')[0],
      blocks: matches(section, /^```poly\n([^]*?)^```/gm),
      titles: matches(prose, /\*\*(.+?)\*\*/g),
      quotes: matches(prose, /"(.+?)"/g),
      code: matches(prose, /`(.+?)`/g),
    };
  });
}

/** The lines of the first editor, without hints, comments, declarations and blank lines. */
function constraintsOf(page) {
  return page
    .locator('.editor-instance .view-lines')
    .first()
    .evaluate((view) =>
      [...view.children]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) =>
          [...line.querySelectorAll('span > span:not([class*=dyn-rule])')]
            .map((token) => token.textContent.replaceAll('\u00a0', ' '))
            .join('')
            .trim(),
        )
        .filter((line) => /^(?!#|var ).+/.test(line)),
    );
}

const linesOf = (block) => block.trimEnd().split('\n');

function holds(page, lines) {
  return retry(async () => assert.deepEqual(await constraintsOf(page), lines));
}

/** Key by key, so that completion and the closing of brackets have their say. */
async function typeAtEnd(page, block) {
  const before = await constraintsOf(page);
  await page.locator('.editor-instance .monaco-editor').first().click();
  await page.keyboard.press('ControlOrMeta+End');
  for (const line of linesOf(block)) {
    await page.keyboard.type(line, { delay: MILLISECONDS_PER_KEY });
    await page.waitForTimeout(MILLISECONDS_BEFORE_ENTER);
    await page.keyboard.press('Enter');
  }
  await holds(page, [...before, ...linesOf(block)]);
}

/** With the pointer, so that a title beyond the editor's edge is missed as a reader would miss it. */
async function clickLens(page, title) {
  const link = (await summaryLens(page, title)).getByText(title, { exact: true });
  const { x, y, width, height } = await link.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

async function writeSystem(page, { blocks, titles, quotes, code }, look) {
  const [name] = code;
  await page.locator('.explorer-folders-view').hover();
  await page.locator('.part.sidebar').getByLabel(titles.shift(), { exact: true }).click();
  await page.locator('.explorer-folders-view input').fill(name);
  await page.keyboard.press('Enter');
  await page.locator(`.editor-instance .monaco-editor[data-uri$="/${name}"]`).waitFor();
  await page.keyboard.press('ControlOrMeta+b');
  await page.locator('.explorer-folders-view').waitFor({ state: 'hidden' });
  await look('empty');
  await typeAtEnd(page, blocks.shift());
  await runCommand(page, titles.shift());
  await titled(page, quotes.shift());
  await summaryLens(page, quotes.shift());
  await look('system');
}

async function addRedundant(page, { blocks, quotes }, look) {
  await typeAtEnd(page, blocks.shift());
  const sum = quotes.shift();
  await lineWith(page, quotes.shift()).waitFor();
  await titled(page, 'polygon');
  await hoverOver(page, 'paint:', 'paint', sum);
  await look('redundant');
  await hoverOver(page, 'orders:', 'orders', quotes.shift());
  await look('weak');
  await hoverOver(page, 'wood:', 'wood', quotes.shift());
  await look('facet');
  await page.mouse.move(0, 0);
}

async function removeRedundant(page, { titles, quotes }, look) {
  await clickLens(page, titles.shift());
  await summaryLens(page, quotes.shift());
  await titled(page, 'polygon');
  await look('minimal');
}

async function askTooMuch(page, { blocks, titles, quotes, code }, look) {
  await typeAtEnd(page, blocks.shift());
  await summaryLens(page, quotes.shift());
  await retry(async () => assert.equal(await page.locator('.squiggly-error').count(), 3));
  await look('conflict');
  const [wrong, right] = code.filter((word) => /^\d+$/.test(word));
  await lineWith(page, 'deal:').getByText(wrong).dblclick();
  await page.keyboard.type(right, { delay: MILLISECONDS_PER_KEY });
  await titled(page, quotes.shift());
  await hoverOver(page, 'deal:', 'deal', quotes.shift());
  await look('point');
  await page.mouse.move(0, 0);
  await clickLens(page, titles.shift());
  await holds(page, linesOf(blocks.shift()));
  await look('equalities');
}

async function chooseAmongAll(page, { blocks, titles, quotes, code }, look) {
  await runCommand(page, titles.shift());
  await listEntry(page, code[0]).waitFor();
  await look('samples');
  await listEntry(page, code[0]).click();
  await lineWith(page, 'Example 5.2').waitFor();
  await summaryLens(page);
  await look('paper');
  await runCommand(page, titles.shift());
  await page.getByPlaceholder(quotes.shift()).waitFor();
  await listEntry(page, titles[0]).waitFor();
  await look('choices');
  await listEntry(page, titles.shift()).click();
  const pair = titles.shift();
  await listEntry(page, pair).waitFor();
  await page.mouse.move(0, 0);
  await look('chooser');
  await listEntry(page, pair).click();
  await listEntry(page, `keeps ${pair}`).waitFor();
  await page.locator('.monaco-diff-editor .line-delete').first().waitFor();
  await look('pair');
  await listEntry(page, titles.shift()).click();
  await summaryLens(page, quotes.shift());
  await holds(page, linesOf(blocks.shift()));
  await look('chosen');
}

const WALK = [writeSystem, addRedundant, removeRedundant, askTooMuch, chooseAmongAll];

/** The first screen of `npm start`, in a workbench that has `START_SETTINGS`. */
export async function start(page) {
  await openFile(page, 'diet.poly');
  await titled(page, 'region');
}

/** Takes the step with this index. `look` gets the name of each moment at which a reader looks at the screen. */
export async function takeStep(page, index, look = () => {}) {
  const step = readSteps()[index];
  await WALK[index](page, step, look);
  assert.deepEqual([...step.blocks, ...step.titles, ...step.quotes], [], 'The walk leaves these untried.');
}
