import { endOfLine } from '../../model/lines';
import { withPlainSymbols, type Word } from '../shared/scanning';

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
