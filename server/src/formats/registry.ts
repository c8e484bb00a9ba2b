import type { Code } from '../model/codes';
import { LIMITS } from '../model/limits';
import type { Problem, Reading } from '../model/model';
import { BINARY, looksBinary, TOO_LARGE, type Encoding } from './encoding';
import { describeForeignLp, describeForeignPoly, isForeign } from './shared/foreign';
import { withRangeDisputes } from './shared/out-of-range';
import { keepingOwnComments } from './shared/own-comments';
import { quoted } from './shared/report';
import { wordAt } from './shared/scanning';
import type { RightSides } from './table/right-sides';

export const FORMATS = ['poly', 'ine', 'lp', 'mps', 'mop', 'ieq', 'csv', 'tsv'] as const;
export type Format = (typeof FORMATS)[number];

type Reader = (text: string, rightSides?: RightSides) => Reading;

/** Each reader is loaded on demand, so that start-up pays only for the one in use. */
const LOADERS: Record<Format, () => Promise<Reader>> = {
  poly: async () => (await import('../language/read')).readPoly,
  ine: async () => (await import('./ine/read')).readIne,
  lp: async () => (await import('./lp/read')).readLp,
  mps: async () => (await import('./mps/read')).readMps,
  mop: async () => (await import('./mps/read')).readMop,
  ieq: async () => (await import('./ieq')).readIeq,
  csv: async () => (await import('./table/read')).readTable,
  tsv: async () => (await import('./table/read')).readTable,
};

/** Gurobi writes a conflict as `.ilp`, `.qps` is MPS with a quadratic objective, and `.ext` is for points. */
const OTHER_EXTENSIONS: Partial<Record<Format, string>> = { lp: 'ilp', mps: 'qps', ine: 'ext' };

/** `model.mps` and `model.mps.gz` both have the format mps. */
export function formatOfPath(path: string): Format | undefined {
  const lowerCase = path.toLowerCase().replace(/\.gz$/, '');
  return FORMATS.find((format) =>
    [format, OTHER_EXTENSIONS[format] ?? format].some((extension) => lowerCase.endsWith(`.${extension}`)),
  );
}

/** What users may call the formats. A file says itself whether it holds points, so `ext` is `ine`. */
export const FORMAT_NAMES = [...FORMATS, 'ext'] as const;

export function formatNamed(name: (typeof FORMAT_NAMES)[number] | undefined): Format | undefined {
  return name === 'ext' ? 'ine' : name;
}

/** Whether the format can take its right sides from another file. */
export function isTable(format: Format): boolean {
  return format === 'csv' || format === 'tsv';
}

function refusalOfFile(text: string, code: Code, message: string): Reading {
  const { start, end } = wordAt(text.slice(0, 200), 0);
  return { problems: [{ code, severity: 'error', span: { start, end }, message }] };
}

function describeForeign(text: string, format: Format, reading: Reading): string | undefined {
  if (format === 'poly') return reading.model ? undefined : describeForeignPoly(text);
  // A program that starts with a word such as `end` passes for a model without constraints.
  const isDoubtful =
    !reading.model || (reading.model.constraints.length === 0 && reading.problems.length > 0);
  return format === 'lp' && isDoubtful && !isForeign(reading) ? describeForeignLp(text) : undefined;
}

function readChecked(text: string, format: Format, read: Reader, rightSides?: RightSides): Reading {
  if (text.length > LIMITS.fileBytes) return refusalOfFile(text, 'limit', TOO_LARGE);
  if (looksBinary(text)) return refusalOfFile(text, 'foreign-file', BINARY);
  if (format !== 'poly' && !/\S/.test(text)) return refusalOfFile(text, 'syntax', 'The file is empty.');
  const isForSolvers = format === 'lp' || format === 'mps' || format === 'mop';
  const reading = isForSolvers ? withRangeDisputes(read(text)) : read(text, rightSides);
  const foreign = describeForeign(text, format, reading);
  return foreign === undefined
    ? keepingOwnComments(text, format === 'mop' ? 'mps' : format, reading)
    : refusalOfFile(text, 'foreign-file', foreign);
}

/** Any bytes pass as Windows-1252. That guess shows only where a name has a letter outside ASCII. */
function codePageNotice(text: string, { model }: Reading): Problem | undefined {
  const isGuessed = (name: string) => /[^\0-\x7f]/.test(name);
  const name =
    model?.variables.find(isGuessed) ?? model?.constraints.find((row) => isGuessed(row.name))?.name;
  if (name === undefined) return undefined;
  const start = Math.max(0, text.indexOf(name));
  return {
    code: 'ambiguous',
    severity: 'information',
    span: { start, end: Math.min(start + name.length, text.length) },
    message: `The file is not Unicode and was read as Windows-1252. If ${quoted(name)} looks wrong, save it as UTF-8.`,
  };
}

/** `encoding` is what `decodeBytes` found, where the text came from bytes. */
export async function loadReader(format: Format, encoding?: Encoding): Promise<Reader> {
  const read = await LOADERS[format]();
  return (text, rightSides) => {
    const reading = readChecked(text, format, read, rightSides);
    const notice = encoding?.name === 'windows-1252' ? codePageNotice(text, reading) : undefined;
    return notice ? { ...reading, problems: [notice, ...reading.problems] } : reading;
  };
}

/** The same, but a table has a point in each row. */
export async function loadPointsReader(format: Format, encoding?: Encoding): Promise<Reader> {
  const read = await loadReader(format, encoding);
  if (!isTable(format)) return read;
  const { asPoints, FOR_POINTS } = await import('./table/points');
  return (text) => asPoints(read(text, FOR_POINTS));
}

export async function readText(text: string, format: Format, encoding?: Encoding): Promise<Reading> {
  return (await loadReader(format, encoding))(text);
}

/** A reader for the successive texts of one document. */
export async function createReader(format: Format): Promise<Reader> {
  const read =
    format === 'poly' ? (await import('../language/read')).createPolyReader() : await LOADERS[format]();
  return (text) => readChecked(text, format, read);
}
