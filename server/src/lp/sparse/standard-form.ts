// The computational standard form of an LP: equations Ax − s = 0, with bounds on structural and slack variables.
import { ListWriter, transposedLists, type SparseLists } from '../../exact/sparse-lists';
import type { FloatMatrix } from '../float-rows';

export const NO_ROW = -1;

/** Two bounds on a column that are closer than this share of their size may be one, which only exact work can tell. */
const NARROW = 1e-6;

/**
 * Rows as the simplex method wants them: equations that sum to zero, over variables that have bounds. The columns
 * come first among the variables. A row with one column is a bound on it; every other row has an equation and a
 * variable of its own, which stands for its left side.
 */
export interface StandardForm {
  readonly columnCount: number;
  readonly equationCount: number;
  readonly variableCount: number;
  readonly byEquation: SparseLists;
  readonly byVariable: SparseLists;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The row behind each bound, or `NO_ROW`. An equality is behind both. */
  readonly lowerRows: Int32Array;
  readonly upperRows: Int32Array;
  /** For each row of the matrix, its variable or −1, and its left side for each unit of that variable. */
  readonly variableOf: Int32Array;
  readonly units: Float64Array;
}

/** The rows are `row · x ≤ limits[row]`, or `=`. */
export function standardForm(
  matrix: FloatMatrix,
  equalities: readonly number[],
  inequalities: readonly number[],
  limits: Float64Array,
): StandardForm {
  const { starts, columns, values, columnCount, rowCount } = matrix;
  const most = columnCount + equalities.length + inequalities.length;
  const lower = new Float64Array(most).fill(-Infinity);
  const upper = new Float64Array(most).fill(Infinity);
  const lowerRows = new Int32Array(most).fill(NO_ROW);
  const upperRows = new Int32Array(most).fill(NO_ROW);
  const variableOf = new Int32Array(rowCount).fill(-1);
  const units = new Float64Array(rowCount);
  const equations = new ListWriter(most - columnCount, values.length + most);

  const fitsAsBound = (row: number, equality: boolean) => {
    const [column, unit] = [columns[starts[row]], values[starts[row]]];
    if (starts[row + 1] !== starts[row] + 1 || unit === 0) return false;
    const bound = limits[row] / unit;
    const [own, width] = unit > 0 ? [upperRows, bound - lower[column]] : [lowerRows, upper[column] - bound];
    return own[column] === NO_ROW && (equality || width > NARROW * Math.abs(bound));
  };
  const place = (row: number, equality: boolean) => {
    const isBound = fitsAsBound(row, equality);
    const variable = (variableOf[row] = isBound ? columns[starts[row]] : columnCount + equations.count);
    const unit = (units[row] = isBound ? values[starts[row]] : 1);
    if (equality || unit > 0) [upper[variable], upperRows[variable]] = [limits[row] / unit, row];
    if (equality || unit < 0) [lower[variable], lowerRows[variable]] = [limits[row] / unit, row];
    if (isBound) return;
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      if (values[k] !== 0) equations.add(columns[k], values[k]);
    }
    equations.add(variable, -1);
    equations.endList();
  };
  for (const row of equalities) place(row, true);
  for (const row of inequalities) place(row, false);

  const variableCount = columnCount + equations.count;
  const byEquation = equations.finish();
  return {
    columnCount,
    equationCount: equations.count,
    variableCount,
    byEquation,
    byVariable: transposedLists(byEquation, variableCount),
    lower: lower.slice(0, variableCount),
    upper: upper.slice(0, variableCount),
    lowerRows: lowerRows.slice(0, variableCount),
    upperRows: upperRows.slice(0, variableCount),
    variableOf,
    units,
  };
}

/** The value of a row's variable at which the row is tight. */
export function boundOf(form: StandardForm, row: number): number {
  return (form.units[row] > 0 ? form.upper : form.lower)[form.variableOf[row]];
}
