import type { TextEdit } from '../../../base/text';
import { toFraction, type Rational } from '../../../exact/rational';
import { toDecimal } from '../../../model/numbers';
import { decimalWithin } from '../../../model/spelling';
import { wordsOf, type Word } from '../../shared/scanning';
import { decimalText } from '../../shared/written';
import { FIELD_STARTS, linesBySection } from '../fields';
import type { Line, MpsDocument } from './document';

/** A word of the file, or a new one. */
export type Cell = Word | string;

/** The fields of a line that is to be written. */
export interface Card {
  readonly type?: Cell;
  readonly owner?: Cell;
  readonly entries: readonly Cell[];
}

const NUMBER_WIDTH = 12;
export const NAME_WIDTH = 8;

/** The exact value, squeezed into a fixed field where that can be done. */
export function numberText({ mps }: MpsDocument, value: Rational): string {
  if (toDecimal(value) === undefined) return toFraction(value);
  const plain = decimalText(value);
  if (mps.layout === 'free' || plain.length <= NUMBER_WIDTH) return plain;
  return decimalWithin(value, NUMBER_WIDTH) ?? plain;
}

export function fitsField(document: MpsDocument, value: Rational): boolean {
  return document.mps.layout === 'free' || !isTooWide(numberText(document, value));
}

export function textOf({ source }: MpsDocument, cell: Cell): string {
  return typeof cell === 'string' ? cell : source.slice(cell.start, cell.end);
}

function isTooWide(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length > NUMBER_WIDTH;
}

/** Names start their fields. A number ends where the old one did, unless that one started its field. */
function fixedColumn(text: string, field: number, old: Word | undefined, like: Line | undefined): number {
  const start = Math.max(1, FIELD_STARTS[field]);
  // A dollar at the start of a field would start a comment.
  if (field > 1 && text.startsWith('$') && text.length < NAME_WIDTH) return start + 1;
  if (!old || !like || (field !== 3 && field !== 5)) return start;
  const [from, to] = [old.start - like.start, old.end - like.start];
  return from <= start ? start : Math.max(start, Math.min(to, start + NUMBER_WIDTH) - text.length);
}

function fixedText(document: MpsDocument, card: Card, like?: Line): string {
  const old = [like?.type, like?.owner, ...(like?.entries ?? [])];
  return [card.type, card.owner, ...card.entries].reduce<string>((line, cell, field) => {
    if (cell === undefined || cell === '') return line;
    const text = textOf(document, cell);
    const column =
      like && cell === old[field]
        ? old[field].start - like.start
        : fixedColumn(text, field, old[field], like);
    return line.padEnd(column) + text;
  }, '');
}

/** Keeps the blanks between the words, and the columns of words that were lined up. */
function freeText(document: MpsDocument, card: Card, like?: Line): string {
  const cellsOf = <Item>({ type, owner, entries }: { type?: Item; owner?: Item; entries: readonly Item[] }) =>
    [type, owner, ...entries].filter((cell) => cell !== undefined);
  const old = like ? cellsOf<Word>(like) : [];
  return cellsOf<Cell>(card).reduce<string>((line, cell, k) => {
    const text = textOf(document, cell);
    if (text === '') return line;
    if (!like || k >= old.length) return `${line} ${text}`;
    const gap = document.source.slice(old[k - 1]?.end ?? like.start, old[k].start);
    return (k > 0 && /^ {2,}$/.test(gap) ? `${line} `.padEnd(old[k].start - like.start) : line + gap) + text;
  }, '');
}

/** The card as text, laid out like the given line. A number that overruns a fixed field must end its line. */
export function cardLines(document: MpsDocument, card: Card, like?: Line): string[] {
  const model = like?.opens || like?.marker !== undefined ? undefined : like;
  if (document.mps.layout === 'free') return [freeText(document, card, model)];
  const { entries } = card;
  const parts =
    entries.length > 2 && entries.some(isTooWide) ? [entries.slice(0, 2), entries.slice(2)] : [entries];
  return parts.map((part) => fixedText(document, { ...card, entries: part }, model));
}

/** What follows the fields: a comment after a dollar, or the serial number of a punched card. */
function tailOf({ source }: MpsDocument, line: Line): { gap: string; tail: string } {
  const rest = source.slice((line.entries.at(-1) ?? line.owner ?? line).end, line.end);
  const tail = rest.trimStart();
  return { gap: rest.slice(0, rest.length - tail.length), tail };
}

/** The lines that take the place of one. Its comment stays, on a line of its own if need be. */
export function linesInPlaceOf(document: MpsDocument, line: Line, card: Card | undefined): string[] {
  const texts = card ? cardLines(document, card, line) : [];
  const { gap, tail } = tailOf(document, line);
  if (tail === '') return texts;
  const column = line.text.length - tail.length;
  const first = texts.at(0);
  if (first !== undefined && document.mps.layout === 'free') return [first + gap + tail];
  const runsOn =
    card !== undefined &&
    (card.entries.length <= 2 || texts.length > 1) &&
    texts[0].length >= FIELD_STARTS[4];
  if (first !== undefined && !runsOn && first.length < column)
    return [first.padEnd(column) + tail, ...texts.slice(1)];
  return tail.startsWith('$') ? [`* ${tail}`, ...texts] : texts;
}

// CBC reads a name that starts a fixed field as eight characters, blanks included, until one such name is longer
// than that, or unless the NAME line ends in FREE.

export function isMisreadByCbc(lines: readonly Line[]): boolean {
  for (const { start, text, owner, entries } of lines) {
    for (const [name, field] of [
      [owner, 1],
      [entries.at(0), 2],
      [entries.at(2), 4],
    ] as const) {
      const from = FIELD_STARTS[field];
      if (name?.start !== start + from) continue;
      if (text.charAt(from + NAME_WIDTH).trim() !== '') return false;
      if (text.slice(from, from + NAME_WIDTH).trim() !== name.text) return true;
    }
  }
  return false;
}

/** Adds FREE to the NAME line, if there is one and it lacks the word. */
export function sayFree(text: string): TextEdit[] {
  const [{ line, section }] = linesBySection(text);
  const words = wordsOf(line);
  if (section !== 'NAME' || words.slice(2).some((word) => word.text === 'FREE')) return [];
  const { end } = words[words.length - 1];
  return [{ span: { start: end, end }, text: words.length > 1 ? ' FREE' : ' model FREE' }];
}
