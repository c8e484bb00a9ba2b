// Array literals and printouts of Python, NumPy, MATLAB and Julia, and JSON. Nothing is evaluated.
// A parser for JSON or JSON5 would round long numbers and lose their places, and knows neither `;` nor `array(…)`.
import type { Span } from '../../base/text';
import type { Model, Problem, Reading } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { numberOf } from '../shared/numbers';
import { counted, quoted, readingOf } from '../shared/report';
import { lastWordOf, wordAt, type Word } from '../shared/scanning';
import { asPoints, FOR_POINTS } from '../table/points';
import type { RightSides } from '../table/right-sides';
import { COMMENT, CONSTRUCTOR, JULIA_HEADING, JULIA_TYPE, NOISE } from './detect';
import { modelOfArrays, VARIABLES, vectorOf, type ArrayRow, type Arrays, type NumberArray } from './system';

const sticky = (source: string) => new RegExp(source, 'my');
const DECIMAL = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eEf][-+]?\d+)?`;
const PLAIN = String.raw`[-+]?${DECIMAL}(?: ?//? ?${DECIMAL})?`;
const NUMBER = sticky(PLAIN);
const WRAPPED_NUMBER = sticky(
  String.raw`(?:np\.|numpy\.)?(?:float|u?int)\d+\((${PLAIN})\)|"(${PLAIN})"|'(${PLAIN})'|Fraction\((-?\d+, ?\d+)\)`,
);
const BETWEEN_ARRAYS = sticky(`(?:${NOISE}|[;,])*`);
const BETWEEN_ITEMS = sticky(String.raw`(?:[\s,;]+|${COMMENT})*`);
const COMMENTS = new RegExp(COMMENT, 'g');
/** The names of texts that say nothing about the set. */
const REMARK = /^(name|title|description|comment|notes?|source|author|date|format|version)$/i;
const QUOTED = String.raw`"(?:[^"\\\r\n]|\\.){0,9999}"|'[^'\\\r\n]*'`;
const STRING = sticky(QUOTED);
const NAME = sticky(String.raw`(?:(${QUOTED})\s*:|([A-Za-z_]\w*)[ \t]*[=:])\s*`);
const CALL = sticky(CONSTRUCTOR);
const END_OF_CALL = /(?:\s*,\s*(?:dtype\s*=\s*[\w.'"<>]+|(?:np\.)?(?:float|int)\d*))?\s*,?\s*\)/y;
const OPENING = sticky(String.raw`(?:${JULIA_TYPE})?([[(])`);
const HEADING = sticky(String.raw`${JULIA_HEADING}\s*`);
const NOTHING = /(?:null|None|nothing)\b/y;
const ELLIPSIS = /\.\.\.|[…⋮⋱]/y;
const END_OF_VALUE = /[ \t]*(?:[;,}#%\r\n]|\/\/\s+[^\d\s]|$)/y;

const SHORTENED =
  'This printout was shortened, and lacks numbers. Save the whole array, as with numpy.savetxt, numpy.save or writedlm.';

function rowOf(
  cells: readonly Word[],
  span: Span = { start: cells[0].start, end: cells[cells.length - 1].end },
): ArrayRow {
  return { span, length: cells.length, cell: (column) => cells[column] };
}

/** Reads one array after another. */
export class LiteralReader {
  readonly arrays = new Map<string, NumberArray>();
  names?: Word[];

  private readonly text: string;
  /** Whether lists of lists have shown that `//` may be Python's whole division, and not Julia's fraction. */
  private hasLists = false;

  constructor(
    text: string,
    private readonly report: Report,
    public offset = 0,
  ) {
    // Python's console and IPython start each further line of a statement with dots.
    this.text = /^(>>>|In \[\d+\]:) /m.test(text)
      ? text.replace(/^(\.\.\.| +\.\.\.:)(?= )/gm, (prompt) => ' '.repeat(prompt.length))
      : text;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  private fail(expected: string): never {
    const found = wordAt(this.text, this.offset);
    if (found.text === '') refuse(lastWordOf(this.text), `Expected ${expected}. Is the text cut short?`);
    this.offset = found.start;
    if (this.sees(ELLIPSIS)) refuse(found, SHORTENED);
    if (/^(\*|Columns?)$/.test(found.text) && expected.includes('printout'))
      refuse(
        found,
        'This printout is scaled or split. Write the whole array with mat2str(A, 17) or writematrix.',
      );
    const cause = /^[-+]?(inf|nan)/i.test(found.text)
      ? 'Every number must be finite.'
      : 'Nothing is evaluated.';
    refuse(found, `Expected ${expected}, found ${quoted(found.text)}. ${cause}`);
  }

  private number(): Word | undefined {
    const start = this.offset;
    const written = this.take(NUMBER)?.[0] ?? this.take(WRAPPED_NUMBER)?.slice(1).find(Boolean);
    if (written === undefined) return undefined;
    if (this.hasLists && written.includes('//'))
      refuse({ start, end: this.offset }, "Python would round this division. Write a fraction with one '/'.");
    const text = /[ /f,]/.test(written)
      ? written
          .replaceAll(' ', '')
          .replace(/\/\/|,/, '/')
          .replaceAll('f', 'e')
      : written;
    return { start, end: this.offset, text };
  }

  private string(): Word | undefined {
    const start = this.offset;
    const [written] = this.take(STRING) ?? [];
    return written === undefined
      ? undefined
      : { start, end: this.offset, text: this.unquoted(written, start) };
  }

  private unquoted(written: string, start: number): string {
    try {
      return written.startsWith('"') ? (JSON.parse(written) as string) : written.slice(1, -1);
    } catch {
      return refuse(
        { start, end: start + written.length },
        'This text has an escape or a character that JSON does not allow.',
      );
    }
  }

  /** The commas, semicolons and line ends before an item. MATLAB's `...` at the end of a line joins it to the next. */
  private separators(mayContinue: boolean): string {
    const start = this.offset;
    let gap = this.take(BETWEEN_ITEMS)?.[0] ?? '';
    if (gap.length > 2 && /^ ?% ?\d+ *[,\])]/.test(gap))
      refuse({ start, end: start + 2 }, "This may be Python's remainder. Nothing is evaluated.");
    if (gap.length > 2) gap = gap.replace(COMMENTS, '');
    if (gap.length > 1 && /,\s*,/.test(gap))
      refuse({ start, end: this.offset }, 'A number is missing between two commas.');
    const continues =
      mayContinue &&
      this.text[this.offset] === '.' &&
      !/[\r\n]/.test(gap) &&
      this.take(/\.\.\.[ \t]*(?:\r\n?|\n)\s*/y);
    return continues ? `${gap} ` : gap;
  }

  /** Numbers in brackets, or a list of such rows. */
  private bracketed(isRow: boolean): NumberArray {
    const start = this.offset;
    const isCall = this.take(CALL);
    const closing = (this.take(OPENING) ?? this.fail("an array such as '[1, 2]'"))[1] === '[' ? ']' : ')';
    const rows: ArrayRow[] = [];
    const cells: Word[] = [];
    let [hasLists, hasSemicolons, isFirst] = [false, false, true];
    for (; ; isFirst = false) {
      const gap = this.separators(!isRow && !hasLists && !isFirst);
      if (this.text[this.offset] === closing) break;
      if (gap === '' && !isFirst) this.fail(`',' or '${closing}'`);
      const at = { start: this.offset, end: this.offset + 1 };
      const cell = hasLists ? undefined : this.number();
      if (cell) {
        // NumPy breaks a long row into lines, where MATLAB and Julia start a new row.
        if (gap.includes(';') && (isRow || isCall || closing === ')'))
          refuse(at, 'Blocks are not joined. Write the array as one list of rows.');
        hasSemicolons ||= gap.includes(';');
        if (!isRow && !isCall && closing === ']' && cells.length > 0 && /[;\r\n]/.test(gap))
          rows.push(rowOf(cells.splice(0)));
        cells.push(cell);
        continue;
      }
      if (!this.sees(CALL) && !this.sees(OPENING)) this.fail(hasLists ? 'a row in brackets' : 'a number');
      if (isRow) refuse(at, 'An array may have at most two dimensions.');
      if (!isFirst && (!hasLists || !/[,;\r\n]/.test(gap)))
        refuse(at, 'Blocks are not joined. Write the array as one list of rows.');
      hasLists = this.hasLists = true;
      const inner = this.bracketed(true);
      rows.push(inner.rows.at(0) ?? refuse(inner.span, 'This row is empty.'));
    }
    this.offset++;
    const ending = isCall ? (this.take(END_OF_CALL) ?? this.fail("')'"))[0] : '';
    const span = { start, end: this.offset };
    if (cells.length > 0) rows.push(isRow ? rowOf(cells, span) : rowOf(cells));
    for (const cell of /int|bool|long/.test(ending) ? vectorOf({ span, rows, isFlat: true }, '') : []) {
      const { num, den } = numberOf(cell);
      if (den !== 1n || (/bool/.test(ending) && num !== 0n && num !== 1n))
        refuse(cell, "The array's type would change this number. Write the one that is meant.");
    }
    return { span, rows, isFlat: !hasLists && !hasSemicolons };
  }

  /** Lines of numbers with no brackets, as MATLAB and Julia print them. */
  private printed(): NumberArray {
    const start = this.offset;
    const heading = this.take(HEADING);
    const rows: ArrayRow[] = [];
    do {
      const cells = [this.number() ?? this.fail('an array or its printout')];
      while (this.take(/[ \t]+(?=[^\s;,}#%])/y))
        cells.push(this.number() ?? this.fail('a number of the printout'));
      rows.push(rowOf(cells));
    } while (this.take(/[ \t]*(?:\r\n?|\n)[ \t]*(?=[-\d.⋮])(?!\d+[×-]\D?\d*[ l])/y));
    const span = { start, end: this.offset };
    if (heading && (rows.length !== Number(heading[1]) || rows[0].length !== Number(heading[2] ?? 1)))
      refuse(span, `${SHORTENED} It has ${counted(rows.length, 'rows')} of ${rows[0].length}.`);
    if (rows.length > 1 && /\.\d{4}/.test(this.text.slice(start, span.end)))
      this.report.inform(rows[0].span, 'A printout rounds its numbers, and they are read as they are shown.');
    return { span, rows, isFlat: false };
  }

  private array(): NumberArray {
    if (!this.sees(CALL) && !this.sees(OPENING)) return this.printed();
    const array = this.bracketed(false);
    if (!this.take(/\.?'|\.T\b/y)) return array;
    const { rows, span } = array;
    const odd = rows.find(({ length }) => length !== rows[0].length);
    if (odd) refuse(odd.span, 'The rows differ in length, so the array cannot be transposed.');
    const columns = Array.from({ length: rows.at(0)?.length ?? 0 }, (_, k) => rows.map((row) => row.cell(k)));
    return { span, rows: columns.map((cells) => rowOf(cells)), isFlat: false };
  }

  private listOfNames(): Word[] {
    const names: Word[] = [];
    if (!this.take(/[[(]/y)) this.fail('a list of names');
    for (this.separators(false); !this.take(/[\])]/y); this.separators(false))
      names.push(this.string() ?? this.fail('a name in quotes'));
    return names;
  }

  /** Goes to the next statement, and says whether there is one. */
  hasMore(): boolean {
    this.take(BETWEEN_ARRAYS);
    return this.offset < this.text.length;
  }

  /** One array, with or without a name. A null or a remark is skipped. */
  statement(): void {
    const start = this.offset;
    const [, inQuotes, bare = ''] = (this.take(NAME) ?? []) as (string | undefined)[];
    const name = inQuotes === undefined ? bare : this.unquoted(inQuotes, start);
    if (name === VARIABLES) this.names = this.listOfNames();
    else if (
      name === '' ||
      !(
        this.take(NOTHING) ||
        (REMARK.test(name) && this.string()) ||
        (name === 'tight' && this.take(/\{[^{}]*\}/y))
      )
    ) {
      const array = this.array();
      if (this.arrays.has(name))
        refuse(
          array.span,
          name === '' ? "Name the arrays, as in 'A = …' and 'b = …'." : `${quoted(name)} is given twice.`,
        );
      if (name !== 'version') this.arrays.set(name, array);
    }
    if (!this.sees(END_OF_VALUE)) this.fail('the end of the array');
  }

  /** All of the text, which may be an object of JSON or a dictionary of Python. */
  all(): this {
    const isObject = this.hasMore() && this.take(/\{/y);
    while (this.hasMore() && !(isObject && this.sees(/\}/y))) this.statement();
    if (isObject && !this.take(/\}/y)) this.fail("'}'");
    if (this.hasMore()) this.fail('the end of the text');
    if (this.arrays.size === 0) refuse(lastWordOf(this.text), 'Expected the arrays A and b, or one matrix.');
    return this;
  }
}

/** The JSON that `vertices` prints. */
function listedPoints(arrays: Arrays, names: Word[] | undefined, span: Span, report: Report): Model {
  const entries = Object.entries({ vertices: 'vertex', rays: 'ray', lines: 'line' }).flatMap(([name, kind]) =>
    (arrays.get(name)?.rows ?? []).map((row) => ({ row, kind })),
  );
  const matrix = { span, rows: entries.map(({ row }) => row), isFlat: false };
  const model = modelOfArrays(new Map([['', matrix]]), names, report, FOR_POINTS);
  const constraints = model.constraints.map((one, k) => ({
    ...one,
    name: `${entries[k].kind}_${k + 1}`,
    labelled: true,
  }));
  return { ...model, constraints };
}

export function readLiterals(text: string, rightSides?: RightSides): Reading {
  return readingOf((report) => {
    const { arrays, names } = new LiteralReader(text, report).all();
    const vertices = arrays.has('rays') && arrays.get('vertices');
    return vertices
      ? asPoints({ model: listedPoints(arrays, names, vertices.span, report), problems: [] })
      : { model: modelOfArrays(arrays, names, report, rightSides) };
  });
}

export function readLiteralRightSides(text: string): {
  rightSides?: RightSides;
  problems: readonly Problem[];
} {
  let rightSides: RightSides | undefined;
  const { problems } = readingOf((report) => {
    const [array, another] = new LiteralReader(text, report).all().arrays.values() as Iterable<
      NumberArray | undefined
    >;
    if (!array || another) refuse(another?.span ?? lastWordOf(text), 'Expected one array of right sides.');
    rightSides = { values: vectorOf(array, 'The right sides').map(numberOf), names: [], notices: [] };
    return {};
  });
  return { rightSides, problems };
}
