import { lineAt, type Span } from '../../../base/text';
import type { Rational } from '../../../exact/rational';
import { alters, fatesOf, survives, touchesKeptRow, type Changes, type Model } from '../../../model/model';
import { Report } from '../../../model/report';
import type { Word } from '../../shared/scanning';
import { revisedRight, revisionsBySource, type Revision } from '../../shared/solver-file';
import { asWritten } from '../../shared/written';
import type { Mps, Source } from '../contents';
import {
  DATA_SECTIONS,
  fieldsOf,
  kindOf,
  linesBySection,
  plainText,
  type Fields,
  type Layout,
} from '../fields';
import { modelOfMps } from '../model';
import { parseMps } from '../parse';
import { markerIn } from '../sections';

/** A heading or a data line in one of the sections of the linear part. */
export interface Line extends Word, Fields {
  /** ROWS for every section that declares rows. */
  readonly section: string;
  readonly opens: boolean;
  /** The column or the set that the line belongs to, even where it leaves the name out. */
  readonly subject?: Word;
  /** Not in a later set of RHS, RANGES or BOUNDS. */
  readonly counts: boolean;
  readonly marker?: string;
  readonly previous?: Line;
}

/** All that a rewrite needs to know of a file. */
export interface MpsDocument {
  /** As the user wrote it. Words have the same offsets, but plain symbols. */
  readonly source: string;
  readonly mps: Mps;
  readonly model: Model;
  readonly sources: readonly Source[];
  readonly lines: readonly Line[];
  readonly lineStarts: readonly number[];
  /** The last line of the first section, which declares rows. */
  readonly endOfRows: Line;
  readonly sections: ReadonlyMap<string, readonly Line[]>;
}

export function linesOf(text: string, layout: Layout, mps: Mps): Line[] {
  const lines: Line[] = [];
  const subjects = new Map<string, Word>();
  for (const { line, section: name = '', opens } of linesBySection(text)) {
    if (name === 'ENDATA') break;
    if (!DATA_SECTIONS.has(name)) continue;
    const section = kindOf(name);
    const fields: Fields = opens ? { entries: [] } : fieldsOf(line, layout, section, mps);
    const marker = section === 'COLUMNS' ? markerIn(mps, fields) : undefined;
    const { type, owner, entries } = fields;
    if (owner && marker === undefined) subjects.set(section, owner);
    const subject = subjects.get(section);
    const first = mps.sets.get(section)?.first;
    const counts = !subject || first === undefined || subject.text === first;
    const { start, end } = line;
    const previous = lines.at(-1);
    lines.push({
      start,
      end,
      text: line.text,
      type,
      owner,
      entries,
      section,
      opens,
      subject,
      counts,
      marker,
      previous,
    });
  }
  return lines;
}

/** Reads the file again, since a reading keeps none of this. */
export function documentOf(source: string, layout: Layout): MpsDocument {
  const text = plainText(source);
  const mps = parseMps(text, layout, new Report());
  const lines = linesOf(text, layout, mps);
  const sections = new Map<string, Line[]>([...DATA_SECTIONS].map((section) => [section, []]));
  for (const line of lines) if (!line.opens) sections.get(line.section)?.push(line);
  const lineStarts = lines.map(({ start }) => start);
  const endOfRows = lines.find((_, k) => lines.at(k + 1)?.opens ?? true) ?? lines[0];
  return { source, mps, ...modelOfMps(mps, text), lines, lineStarts, endOfRows, sections };
}

export function lineOf({ lines, lineStarts }: MpsDocument, { start }: Span): Line {
  return lines[lineAt(lineStarts, start)];
}

export function dataLines({ sections }: MpsDocument, section: string): readonly Line[] {
  return sections.get(section) ?? [];
}

/** A constraint after its change, with its right side. */
export interface RevisedSide extends Revision {
  readonly value: Rational;
}

/** What becomes of a row, or of a variable's bounds. */
export interface RevisedSource {
  /** Those that stay, the lower first. */
  readonly sides: readonly RevisedSide[];
  /** How many there were. */
  readonly count: number;
  readonly leavesComment: boolean;
}

/** For each source that changes, in the order of the file. Undefined if a change cannot or may not be made. */
export function outcomesOf(
  { model, sources }: MpsDocument,
  changes: Changes,
): Map<Source, RevisedSource> | undefined {
  const fates = fatesOf(model, changes);
  if (touchesKeptRow(model, fates)) return undefined;
  const outcomes = new Map<Source, RevisedSource>();
  for (const [source, own] of revisionsBySource(model, sources, fates)) {
    if (!own.some(({ fate }) => alters(fate))) continue;
    const sides: RevisedSide[] = [];
    for (const revision of own.filter(({ fate }) => survives(fate))) {
      const value = revisedRight(revision, asWritten(revision.was).right);
      if (!value) return undefined;
      sides.push({ ...revision, value });
    }
    const leavesComment = own.some(({ fate }) => fate === 'commentOut');
    outcomes.set(source, { sides, count: own.length, leavesComment });
  }
  return outcomes;
}
