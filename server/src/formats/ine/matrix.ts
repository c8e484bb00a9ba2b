import type { Span } from '../../base/text';
import { negate, ZERO, type Rational } from '../../exact/rational';
import type { Row } from '../../exact/row';
import { endOfLine, hasLineEnd } from '../../model/lines';
import type { Constraint } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { addTerm, noTerms, rowOf } from '../shared/constraints';
import { integerOf, numberOf, shortIntegerAt } from '../shared/numbers';
import { attempt, checkCount, counted } from '../shared/report';
import { endOfWord, lastWordOf, skipBlanks, wordAt, type Word } from '../shared/scanning';
import { isComment } from './options';

/** The line after `begin`. */
export interface Size {
  readonly rowsWord: Word;
  /** Undefined for the stars that lrs prints when it does not know the count yet. */
  readonly rows?: number;
  readonly columns: number;
  /** `integer`, `rational` or `real`. */
  readonly type: Word;
  readonly end: number;
}

export interface Matrix {
  /** Every row as an inequality. */
  readonly constraints: Constraint[];
  /** The comments among the rows. */
  readonly comments: readonly Span[];
  /** The offset of the first thing after the rows that is not a comment. */
  readonly next: number;
  readonly endWord: Word;
}

export function readSize(text: string, begin: Word): Size {
  let rowsWord = wordAt(text, begin.end);
  const isStars = (word: Word) =>
    /^\*{3,}$/.test(word.text) && /^[ \t]+\d/.test(text.slice(word.end, word.end + 80));
  while (isComment(rowsWord) && !isStars(rowsWord)) rowsWord = wordAt(text, endOfLine(text, rowsWord.end));
  const columnsWord = wordAt(text, rowsWord.end);
  const type = wordAt(text, columnsWord.end);
  const expected = "Expected the numbers of rows and columns and a type after 'begin', as in '6 4 rational'.";
  if (!/^(\d+|\*+)$/.test(rowsWord.text)) refuse(rowsWord.text === '' ? begin : rowsWord, expected);
  if (!/^\d+$/.test(columnsWord.text) || !/^(integer|rational|real)$/i.test(type.text)) {
    refuse({ start: rowsWord.start, end: type.end }, expected);
  }
  const rows = isComment(rowsWord) ? undefined : Number(rowsWord.text);
  const columns = Number(columnsWord.text);
  if (columns === 0) refuse(columnsWord, 'A row needs at least one column, for its constant.');
  checkCount(rows ?? 0, 'constraints', rowsWord);
  checkCount(columns - 1, 'variables', columnsWord);
  return { rowsWord, rows, columns, type, end: type.end };
}

/** The first row that shares a line with the next or runs over one, where the others have a line each. */
function firstRaggedRow(text: string, rows: readonly Span[]): number {
  const index = rows.findIndex(
    (row, k) =>
      hasLineEnd(text, row.start, row.end) || !hasLineEnd(text, row.end, rows[k + 1]?.start ?? text.length),
  );
  return index > 0 ? index : -1;
}

function describeMismatch(size: Size, constraints: readonly Constraint[], { text, count }: Scan): string {
  const promise =
    size.rows === undefined
      ? `Each row needs ${counted(size.columns, 'numbers')}`
      : `The header promises ${counted(size.rows, 'rows')} of ${counted(size.columns, 'numbers')}`;
  const found =
    count % size.columns === 0
      ? counted(count / size.columns, 'rows')
      : `${counted(count, 'numbers')} in all`;
  const rows = constraints.map(({ span }) => span);
  const ragged = firstRaggedRow(text, rows);
  const hint = ragged < 0 ? '' : ` Row ${ragged + 1} is the first that does not fill exactly one line.`;
  return `${promise}, but the file has ${found}.${hint}`;
}

/** The place reached among the numbers, which may come in any layout. */
interface Scan {
  readonly text: string;
  readonly report: Report;
  readonly comments: Span[];
  offset: number;
  /** The last row read, with each short integer as a plain number. */
  readonly values: (number | Rational)[];
  /** How many numbers have been read in all. */
  count: number;
}

function numberOrZero(word: Word, report: Report): Rational {
  let value = ZERO;
  attempt(report, () => (value = numberOf(word)));
  return value;
}

/** Reads a row's numbers, or as many as there are before `end`. Returns their span, if there are any. */
function scanRow(scan: Scan, columns: number): Span | undefined {
  const { text, values } = scan;
  let [column, first, last] = [0, 0, 0];
  while (column < columns) {
    const start = skipBlanks(text, scan.offset);
    const end = endOfWord(text, start);
    const short = shortIntegerAt(text, start, end);
    if (short === undefined) {
      const word = wordAt(text, start);
      if (word.text === '' || word.text.toLowerCase() === 'end') break;
      if (isComment(word)) {
        scan.offset = endOfLine(text, end);
        scan.comments.push({ start, end: scan.offset });
        continue;
      }
      values[column] = numberOrZero(word, scan.report);
    } else values[column] = short;
    if (column++ === 0) first = start;
    scan.offset = last = end;
  }
  scan.count += column;
  return column === 0 ? undefined : { start: first, end: last };
}

/** The numbers `b a1 … an` say b + a·x ≥ 0, which is the row −a·x ≤ b. */
function rowFrom(values: Scan['values'], span: Span, previous?: Row): Row {
  const terms = noTerms();
  for (let column = 1; column < values.length; column++) {
    const value = values[column];
    if (value !== 0)
      addTerm(terms, column - 1, typeof value === 'number' ? integerOf(0 - value) : negate(value));
  }
  const right = typeof values[0] === 'number' ? integerOf(values[0]) : values[0];
  return rowOf({ span, terms, relation: '<=', right }, previous);
}

export function readMatrix(text: string, size: Size, report: Report): Matrix {
  const scan: Scan = { text, report, comments: [], offset: size.end, values: [], count: 0 };
  const constraints: Constraint[] = [];
  let surplus: Span | undefined;
  for (let span = scanRow(scan, size.columns); span; span = scanRow(scan, size.columns)) {
    if (constraints.length === size.rows) surplus = { start: (surplus ?? span).start, end: span.end };
    else {
      const number = constraints.length + 1;
      checkCount(number, 'constraints', span);
      const row = rowFrom(scan.values, span, constraints.at(-1)?.row);
      constraints.push({
        name: `c${number}`,
        labelled: false,
        span,
        relation: '>=',
        row,
        constantSide: 'left',
        keep: false,
      });
    }
  }

  const mismatch = () => describeMismatch(size, constraints, scan);
  if (scan.count < (size.rows ?? constraints.length) * size.columns) {
    refuse({ start: size.rowsWord.start, end: size.end }, mismatch());
  }
  const endWord = wordAt(text, scan.offset);
  if (endWord.text === '') refuse(lastWordOf(text), "Expected 'end' after the rows. Is the file cut short?");
  if (surplus) report.warn(surplus, `${mismatch()} The rest is ignored.`, 'set-aside');
  return { constraints, comments: scan.comments, next: (surplus ?? endWord).start, endWord };
}

// lrs refuses a file without rows, so the whole space is written as 1 ≥ 0, under a comment that says it is no constraint.

export const NO_ROWS_MARK = '* polymin: no constraints';

export function standInRow(variableCount: number): string {
  return `1${' 0'.repeat(variableCount)}`;
}
