import { lineEndOf, type Span, type TextEdit } from '../../base/text';
import { isZero, multiply, rational, toFraction } from '../../exact/rational';
import { endOfLine, hasLineEnd, isLineEnd, nextLineStart } from '../../model/lines';
import type { Changes, Model } from '../../model/model';
import { toDecimal } from '../../model/numbers';
import { scaleAfterShift, shiftedBound } from '../../model/spelling';
import { numberOf } from '../shared/numbers';
import { wordAt, type Word } from '../shared/scanning';
import { scaledText } from '../shared/written';
import { NO_ROWS_MARK, standInRow, type Matrix, type Size } from './matrix';
import { isComment, type Option, type Options } from './options';

/** Where the parts of a file are. */
export interface IneFile {
  readonly source: string;
  /** The source with plain symbols. */
  readonly text: string;
  readonly options: Options;
  readonly begin: Word;
  readonly size: Size;
  readonly matrix: Matrix;
  readonly model: Model;
}

/** The number, from 1, that a row has after the rewrite; 0 for a row that goes. */
type Renumbering = (row: number) => number;

const COMMENT = /[*#%].*/g;

function startOfIndent(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start;
}

function startsLine(text: string, offset: number): boolean {
  const start = startOfIndent(text, offset);
  return start === 0 || isLineEnd(text.charCodeAt(start - 1));
}

/** Deletes the span but for the comments inside it, and its line if nothing else is there. */
function deletion({ source, text }: IneFile, span: Span, lineEnd: string): TextEdit {
  const comments = source.slice(span.start, span.end).match(COMMENT) ?? [];
  const kept = comments.map((comment) => comment + lineEnd).join('');
  let end = span.end;
  while (text[end] === ' ' || text[end] === '\t') end++;
  if (!startsLine(text, span.start) || !isLineEnd(text.charCodeAt(end))) {
    return { span: { start: span.start, end }, text: kept };
  }
  return { span: { start: startOfIndent(text, span.start), end: nextLineStart(text, end) }, text: kept };
}

function asComment({ source, text }: IneFile, span: Span, lineEnd: string): TextEdit {
  const lines = source.slice(span.start, span.end).replace(/\r\n|\r|\n/g, '$&* ');
  const endsLine = /^\s*(?:[*#%]|$)/.test(text.slice(span.end, endOfLine(text, span.end)));
  return { span, text: `* ${lines}${endsLine ? '' : lineEnd}` };
}

function linesBefore(text: string, offset: number, lines: readonly string[], lineEnd: string): TextEdit {
  const ownLine = startsLine(text, offset);
  const start = ownLine ? startOfIndent(text, offset) : offset;
  return { span: { start, end: start }, text: (ownLine ? '' : lineEnd) + lines.join(lineEnd) + lineEnd };
}

function withNumbers(option: Option, numbers: readonly number[]): TextEdit[] {
  const list = numbers.join(' ');
  if (list === option.numbers.map(({ text }) => text).join(' ')) return [];
  return [{ span: { start: option.numbers[0].start, end: option.end }, text: list }];
}

function survivors(numbers: readonly Word[], renumbered: Renumbering): number[] {
  return numbers.map(({ text }) => renumbered(Number(text) - 1)).filter((number) => number > 0);
}

/** The new arguments of an option that names rows, or undefined if it has lost its meaning. */
function renumberedArguments(
  option: Option,
  renumbered: Renumbering,
  rowCount: number,
): number[] | undefined {
  const name = option.keyword.text.toLowerCase();
  const old = option.numbers.map(({ text }) => Number(text));
  if (name === 'redund') {
    if (old.length !== 2 || old[1] === 0) return old;
    let [first, last] = [Math.max(old[0], 1), Math.min(old[1], rowCount)];
    while (first <= last && renumbered(first - 1) === 0) first++;
    while (first <= last && renumbered(last - 1) === 0) last--;
    return first <= last ? [renumbered(first - 1), renumbered(last - 1)] : undefined;
  }
  if (name === 'restart') return undefined;
  if (name === 'startingcobasis') {
    const rows = survivors(option.numbers, renumbered);
    return rows.length === old.length ? rows : undefined;
  }
  const rows = survivors(option.numbers.slice(1), renumbered);
  return rows.length > 0 ? [rows.length, ...rows] : undefined;
}

function rowReferenceEdits(file: IneFile, renumbered: Renumbering, lineEnd: string): TextEdit[] {
  const { source, text, options, model } = file;
  return options.rowReferences.flatMap((option) => {
    const numbers = renumberedArguments(option, renumbered, model.constraints.length);
    if (numbers) return withNumbers(option, numbers);
    const next = wordAt(text, option.end);
    const sharesLine = next.text !== '' && !hasLineEnd(text, option.end, next.start);
    const comment = `* ${source.slice(option.start, option.end).replace(/\s+/g, ' ')}${sharesLine ? lineEnd : ''}`;
    return [{ span: { start: option.start, end: option.end }, text: comment }];
  });
}

function keepEdits(file: IneFile, added: readonly number[], renumbered: Renumbering, lineEnd: string) {
  return file.options.keeps.flatMap((option, index) => {
    const numbers = [...survivors(option.numbers, renumbered), ...(index === 0 ? added : [])];
    if (numbers.length > 0) return withNumbers(option, numbers);
    const remark = file.source.slice(option.end, endOfLine(file.text, option.end));
    const span = { start: option.start + 1, end: option.end };
    return [remark.trim() === '' ? deletion(file, option, lineEnd) : { span, text: '' }];
  });
}

function nonnegativeRow(constant: string, column: number, columns: number): string {
  return `${constant}${' 0'.repeat(column)} 1${' 0'.repeat(columns - column - 2)}`;
}

/** The first number of a row whose bound changes, and what its other numbers are multiplied by. */
interface Shifted {
  readonly constant: string;
  readonly scale: bigint;
}

/**
 * Undefined if a row is marked keep, or if an inequality would have no finite decimal in a file of type `real`, where
 * cddlib reads no fraction.
 */
function newConstants({ model }: IneFile, shifts: Changes['shiftBound']): Map<number, Shifted> | undefined {
  const constants = new Map<number, Shifted>();
  for (const [index, shift] of shifts ?? []) {
    const { row, keep } = model.constraints[index];
    const scale = scaleAfterShift(model, row, shift);
    const value = multiply(shiftedBound(row, shift), rational(row.equality ? -scale : scale));
    const constant = (model.needsDecimals ? toDecimal : toFraction)(value);
    if (constant === undefined || keep) return undefined;
    constants.set(index, { constant, scale });
  }
  return constants;
}

function rowEdits(text: string, span: Span, { constant, scale }: Shifted): TextEdit[] {
  let word = wordAt(text, span.start);
  const edits = [{ span: { start: word.start, end: word.end }, text: constant }];
  while (scale !== 1n && word.end < span.end) {
    word = wordAt(text, word.end);
    while (isComment(word)) word = wordAt(text, endOfLine(text, word.end));
    const value = numberOf(word);
    if (!isZero(value))
      edits.push({ span: { start: word.start, end: word.end }, text: scaledText(value, scale) });
  }
  return edits;
}

function constantEdits({ text, size, matrix }: IneFile, constants: ReadonlyMap<number, Shifted>): TextEdit[] {
  const edits = [...constants].flatMap(([row, shifted]) =>
    row < matrix.constraints.length ? rowEdits(text, matrix.constraints[row].span, shifted) : [],
  );
  const { start, end, text: type } = size.type;
  const needsFractions =
    type.toLowerCase() === 'integer' &&
    [...constants.values()].some(({ constant }) => constant.includes('/'));
  return needsFractions ? [...edits, { span: { start, end }, text: 'rational' }] : edits;
}

export function rewriteIne(file: IneFile, changes: Changes): TextEdit[] | undefined {
  const { text, options, size, matrix, model } = file;
  const { commentOut = [], makeEquality = [], markKeep = [] } = changes;
  // lrs and cddlib take no comment among the rows.
  if (commentOut.length > 0 && matrix.comments.length === 0) return undefined;
  const remove = [...(changes.remove ?? []), ...commentOut];
  const constants = newConstants(file, changes.shiftBound);
  if (!constants) return undefined;

  if (model.constraints.length === 0 && (matrix.constraints.length > 0 || model.kind === 'points')) return [];

  const lineEnd = lineEndOf(text);
  const writtenCount = matrix.constraints.length;
  const [removed, commented] = [new Set(remove), new Set(commentOut)];
  const staying = model.constraints.flatMap((_, row) => (removed.has(row) ? [] : [row]));
  const newNumbers = new Map(staying.map((row, index) => [row, index + 1]));
  const renumbered = (row: number) => newNumbers.get(row) ?? 0;
  const madeEqual = new Set(makeEquality);
  const equalities = staying.filter((row) => madeEqual.has(row) || model.constraints[row].row.equality);
  const implied = staying.filter((row) => row >= writtenCount);

  const edits = remove
    .filter((row) => row < writtenCount)
    .map((row) => (commented.has(row) ? asComment : deletion)(file, model.constraints[row].span, lineEnd));
  let rowCount = staying.length - implied.length;
  // lrs reads `nonnegative` neither beside `linearity` nor without a written row.
  const optionFails = remove.some((row) => row >= writtenCount) || equalities.length > 0 || rowCount === 0;
  const shiftsImplied = implied.some((row) => constants.has(row));
  if (options.nonnegative && (shiftsImplied || (optionFails && remove.length + makeEquality.length > 0))) {
    const lines = implied.map((row) =>
      nonnegativeRow(constants.get(row)?.constant ?? '0', row - writtenCount, size.columns),
    );
    edits.push(deletion(file, options.nonnegative, lineEnd));
    if (lines.length > 0) edits.push(linesBefore(text, matrix.next, lines, lineEnd));
    rowCount = staying.length;
  }
  const newLines: string[] = [];
  if (staying.length === 0) {
    edits.push(linesBefore(text, matrix.next, [standInRow(size.columns - 1)], lineEnd));
    newLines.push(NO_ROWS_MARK);
    rowCount = 1;
  }
  if (size.rows !== undefined && rowCount !== size.rows) {
    edits.push({ span: { start: size.rowsWord.start, end: size.rowsWord.end }, text: `${rowCount}` });
  }

  const newlyKept = markKeep.map(renumbered);
  if (options.keeps.length === 0 && newlyKept.length > 0)
    newLines.push(`* polymin: keep ${newlyKept.join(' ')}`);
  const linearity = [equalities.length, ...equalities.map(renumbered)];
  if (!options.linearity) {
    if (equalities.length > 0) newLines.push(`linearity ${linearity.join(' ')}`);
  } else if (remove.length + makeEquality.length > 0) {
    for (const option of [options.linearity, options.repeatedLinearity]) {
      if (option)
        edits.push(
          ...(equalities.length === 0 ? [deletion(file, option, lineEnd)] : withNumbers(option, linearity)),
        );
    }
  }
  if (newLines.length > 0) edits.push(linesBefore(text, file.begin.start, newLines, lineEnd));

  return edits
    .concat(constantEdits(file, constants))
    .concat(keepEdits(file, newlyKept, renumbered, lineEnd))
    .concat(remove.length > 0 ? rowReferenceEdits(file, renumbered, lineEnd) : [])
    .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
}
