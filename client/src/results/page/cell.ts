// One cell of a grid. Its text is only ever set as text.
import type { Span } from '../../../../server/src/base/text';
import type { SentColumn, SentRow } from '../../../../server/src/lsp/results/protocol';
import { element } from '../../webview/elements';
import { exactText } from '../cells';

const LONGEST_TOOLTIP = 1000;
const MOST_LINKS = 100;

const placesByName = new WeakMap<SentColumn, ReadonlyMap<string, Span>>();

export function placeNamed(column: SentColumn, name: string): Span | undefined {
  const places = placesByName.get(column) ?? new Map(column.places);
  placesByName.set(column, places);
  return places.get(name);
}

/** The row's own place, or those of the constraints that it lists. */
export function placesOf(columns: readonly SentColumn[], { cells, place }: SentRow): Span[] {
  if (place) return [place];
  return columns.flatMap((column, k) =>
    column.places ? cells[k].split(', ').flatMap((name) => placeNamed(column, name) ?? []) : [],
  );
}

function linked(column: SentColumn, text: string): (Node | string)[] {
  const names = text.split(', ');
  const links = names
    .slice(0, MOST_LINKS)
    .map((name) => (placeNamed(column, name) ? element('span', { class: 'link' }, [name]) : name));
  const rest = names.length > MOST_LINKS ? [names.slice(MOST_LINKS).join(', ')] : [];
  return [...links, ...rest].flatMap((piece, k) => (k > 0 ? [', ', piece] : [piece]));
}

export function cellElement(column: SentColumn, row: SentRow, index: number): HTMLElement {
  const text = row.cells[index];
  const role = index === 0 ? 'rowheader' : 'gridcell';
  const cell = element('div', { role }, column.places ? linked(column, text) : [text]);
  const full = exactText(row, index);
  cell.addEventListener('mouseenter', () => {
    if (full === text && cell.scrollWidth <= cell.clientWidth) return;
    cell.title =
      full.length > LONGEST_TOOLTIP ? `${full.length} characters long. Copy the row to have them all.` : full;
  });
  return cell;
}
