// The yardstick for sparse models: one warm HiGHS solve for each inequality and bound of an .lp or .mps file,
// in doubles, with no check and no integrality. Prints how many seem to be needed.
import { loadModel } from './highs-model.mjs';

const { highs, model } = await loadModel(process.argv[2]);
// The primal simplex method is the faster of the two here, as only the objective changes much.
model.options.set({ presolve: 'off', simplex_strategy: 4 });
model.changeObjectiveSense(highs.constants.objectiveSense.maximize);
model.changeObjectiveOffset(0);
const { numCols, numRows, matrix, rowLower, rowUpper, colLower, colUpper } = model.getLp('csr');
model.changeColsCost({ kind: 'range', from: 0, to: numCols - 1 }, new Float64Array(numCols));

let needed = 0;
function probe(terms, lower, upper, setBounds) {
  for (const [sign, bound] of [
    [1, upper],
    [-1, lower],
  ]) {
    if (lower === upper || !Number.isFinite(bound)) continue;
    for (const [column, value] of terms) model.changeColCost(column, sign * value);
    setBounds(sign < 0 ? lower - 1 : lower, sign > 0 ? upper + 1 : upper);
    model.raw.run();
    if (model.getObjectiveValue() > sign * bound + 1e-7) needed++;
    setBounds(lower, upper);
    for (const [column] of terms) model.changeColCost(column, 0);
  }
}

for (let row = 0; row < numRows; row++) {
  const start = matrix.starts[row];
  const terms = Array.from(matrix.indices.slice(start, matrix.starts[row + 1]), (column, k) => [
    column,
    matrix.values[start + k],
  ]);
  probe(terms, rowLower[row], rowUpper[row], (lower, upper) => model.changeRowBounds(row, lower, upper));
}
for (let column = 0; column < numCols; column++) {
  probe([[column, 1]], colLower[column], colUpper[column], (lower, upper) =>
    model.changeColBounds(column, lower, upper),
  );
}
console.log(needed);
