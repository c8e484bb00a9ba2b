import type { Changes, Model } from '../../../model/model';
import type { TextEdit } from '../../../base/text';
import { addTo } from '../../../base/lists';
import type { Variable } from '../../shared/variables';
import { type BoundStatement, type Lp } from '../file';
import { holdsRows, type Section } from '../keywords';
import { keepVariables, settleSections } from './blocks';
import { rewriteBounds } from './bounds';
import type { Draft, Fate } from './draft';
import { finishedEdits } from './lines';
import { repeatPartedMarks, repeatStrayMarks } from './marks';
import { dropRemarksOfStandIns, keepRowsApart, rewriteRow } from './rows';

type Source = Lp['sources'][number];

/** For each row or variable that changes, the fates of all its constraints. */
function fatesBySource({ sources }: Lp, { constraints }: Model, changes: Changes): Map<Source, Fate[]> {
  const byRow = new Map<number, Fate['change']>();
  for (const change of ['remove', 'commentOut'] as const)
    for (const row of changes[change] ?? []) byRow.set(row, change);
  for (const row of changes.makeEquality ?? [])
    if (!constraints[row].row.equality) byRow.set(row, 'makeEquality');
  for (const row of changes.markKeep ?? []) if (!constraints[row].keep) byRow.set(row, 'markKeep');
  for (const row of changes.shiftBound?.keys() ?? []) byRow.set(row, 'shiftBound');

  const changed = new Set(Array.from(byRow.keys(), (row) => sources[row]));
  const fates = new Map<Source, Fate[]>();
  constraints.forEach(({ name, relation, keep }, row) => {
    if (!changed.has(sources[row])) return;
    addTo(fates, sources[row], {
      name,
      relation,
      keep,
      change: byRow.get(row),
      shift: changes.shiftBound?.get(row),
    });
  });
  return fates;
}

function statementsByVariable({ blocks }: Lp, wanted: Section): Map<Variable, BoundStatement[]> {
  const lists = new Map<Variable, BoundStatement[]>();
  for (const { statements } of blocks.filter(({ section }) => section === wanted)) {
    for (const statement of statements)
      if ('variable' in statement) addTo(lists, statement.variable, statement);
  }
  return lists;
}

export function rewriteLp(source: string, lp: Lp, model: Model, changes: Changes): TextEdit[] | undefined {
  const draft: Draft = {
    source,
    text: lp.cursor.text,
    lp,
    model,
    edits: [],
    gone: new Map(),
    added: new Map(),
  };
  const [bounds, binaries, integers] = (['bounds', 'binaries', 'integers'] as const).map((section) =>
    statementsByVariable(lp, section),
  );
  const mentionsOf = (variable: Variable) => ({
    bounds: bounds.get(variable) ?? [],
    binaries: binaries.get(variable) ?? [],
    integers: integers.get(variable) ?? [],
  });
  const fates = fatesBySource(lp, model, changes);
  for (const [subject, own] of fates) {
    const isDone =
      'word' in subject
        ? rewriteBounds(draft, subject, mentionsOf(subject), own)
        : rewriteRow(draft, subject, own);
    if (!isDone) return undefined;
  }
  for (const block of lp.blocks) if (holdsRows(block.section)) keepRowsApart(draft, block, fates);
  dropRemarksOfStandIns(draft);
  settleSections(draft);
  keepVariables(draft);
  repeatPartedMarks(draft);
  repeatStrayMarks(draft);
  return finishedEdits(draft);
}
