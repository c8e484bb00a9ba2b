// The sizes of a table's rows and columns, which are known without drawing them.
import type { SentColumn, SentTable } from '../../../../server/src/lsp/results/protocol';

export const ROW_HEIGHT = 22;
const TWO_LINES_HEIGHT = 38;
const CELL_PADDING = 22;
const SORT_MARK = 12;
const WIDEST_COLUMN = 340;
const WIDEST_LAST_COLUMN = 2000;
/** Letters differ in width, so several of the longest texts are measured. */
const MEASURED_TEXTS = 24;

function measurer(weight: number): (text: string) => number {
  const ruler = document.createElement('canvas').getContext('2d');
  if (!ruler) return (text) => 8 * text.length;
  const { fontSize, fontFamily } = getComputedStyle(document.body);
  ruler.font = `${weight} ${fontSize} ${fontFamily}`;
  // The figures of a table all have the width of a zero.
  return (text) => ruler.measureText(text.slice(0, 400).replace(/\d/g, '0')).width;
}

/** Above numbers, which are narrow, a heading of several words takes two lines. */
export function headingLines({ heading, hasNumbers }: SentColumn): string[] {
  const space = hasNumbers ? heading.indexOf(' ') : -1;
  return space < 0 ? [heading] : [heading.slice(0, space), heading.slice(space + 1)];
}

export function headHeightOf({ columns }: SentTable): number {
  return columns.some((column) => headingLines(column).length > 1) ? TWO_LINES_HEIGHT : ROW_HEIGHT;
}

export function columnWidths({ columns, rows }: SentTable): number[] {
  const [plain, bold] = [measurer(400), measurer(600)];
  return columns.map((sent, column) => {
    const longest = rows.reduce((most, { cells }) => Math.max(most, cells[column].length), 0);
    const long = new Set<string>();
    for (const shortfall of [0, 1, 2]) {
      for (let row = 0; row < rows.length && long.size < MEASURED_TEXTS; row++) {
        const text = rows[row].cells[column];
        if (text.length === longest - shortfall) long.add(text);
      }
    }
    const widest = Math.max(
      ...headingLines(sent).map((line) => bold(line) + SORT_MARK),
      ...[...long].map(plain),
    );
    const most = column === columns.length - 1 ? WIDEST_LAST_COLUMN : WIDEST_COLUMN;
    return Math.min(Math.ceil(widest) + CELL_PADDING, most);
  });
}

/** Where each column starts, and then where the last one ends. */
export function edgesOf(widths: readonly number[]): number[] {
  const edges = [0];
  for (const width of widths) edges.push(edges[edges.length - 1] + width);
  return edges;
}
