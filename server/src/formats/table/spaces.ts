const NUMBER = /^[-+−]?\.?\d[\d.eE+/-]*$/;
/** NumPy's or MATLAB's, and not a spreadsheet's `#REF!` or `#N/A`. */
const COMMENT = /(?<!\S)#(?![A-Z]{2}|N\/A).*|^%.*/gm;
const SAMPLE_LENGTH = 4000;

const isNumber = (word: string) => NUMBER.test(word);

/** Far quicker on a long text than a pattern is. */
export const hasComparisonSign = (text: string) => [...'<>=≤≥'].some((sign) => text.includes(sign));

/** R writes a line of headings, and a name or a quoted number before each row. */
function areNamedRows([first, ...rest]: readonly string[][], fewest: number): boolean {
  const isRow = (words: string[]) => words.length >= fewest && words.slice(1).every(isNumber);
  if (first.some(isNumber)) return [first, ...rest].every((words) => words[0][0] === '"' && isRow(words));
  return rest.length > 0 && rest.every(isRow);
}

/** Whether the text starts with lines of numbers, two or more to a line, as a matrix does. */
export function looksLikeMatrix(text: string): boolean {
  const rows = text
    .slice(0, SAMPLE_LENGTH)
    .replace(COMMENT, '')
    .split(/[\r\n]+/)
    .filter((line) => /\S/.test(line))
    .map((line): string[] => line.match(/"[^"]*"|\S+/g) ?? []);
  const isRow = (words: string[]) => words.length > 1 && words.slice(0, -1).every(isNumber);
  const whole = text.length > SAMPLE_LENGTH && rows.length > 1 ? rows.slice(0, -1) : rows;
  // A line such as `max 3` is an objective, and no constraint, in any notation, is without a comparison.
  const fewest = whole.some(([word]) => /^m(ax|in)/i.test(word)) ? 4 : 2;
  return (
    whole.length > 0 &&
    (whole.every(isRow) || areNamedRows(whole, fewest)) &&
    !(hasComparisonSign(text) && /^[^#\r\n]*[<>=≤≥]/m.test(text))
  );
}

/** Whether the last of the first lines has several words and a number, as a point with a label anywhere has. */
export function hasSpacedRows(text: string): boolean {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(COMMENT, '')
    .trim()
    .split(/[\r\n]+/);
  const words = (lines.at(text.length > SAMPLE_LENGTH ? -2 : -1) ?? '').trim().split(/\s+/);
  return words.length > 1 && words.some(isNumber);
}

/** Whether spaces are all that can separate the cells. */
export function lacksDelimiters(text: string): boolean {
  return !/[\t;|,]/.test(text.slice(0, SAMPLE_LENGTH).replace(/"[^"\r\n]*"|#.*/g, ''));
}

function withTabsInLine(line: string): string {
  return line
    .replace(COMMENT, (comment) => ' '.repeat(comment.length))
    .replace(/"[^"]*"|(?<=\S)[ \t]+(?=\S)/g, (part) => (part[0] === '"' ? part : '\t'.padEnd(part.length)));
}

/** The same text, offset for offset, with a tab in each gap between words and with its comments blanked. */
export function withTabsForSpaces(text: string): string {
  // A line at a time, as a replacement holds all its matches at once.
  return text.replace(/[^\r\n]+/g, (line) =>
    /[^-+.\deE ]| {2}|^ | $/.test(line) ? withTabsInLine(line) : line.split(' ').join('\t'),
  );
}
