import { refuse, type Report } from '../../model/report';
import { attempt, quoted } from '../shared/report';
import { lastWordOf, trimmed, wordsOf, type Word } from '../shared/scanning';
import { Mps } from './contents';
import { readExtension, readHeading } from './extensions';
import { fieldsOf, fitsFixedLayout, plainLine, type Layout } from './fields';
import { DATA_SECTIONS, kindOf, linesBySection, SENSE_SECTIONS } from './lines';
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
