import { addTo } from '../../../base/lists';
import type { TextEdit } from '../../../base/text';
import { matchKeepMarks } from '../../../model/keep';
import { lineStartBefore } from '../../../model/lines';
import { fatesOf, type Changes, type Model } from '../../../model/model';
import { KEEP_MARK } from '../../shared/lp-spelling';
import { revisionsBySource } from '../../shared/solver-file';
import type { Variable } from '../../shared/variables';
import type { BoundStatement, Lp } from '../file';
import { keepMarksIn, meantBy } from '../keep';
import { holdsRows, type Section } from '../keywords';
import { keepVariables, settleSections } from './blocks';
import { rewriteBounds } from './bounds';
import { Draft } from './draft';
import { endsLine, finishedEdits } from './lines';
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
  const draft = new Draft(source, lp, model);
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

/** New lines may come between a stray mark and the statement that it protects, which then gets a mark of its own. */
export function repeatStrayMarks(draft: Draft): void {
  const statements = draft.lp.blocks.flatMap((block) => block.statements);
  const { kept, unused } = matchKeepMarks(statements, keepMarksIn(draft.text));
  for (const mark of unused) {
    const index = meantBy(mark, statements);
    const meant = statements.at(index);
    if (!meant || !mark.bare || kept[index]) continue;
    const [from, to] = meant.end <= mark.comment.start ? [meant.end, mark.comment.start] : [0, meant.start];
    if (!draft.edits.some(({ span, text }) => text !== '' && from <= span.start && span.start <= to))
      continue;
    const { start } = meant;
    const lineEnd = draft.text.slice(lineStartBefore(draft.text, start), start).trim() === '' ? '' : '\n ';
    draft.edits.push({ span: { start, end: start }, text: `${lineEnd}${KEEP_MARK}\n ` });
  }
}

/** A statement that a new line end parts from its keep mark gets a mark of its own. A replaced bound is written with its mark already. */
export function repeatPartedMarks(draft: Draft): void {
  const replaced = new Set(draft.edits.flatMap(({ span }) => (span.start < span.end ? span.start : [])));
  const breaks = draft.edits.filter(({ text }) => text.includes('\n')).map(({ span }) => span.start);
  const statements = draft.lp.blocks
    .flatMap((block) => block.statements)
    .filter((one) => !draft.gone.has(one) && !('variable' in one && replaced.has(one.start)));
  for (const mark of keepMarksIn(draft.text)) {
    const { line, comment } = mark;
    const within = breaks.filter((offset) => line.start <= offset && offset < line.end);
    if (within.length === 0) continue;
    const { kept } = matchKeepMarks(statements, [mark]);
    for (const { start, end } of statements.filter((_, index) => kept[index])) {
      const isParted = within.some((at) => (at <= comment.start ? end <= at : at <= start));
      const text = `  ${KEEP_MARK}${endsLine(draft, end) ? '' : '\n'}`;
      // It comes before any lines that start at the same place.
      if (isParted) draft.edits.unshift({ span: { start: end, end }, text });
    }
  }
}
