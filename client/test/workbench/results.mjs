// What a user does with the results view.
import assert from 'node:assert/strict';
import { BRIEFLY, retry } from './actions.mjs';

/** The page of the results view, once it shows a table with this title. */
export function resultsOf(page, title) {
  return retry(async () => {
    for (const frame of page.frames()) {
      const grids = frame.getByRole('grid', { name: title, exact: true });
      if (frame !== page.mainFrame() && (await grids.count()) > 0) return frame;
    }
    throw new Error(`No results view shows the table ${title}.`);
  });
}

export function tableOf(results, title) {
  return results.getByRole('grid', { name: title, exact: true });
}

/** The texts of the cells that are drawn, row by row and without the headings. */
export function rowsOf(table) {
  const read = (grid) =>
    [...grid.querySelectorAll('.body [role=row]')].map((row) =>
      [...row.children].map((cell) => cell.textContent),
    );
  return table.evaluate(read, undefined, BRIEFLY);
}

/** Waits until the first column reads so. */
export function lists(table, names) {
  return retry(async () =>
    assert.deepEqual(
      (await rowsOf(table)).map(([name]) => name),
      names,
    ),
  );
}
