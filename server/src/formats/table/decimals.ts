import type { Span } from '../../base/text';
import { multiply, rational, type Rational } from '../../exact/rational';
import { refuse, type Report } from '../../model/report';
import { numberOf } from '../shared/numbers';
import { quoted } from '../shared/report';
import { withPlainSymbols } from '../shared/scanning';
import { textOf } from './cells';

type Mark = '.' | ',';

/** What decides whether 1,234 and 1.234 are decimals or thousands. */
export interface Notation {
  readonly delimiter: string;
  /** The decimal marks that other cells leave no doubt about. */
  readonly marks: ReadonlySet<Mark>;
  warned: boolean;
}

const EITHER_WAY = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;
const UNGROUPED = /^[-+]?\d*([.,])\d*(?:[eE][-+]?\d+)?$/;
const GROUPED = /^[-+]?[1-9]\d{0,2}([.,'’ ])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?$/;
const HUNDREDTH = rational(1n, 100n);

function otherMark(mark: string): Mark {
  return mark === '.' ? ',' : '.';
}

function digitsOf(cell: string): string {
  return withPlainSymbols(textOf(cell))
    .replace(/ ?%$/, '')
    .replace('//', '/')
    .replace(/^([-+]) /, '$1');
}

/** The decimal mark that the cell alone proves. */
function markShownBy(cell: string): Mark | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const digits = digitsOf(cell);
  if (EITHER_WAY.test(digits)) return undefined;
  const mark = UNGROUPED.exec(digits)?.[1];
  if (mark) return mark as Mark;
  const [, separator = '', decimal] = GROUPED.exec(digits) ?? [];
  return (decimal as Mark | undefined) ?? (/[.,]/.test(separator) ? otherMark(separator) : undefined);
}

export function notationOf(cells: Iterable<string>, delimiter: string): Notation {
  const marks = new Set<Mark>();
  for (const cell of cells) {
    if (marks.has('.') && /^-?\d*\.?\d*$/.test(cell)) continue;
    const mark = markShownBy(cell);
    if (mark) marks.add(mark);
  }
  return { delimiter, marks, warned: false };
}

/** Whether a cell such as 1.234 is a decimal, beyond doubt. */
export function hasDecimalPoints({ marks, delimiter }: Notation): boolean {
  return !marks.has(',') && (marks.has('.') || delimiter !== ';');
}

/** Whether the mark in a cell such as 1,234 is a decimal one. */
function isDecimalMark(mark: Mark, digits: string, span: Span, notation: Notation, report: Report): boolean {
  const { marks, delimiter } = notation;
  const [same, other] = [marks.has(mark), marks.has(otherMark(mark))];
  if (mark === '.' ? hasDecimalPoints(notation) : same && !other) return true;

  const [decimal, whole] = [digits.replace(',', '.'), digits.replace(mark, '')];
  const advice = `Write ${digits}0 for the decimal or ${whole} for the whole number.`;
  if (same || (!other && delimiter !== ';')) {
    refuse(span, `${quoted(digits)} may mean ${decimal} or ${whole}. ${advice}`, 'ambiguous');
  }
  if (!notation.warned) {
    const reading = other
      ? `${whole}, since other cells have '${otherMark(mark)}' as their decimal mark`
      : `a decimal, but '${mark}' may also group thousands`;
    report.warn(span, `${quoted(digits)} and cells like it are read as ${reading}. ${advice}`);
    notation.warned = true;
  }
  return !other;
}

/** The exact value of a cell as spreadsheets show it: with either decimal mark, grouped digits or a percent sign. */
export function numberInCell(cell: string, span: Span, notation: Notation, report: Report): Rational {
  let digits = digitsOf(cell);
  const doubtful = EITHER_WAY.exec(digits)?.[1] as Mark | undefined;
  const separator = GROUPED.exec(digits)?.[1];
  if (separator && !(doubtful && isDecimalMark(doubtful, digits, span, notation, report))) {
    digits = digits.replaceAll(separator, '');
  }
  if (UNGROUPED.test(digits)) digits = digits.replace(',', '.');
  if (!/^[-+.\d/eE]+$/.test(digits)) refuse(span, `Expected a number, found ${quoted(cell)}.`);
  const value = numberOf({ start: span.start, end: span.end, text: digits });
  return cell.endsWith('%') ? multiply(value, HUNDREDTH) : value;
}
