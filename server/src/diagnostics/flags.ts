// Which rows have a finding, and which of them can go.
import { followsFromWrittenEqualities, isNonEmpty, type CheckedModel, type NonEmpty } from './checked-model';
import { groundsFor } from './changes/disputed';

export type RowCode = 'redundant' | 'duplicate' | 'implicit-equality' | 'dependent-equality';

/** The code of the row's finding, if it has one that `keep` does not silence. */
export function codeOf(checked: NonEmpty, row: number): RowCode | undefined {
  const { model, analysis } = checked;
  const { status } = analysis.verdicts[row];
  if (model.constraints[row].keep) return fixesVariable(checked, row) ? 'implicit-equality' : undefined;
  if (status === 'implicit-equality') return status;
  if (analysis.kept[row]) return undefined;
  if (status === 'facet') return 'duplicate';
  return status === 'equality' ? 'dependent-equality' : 'redundant';
}

/** The rows with a finding, ascending. No mark hides a conflict. */
export function flaggedRows(checked: CheckedModel): readonly number[] {
  if (checked.analysis.kind === 'empty') return checked.analysis.conflict.rows;
  if (!isNonEmpty(checked)) return [];
  return [...checked.analysis.verdicts.keys()].filter((row) => codeOf(checked, row) !== undefined);
}

/**
 * Whether the row can be deleted with no other change, alone or with any others of which this is true. A kept twin
 * counts as needed.
 */
export function isRemovable(checked: NonEmpty, row: number): boolean {
  const grounds = groundsFor(checked, row);
  if (!grounds) return false;
  const { status } = grounds.analysis.verdicts[row];
  const isTight = status === 'equality' || status === 'implicit-equality';
  return isTight ? followsFromWrittenEqualities(grounds, row) : !grounds.analysis.kept[row];
}

/** Whether it is kept only for being a bound, and is forced. Of two bounds that meet, the second speaks for both. */
function fixesVariable({ model: { constraints }, analysis }: NonEmpty, row: number): boolean {
  const isForced = (bound: number) =>
    constraints.at(bound)?.isKeptAsBound === true && analysis.verdicts[bound].status === 'implicit-equality';
  const columnOf = (bound: number) => constraints[bound].row.columns[0];
  return isForced(row) && !(isForced(row + 1) && columnOf(row + 1) === columnOf(row));
}

/** Whether the row has a finding or a hint. */
export function hasFinding(checked: CheckedModel, row: number): boolean {
  const { model, analysis } = checked;
  if (!model.constraints[row].keep && analysis.roundingHints.some((hint) => hint.row === row)) return true;
  if (analysis.kind === 'empty') return analysis.conflict.rows.includes(row);
  return isNonEmpty(checked) && codeOf(checked, row) !== undefined;
}
