// The shadow prices of single rows, worked out when a hover asks for them.
import type { RaiseAndLower } from '../diagnostics/sensitivity';
import type { Model } from '../model/model';
import type { Slope } from '../polyhedron/optimum/sensitivity';
import type { Context } from './context';
import type { View } from './open-file';
import { patiently, QUERY_MILLISECONDS } from './patience';
import { knownSolution } from './solutions';

interface Query {
  readonly done: Promise<unknown>;
  slopes?: RaiseAndLower<Slope>;
}

/** By the model, as the same system can be written with its sides swapped. */
const queriesOf = new WeakMap<Model, Map<number, Query>>();

export function knownSlopes(model: Model, row: number): RaiseAndLower<Slope> | undefined {
  return queriesOf.get(model)?.get(row)?.slopes;
}

/** Waits a little for the slopes of a row, if the optimum is known. */
export async function awaitSlopes(context: Context, view: View, model: Model, row: number): Promise<void> {
  const solved = knownSolution(context, view);
  if (typeof solved !== 'object' || solved.kind !== 'optimal') return;
  const queries = queriesOf.get(model) ?? new Map<number, Query>();
  queriesOf.set(model, queries);
  const params = { model, solved, onlyRow: row, deadline: Date.now() + QUERY_MILLISECONDS };
  const query: Query = queries.get(row) ?? {
    done: context.queries
      .withWorker(AbortSignal.timeout(QUERY_MILLISECONDS), (worker) => worker.run('prices', params))
      .then((outcome) => outcome.ok && (query.slopes = outcome.value.constraints[row]))
      .catch(() => queries.delete(row)),
  };
  queries.set(row, query);
  await patiently(model, query.done);
}
