import { refuse, type Report } from '../../model/report';
import { noteScenarios, type PartKind } from '../shared/other-parts';
import { attempt, quoted } from '../shared/report';
import { endOfWord, lastWordOf, trimmed, wordsOf, type Word } from '../shared/scanning';
import { addOtherPart } from '../shared/solver-file';
import { Mps, type MpsRow } from './contents';
import {
  DATA_SECTIONS,
  fieldsOf,
  fitsFixedLayout,
  kindOf,
  linesBySection,
  plainLine,
  SENSE_SECTIONS,
  type Layout,
} from './fields';
import { readBound, readColumn, readPlainColumns, readRow, readRowValues } from './sections';

function looksLikeHeading(mps: Mps, line: Word, section: string): boolean {
  if (section === 'OBJNAME' && !mps.objectiveName) return false;
  if (SENSE_SECTIONS.includes(section) && /^(MAX|MIN)/.test(line.text)) return false;
  return /^[A-Z]+\s*$/.test(line.text);
}

function readDataLine(mps: Mps, line: Word, section: string, heading: Word): void {
  const span = trimmed(line);
  if (looksLikeHeading(mps, line, section))
    refuse(span, `The section ${quoted(span.text)} is unknown.`, 'unsupported');
  if (!DATA_SECTIONS.has(section)) return readExtension(mps, span, section, heading);
  if (mps.layout === 'fixed' && !fitsFixedLayout(line.text))
    refuse(span, 'The line does not fit the fixed columns.', 'unsupported');
  const kind = kindOf(section);
  const fields = fieldsOf(line, mps.layout, kind, mps);
  if (kind === 'ROWS') readRow(mps, fields, span, section);
  else if (section === 'RHS' || section === 'RANGES') readRowValues(mps, fields, span, section);
  else if (section === 'COLUMNS') readColumn(mps, fields, span);
  else readBound(mps, fields, span);
}

export function parseMps(text: string, layout: Layout, report: Report): Mps {
  const mps = new Mps(layout, report);
  let ended = false;
  let heading: Word | undefined;
  const pattern = plainLine(layout);
  const takeColumns = (offset: number) => readPlainColumns(mps, text, offset, pattern);
  for (const { line, section, opens } of linesBySection(text, takeColumns)) {
    const current = (heading = opens ? trimmed(line) : heading);
    if (section === undefined || !current) {
      refuse(
        trimmed(line),
        "Expected NAME or ROWS, with which an MPS file starts. A comment starts with '*'.",
      );
    }
    if (ended && (section === 'ENDATA' ? !opens : DATA_SECTIONS.has(section))) {
      report.warn(trimmed(line), 'What follows ENDATA is ignored.', 'set-aside');
      break;
    }
    if (opens) {
      ended ||= section === 'ENDATA';
      readHeading(mps, current, section);
    } else if (section === 'NAME' && wordsOf(line).length > 1) {
      refuse(trimmed(line), 'Expected ROWS before this line.');
    } else attempt(report, () => readDataLine(mps, line, section, current));
  }
  if (!ended) refuse(lastWordOf(text), 'Expected ENDATA at the end. Is the file cut short?');
  return mps;
}

export function fitsFixedColumns(text: string): boolean {
  for (const { line, section = '', opens } of linesBySection(text)) {
    if (!opens && DATA_SECTIONS.has(section) && !fitsFixedLayout(line.text)) return false;
  }
  return true;
}

/** The sections of which only the presence matters. */
const PARTS = new Map<string, PartKind>([
  ['QUADOBJ', 'quadraticObjective'],
  ['QMATRIX', 'quadraticObjective'],
  ['PWLOBJ', 'piecewiseObjective'],
  ['CSECTION', 'conic'],
  ['SOS', 'sos'],
  ['SETS', 'sos'],
  ['GENCONS', 'general'],
  ['PWLNAM', 'general'],
  ['PWLCON', 'general'],
  ['SCENARIOS', 'scenarios'],
]);

