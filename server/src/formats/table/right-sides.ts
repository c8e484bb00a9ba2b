import { lineAt, lineStartsOf } from '../../base/text';
import type { Rational } from '../../exact/rational';
import type { Problem, Relation } from '../../model/model';
import { hasError, refuse, type Report } from '../../model/report';
import { attempt, quoted, readingOf } from '../shared/report';
import {
  isLabelHeading,
  isNumberedHeader,
  isPlaceholder,
  looksLikeComparison,
  looksNumeric,
  textOf,
} from './cells';
import { notationOf, numberInCell } from './decimals';
import { cellsIn } from './delimiters';
import { senseOf } from './headings';
import { cellSpansOf, spanOfRecord, type Source, type TableRecord } from './records';
import { isQuotedAt } from './rows';
import { lacksDelimiters, withTabsForSpaces } from './spaces';

/** The b of a table that holds A alone. */
export interface RightSides {
  readonly values: readonly Rational[];
  /** The name before each value in a column, or above it in a row. */
  readonly names: readonly string[];
  /** What its heading says. */
  readonly relation?: Relation;
  /** Its warnings and notices, worded to be shown with those of the table. */
  readonly notices: readonly Problem[];
  /** Set where the table lists points, and so has no right sides at all. */
  readonly areForPoints?: boolean;
}

/** The cells from `from` on in each of the rows are the values. */
interface Shape {
  readonly rows: readonly TableRecord[];
  readonly from: number;
  readonly heading?: string;
  readonly names: readonly string[];
}

const EXPECTED = 'Expected the right sides as one column or one row of numbers.';

const isValue = (cell: string) => looksNumeric(cell) || (cell !== '' && isPlaceholder(cell));

function shapeOf(source: Source, records: readonly TableRecord[]): Shape {
  const first = records.findIndex(({ cells }) => cells.some(isValue) && !isNumberedHeader(cells));
  if (first < 0)
    refuse(records.length > 0 ? spanOfRecord(source, records[0]) : { start: 0, end: 0 }, EXPECTED);
  const header = records[first - 1] as TableRecord | undefined;
  const rows = records.slice(first);
  const { cells, start } = rows[0];
  const isHeadedAsNames =
    header?.cells.length === cells.length
      ? isLabelHeading(header.cells[0])
      : header?.cells.length === cells.length - 1 &&
        // With a comma, `1,5` under one heading may as well be a decimal.
        (isQuotedAt(source, start) || (source.delimiter !== ',' && rows.length > 1 && cells[0] === '1'));
  const isQuotedName =
    isQuotedAt(source, start) && !isQuotedAt(source, cellSpansOf(source, rows[0]).at(-1)?.start ?? 0);
  const from = cells.length > 1 && (!isValue(cells[0]) || isHeadedAsNames || isQuotedName) ? 1 : 0;

  if (rows.length === 1 && cells.length > from + 1) {
    const isNamed = header !== undefined && header.cells.length >= cells.length - from;
    const names = isNamed ? header.cells.slice(from - cells.length) : [];
    return { rows, from, names, heading: from > 0 ? cells[0] : isNamed ? undefined : header?.cells[0] };
  }
  const odd = rows.find((row) => row.cells.length !== from + 1);
  if (odd) {
    const cause =
      source.delimiter === ',' && odd.cells.length > 1 ? ' A number with a comma in it needs quotes.' : '';
    refuse(spanOfRecord(source, odd), EXPECTED + cause);
  }
  const names = from > 0 ? rows.map((row) => row.cells[0]) : [];
  if (names.length > 0 && names.every(looksLikeComparison)) {
    refuse(spanOfRecord(source, rows[0]), `${EXPECTED} Comparisons go in the last column of the table.`);
  }
  return { rows, from, names, heading: header?.cells.at(-1) };
}

function valuesIn(source: Source, { rows, from }: Shape, report: Report): Rational[] {
  const cells = rows.flatMap((row) => row.cells.slice(from));
  const spans = rows.flatMap((row) => cellSpansOf(source, row).slice(from));
  const notation = notationOf(cells, source.delimiter);
  const values: Rational[] = [];
  cells.forEach((cell, k) =>
    attempt(report, () => values.push(numberInCell(cell, spans[k], notation, report))),
  );
  return values;
}

/** One column or one row, with or without a heading and names. The problems have their places in this text. */
export function readRightSides(text: string): { rightSides?: RightSides; problems: readonly Problem[] } {
  let found: Omit<RightSides, 'notices'> | undefined;
  const { problems } = readingOf((report) => {
    const isSpaced = lacksDelimiters(text) && /\S +[-+.]?\d\S*\s*$/.test(text.trimEnd().slice(-200));
    const { source, records } = cellsIn(isSpaced ? withTabsForSpaces(text) : text);
    const isComment = ({ cells }: TableRecord) => /^#(\s|$)/.test(cells[0]);
    const shape = shapeOf(
      source,
      records.filter((record) => !isComment(record)),
    );
    const sense = senseOf(shape.heading ?? '');
    if (sense && !sense.isSymbol && sense.relation !== '<=') {
      const message = `${quoted(shape.heading ?? '')} is read as a right side with '${sense.relation}'.`;
      report.inform(spanOfRecord(source, records[0]), message);
    }
    found = {
      values: valuesIn(source, shape, report),
      names: shape.names.map(textOf),
      relation: sense?.relation,
    };
    return {};
  });
  if (!found || hasError(problems)) return { problems };
  const starts = lineStartsOf(text);
  const notices = problems.map((problem) => ({
    ...problem,
    span: { start: 0, end: 0 },
    message: `In line ${lineAt(starts, problem.span.start) + 1} of the right sides: ${problem.message}`,
  }));
  return { rightSides: { ...found, notices }, problems };
}
