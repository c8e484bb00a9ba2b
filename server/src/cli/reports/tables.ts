import type { Cell, Results, ResultTable } from '../../diagnostics/results/tables';
import { readableNumber } from '../../diagnostics/wording/readable';
import { printable } from '../io/terminal';

/** A longer cell does not widen its column. */
const WIDEST_COLUMN = 32;

function textOf(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  return 'infinite' in cell ? (cell.infinite > 0 ? '∞' : '-∞') : readableNumber(cell);
}

function* tableLines({ title, headings, rows }: ResultTable): Generator<string> {
  const texts = [headings, ...rows.map(({ cells }) => cells.map(textOf))];
  const pads = headings.map((_, k) => {
    const longest = texts.reduce((most, cells) => Math.max(most, cells[k].length), 0);
    const width = Math.min(longest, WIDEST_COLUMN);
    const hasNumbers = rows.some(({ cells }) => typeof cells[k] !== 'string');
    return (text: string) => (hasNumbers ? text.padStart(width) : text.padEnd(width));
  });
  yield title;
  for (const cells of texts) yield `  ${cells.map((text, k) => pads[k](text)).join('  ')}`.trimEnd();
}

/** The sentences, and then each table that has rows, in aligned columns. */
export function* resultsBlock({ sentences, tables }: Results): Generator<string> {
  for (const sentence of sentences) yield `${printable(sentence)}\n`;
  for (const [k, table] of tables.filter(({ rows }) => rows.length > 0).entries()) {
    if (k > 0 || sentences.length > 0) yield '\n';
    for (const line of tableLines(table)) yield `${printable(line)}\n`;
  }
}
