import { cellText, hasNumbers, type Results, type ResultTable } from '../../diagnostics/results/tables';
import { numberStyleOf, type NumberStyle } from '../../diagnostics/wording/readable';
import type { Model } from '../../model/model';
import { printable } from '../io/terminal';

/** A longer cell does not widen its column. */
const WIDEST_COLUMN = 32;

function* tableLines(table: ResultTable, numbers: NumberStyle): Generator<string> {
  const { title, headings, rows } = table;
  const texts = [headings, ...rows.map(({ cells }) => cells.map((cell) => cellText(cell, numbers.text)))];
  const pads = headings.map((_, k) => {
    const longest = texts.reduce((most, cells) => Math.max(most, cells[k].length), 0);
    const width = Math.min(longest, WIDEST_COLUMN);
    return hasNumbers(table, k)
      ? (text: string) => text.padStart(width)
      : (text: string) => text.padEnd(width);
  });
  yield title;
  for (const cells of texts) yield `  ${cells.map((text, k) => pads[k](text)).join('  ')}`.trimEnd();
}

/** The sentences, and then each table that has rows, in aligned columns. */
export function* resultsBlock({ sentences, tables }: Results, model: Model): Generator<string> {
  const numbers = numberStyleOf(model);
  for (const sentence of sentences) yield `${printable(sentence)}\n`;
  for (const [k, table] of tables.filter(({ rows }) => rows.length > 0).entries()) {
    if (k > 0 || sentences.length > 0) yield '\n';
    for (const line of tableLines(table, numbers)) yield `${printable(line)}\n`;
  }
}
