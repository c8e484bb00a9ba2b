import { applyEdits, type Span } from '../../base/text';
import type { Fix, Problem } from '../../model/model';
import { warning } from '../../model/report';
import { quoted } from '../problems';

// Rows pasted from a book with their numbers, which the grammar takes for terms, factors or mistakes.

interface Style {
  /** Matches what the fix removes. Its group is the part that counts up. */
  readonly pattern: RegExp;
  /** Whether one match is enough, since nobody writes a term so. */
  readonly isPlain?: RegExp;
  /** What one of the rows must look like, where counting up is not enough. */
  readonly needs?: RegExp;
}

interface RowNumber extends Span {
  readonly count: string;
  readonly statement: Span;
}

const COUNT = String.raw`(?:[A-Z]\.?|\d+\.)??(\d+|[a-zA-Z]|[ivx]+|[IVX]+)`;
const BEFORE_ROW = String.raw`\s*(?=[^\s<>=≤≥*/])`;
const AFTER_ROW = String.raw`(?<=[\p{L}\d)\]]),?[ \t\u00a0.…]*`;
const STYLES: readonly Style[] = [
  {
    pattern: new RegExp(String.raw`^\( *${COUNT}\)[.:]?${BEFORE_ROW}`),
    isPlain: /^\((1\)\s|\d+\)(\s+[-−]\S|[.:]))/,
  },
  { pattern: new RegExp(String.raw`^\(\d+([a-z])\)${BEFORE_ROW}`) },
  { pattern: new RegExp(String.raw`^(\d+)\.(?![\d)]|[eE][-+]?\d)${BEFORE_ROW}`) },
  { pattern: new RegExp(String.raw`^${COUNT}\.?\)${BEFORE_ROW}`), isPlain: /^/ },
  { pattern: new RegExp(String.raw`^\[${COUNT}\]:?${BEFORE_ROW}`), isPlain: /^/ },
  { pattern: new RegExp(String.raw`^(\d+):${BEFORE_ROW}`), isPlain: /^/ },
  { pattern: new RegExp(String.raw`^(\d+)\t${BEFORE_ROW}`) },
  { pattern: new RegExp(String.raw`^(\d+) ${BEFORE_ROW}`), needs: /^\d+ +[-−]\S/ },
  { pattern: new RegExp(String.raw`^([①-⑳])${BEFORE_ROW}`), isPlain: /^/ },
  { pattern: new RegExp(String.raw`${AFTER_ROW}([①-⑳])$`, 'u'), isPlain: /^/ },
  { pattern: new RegExp(String.raw`^([a-z]|[ivx]+)\.\s${BEFORE_ROW}`, 'i') },
  { pattern: new RegExp(String.raw`${AFTER_ROW}\(${COUNT}\)$`, 'u'), isPlain: /\s\(1\)$/ },
  { pattern: new RegExp(String.raw`${AFTER_ROW}\(\d+([a-z])\)$`, 'u') },
  { pattern: new RegExp(String.raw`(?<=\d)[ \t]+\[${COUNT}\]$`) },
];
const MAY_START_NUMBERED = /^(?:[([①-⑳]|\w{1,5}[.):\t]|\d+ )/;
const LONGEST_END = 120;

const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

function romanValue(count: string): number {
  const [, tens, units] = /^(x*)(.*)$/.exec(count) ?? [];
  return ROMAN_UNITS.includes(units) ? 10 * tens.length + ROMAN_UNITS.indexOf(units) : NaN;
}

/** Letters must start at `a` or `i`, or else they are more likely names. */
function valuesOf(numbers: readonly RowNumber[]): number[] {
  const counts = numbers.map(({ count }) => count.toLowerCase());
  if (counts[0] === 'i') return counts.map(romanValue);
  return counts.map((count) => (counts[0] === 'a' ? count.charCodeAt(0) : Number(count)));
}

function countUp(numbers: readonly RowNumber[], statementCount: number): boolean {
  const values = valuesOf(numbers);
  const steps = values.filter((value, k) => value === values[k - 1] + 1).length;
  const skipsSome =
    values.length > 2 &&
    values.length === statementCount &&
    values.every((value, k) => k === 0 || value > values[k - 1]);
  return skipsSome || (steps > 0 && 2 * steps >= values.length);
}

function numbersIn(
  text: string,
  statements: readonly Span[],
  isConstant: (name: string) => boolean,
): RowNumber[] {
  const candidates = statements.filter(
    ({ start, end }) =>
      /[)\]①-⑳]/.test(text[end - 1]) || MAY_START_NUMBERED.test(text.slice(start, start + 6)),
  );
  for (const { pattern, isPlain, needs } of STYLES) {
    const numbers = candidates.flatMap((statement) => {
      const from = pattern.source.startsWith('^')
        ? statement.start
        : Math.max(statement.start, statement.end - LONGEST_END);
      const match = pattern.exec(text.slice(from, statement.end));
      if (!match || isConstant(match[1])) return [];
      const start = from + match.index;
      return [{ count: match[1], start, end: start + match[0].length, statement }];
    });
    const oneIs = (look: RegExp) =>
      numbers.some(({ statement: { start, end } }) => look.test(text.slice(start, end)));
    if (needs && !(numbers.at(0)?.count === '1' && oneIs(needs))) continue;
    if ((isPlain && oneIs(isPlain)) || countUp(numbers, statements.length)) return numbers;
  }
  return [];
}

