import { addTo } from '../../../base/lists';
import { lineEndOf, type TextEdit } from '../../../base/text';
import { nextLineStart } from '../../../model/lines';
import type { MpsRow } from '../contents';
import { NO_OBJECTIVE, remarkLine } from '../remarks';
import { cardLines, linesInPlaceOf, NAME_WIDTH, type Card, type Cell } from './cards';
import { dataLines, lineOf, type Line, type MpsDocument } from './document';

/** A rewrite in the making. */
export class Draft {
  /** The lines that change. One that goes has no card. */
  readonly cards = new Map<Line, Card | undefined>();
  /** New text directly above a line, and so below its comments. */
  readonly above = new Map<Line, string[]>();
  /** New text above a line and its comments, after all that is added below the line before. */
  readonly before = new Map<Line, string[]>();
  readonly below = new Map<Line, string[]>();
  /** New lines for the end of a section's first set. */
  readonly appended = new Map<string, Card[]>();
  readonly newNames = new Set<string>();
  /** A new row of type N. */
  spareRow?: string;

  constructor(readonly document: MpsDocument) {}
}

/** What the line says by now, unless it goes. */
export function cardAt({ cards }: Draft, line: Line): Card | undefined {
  return cards.has(line) ? cards.get(line) : line;
}

export function addBelow(draft: Draft, line: Line, card: Card, like = line): void {
  addTo(draft.below, line, ...cardLines(draft.document, card, like));
}

/** Above the line's comments too, which stay with it. */
export function addAbove(draft: Draft, line: Line, card: Card): void {
  addTo(draft.before, line, ...cardLines(draft.document, card, line));
}

export function keepAsComment(draft: Draft, line: Line, card: Card = line): void {
  const { type, owner, entries } = card;
  const texts = cardLines(draft.document, { type, owner, entries }, line);
  addTo(draft.above, line, ...texts.map((text) => `*${text}`));
}

/** A name that no row, column or set has, and that fits the layout. */
export function newName({ document: { mps }, newNames }: Draft, wanted: string): string {
  const isTaken = (name: string) =>
    newNames.has(name) ||
    mps.rows.has(name) ||
    mps.variables.has(name) ||
    [...mps.sets.values()].some(({ names }) => names.has(name));
  const width = mps.layout === 'fixed' ? NAME_WIDTH : Infinity;
  let name = wanted;
  for (let count = newNames.size + 2; name.length > width || isTaken(name); count++) {
    const suffix = `_${count}`;
    name = wanted.slice(0, width - suffix.length) + suffix;
  }
  newNames.add(name);
  return name;
}

export function nameOf({ document }: Draft, row: MpsRow): Cell {
  return lineOf(document, row.span).owner ?? row.name;
}

/** Declares a row after the other ordinary rows. */
export function appendRow(draft: Draft, type: string, name: string, remark?: string): void {
  const last = draft.document.endOfRows;
  if (remark !== undefined) addTo(draft.below, last, remarkLine(remark));
  addBelow(draft, last, { type, owner: name, entries: [] });
}

/** A row in which an entry of zero has no effect: the first of type N if it has room for one, and otherwise a new one. */
export function idleRow(draft: Draft, hasRoom: (row: MpsRow) => boolean): Cell {
  const first = draft.document.mps.freeRows.at(0);
  if (first && hasRoom(first)) return nameOf(draft, first);
  if (draft.spareRow === undefined) {
    draft.spareRow = newName(draft, 'FREE');
    appendRow(draft, 'N', draft.spareRow, NO_OBJECTIVE);
  }
  return draft.spareRow;
}

/** A line that leaves out the name of its column or set needs it once the line that gave it is gone. */
export function restoreOwners(draft: Draft, section: string): void {
  let current: string | undefined;
  for (const line of dataLines(draft.document, section)) {
    const card = cardAt(draft, line);
    if (!card || line.marker !== undefined) continue;
    if (!card.owner && line.subject?.text !== current) {
      draft.cards.set(line, { type: card.type, owner: line.subject, entries: card.entries });
    }
    current = line.subject?.text;
  }
}

/** One edit for each run of lines that change. */
export function editsOf({ document, cards, above, below }: Draft): TextEdit[] {
  const { source } = document;
  const lineEnd = lineEndOf(source);
  const edits: { span: { start: number; end: number }; text: string }[] = [];
  const put = (start: number, end: number, texts: readonly string[] = []) => {
    if (start === end && texts.length === 0) return;
    const text = texts.map((line) => line + lineEnd).join('');
    const last = edits.at(-1);
    if (last?.span.end !== start) return void edits.push({ span: { start, end }, text });
    last.span.end = end;
    last.text += text;
  };
  const changed = new Set([...cards.keys(), ...above.keys(), ...below.keys()]);
  for (const line of [...changed].sort((a, b) => a.start - b.start)) {
    const next = nextLineStart(source, line.end);
    put(line.start, line.start, above.get(line));
    if (cards.has(line)) put(line.start, next, linesInPlaceOf(document, line, cards.get(line)));
    put(next, next, below.get(line));
  }
  return edits;
}

const ORDER = ['ROWS', 'COLUMNS', 'RHS', 'RANGES', 'BOUNDS'];

/** Solvers use the first set that a section names. If that set would lose its place, a line without effect holds it. */
export function keepFirstSet(draft: Draft, section: string, idleCard: (line: Line) => Card): void {
  const named = dataLines(draft.document, section).filter(({ subject }) => subject);
  if (named.find((line) => cardAt(draft, line))?.counts !== false) return;
  draft.cards.set(named[0], { ...idleCard(named[0]), owner: named[0].owner });
}

/** Writes the lines that are new to RHS or BOUNDS, and the section itself if there is none. */
export function writeAppended(draft: Draft, section: 'RHS' | 'BOUNDS'): void {
  const cards = draft.appended.get(section);
  if (!cards) return;
  const { lines } = draft.document;
  const last = dataLines(draft.document, section).findLast(({ counts }) => counts);
  const heading = lines.find((line) => line.section === section);
  const earlier = ORDER.slice(0, ORDER.indexOf(section));
  const place = last ?? heading ?? lines.findLast((line) => earlier.includes(line.section)) ?? lines[0];
  if (!heading) addTo(draft.below, place, section);
  const owner = last ? last.subject : newName(draft, section === 'RHS' ? 'RHS' : 'BND');
  for (const card of cards) addTo(draft.below, place, ...cardLines(draft.document, { ...card, owner }, last));
}
