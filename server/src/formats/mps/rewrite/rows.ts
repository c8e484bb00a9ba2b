import { addTo } from '../../../base/lists';
import {
  abs,
  compare,
  equals,
  isZero,
  multiply,
  negate,
  rational,
  subtract,
  ZERO,
  type Rational,
} from '../../../exact/rational';
import { alters } from '../../../model/model';
import { boundName, extendedOf, finiteValue, INFINITE, reaches, type Bound } from '../../shared/variables';
import type { MpsRow } from '../contents';
import { ROW_TYPES } from '../fields';
import { remarkLine, STAND_INS } from '../remarks';
import { fitsField, numberText, textOf, type Cell } from './cards';
import { dataLines, lineOf, type Line, type RevisedSide, type RevisedSource } from './document';
import { addBelow, cardAt, keepAsComment, nameOf, newName, type Draft } from './draft';

/** The rows whose entries are to go, to be copied or to be scaled, by name. */
export interface RowFates {
  /** Whether the row stays as a comment. */
  readonly going: Map<string, boolean>;
  /** The name of the copy. */
  readonly copied: Map<string, string>;
  readonly scaled: Map<string, bigint>;
}

/** Gives a row's number in some line another text, or takes it away with its row's name. */
function changeEntry(draft: Draft, { span }: Bound, text?: string): void {
  const line = lineOf(draft.document, span);
  const { owner, entries } = cardAt(draft, line) ?? line;
  const place = entries.findIndex((cell) => typeof cell !== 'string' && cell.start === span.start);
  const changed = text === undefined ? entries.toSpliced(place - 1, 2) : entries.with(place, text);
  draft.cards.set(line, changed.length > 0 ? { owner, entries: changed } : undefined);
}

export function appendRight(draft: Draft, name: Cell, value: Rational): void {
  if (!isZero(value)) addTo(draft.appended, 'RHS', { entries: [name, numberText(draft.document, value)] });
}

function setRight(draft: Draft, row: MpsRow, value: Rational): void {
  if (!row.right) appendRight(draft, nameOf(draft, row), value);
  else if (!equals(finiteValue(row.right) ?? ZERO, value))
    changeEntry(draft, row.right, numberText(draft.document, value));
}

/** Turns the row into this one constraint, without a range. */
function reduceTo(draft: Draft, row: MpsRow, { relation, value }: RevisedSide): void {
  const line = lineOf(draft.document, row.span);
  const type = ROW_TYPES[relation];
  if (type !== row.type) draft.cards.set(line, { type, owner: line.owner, entries: [] });
  setRight(draft, row, value);
  if (row.range) changeEntry(draft, row.range);
}

function resizeRange(draft: Draft, row: MpsRow, range: Bound, [lower, upper]: readonly RevisedSide[]): void {
  const isNegative = (finiteValue(range) ?? ZERO).num < 0n;
  const downwards = row.type === 'L' || (row.type === 'E' && isNegative);
  setRight(draft, row, (downwards ? upper : lower).value);
  const width = subtract(upper.value, lower.value);
  if (equals(width, abs(finiteValue(range) ?? ZERO))) return;
  changeEntry(draft, range, numberText(draft.document, isNegative ? negate(width) : width));
}

/** Two sides that are no range need two rows. A side that is marked keep, or else unchanged, stays in the old one. */
function split(draft: Draft, row: MpsRow, [lower, upper]: readonly RevisedSide[], fates: RowFates): void {
  const { document } = draft;
  const upperStays = upper.keep || (!lower.keep && !alters(upper.fate));
  const moving = upperStays ? lower : upper;
  reduceTo(draft, row, upperStays ? upper : lower);
  const name = newName(draft, boundName(textOf(document, nameOf(draft, row)), moving.was.relation));
  const line = lineOf(document, row.span);
  const card = { type: ROW_TYPES[moving.relation], owner: name, entries: [] };
  addBelow(draft, (upperStays && line.previous) || line, card, line);
  appendRight(draft, name, moving.value);
  fates.copied.set(row.name, name);
}

