import { isRightSideHeading, looksLikeComparison, looksNumeric } from './cells';
import { recordsOf, type Cells, type Source } from './records';

/** Excel's way to state the delimiter, on a first line of its own. */
const DELIMITER_LINE = /^\ufeff?"?sep=([^\r\n])"?[\r\n]/i;
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 50;

/** How much the cells look like a row of a table, from 0 to 1. */
function scoreOfCells(cells: readonly string[]): number {
  if (cells.length < 2) return 0;
  const isValue = (cell: string) => cell === '' || looksNumeric(cell) || looksLikeComparison(cell);
  if (cells.slice(1).every(isValue) || isRightSideHeading(cells[cells.length - 1])) return 1;
  return cells.some(looksNumeric) ? 0.1 : 0.01;
}

function scoreOf(source: Source): number {
  let [seen, score] = [0, 0];
  for (const { cells } of recordsOf(source, 0)) {
    score += scoreOfCells(cells);
    if (++seen === SAMPLE_ROWS) break;
  }
  return score;
}

/** The comma comes last, so that it loses a tie: it also cuts decimals in two. */
function delimiterOf(text: string): string {
  const candidates = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  if (candidates.length === 1) return candidates[0];
  const scores = candidates.map((delimiter) => scoreOf({ text, delimiter }));
  return candidates[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** The delimiter is found from the text, whatever the extension says. */
export function cellsIn(text: string, takesShortcuts = false): Cells {
  const stated = DELIMITER_LINE.exec(text);
  const delimiter = stated?.[1] ?? delimiterOf(text);
  const source = { text, delimiter, takesShortcuts: takesShortcuts && DELIMITERS.includes(delimiter) };
  return { source, records: [...recordsOf(source, stated?.[0].length ?? 0)] };
}
