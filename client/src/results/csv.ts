// Rows of a table as delimited text, in which no name can become a spreadsheet's formula.
import { digitsDownTo, placeOfFirstDigit, positional, scientific } from '../../../server/src/base/digits';
import { textCell } from '../../../server/src/formats/table/cells';
import type { SentTable } from '../../../server/src/lsp/results/protocol';
import { toDecimal } from '../../../server/src/model/numbers';
import { exactText, valueOf, type Value } from './cells';

const DOUBLE_DIGITS = 17;

export interface Dialect {
  readonly delimiter: ',' | '\t';
  readonly hasHeadings: boolean;
  /** For a spreadsheet, which would read 1/3 as a date. */
  readonly roundsFractions?: boolean;
}

function roundedDecimal(value: Value): string {
  const first = placeOfFirstDigit(value);
  const place = first + 1 - DOUBLE_DIGITS;
  const notation = Math.abs(first) < DOUBLE_DIGITS ? positional : scientific;
  return (value.num < 0n ? '-' : '') + notation(digitsDownTo(value, place, 'nearest').digits, place);
}

function numberCell(text: string, { roundsFractions }: Dialect): string {
  const value = valueOf(text);
  if (!value) return textCell(text);
  if (value.den === 0n) return roundsFractions ? textCell(text) : text.replace('∞', 'inf');
  if (!text.includes('/')) return text;
  return toDecimal(value) ?? (roundsFractions ? roundedDecimal(value) : text);
}

/** A number is a decimal where that is exact. */
export function delimitedText(table: SentTable, rows: readonly number[], dialect: Dialect): string {
  const { columns } = table;
  const numbers = new Map<string, string>();
  function cellOf(text: string, column: number): string {
    if (!columns[column].hasNumbers) return textCell(text);
    const cell = numbers.get(text) ?? numberCell(text, dialect);
    numbers.set(text, cell);
    return cell;
  }
  const lines = rows.map((row) => columns.map((_, k) => cellOf(exactText(table.rows[row], k), k)));
  if (dialect.hasHeadings) lines.unshift(columns.map(({ heading }) => textCell(heading)));
  return lines.map((cells) => `${cells.join(dialect.delimiter)}\n`).join('');
}

/** Whether some number has no exact decimal. */
export function hasEndlessDecimals({ columns, rows }: SentTable): boolean {
  const isEndless = (text: string) => {
    const value = text.includes('/') ? valueOf(text) : undefined;
    return value !== undefined && toDecimal(value) === undefined;
  };
  return columns.some(({ hasNumbers }, k) => hasNumbers && rows.some((row) => isEndless(exactText(row, k))));
}
