import { endOfLine } from '../../model/lines';
import type { Relation } from '../../model/model';
import { refuse } from '../../model/report';
import { withPlainSymbols, wordsOf, type Word } from '../shared/scanning';

export type Layout = 'fixed' | 'free';

/** A data line, whatever the layout. */
export interface Fields {
  /** The type of a row or of a bound. */
  readonly type?: Word;
  /** The row that ROWS declares, the column in COLUMNS, and elsewhere the name of the set. */
  readonly owner?: Word;
  /** Names and numbers in turn. */
  readonly entries: readonly Word[];
}

/** What tells the fields of a free line apart when one is left out. */
export interface Names {
  readonly rows: ReadonlyMap<string, unknown>;
  readonly variables: ReadonlyMap<string, unknown>;
}

export const ROW_TYPES: Record<Relation, string> = { '<=': 'L', '>=': 'G', '=': 'E' };
export const BOUND_WITHOUT_VALUE = /^(FR|MI|PL|BV)$/i;
export const SETS_LOWER = /^(LO|LI|MI|FX|FR|BV)$/;
export const SETS_UPPER = /^(UP|UI|PL|FX|FR|BV)$/;

/** Where the six fields start, and where the last ends: punched cards had their serial number after it. */
export const FIELD_STARTS = [0, 4, 14, 24, 39, 49, 72];
/** The blanks between the fields, as far as the line goes: before the fourth field, and after it. */
const EARLY_GAPS = /^(?![^ ]|.{3}[^ ]|.{12,13}[^ ]|.{22,23}[^ ])/s;
const LATE_GAPS = /^(?!.{38}[^ ]|.{47,48}[^ ])/s;

function withoutFixedComment(line: string): string {
  if (!line.includes('$')) return line.trimEnd();
  const start = [14, 39].find((offset) => line[offset] === '$' && line[offset - 1] === ' ');
  return line.slice(0, start).trimEnd();
}

/** A number that ends the line may run on past its field. */
function endsWithFourthField(text: string): boolean {
  return text.length > 24 && text.slice(24, 38).trim() !== '' && !text.slice(24).trimStart().includes(' ');
}

export function fitsFixedLayout(line: string): boolean {
  const text = withoutFixedComment(line);
  if (text.includes('\t') || !EARLY_GAPS.test(text)) return false;
  const fitsCard = text.length <= 72 || (text.length <= 80 && text[71] === ' ');
  return (fitsCard && LATE_GAPS.test(text)) || endsWithFourthField(text);
}

function fieldAt(line: Word, text: string, from: number, to: number): Word | undefined {
  const field = text.slice(from, to).trim();
  if (field === '') return undefined;
  const start = line.start + text.indexOf(field, from);
  return { start, end: start + field.length, text: field };
}

function fixedFields(line: Word, section: string): Fields {
  const text = withoutFixedComment(line.text);
  const type = fieldAt(line, text, FIELD_STARTS[0], FIELD_STARTS[1]);
  const mayHaveType = section === 'ROWS' || section === 'BOUNDS' || /SOS(ORG|END)'/.test(text);
  if (type && !mayHaveType) refuse(type, 'Columns 2 and 3 must be blank here.');
  const entries: Word[] = [];
  const count = endsWithFourthField(text) ? 4 : 6;
  for (let k = 2; k < count && FIELD_STARTS[k] < text.length; k++) {
    const end = k === 3 && count === 4 ? text.length : FIELD_STARTS[k + 1];
    const field = fieldAt(line, text, FIELD_STARTS[k], end);
    if (field) entries.push(field);
  }
  return { type, owner: fieldAt(line, text, FIELD_STARTS[1], FIELD_STARTS[2]), entries };
}

function freeFields(line: Word, section: string, { rows, variables }: Names): Fields {
  const words = wordsOf(line);
  const nameCount = section === 'ROWS' || section === 'BOUNDS' ? 2 : 1;
  const comment = words.findIndex(
    ({ text }, k) => k >= nameCount && text.startsWith('$') && !rows.has(text) && !variables.has(text),
  );
  if (comment >= 0) words.length = comment;

  if (section === 'ROWS') return { type: words[0], owner: words[1], entries: words.slice(2) };
  if (section !== 'BOUNDS') {
    // With an even count, a first word that is no row is the owner of a line that lacks something else.
    const named = words.length % 2 === 1 || (!rows.has(words[0].text) && rows.has(words[1].text));
    return named ? { owner: words[0], entries: words.slice(1) } : { entries: words };
  }
  const [type, ...rest] = words;
  const named =
    rest.length > 2 ||
    (rest.length === 2 &&
      (BOUND_WITHOUT_VALUE.test(type.text)
        ? variables.has(rest[1].text) || !variables.has(rest[0].text)
        : variables.has(rest[1].text) && !variables.has(rest[0].text)));
  return named ? { type, owner: rest[0], entries: rest.slice(1) } : { type, entries: rest };
}

export function fieldsOf(line: Word, layout: Layout, section: string, names: Names): Fields {
  return layout === 'fixed' ? fixedFields(line, section) : freeFields(line, section, names);
}

