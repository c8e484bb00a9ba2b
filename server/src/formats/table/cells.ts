import { RELATIONS, type Relation } from '../../model/model';
import { withPlainSymbols } from '../shared/scanning';

const RELATION_WORDS = new Map<string, Relation>([
  ...['l', 'le', 'leq'].map((word) => [word, '<='] as const),
  ...['g', 'ge', 'geq'].map((word) => [word, '>='] as const),
  ...['e', 'eq'].map((word) => [word, '='] as const),
]);

const NUMERIC = /^[-+(\s]*[$€£¥]?\s?-?[.,]?\d[\d.,'’\s]*(?:[eE][-+]?\d+|\/\/?\s*\d+\s*)?[%€$£)]?$/;

/** A leading apostrophe tells a spreadsheet that a cell is text, and is no part of that text. */
export function textOf(cell: string): string {
  return cell.startsWith("'") ? cell.slice(1) : cell;
}

/** Whether the cell is meant as a number, even if it is not one that can be read. */
export function looksNumeric(cell: string): boolean {
  return NUMERIC.test(cell) || (cell.length < 100 && NUMERIC.test(withPlainSymbols(cell)));
}

export function relationOf(cell: string): Relation | undefined {
  const text = textOf(cell).replace(/^="(.*)"$/, '$1');
  return RELATIONS.get(text) ?? RELATION_WORDS.get(text.toLowerCase());
}

/** Whether the cell is meant as a comparison, even a strict one. */
export function looksLikeComparison(cell: string): boolean {
  return cell.length < 8 && !/\d/.test(cell) && (/^'?[<>!=≠]+$/.test(cell) || relationOf(cell) !== undefined);
}

export function isLabelHeading(cell: string): boolean {
  return /^(|#|id|no\.?|nr\.?|index|row|name|label|constraints?|(row|constraint)[ _]?(name|id|no\.?)|unnamed: 0)$/i.test(
    cell,
  );
}

export function isComparisonHeading(cell: string): boolean {
  return /^(|op|operator|sense|sign|type|rel|relation|comparison|cmp|dir|direction|[<>=≤≥]+)$/i.test(cell);
}

export function isRightSideHeading(cell: string): boolean {
  return /^(rhs|right[ _-]?(hand[ _-]?)?side)$/i.test(cell);
}

/** What spreadsheets and statistics programs write where a number is missing. */
export function isPlaceholder(cell: string): boolean {
  return (
    /^(#[A-Z/0]{2,}[!?]?|Err:\d+|NA|<NA>|[-+]?(inf|Inf|INF|Infinity|∞)|[-–—−?.*_]+)$/.test(cell) ||
    /^(nan|n\/a|null|none|true|false)$/i.test(cell)
  );
}

/** Whether the last of these headings is a usual one for right sides. After `a`, `b` is one more variable. */
export function endsInRightSide(headings: readonly string[]): boolean {
  const last = headings.at(-1) ?? '';
  if (/^b$/i.test(last)) return !/^a$/i.test(headings.at(-2) ?? '');
  return (
    isRightSideHeading(last) || /^(limits?|bounds?|capacity|available|availability|constant)$/i.test(last)
  );
}

/** Whether the cells are 0, 1, 2, … or 1, 2, 3, …. */
export function countsUp(cells: readonly string[]): boolean {
  return /^[01]$/.test(cells[0]) && cells.every((cell, index) => cell === `${Number(cells[0]) + index}`);
}

/** Whether the headings are a series of variables, such as `x1,x2,x3` or `x,y,z`. */
export function areSeries(headings: readonly string[]): boolean {
  const stems = headings.map((heading) => /^(\p{L}\D*)\d+[\])}]?$/u.exec(heading.normalize('NFKC'))?.[1]);
  return (
    (stems.length > 1 && stems.every((stem) => stem !== undefined && stem === stems[0])) ||
    /^((w,)?x,y(,z(,w)?)?|u,v,w)$/i.test(headings.join())
  );
}

/** pandas heads nameless columns 0, 1, 2, … and leaves the corner above its row numbers empty. */
export function isNumberedHeader(cells: readonly string[]): boolean {
  return cells.every((cell, column) => cell === (column === 0 ? '' : `${column - 1}`));
}

export function isDate(cell: string): boolean {
  return /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3\d{4})([ T]\d\d?:\d\d.*)?$|^\d\d?:\d\d(:\d\d)?$/.test(
    cell,
  );
}

/** A text as a cell. An apostrophe keeps a spreadsheet from taking it for a formula or a number. */
export function textCell(
  text: string,
  isGuarded = /^[=+\-@'#\s＝＋－＠]/.test(text) || looksNumeric(text),
  stops = /[",;|\t\r\n]/,
): string {
  const guarded = isGuarded ? `'${text}` : text;
  // Where the semicolon or the tab is the delimiter, an unquoted one would start a new cell.
  return stops.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
