// Loads the LP solver HiGHS, builds its models and runs them under a deadline.
import type { Highs, Model } from 'highs';
import { checkDeadline, type Deadline } from '../base/budget';
import type { FloatMatrix } from './float-rows';

let wasmUrl: string | undefined;
let loading: Promise<Highs> | undefined;

/** Says where `highs.wasm` is, for hosts in which it does not lie beside the script. */
export function locateHighs(url: string): void {
  wasmUrl = url;
}

export function loadHighs(): Promise<Highs> {
  const url = wasmUrl;
  loading ??= import('highs').then(({ default: load }) =>
    load(url === undefined ? {} : { locateFile: () => url }),
  );
  return loading;
}

/** HiGHS drops matrix entries up to this size. */
const SMALL_ENTRY = 1e-12;
/** A smaller dual value counts as zero. */
export const ZERO_DUAL = 1e-11;

type Limits = Record<'colLower' | 'colUpper' | 'rowLower' | 'rowUpper', Float64Array>;

/** A model that maximises over these rows of the matrix, with no objective yet. The caller disposes of it. */
export function createModel(
  highs: Highs,
  matrix: FloatMatrix,
  rows: readonly number[],
  limits: Limits,
  options: Record<string, number | string>,
): Model {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const row of rows) {
    for (let k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) {
      if (Math.abs(matrix.values[k]) <= SMALL_ENTRY) continue;
      indices.push(matrix.columns[k]);
      values.push(matrix.values[k]);
    }
    starts.push(indices.length);
  }
  const size = { numRows: rows.length, numCols: matrix.columnCount };
  const model = highs.createModel();
  model.options.set({ output_flag: false, small_matrix_value: SMALL_ENTRY, ...options });
  const objective = {
    sense: highs.constants.objectiveSense.maximize,
    colCost: new Float64Array(size.numCols),
  };
  model.passModel({
    ...size,
    ...limits,
    ...objective,
    matrix: { format: 'csr', ...size, starts, indices, values },
  });
  return model;
}

/** Solves the model, and returns its status. Throws `OutOfTime`. */
export function runModel({ constants }: Highs, model: Model, deadline: Deadline): number {
  if (deadline !== Infinity)
    model.options.set('time_limit', model.getRunTime() + Math.max(0, deadline - Date.now()) / 1000);
  const failed = model.raw.run().status === constants.status.error;
  checkDeadline(deadline);
  return failed ? constants.modelStatus.solveError : model.getModelStatus();
}
