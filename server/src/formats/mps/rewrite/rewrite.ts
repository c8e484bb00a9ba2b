import { addTo } from '../../../base/lists';
import { applyEdits, type TextEdit } from '../../../base/text';
import type { Changes, Rewriter } from '../../../model/model';
import { readingOf } from '../../shared/report';
import { plainText, type Layout } from '../fields';
import { modelOfMps } from '../model';
import { parseMps } from '../parse';
import { remarkLine, remarksAt, remarksIn } from '../remarks';
import { rewriteBounds, type ColumnFates } from './bounds';
import { isMisreadByCbc, sayFree, textOf } from './cards';
import { rewriteColumns } from './columns';
import { dataLines, documentOf, lineOf, linesOf, outcomesOf, type Line, type MpsDocument } from './document';
import { cardAt, Draft, editsOf, idleRow, keepFirstSet, restoreOwners, writeAppended } from './draft';
import { rewriteEntries, rewriteRow, scaleEntries, type RowFates } from './rows';

function markKeep(draft: Draft, index: number): void {
  const { model, sources } = draft.document;
  const { keep, relation, span } = model.constraints[index];
  if (keep) return;
  const source = sources[index];
  const line = lineOf(draft.document, 'terms' in source ? source.span : span);
  const sharesLine =
    'terms' in source ? source.range : line.section === 'COLUMNS' || /^BV$/i.test(line.type?.text ?? '');
  const side = !sharesLine || relation === '=' ? '' : relation === '>=' ? ' lower' : ' upper';
  addTo(draft.above, line, remarkLine(`keep${side}`));
}

/** New lines may come between a stray mark and the line that it is about, which then gets a mark of its own. */
function repeatStrayMarks(draft: Draft): void {
  const { document, below } = draft;
  if (below.size === 0) return;
  const remarks = remarksIn(plainText(document.source));
  for (const line of document.lines) {
    if (!below.has(line) && !(line.previous?.opens && below.has(line.previous))) continue;
    for (const { isStray, text } of remarksAt(remarks, line))
      if (isStray) addTo(draft.above, line, remarkLine(text));
  }
}

function draftOf(document: MpsDocument, changes: Changes): Draft | undefined {
  const outcomes = outcomesOf(document, changes);
  if (!outcomes) return undefined;
  const draft = new Draft(document);
  for (const index of changes.markKeep ?? []) markKeep(draft, index);

  const boundLines = new Map<string, Line[]>();
  for (const line of dataLines(document, 'BOUNDS'))
    if (line.counts) addTo(boundLines, line.entries[0].text, line);
  const rows: RowFates = { going: new Map(), copied: new Map(), scaled: new Map() };
  const columns: ColumnFates = { toMark: new Set(), standIns: new Map(), restated: new Map() };
  for (const [source, outcome] of outcomes) {
    if ('terms' in source) rewriteRow(draft, source, outcome, rows);
    else rewriteBounds(draft, source, boundLines.get(source.word.text) ?? [], outcome, columns);
  }
  for (const section of ['COLUMNS', 'RHS', 'RANGES']) {
    scaleEntries(draft, section, rows);
    rewriteEntries(draft, section, rows);
  }
  rewriteColumns(draft, columns);

  keepFirstSet(draft, 'RHS', () => ({ entries: [idleRow(draft, ({ right }) => !right), '0'] }));
  keepFirstSet(draft, 'RANGES', () => ({ entries: [idleRow(draft, ({ range }) => !range), '0'] }));
  keepFirstSet(draft, 'BOUNDS', (line) => columns.restated.get(line.entries[0].text) ?? line);
  for (const section of ['COLUMNS', 'RHS', 'RANGES', 'BOUNDS']) restoreOwners(draft, section);
  writeAppended(draft, 'RHS');
  writeAppended(draft, 'BOUNDS');
  for (const [line, texts] of draft.before) addTo(draft.below, line.previous ?? line, ...texts);
  repeatStrayMarks(draft);
  return draft;
}

/** Whether a free file would now pass for a fixed one, and so fall into other fields. */
function isMisreadAsFixed(document: MpsDocument, edits: readonly TextEdit[]): boolean {
  const text = plainText(applyEdits(document.source, edits));
  let differs = false;
  const { model } = readingOf((report) => {
    const mps = parseMps(text, 'fixed', report);
    if (report.hasErrors) return {};
    const wordsIn = (layout: Layout) =>
      linesOf(text, layout, mps).map(({ type, owner, entries }) =>
        [type, owner, ...entries].map((word) => word?.text).join('\n'),
      );
    const free = wordsIn('free');
    differs = wordsIn('fixed').some((words, k) => words !== free[k]);
    return modelOfMps(mps, text);
  });
  return model !== undefined && differs;
}

function editsOfFreeFile(draft: Draft): TextEdit[] {
  const { document } = draft;
  const edits = editsOf(draft);
  if (!isMisreadAsFixed(document, edits)) return edits;
  // No fixed file has a tab.
  const line = dataLines(document, 'ROWS').find((row) => cardAt(draft, row));
  const card = line && cardAt(draft, line);
  if (!line || !card?.type || !card.owner) return edits;
  const words = [card.type, card.owner].map((cell) => textOf(document, cell));
  draft.cards.set(line, { type: words.join('\t'), entries: card.entries });
  return editsOf(draft);
}

function rewrite(document: MpsDocument, changes: Changes): TextEdit[] | undefined {
  const draft = draftOf(document, changes);
  if (!draft) return undefined;
  const { source, mps, lines } = document;
  if (mps.layout === 'fixed') return editsOf(draft);
  const edits = editsOfFreeFile(draft);
  const losesCbc =
    !isMisreadByCbc(lines) && isMisreadByCbc(linesOf(plainText(applyEdits(source, edits)), 'free', mps));
  return losesCbc ? [...sayFree(plainText(source)), ...edits] : edits;
}

/** It declines to delete or change a row that is marked keep. */
export function rewriterFor(source: string, layout: Layout): Rewriter {
  let document: MpsDocument | undefined;
  return (changes) => rewrite((document ??= documentOf(source, layout)), changes);
}
