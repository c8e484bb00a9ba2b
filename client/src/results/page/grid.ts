// A table that draws only the cells in sight. Its roles and keys are those of the data grid of WAI-ARIA.
import type { Span } from '../../../../server/src/base/text';
import type { SentTable } from '../../../../server/src/lsp/results/protocol';
import { element, fill } from '../../webview/elements';
import type { Sorting } from '../order';
import { cellElement, placeNamed, placesOf } from './cell';
import { columnWidths, edgesOf, headHeightOf, headingLines, ROW_HEIGHT } from './layout';

/** The line of the headings. The rows that are shown are lines 0, 1, …. */
const HEADINGS = -1;
const SPARE_LINES = 8;
const SPARE_PIXELS = 200;

export interface GridListener {
  sortBy(column: number): void;
  /** The cursor is in this cell, or with no row among the headings. */
  select(row: number | undefined, column: number): void;
  reveal(place: Span, takesFocus: boolean): void;
  copy(rows: readonly number[]): void;
}

export interface Grid {
  readonly element: HTMLElement;
  /** Shows these rows in this order. The cursor stays on its row if that is among them. */
  show(rows: readonly number[], sorting?: Sorting): void;
}

export function createGrid(table: SentTable, id: string, listener: GridListener): Grid {
  const { columns } = table;
  const widths = columnWidths(table);
  const headHeight = headHeightOf(table);
  const edges = edgesOf(widths);
  const head = element('div', { role: 'rowgroup', class: 'head' });
  const body = element('div', { role: 'rowgroup', class: 'body' });
  const attributes = { 'aria-label': table.title, 'aria-colcount': columns.length, tabindex: 0 };
  const grid = element(
    'div',
    { role: 'grid', 'aria-readonly': 'true', 'aria-multiselectable': 'true', ...attributes },
    [head, body],
  );
  head.style.minWidth = body.style.minWidth = `${edges[columns.length]}px`;
  head.style.setProperty('--row-height', `${headHeight}px`);
  grid.style.setProperty('--row-height', `${ROW_HEIGHT}px`);

  let order: readonly number[] = [];
  let sorting: Sorting | undefined;
  let cursor = { line: HEADINGS, column: 0 };
  /** The first and the last line that the user has selected, in either order. */
  let selection: readonly [number, number] | undefined;
  /** How often the cursor's row has led to the source. Of several places, each time goes to the next. */
  let visits = 0;
  let drawn = '';

  const isSelected = (line: number) =>
    selection !== undefined && Math.min(...selection) <= line && line <= Math.max(...selection);

  function heading(column: number): HTMLElement {
    const text = columns[column].heading;
    const sort = sorting?.column === column ? sorting.direction : 'none';
    return element('div', { role: 'columnheader', 'aria-sort': sort, title: text }, [
      element('span', {}, [headingLines(columns[column]).join('\n')]),
    ]);
  }

  function lineElement(line: number, inSight: readonly number[]): HTMLElement {
    const cells = inSight.map((column, k) => {
      const cell =
        line === HEADINGS ? heading(column) : cellElement(columns[column], table.rows[order[line]], column);
      cell.id = `${id}-${line}-${column}`;
      cell.setAttribute('aria-colindex', `${column + 1}`);
      cell.classList.toggle('number', columns[column].hasNumbers);
      cell.classList.toggle('cursor', line === cursor.line && column === cursor.column);
      cell.style.width = `${widths[column]}px`;
      if (k > 0) cell.style.marginLeft = `${edges[column] - edges[inSight[k - 1] + 1]}px`;
      return cell;
    });
    const created = element('div', { role: 'row', 'aria-rowindex': line + 2 }, cells);
    if (line === HEADINGS) return created;
    created.setAttribute('aria-selected', `${isSelected(line)}`);
    created.classList.toggle('odd', line % 2 === 1);
    created.style.top = `${line * ROW_HEIGHT}px`;
    return created;
  }

  /** The cursor's cell is always there, for screen readers, and so is the first column, which does not scroll. */
  function draw(hasChanged = true): void {
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = grid;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_LINES);
    const end = Math.min(order.length, Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_LINES);
    const inSight = [...columns.keys()].filter(
      (k) =>
        k === 0 ||
        k === cursor.column ||
        (edges[k + 1] > scrollLeft - SPARE_PIXELS && edges[k] < scrollLeft + clientWidth + SPARE_PIXELS),
    );
    const extent = `${first} ${end} ${inSight.join()}`;
    if (!hasChanged && extent === drawn) return;
    drawn = extent;
    const lines = new Set(Array.from({ length: end - first }, (_, k) => first + k)).add(cursor.line);
    lines.delete(HEADINGS);
    fill(head, [lineElement(HEADINGS, inSight)]);
    fill(
      body,
      [...lines].sort((a, b) => a - b).map((line) => lineElement(line, inSight)),
    );
    grid.setAttribute('aria-activedescendant', `${id}-${cursor.line}-${cursor.column}`);
  }

  function scrollToCursor(): void {
    const { line, column } = cursor;
    const clamped = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most);
    if (line !== HEADINGS)
      grid.scrollTop = clamped(
        grid.scrollTop,
        headHeight + (line + 1) * ROW_HEIGHT - grid.clientHeight,
        line * ROW_HEIGHT,
      );
    const [least, most] = [edges[column + 1] - grid.clientWidth, Math.max(0, edges[column] - widths[0])];
    grid.scrollLeft = clamped(grid.scrollLeft, least, most);
  }

  function moveTo(toLine: number, toColumn: number, extendsSelection = false): void {
    const line = Math.min(Math.max(toLine, HEADINGS), order.length - 1);
    const column = Math.min(Math.max(toColumn, 0), columns.length - 1);
    if (line !== cursor.line) visits = 0;
    cursor = { line, column };
    selection = line === HEADINGS ? undefined : [extendsSelection && selection ? selection[0] : line, line];
    listener.select(line === HEADINGS ? undefined : order[line], column);
  }

  function activate(takesFocus: boolean): void {
    if (cursor.line === HEADINGS) return listener.sortBy(cursor.column);
    const places = placesOf(columns, table.rows[order[cursor.line]]);
    if (places.length > 0) listener.reveal(places[visits++ % places.length], takesFocus);
  }

  function targetOf(key: string, isJump: boolean): [number, number] | undefined {
    const { line, column } = cursor;
    const page = Math.max(1, Math.floor(grid.clientHeight / ROW_HEIGHT) - 2);
    const targets: Record<string, [number, number]> = {
      ArrowUp: [isJump ? HEADINGS : line - 1, column],
      ArrowDown: [isJump ? Infinity : line + 1, column],
      ArrowLeft: [line, column - 1],
      ArrowRight: [line, column + 1],
      PageUp: [Math.max(Math.min(line, 0), line - page), column],
      PageDown: [line + page, column],
      Home: isJump ? [0, column] : [line, 0],
      End: isJump ? [Infinity, column] : [line, Infinity],
    };
    // With Ctrl, these two turn to another tab.
    return isJump && key.startsWith('Page') ? undefined : targets[key];
  }

  grid.addEventListener('keydown', (event) => {
    const { key, shiftKey, altKey } = event;
    const hasControl = event.ctrlKey || event.metaKey;
    const letter = hasControl && !shiftKey ? key.toLowerCase() : undefined;
    const target = targetOf(key, hasControl);
    if (altKey) return;
    if (target) {
      moveTo(...target, shiftKey);
      scrollToCursor();
    } else if (key === 'Enter' || key === ' ') activate(key === 'Enter');
    else if (letter === 'a') selection = [0, order.length - 1];
    else if (letter === 'c') listener.copy(selection ? order.filter((_, line) => isSelected(line)) : order);
    else if (key === 'Escape' && selection) moveTo(HEADINGS, cursor.column);
    else return;
    // The workbench would act on the key as well.
    event.stopPropagation();
    event.preventDefault();
    draw();
  });

  grid.addEventListener('click', ({ target, shiftKey, detail }) => {
    const cell = target instanceof Element ? target.closest('[aria-colindex]') : null;
    const row = target instanceof Element ? target.closest('[aria-rowindex]') : null;
    if (!row || !(target instanceof Element)) return;
    const line = Number(row.getAttribute('aria-rowindex')) - 2;
    const column = cell ? Number(cell.getAttribute('aria-colindex')) - 1 : cursor.column;
    if (line === HEADINGS) return cell ? listener.sortBy(column) : undefined;
    moveTo(line, column, shiftKey);
    const isLink = target.matches('.link');
    const place = isLink ? placeNamed(columns[column], target.textContent) : table.rows[order[line]].place;
    if (place && !shiftKey) listener.reveal(place, detail > 1);
    draw();
  });
  grid.addEventListener('scroll', () => draw(false));
  new ResizeObserver(() => draw(false)).observe(grid);

  return {
    element: grid,
    show(rows, nextSorting) {
      const line = cursor.line === HEADINGS ? HEADINGS : rows.indexOf(order[cursor.line]);
      const hadRow = cursor.line !== HEADINGS;
      [order, sorting] = [rows, nextSorting];
      if (hadRow) moveTo(line, cursor.column);
      else selection = undefined;
      grid.setAttribute('aria-rowcount', `${rows.length + 1}`);
      body.style.height = `${rows.length * ROW_HEIGHT}px`;
      grid.scrollTop = 0;
      draw();
    },
  };
}
