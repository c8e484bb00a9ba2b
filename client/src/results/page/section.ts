// One table under its title, with its count and its buttons.
import type { SentTable } from '../../../../server/src/lsp/results/protocol';
import { grouped } from '../../../../server/src/model/numbers';
import { button, element } from '../../webview/elements';
import type { FromPage } from '../messages';
import { filterFor, sortedRows, type Sorting } from '../order';
import { createGrid } from './grid';
import { headHeightOf, ROW_HEIGHT } from './layout';

/** Tables share the height, but none shrinks to fewer rows than this. */
const FEWEST_LINES = 4;

/** What the user has chosen for a table. It outlasts another run of the command. */
export interface Choices {
  sortedBy?: { readonly heading: string; readonly direction: Sorting['direction'] };
  isCollapsed?: boolean;
}

export interface Section {
  readonly element: HTMLElement;
  filter(text: string): void;
}

interface Page {
  send(message: FromPage): void;
  showExact(text?: string): void;
}

export function createSection(table: SentTable, index: number, choices: Choices, page: Page): Section {
  const { title, columns } = table;
  const testOf = filterFor(table);
  const column = columns.findIndex(({ heading }) => heading === choices.sortedBy?.heading);
  let sorting =
    choices.sortedBy && column >= 0 ? { column, direction: choices.sortedBy.direction } : undefined;
  let sorted = sortedRows(table, sorting);
  let filter = '';
  let rows = sorted;

  /** Upwards, then downwards, and then as it came. */
  function sortBy(column: number): void {
    const last = sorting?.column === column ? sorting.direction : undefined;
    sorting = last === 'descending' ? undefined : { column, direction: last ? 'descending' : 'ascending' };
    choices.sortedBy = sorting && { heading: columns[column].heading, direction: sorting.direction };
    sorted = sortedRows(table, sorting);
    refresh();
  }

  const copy = (some: readonly number[]) =>
    page.send({ type: 'copy', table: index, rows: some, hasHeadings: some.length === rows.length });
  const grid = createGrid(table, `cell-${index}`, {
    sortBy,
    copy,
    select(row, column) {
      page.showExact(row === undefined ? undefined : table.rows[row].exact?.[column]);
      page.send({ type: 'select', table: index, row });
    },
    reveal: (place, takesFocus) => page.send({ type: 'reveal', place, takesFocus }),
  });
  const count = element('span', { class: 'count', role: 'status' });
  const twistie = button({ class: 'twistie', title }, [element('span', {}, [title])], () => {
    choices.isCollapsed = !choices.isCollapsed;
    refresh();
  });
  const tool = (text: string, label: string, onClick: () => void) =>
    button({ class: 'tool', title: label, 'aria-label': `${text} ${title}` }, [text], onClick);
  const section = element('section', {}, [
    element('div', { class: 'title' }, [
      element('h2', {}, [twistie]),
      count,
      tool('Copy', 'Copy the rows that are shown, with exact values', () => copy(rows)),
      tool('Save…', 'Save the rows that are shown', () => page.send({ type: 'save', table: index, rows })),
    ]),
    grid.element,
  ]);

  function refresh(): void {
    rows = sorted.filter(testOf(filter));
    const all = grouped(sorted.length);
    count.textContent = rows.length < sorted.length ? `${grouped(rows.length)} of ${all}` : all;
    twistie.setAttribute('aria-expanded', `${!choices.isCollapsed}`);
    grid.element.hidden = choices.isCollapsed ?? false;
    const heightOf = (lines: number) =>
      `calc(var(--title-height) + ${grid.element.hidden ? '0px' : `${headHeightOf(table) + lines * ROW_HEIGHT}px + var(--bar-height)`})`;
    section.style.minHeight = heightOf(Math.min(rows.length, FEWEST_LINES));
    section.style.maxHeight = heightOf(rows.length);
    grid.show(rows, sorting);
  }

  return {
    element: section,
    filter(text) {
      filter = text;
      refresh();
    },
  };
}
