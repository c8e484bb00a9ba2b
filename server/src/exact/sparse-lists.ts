// Sparse matrices in compressed row or column storage (CSR and CSC), and their transposition.

/** The rows or the columns of a sparse matrix: list k has the entries from `starts[k]` up to `starts[k + 1]`. */
export interface SparseLists {
  readonly starts: Int32Array;
  readonly indexes: Int32Array;
  readonly values: Float64Array;
}

export function grown<Numbers extends Int32Array | Float64Array>(old: Numbers, length: number): Numbers {
  const longer = new (old.constructor as new (length: number) => Numbers)(length);
  longer.set(old);
  return longer;
}

/** Lists that are written one after another. */
export class ListWriter implements SparseLists {
  count = 0;
  size = 0;
  readonly starts: Int32Array;
  indexes: Int32Array;
  values: Float64Array;

  constructor(mostLists: number, expectedSize: number) {
    this.starts = new Int32Array(mostLists + 1);
    this.indexes = new Int32Array(expectedSize);
    this.values = new Float64Array(expectedSize);
  }

  add(index: number, value: number): void {
    if (this.size === this.indexes.length) {
      this.indexes = grown(this.indexes, 2 * this.size + 8);
      this.values = grown(this.values, 2 * this.size + 8);
    }
    this.indexes[this.size] = index;
    this.values[this.size++] = value;
  }

  endList(): void {
    this.starts[++this.count] = this.size;
  }

  clear(): void {
    this.count = this.size = 0;
  }

  /** The lists as plain data. */
  finish(): SparseLists {
    return { starts: this.starts.subarray(0, this.count + 1), indexes: this.indexes, values: this.values };
  }
}

/** Columns from rows, or rows from columns. `count` is the number of lists in the result. */
export function transposedLists({ starts, indexes, values }: SparseLists, count: number): SparseLists {
  const size = starts[starts.length - 1];
  const result = {
    starts: new Int32Array(count + 1),
    indexes: new Int32Array(size),
    values: new Float64Array(size),
  };
  const ends = result.starts;
  for (let k = 0; k < size; k++) ends[indexes[k]]++;
  for (let list = 1; list <= count; list++) ends[list] += ends[list - 1];
  for (let list = starts.length - 2; list >= 0; list--) {
    for (let k = starts[list], end = starts[list + 1]; k < end; k++) {
      const at = --ends[indexes[k]];
      result.indexes[at] = list;
      result.values[at] = values[k];
    }
  }
  return result;
}