function afterFirstWord({ start, end, text }: Word): Word {
  const length = endOfWord(text, 0);
  return trimmed({ start: start + length, end, text: text.slice(length) });
}

/** The row whose name starts the text. In a fixed file the name may hold spaces. */
function rowStarting({ rows, layout }: Mps, { text }: Word): MpsRow | undefined {
  const spaced = layout === 'fixed' ? rows.get(text.slice(0, 8).trimEnd()) : undefined;
  return spaced ?? rows.get(text.slice(0, endOfWord(text, 0)));
}

function declaredRow(mps: Mps, text: Word, line: Word): MpsRow {
  return rowStarting(mps, text) ?? refuse(line, 'Expected the name of a row that is declared in ROWS.');
}

function readSense(mps: Mps, line: Word): void {
  if (mps.sense) return;
  mps.sense = /^['"]?max/i.test(line.text) ? 'maximize' : 'minimize';
  if (/^['"]?(max|min)/i.test(line.text)) return;
  const message = `Expected MAX or MIN, found ${quoted(line.text)}. The objective is read as minimized.`;
  mps.report.inform(line, message);
}

/** `IF row column 1`: the row holds only where the column has that value. */
function readIndicator(mps: Mps, line: Word): void {
  const words = wordsOf(line);
  if (words.length < 4) refuse(line, "Expected an indicator such as ' IF  row  column  1'.");
  const rest = afterFirstWord(line);
  const row = declaredRow(mps, rest, line);
  const name = rest.text.slice(row.name.length, words[words.length - 1].start - rest.start).trim();
  const variable = mps.variables.get(name);
  if (!variable) refuse(line, `The column ${quoted(name)} is not declared in COLUMNS.`);
  row.isOtherPart = true;
  mps.held.add(variable);
  addOtherPart(mps, 'indicator', line);
}

/** Solvers know a cone by the bounds of its variables, such as `t >= 0`, even where other rows imply them. */
function holdColumnsIn({ variables, held, layout }: Mps, line: Word): void {
  const spaced = layout === 'fixed' ? [line.text.slice(0, 8), line.text.slice(10, 18)] : [];
  for (const name of [
    ...wordsOf(line)
      .slice(0, 2)
      .map(({ text }) => text),
    ...spaced,
  ]) {
    const variable = variables.get(name.trim());
    if (variable) held.add(variable);
  }
}

function readQuadraticTerm(mps: Mps, line: Word, section: string, heading: Word): void {
  const name = afterFirstWord(heading);
  const row = section === 'QCMATRIX' ? declaredRow(mps, name, heading) : rowStarting(mps, name);
  if (!row || row.type === 'N') return addOtherPart(mps, 'quadraticObjective', heading);
  row.isOtherPart = row.isQuadratic = true;
  holdColumnsIn(mps, line);
  addOtherPart(mps, 'quadratic', heading);
}

/** A line of a section that is no part of the linear rows and bounds. Both lines are trimmed. */
export function readExtension(mps: Mps, line: Word, section: string, heading: Word): void {
  const part = PARTS.get(section);
  if (part === 'scenarios' && !mps.otherParts.has(part)) noteScenarios(mps.report, heading);
  if (part === 'conic') holdColumnsIn(mps, line);
  if (part) addOtherPart(mps, part, heading);
  else if (SENSE_SECTIONS.includes(section)) readSense(mps, line);
  else if (section === 'OBJNAME') mps.objectiveName ??= line;
  else if (section === 'REFROW') mps.referenceRow ??= line.text;
  else if (section === 'INDICATORS') readIndicator(mps, line);
  else if (section === 'QCMATRIX' || section === 'QSECTION') readQuadraticTerm(mps, line, section, heading);
}

/** A section that holds one value may have it on the line that opens it. */
export function readHeading(mps: Mps, heading: Word, section: string): void {
  const value = afterFirstWord(heading);
  const holdsOneValue = [...SENSE_SECTIONS, 'OBJNAME', 'REFROW'].includes(section);
  if (holdsOneValue && value.text !== '') readExtension(mps, value, section, heading);
}