// Nearly all of a large file is lines of COLUMNS with a column and one or two pairs of a row and a number.
// One pattern takes such a line apart several times as fast as `fieldsOf`, which gets every other line.

const LETTER = '[!-~]';
/** Not the start of a comment. */
const FIRST_LETTER = '(?![$*])';
const NUMBER = '([-+.\\d][-+.\\deE]{0,22})';
const END = ' *[\\r\\n]+';

const BLANKS = '[ \\t]+';
const FREE_NAME = `${FIRST_LETTER}(${LETTER}+)`;
const FREE_PAIR = `${BLANKS}${FREE_NAME}${BLANKS}${NUMBER}`;

/** A name of up to eight letters, with the blanks that fill its ten columns. */
const PADDINGS = [8, 7, 6, 5, 4, 3, 2, 1].map((length) => `${LETTER}{${length}} {${10 - length}}`);
const FIXED_NAME = `(?=${FREE_NAME})(?:${PADDINGS.join('|')})`;
const FIXED_PAIR = `${FIXED_NAME} {0,11}${NUMBER}`;
const AT_FIFTH_FIELD = '(?<=[\\r\\n].{39})';

const SOURCES: Record<Layout, string> = {
  free: `${BLANKS}${FREE_NAME}${FREE_PAIR}(?:${FREE_PAIR})?${END}`,
  fixed: `(?=.{0,72}[\\r\\n]) {4}${FIXED_NAME}${FIXED_PAIR}(?: +${AT_FIFTH_FIELD}${FIXED_PAIR})?${END}`,
};

/** Matches one plain line with its end, at `lastIndex`. The groups are its three or five fields. */
export function plainLine(layout: Layout): RegExp {
  return new RegExp(SOURCES[layout], 'y');
}

const ROW_SECTIONS = ['ROWS', 'LAZYCONS', 'USERCUTS'];
/** The sections of the linear part, whose lines have fields. */
export const DATA_SECTIONS = new Set([...ROW_SECTIONS, 'COLUMNS', 'RHS', 'RANGES', 'BOUNDS']);
export const SENSE_SECTIONS = ['OBJSENSE', 'OBJSENS', 'OBJSEN'];
const SECTIONS = new Set([
  ...['NAME', 'OBJNAME', 'ENDATA', ...DATA_SECTIONS, ...SENSE_SECTIONS],
  ...['QUADOBJ', 'QMATRIX', 'QSECTION', 'PWLOBJ'],
  ...['QCMATRIX', 'CSECTION', 'SOS', 'SETS', 'REFROW', 'INDICATORS', 'GENCONS', 'PWLNAM', 'PWLCON'],
  'SCENARIOS',
]);

/** The text that is read. Every offset stays the same. */
export function plainText(source: string): string {
  return withPlainSymbols(source.replace(/^\ufeff/, '\n'));
}

/** ROWS for every section that declares rows, and any other as it is. */
export function kindOf(section: string): string {
  return ROW_SECTIONS.includes(section) ? 'ROWS' : section;
}

/** An indented star may begin a name, but not when a blank follows it. */
export function isCommentOrBlank(line: string): boolean {
  return /^(\*|\s*(\*+|\$)(\s|$)|[\0- ]*$)/.test(line);
}

/** The section that a line opens, if any. Data may start in the first column too, even with the word RHS. */
function sectionOpenedBy(line: Word, current?: string): string | undefined {
  const match = /^(\s*)([A-Za-z]+)(?:\s+(\S)|\s*$)/.exec(line.text);
  const name = match?.[2].toUpperCase() ?? '';
  if (!match || !SECTIONS.has(name)) return undefined;
  // A general constraint lists its variables one to a line, and a scenario has a NAME and an RHS of its own.
  if ((current === 'GENCONS' || current === 'SCENARIOS') && match[1] !== '' && name !== 'ENDATA')
    return undefined;
  if (match[3] === undefined) return name;
  if (name === 'NAME') return current === undefined ? name : undefined;
  // Gurobi says how lazy the rows are.
  if (name === 'LAZYCONS') return /^\S+\s+-?\d\s*$/.test(line.text) ? name : undefined;
  return !DATA_SECTIONS.has(name) && (match[1] === '' || current === 'NAME') ? name : undefined;
}

/**
 * Each line that is no comment, with the section that it opens or lies in. In COLUMNS, `takeColumns` may deal
 * with the lines at an offset itself, and gives the offset to go on from.
 */
export function* linesBySection(
  text: string,
  takeColumns = (offset: number) => offset,
): Generator<{ line: Word; section?: string; opens: boolean }> {
  let section: string | undefined;
  for (let start = 0, end; start < text.length; start = end + 1) {
    if (section === 'COLUMNS') start = takeColumns(start);
    end = endOfLine(text, start);
    const line = { start, end, text: text.slice(start, end) };
    if (start === end || isCommentOrBlank(line.text)) continue;
    const opened = sectionOpenedBy(line, section);
    section = opened ?? section;
    yield { line, section, opens: opened !== undefined };
  }
}
