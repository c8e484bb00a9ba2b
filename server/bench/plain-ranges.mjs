// The yardstick for ranges: two warm HiGHS solves for each variable, in doubles. Prints each name with its two ends.
import { loadModel } from './highs-model.mjs';

const PRIMAL_SIMPLEX = 4;

const { highs, model } = await loadModel(process.argv[2]);
const count = model.getDimensions().numCols;
model.changeColsCost({ kind: 'range', from: 0, to: count - 1 }, new Float64Array(count));
model.changeObjectiveOffset(0);
model.changeObjectiveSense(highs.constants.objectiveSense.maximize);
model.run();
model.options.set({ presolve: 'off', simplex_strategy: PRIMAL_SIMPLEX });

function endOf(column, sign) {
  model.changeColCost(column, sign);
  model.run();
  const isOptimal = model.getModelStatus() === highs.constants.modelStatus.optimal;
  const end = isOptimal ? sign * model.getObjectiveValue() : null;
  model.changeColCost(column, 0);
  return end;
}

const columns = [...Array(count).keys()];
const [lower, upper] = [-1, 1].map((sign) => columns.map((column) => endOf(column, sign)));
console.log(JSON.stringify({ variables: columns.map((column) => model.getColName(column)), lower, upper }));
