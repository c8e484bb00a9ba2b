// The optimal face of one objective, or the maximal efficient faces of several.
import { obstacleToSolving, solvingNotices } from '../diagnostics/messages/optimum';
import { programmeOf, solve as solveProgramme } from '../geometry/programme';
import { operation, refuse } from './operation';
import { selectedFace, type Subject } from './select-face';

/** With `ambiguous`, the solution also says which multipliers are not unique. Out of time is a kind of solution. */
export const solve = operation(async (params: Subject & { readonly ambiguous?: boolean }, run) => {
  const { model, ambiguous } = params;
  const obstacle = obstacleToSolving(model);
  if (obstacle) refuse('bad-input', `the file ${obstacle}`);
  const { rows } = await selectedFace(params, run);
  run.notify('set-aside', solvingNotices(model));
  return solveProgramme(programmeOf(model, rows), run, ambiguous);
});