function shown(text: string, { start, end }: Span): string {
  return quoted(text.slice(start, end).replace(/^[\s,.…]+|\s+$/g, ''));
}

function removal(numbers: readonly Span[]): Fix {
  const edits = numbers.map(({ start, end }) => ({ span: { start, end }, text: '' }));
  return { title: 'Remove the row numbers', edits };
}

const ADVICE = "Leave the numbers out, or write labels such as 'r1:'.";

/** The warning for valid text. `statements` are those that hold constraints. */
export function numberedRows(
  text: string,
  statements: readonly Span[],
  isConstant: (name: string) => boolean,
): Problem[] {
  const numbers = numbersIn(text, statements, isConstant);
  if (numbers.length === 0) return [];
  const [first] = numbers;
  const doubt =
    numbers.length > 1 ? `these ${numbers.length} rows look numbered` : 'it looks like a row number';
  const message = `${shown(text, first)} is read as part of the constraint, but ${doubt}. ${ADVICE}`;
  return [warning('numbered-rows', first, message, removal(numbers))];
}

/** Text with errors is cut at line ends and semicolons, since a stray bracket hides where its statements end. */
function roughStatements(text: string): Span[] {
  const pieces = text.matchAll(/#.*|((?:s\.t\.|subject to):?\s*)?([^#;\s](?:[^#;\r\n]*[^#;\s])?)/gi);
  return [...pieces].flatMap(({ index, 0: whole, 2: code }) =>
    code ? [{ start: index + whole.length - code.length, end: index + whole.length }] : [],
  );
}

/** Each error that goes away with the numbers gets them as its cause. `errorsIn` reads a mended text. */
export function withNumbersAsCause(
  text: string,
  errors: readonly Problem[],
  errorsIn: (text: string) => readonly Problem[],
): readonly Problem[] {
  if (errors.some(({ code }) => code === 'limit') && errors.length === 1) return errors;
  const numbers = numbersIn(text, roughStatements(text), () => false);
  if (numbers.length === 0) return errors;
  const fix = removal(numbers);
  const blanks = fix.edits.map(({ span }) => ({ span, text: ' '.repeat(span.end - span.start) }));
  const lasting = new Set(
    errorsIn(applyEdits(text, blanks)).map(({ code, span }) => `${code} ${span.start}`),
  );
  return errors.map((error) => {
    const { code, severity, span } = error;
    const number = numbers.find(
      ({ statement }) => statement.start <= span.start && span.start < statement.end,
    );
    if (!number || code === 'limit' || lasting.has(`${code} ${span.start}`)) return error;
    const message = `${shown(text, number)} looks like a row number, which a constraint cannot have. ${ADVICE}`;
    return { code, severity, span, message, fix };
  });
}
