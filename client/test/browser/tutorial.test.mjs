// The tutorial, word for word, from the first screen of `npm start`.
import { openWorkbench } from '../workbench/open.mjs';
import { readSteps, start, START_SETTINGS, takeStep } from '../workbench/tutorial.mjs';

describe('the tutorial', function () {
  // Each step starts where the last one ended.
  this.bail(true);
  let workbench;
  before(async () => {
    workbench = await openWorkbench({ settings: START_SETTINGS });
    await start(workbench.page);
  });
  after(() => workbench?.close());

  for (const [index, { heading }] of readSteps().entries()) {
    it(heading, () => takeStep(workbench.page, index));
  }
});
