// Sparse LU factorisation, in doubles or modulo a prime: singleton rows and columns first, then Markowitz pivots.
import { ActiveMatrix } from './active-matrix';
import { checkDeadline, type Deadline } from '../base/budget';
import { inverseModulo, reduce } from './modular';
import { ListWriter, transposedLists, type SparseLists } from './sparse-lists';
import type { SparseLu } from './sparse-lu';

const FLOAT_PIVOT_THRESHOLD = 0.2;

/** The factors as they are written, a pivot at a time. */
class Steps {
  readonly pivotRows: number[] = [];
  readonly pivotColumns: number[] = [];
  readonly pivotInverses: Float64Array;
  readonly lower: ListWriter;
  readonly upper: ListWriter;

  constructor(
    readonly modulus: number,
    most: number,
    size: number,
  ) {
    this.pivotInverses = new Float64Array(most);
    this.lower = new ListWriter(most, size);
    this.upper = new ListWriter(most, size);
  }

  /** Returns the pivot's inverse. */
  begin(row: number, column: number, pivot: number): number {
    const inverse =
      this.modulus === 0 || pivot * pivot === 1 ? 1 / pivot : inverseModulo(pivot, this.modulus);
    this.pivotInverses[this.pivotRows.length] = inverse;
    this.pivotRows.push(row);
    this.pivotColumns.push(column);
    return inverse;
  }

  end(): void {
    this.lower.endList();
    this.upper.endList();
  }
}

function lengthsOf({ starts }: SparseLists): Int32Array {
  const lengths = new Int32Array(starts.length - 1);
  for (let list = 0; list < lengths.length; list++) lengths[list] = starts[list + 1] - starts[list];
  return lengths;
}

function firstActive({ starts, indexes }: SparseLists, list: number, counts: Int32Array): number {
  let at = starts[list];
  while (counts[indexes[at]] === 0) at++;
  return at;
}

function isSmall({ starts, indexes, values }: SparseLists, row: number, counts: Int32Array, size: number) {
  for (let k = starts[row]; k < starts[row + 1]; k++) {
    if (counts[indexes[k]] > 0 && size < FLOAT_PIVOT_THRESHOLD * Math.abs(values[k])) return true;
  }
  return false;
}

/** Pivots that are alone in their row or column change no other entry. Returns the counts of what is left. */
function takeSingletons(rows: SparseLists, columnCount: number, steps: Steps) {
  const { modulus } = steps;
  const columns = transposedLists(rows, columnCount);
  const rowCounts = lengthsOf(rows);
  const columnCounts = lengthsOf(columns);
  // Only a wide matrix leaves a choice of columns, and so a way around a small pivot.
  const isChoosy = modulus === 0 && rowCounts.length < columnCount;
  const loneRows: number[] = [];
  const loneColumns: number[] = [];
  for (let row = rowCounts.length - 1; row >= 0; row--) if (rowCounts[row] === 1) loneRows.push(row);
  for (let column = 0; column < columnCount; column++)
    if (columnCounts[column] === 1) loneColumns.push(column);

  for (let row; (row = loneRows.pop()) !== undefined;) {
    if (rowCounts[row] !== 1) continue;
    const at = firstActive(rows, row, columnCounts);
    const column = rows.indexes[at];
    const inverse = steps.begin(row, column, rows.values[at]);
    rowCounts[row] = columnCounts[column] = 0;
    for (let k = columns.starts[column]; k < columns.starts[column + 1]; k++) {
      const other = columns.indexes[k];
      if (rowCounts[other] === 0) continue;
      const factor = columns.values[k] * inverse;
      steps.lower.add(other, modulus === 0 ? factor : reduce(factor, modulus));
      if (--rowCounts[other] === 1) loneRows.push(other);
    }
    steps.end();
  }
  for (let column; (column = loneColumns.pop()) !== undefined;) {
    if (columnCounts[column] !== 1) continue;
    const at = firstActive(columns, column, rowCounts);
    const row = columns.indexes[at];
    if (isChoosy && isSmall(rows, row, columnCounts, Math.abs(columns.values[at]))) continue;
    steps.begin(row, column, columns.values[at]);
    rowCounts[row] = columnCounts[column] = 0;
    for (let k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
      const other = rows.indexes[k];
      if (columnCounts[other] === 0) continue;
      steps.upper.add(other, rows.values[k]);
      if (--columnCounts[other] === 1) loneColumns.push(other);
    }
    steps.end();
  }
  return { rowCounts, columnCounts };
}

function takeTheRest(matrix: ActiveMatrix, steps: Steps, deadline: Deadline): void {
  const { rows, columns } = matrix;
  while (matrix.choosePivot()) {
    const { pivotRow: row, pivotColumn: column } = matrix;
    const inverse = steps.begin(row, column, matrix.beginStep());
    for (let k = rows.starts[row], end = k + rows.lengths[row]; k < end; k++)
      steps.upper.add(rows.indexes[k], rows.values[k]);
    for (let k = columns.starts[column], end = k + columns.lengths[column]; k < end; k++) {
      const other = columns.indexes[k];
      steps.lower.add(other, matrix.clear(other, inverse));
    }
    matrix.endStep();
    steps.end();
    if (columns.lengths[column] > 20) checkDeadline(deadline);
  }
}

/** The rows must hold no zero, and no column twice. With modulus 0 this works in doubles. */
export function eliminate(
  rows: SparseLists,
  columnCount: number,
  modulus: number,
  deadline: Deadline,
): SparseLu {
  const rowCount = rows.starts.length - 1;
  const steps = new Steps(modulus, Math.min(rowCount, columnCount), rows.starts[rowCount]);
  const { rowCounts, columnCounts } = takeSingletons(rows, columnCount, steps);
  if (rowCounts.some((count) => count > 0)) {
    const threshold = modulus === 0 ? FLOAT_PIVOT_THRESHOLD : 0;
    takeTheRest(new ActiveMatrix(rows, rowCounts, columnCounts, modulus, threshold), steps, deadline);
  }
  const { pivotRows, pivotColumns, pivotInverses, lower, upper } = steps;
  return { modulus, pivotRows, pivotColumns, pivotInverses, lower: lower.finish(), upper: upper.finish() };
}
