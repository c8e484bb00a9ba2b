import { matchKeepMarks } from '../../../model/keep';
import { lineStartBefore } from '../../../model/lines';
import { keepMarksIn, meantBy } from '../keep';
import { KEEP_MARK } from '../../shared/lp-spelling';
import type { Draft } from './draft';
import { endsLine } from './lines';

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
