// Index sets of constraints as bit sets, for Ta Van Tu's search for minimal representations.

/** A set of rows, one bit for each. */
export type RowSet = bigint;

export const NO_ROWS: RowSet = 0n;

export function only(row: number): RowSet {
  return 1n << BigInt(row);
}

export function setOf(rows: readonly number[]): RowSet {
  return rows.reduce((set, row) => set | only(row), NO_ROWS);
}

export function rowsOf(set: RowSet): number[] {
  const bits = set.toString(2);
  const rows: number[] = [];
  for (let at = bits.indexOf('1'); at >= 0; at = bits.indexOf('1', at + 1)) rows.push(bits.length - 1 - at);
  return rows.reverse();
}

export function isSubset(set: RowSet, of: RowSet): boolean {
  return (set & of) === set;
}

/** As the paper writes it, with rows numbered from 1. */
export function showSet(set: RowSet): string {
  return set === NO_ROWS
    ? '∅'
    : `{${rowsOf(set)
        .map((row) => row + 1)
        .join(',')}}`;
}

export function showFamily(family: Iterable<RowSet>): string {
  const sets = [...family];
  const shown = sets.slice(0, 20).map(showSet).join(',');
  return sets.length === 0 ? '∅' : `{${shown}${sets.length > 20 ? `, and ${sets.length - 20} more` : ''}}`;
}