/** Two sides that fit the fields of a fixed file may lie apart by a number that does not. */
function isRange({ document }: Draft, [lower, upper]: readonly RevisedSide[]): boolean {
  const width = subtract(upper.value, lower.value);
  const fits = (value: Rational) => fitsField(document, value);
  return (
    (fits(width) || !fits(lower.value) || !fits(upper.value)) &&
    lower.relation === '>=' &&
    upper.relation === '<=' &&
    compare(width, ZERO) > 0 &&
    !reaches(width, INFINITE)
  );
}

/** The comment that numbers a row among the bounds goes with it, or it would be about the next row. */
function dropPlaceAmongBounds({ document, cards }: Draft, line: Line): void {
  const from = line.previous?.end ?? 0;
  for (const { 0: text, index } of document.source.slice(from, line.start).matchAll(/[^\r\n]+/g)) {
    if (!STAND_INS.map(remarkLine).includes(text.trim())) continue;
    const start = from + index;
    cards.set({ ...line, start, end: start + text.length, text, owner: undefined }, undefined);
  }
}

export function rewriteRow(draft: Draft, row: MpsRow, outcome: RevisedSource, fates: RowFates): void {
  const { sides, count, leavesComment } = outcome;
  const line = lineOf(draft.document, row.span);
  if (sides.length === 0) {
    if (leavesComment) keepAsComment(draft, line);
    draft.cards.set(line, undefined);
    dropPlaceAmongBounds(draft, line);
    fates.going.set(row.name, leavesComment);
  } else if (sides.length === 2 && row.range) {
    if (isRange(draft, sides)) resizeRange(draft, row, row.range, sides);
    else split(draft, row, sides, fates);
  } else if (count === 1 && sides[0].relation === sides[0].was.relation) {
    setRight(draft, row, sides[0].value);
    if (sides[0].scale !== 1n) fates.scaled.set(row.name, sides[0].scale);
  } else {
    reduceTo(draft, row, sides[0]);
    if (leavesComment) keepRangeAsComment(draft, row);
  }
}

/** The old type, right side and range, wherever they change. */
function keepRangeAsComment(draft: Draft, row: MpsRow): void {
  const declaration = lineOf(draft.document, row.span);
  if (draft.cards.has(declaration)) keepAsComment(draft, declaration);
  for (const { span } of [row.right, row.range].filter((bound) => bound !== undefined)) {
    const line = lineOf(draft.document, span);
    const place = line.entries.findIndex(({ start }) => start === span.start);
    if (cardAt(draft, line)?.entries.includes(line.entries[place])) continue;
    keepAsComment(draft, line, { owner: line.owner, entries: line.entries.slice(place - 1, place + 1) });
  }
}

/** Multiplies the coefficients of the scaled rows, and what the later sets of RHS and RANGES say of them. */
export function scaleEntries(draft: Draft, section: string, { scaled }: RowFates): void {
  if (scaled.size === 0) return;
  for (const line of dataLines(draft.document, section)) {
    if (line.marker !== undefined || (section !== 'COLUMNS' && line.counts)) continue;
    for (let k = 0; k < line.entries.length; k += 2) {
      const [scale, span] = [scaled.get(line.entries[k].text), line.entries[k + 1]];
      const value = scale && extendedOf(span);
      if (scale && typeof value === 'object')
        changeEntry(draft, { value, span }, numberText(draft.document, multiply(value, rational(scale))));
    }
  }
}

/** Takes the entries of the rows that go out of every line of a section, and copies those of split rows. */
export function rewriteEntries(draft: Draft, section: string, { going, copied }: RowFates): void {
  if (going.size === 0 && copied.size === 0) return;
  for (const line of dataLines(draft.document, section)) {
    if (line.marker !== undefined) continue;
    const gone = new Set<Cell>();
    for (let k = 0; k < line.entries.length; k += 2) {
      const [name, number] = [line.entries[k], line.entries[k + 1]];
      const copy = section === 'COLUMNS' ? copied.get(name.text) : undefined;
      if (copy !== undefined) addBelow(draft, line, { owner: line.subject, entries: [copy, number] });
      if (!going.has(name.text)) continue;
      if (going.get(name.text)) keepAsComment(draft, line, { owner: line.subject, entries: [name, number] });
      gone.add(name).add(number);
    }
    if (gone.size === 0) continue;
    const entries = (cardAt(draft, line) ?? line).entries.filter((cell) => !gone.has(cell));
    draft.cards.set(line, entries.length > 0 ? { owner: line.owner, entries } : undefined);
  }
}
