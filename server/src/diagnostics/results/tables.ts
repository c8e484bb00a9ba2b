// A result as tables. The command line prints them, and the editor's results view shows them.
import type { Rational } from '../../exact/rational';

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
}

export interface Results {
  /** Whole sentences that stand above the tables. */
  readonly sentences: readonly string[];
  readonly tables: readonly ResultTable[];
}
