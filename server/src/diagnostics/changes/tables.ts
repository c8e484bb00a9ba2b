// Fits a rewrite to a table, which can only lose whole rows and may have no way to say `=`.
import type { Decided } from '../checked-model';
import type { Rewrite } from './rewrite';

/** The rows that force an equality stay in its place. A certificate is positive on its inequalities, so they do. */
export function fittedToTable(
  { model, analysis }: Decided,
  { remove, makeEquality }: Rewrite['changes'],
): Rewrite['changes'] {
  const going = new Set(remove);
  for (const row of model.hasFixedRelations ? makeEquality : []) {
    const verdict = analysis.verdicts[row];
    for (const cause of verdict.status === 'implicit-equality' ? verdict.forcedBy.rows : [])
      going.delete(cause);
  }
  const stayingLines = new Set(
    model.constraints.flatMap(({ span }, row) => (going.has(row) ? [] : span.start)),
  );
  return {
    remove: remove.filter((row) => !stayingLines.has(model.constraints[row].span.start)),
    makeEquality: model.hasFixedRelations ? [] : makeEquality,
  };
}
