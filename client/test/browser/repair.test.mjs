// "Make It Feasible…", from the quick fix to undo.
import {
  lineWith,
  listEntry,
  openFile,
  placeCursor,
  showQuickFix,
  summaryLens,
} from '../workbench/actions.mjs';
import { openWorkbench } from '../workbench/open.mjs';
import { lists, resultsOf, tableOf } from '../workbench/results.mjs';

const PLAN = `hours[1]: 2x <= 4 # the day shift
hours[2]: 2y <= 6
demand: x + y >= 10

stock: z <= 1
order: 2z >= 5
`;

describe('a repair', () => {
  let workbench, page;
  before(async () => {
    workbench = await openWorkbench({ files: { 'plan.poly': PLAN } });
    ({ page } = workbench);
  });
  after(() => workbench?.close());

  const previewShows = (text) =>
    page.locator('.editor.modified .view-line').filter({ hasText: text }).waitFor();

  it('is shown first, gives way to a row that is held, and is undone in one step', async () => {
    await openFile(page, 'plan.poly');
    await summaryLens(page, 'no solution');
    await placeCursor(page, 'stock');
    await showQuickFix(page, 'Make It Feasible…');
    await page.keyboard.press('Enter');
    await previewShows('x + y >= 5');

    await listEntry(page, 'Hold demand').click();
    await previewShows('2x <= 14');
    await listEntry(page, 'Hold the family hours').click();
    await listEntry(page, 'Nothing that may move helps').waitFor();
    await listEntry(page, 'Release the family hours').click();
    await listEntry(page, 'Apply').click();

    const results = await resultsOf(page, 'Changes');
    await lists(tableOf(results, 'Changes'), ['hours[1]', 'stock']);
    await lineWith(page, '2x <= 14').waitFor();
    await summaryLens(page, 'constraints needed');

    await placeCursor(page, 'demand');
    await page.keyboard.press('ControlOrMeta+z');
    await lineWith(page, '2x <= 4').waitFor();
    await lineWith(page, 'stock: z <= 1').waitFor();
  });
});
