/** The last line of a table of points that is not whole. */
export const CUT_SHORT = 'INCOMPLETE: the list was cut short';

export type PointKind = 'vertex' | 'ray' | 'line';

/** One entry of a V-representation. */
export interface Listed {
  readonly kind: PointKind;
  /** Exact, one for each variable. Those of a ray or line are whole and have no common factor. */
  readonly values: readonly string[];
  /** If asked for: the rows that are tight at the vertex, or constant along the direction. */
  readonly tight?: readonly number[];
  /** If asked for: the places in the list of those that share an edge with it. */
  readonly neighbours?: readonly number[];
}

export type Listing = AsyncIterable<readonly Listed[]>;
