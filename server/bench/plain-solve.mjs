// The yardstick for one objective: a plain HiGHS solve of the relaxation, in doubles. Prints the optimum.
import { loadModel } from './highs-model.mjs';

const { model } = await loadModel(process.argv[2]);
model.run();
console.log(model.getObjectiveValue());
