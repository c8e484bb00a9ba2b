// A result as tables. The command line prints them, and the editor's results view shows them.
import type { Rational } from '../../exact/rational';
import type { NumberStyle } from '../wording/readable';

/** No bound or no limit, upwards or downwards. */
export interface Infinite {
  readonly infinite: 1 | -1;
}

/** Text, which may be the user's own, or a number. */
export type Cell = string | Rational | Infinite;

export interface ResultRow {
  readonly cells: readonly Cell[];
  /** The constraint or the variable that it is about, which gives its place in the source. */
  readonly constraint?: number;
  readonly variable?: number;
}

export interface ResultTable {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly ResultRow[];
  /** Where each row is a point: the column of the model's first variable, which the others follow. */
  readonly pointColumn?: number;
  /** A column whose cells are names of constraints, joined by `, `. */
  readonly namesColumn?: number;
}

export interface Results {
  /** Whole sentences that stand above the tables. */
  readonly sentences: readonly string[];
  readonly tables: readonly ResultTable[];
}

/** `write` is one of a `NumberStyle`'s ways to write a number. */
export function cellText(cell: Cell, write: NumberStyle['text']): string {
  if (typeof cell === 'string') return cell;
  return 'infinite' in cell ? (cell.infinite > 0 ? '∞' : '-∞') : write(cell);
}

export function hasNumbers({ rows }: ResultTable, column: number): boolean {
  return rows.some(({ cells }) => typeof cells[column] !== 'string');
}
