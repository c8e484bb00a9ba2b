// The optimal face of one objective with its sensitivity, or the maximal efficient faces of several.
import { obstacleToSolving, solvingNotices } from '../diagnostics/messages/optimum';
import { pricesOf, type Prices } from '../diagnostics/sensitivity';
import { maximisedRow, programmeOf, solve as solveProgramme, type Solution } from '../geometry/programme';
import type { Model } from '../model/model';
import { sensitivityAt, type Solved } from '../polyhedron/optimum/sensitivity';
import { operation, refuse, type Run } from './operation';
import { selectedFace, type Subject } from './select-face';

interface SolveParams extends Subject {
  /** Also says which multipliers are not unique. */
  readonly ambiguous?: boolean;
  /** Also gives an optimum its `prices`. */
  readonly sensitivity?: boolean;
}

interface PricesParams {
  readonly model: Model;
  readonly solved: Solved;
  readonly onlyRow?: number;
}

function pricesAt({ model, solved, onlyRow }: PricesParams, run: Run, face?: readonly number[]): Prices {
  const { system, objectives } = programmeOf(model, face);
  return pricesOf(model, sensitivityAt(system, maximisedRow(objectives[0]), solved, run, onlyRow));
}

/** Out of time is a kind of solution. */
export const solve = operation(async (params: SolveParams, run): Promise<Solution & { prices?: Prices }> => {
  const { model, ambiguous, sensitivity } = params;
  const obstacle = obstacleToSolving(model);
  if (obstacle) refuse('bad-input', `the file ${obstacle}`);
  const { length } = model.objectives;
  if (sensitivity && length > 1)
    refuse('bad-option', `it needs one objective, but the file has ${length}`, { option: 'sensitivity' });
  const { rows } = await selectedFace(params, run);
  run.notify('set-aside', solvingNotices(model));
  const solution = await solveProgramme(programmeOf(model, rows), run, ambiguous);
  if (!sensitivity || solution.kind !== 'optimal') return solution;
  return { ...solution, prices: pricesAt({ model, solved: solution }, run, rows) };
});

/** The same prices for an optimum that is already known. */
export const prices = operation((params: PricesParams, run) => pricesAt(params, run));
