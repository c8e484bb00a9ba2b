import { addTo } from '../../../base/lists';
import type { TextEdit } from '../../../base/text';
import { fatesOf } from '../../../model/fates';
import type { Changes, Model } from '../../../model/model';
import { revisionsBySource } from '../../shared/solver-file';
import type { Variable } from '../../shared/variables';
import type { BoundStatement, Lp } from '../file';
import { holdsRows, type Section } from '../keywords';
import { keepVariables, settleSections } from './blocks';
import { rewriteBounds } from './bounds';
import type { Draft } from './draft';
import { finishedEdits } from './lines';
import { repeatPartedMarks, repeatStrayMarks } from './marks';
import { dropRemarksOfStandIns, keepRowsApart, rewriteRow } from './rows';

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
  const revisions = revisionsBySource(model, lp.sources, fatesOf(model, changes));
  for (const [subject, own] of revisions) {
    const isDone =
      'word' in subject
        ? rewriteBounds(draft, subject, mentionsOf(subject), own)
        : rewriteRow(draft, subject, own);
    if (!isDone) return undefined;
  }
  for (const block of lp.blocks) if (holdsRows(block.section)) keepRowsApart(draft, block, revisions);
  dropRemarksOfStandIns(draft);
  settleSections(draft);
  keepVariables(draft);
  repeatPartedMarks(draft);
  repeatStrayMarks(draft);
  return finishedEdits(draft);
}
