/** A constraint statement, as far as the names of its rows depend on it. */
export interface ChainShape {
  readonly label?: string;
  readonly rowCount: number;
}

/** The label; `label.1`, `label.2` in a chain; else `c` and the row's number, with `_` added until it is no label. */
export function rowNames(chains: readonly ChainShape[]): string[] {
  const labels = new Set(chains.map(({ label }) => label));
  const names: string[] = [];
  for (const { label, rowCount } of chains) {
    for (let part = 1; part <= rowCount; part++) {
      if (label !== undefined) {
        names.push(rowCount === 1 ? label : `${label}.${part}`);
        continue;
      }
      let name = `c${names.length + 1}`;
      while (labels.has(name)) name += '_';
      names.push(name);
    }
  }
  return names;
}

export interface RowDirectory {
  readonly names: readonly string[];
  /** The rows that a name, a chain's label or a row number stands for. */
  rowsOf(reference: string): readonly number[] | undefined;
}

export function rowDirectory(chains: readonly ChainShape[]): RowDirectory {
  const names = rowNames(chains);
  let byName: Map<string, number[]> | undefined;

  function index(): Map<string, number[]> {
    const rowsByName = new Map(names.map((name, row) => [name, [row]]));
    let first = 0;
    for (const { label, rowCount } of chains) {
      if (label !== undefined && rowCount > 1) {
        rowsByName.set(
          label,
          Array.from({ length: rowCount }, (_, part) => first + part),
        );
      }
      first += rowCount;
    }
    return rowsByName;
  }

  function rowsOf(reference: string): number[] | undefined {
    if (!isRowNumber(reference)) return (byName ??= index()).get(reference);
    const row = Number(reference) - 1;
    return row >= 0 && row < names.length ? [row] : undefined;
  }

  return { names, rowsOf };
}

export function isRowNumber(reference: string): boolean {
  return /^\d/.test(reference);
}
