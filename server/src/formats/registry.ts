import type { Code } from '../model/codes';
import { LIMITS } from '../model/limits';
import type { Problem, Reading } from '../model/model';
import { withNotation } from '../model/numbers';
import { error, notice } from '../model/report';
import { DESCRIPTORS, inputOf, isTable, READERS, type Format, type Reader } from './descriptors';
import { BINARY, looksBinary, tooLarge, type Encoding } from './encoding';
import { describeForeignLp, describeForeignPoly, isForeign } from './shared/foreign';
import { keepingOwnComments } from './shared/own-comments';
import { quoted } from './shared/report';
import { wordAt } from './shared/scanning';
import { withRangeDisputes } from './shared/written';
import type { Selection } from './table/columns';
import type { RightSides } from './table/right-sides';

function refusalOfFile(text: string, code: Code, message: string): Reading {
  return { problems: [error(code, wordAt(text.slice(0, 200), 0), message)] };
}

/** For the extensions that other programs use too: what the file is, if it is theirs. */
const FOREIGN_TESTS: Partial<Record<Format, (text: string, reading: Reading) => string | undefined>> = {
  poly: (text, { model }) => (model ? undefined : describeForeignPoly(text)),
  lp: (text, { model, problems }) => {
    // A program that starts with a word such as `end` passes for a model without constraints.
    const isDoubtful = !model || (model.constraints.length === 0 && problems.length > 0);
    return isDoubtful && !isForeign({ problems }) ? describeForeignLp(text) : undefined;
  },
};

function readChecked(
  text: string,
  format: Format,
  read: Reader,
  ...options: [RightSides?, Selection?]
): Reading {
  const { mayBeEmpty, editing } = inputOf(format);
  if (text.length > LIMITS.fileBytes) return refusalOfFile(text, 'limit', tooLarge());
  if (looksBinary(text)) return refusalOfFile(text, 'foreign-file', BINARY);
  if (!mayBeEmpty && !/\S/.test(text)) return refusalOfFile(text, 'syntax', 'The file is empty.');
  const isForSolvers = DESCRIPTORS[format].family === 'solver';
  const reading = isForSolvers ? withRangeDisputes(read(text)) : read(text, ...options);
  const foreign = FOREIGN_TESTS[format]?.(text, reading);
  if (foreign !== undefined) return refusalOfFile(text, 'foreign-file', foreign);
  const model = reading.model && withNotation(reading.model, text, format === 'poly');
  return keepingOwnComments(text, editing?.comments, model ? { ...reading, model } : reading);
}

/** Any bytes pass as Windows-1252. That guess shows only where a name has a letter outside ASCII. */
function codePageNotice(text: string, { model }: Reading): Problem | undefined {
  const isGuessed = (name: string) => /[^\0-\x7f]/.test(name);
  const name =
    model?.variables.find(isGuessed) ?? model?.constraints.find((row) => isGuessed(row.name))?.name;
  if (name === undefined) return undefined;
  const start = Math.max(0, text.indexOf(name));
  const message = `The file is not Unicode and was read as Windows-1252. If ${quoted(name)} looks wrong, save it as UTF-8.`;
  return notice('ambiguous', { start, end: Math.min(start + name.length, text.length) }, message);
}

/** `encoding` is what `decodeBytes` found, where the text came from bytes. */
export async function loadReader(format: Format, encoding?: Encoding): Promise<Reader> {
  const read = await READERS[format]();
  return (text, ...options) => {
    const reading = readChecked(text, format, read, ...options);
    const guess = encoding?.name === 'windows-1252' ? codePageNotice(text, reading) : undefined;
    return guess ? { ...reading, problems: [guess, ...reading.problems] } : reading;
  };
}

/** The same, but a table has a point in each row. */
export async function loadPointsReader(format: Format, encoding?: Encoding): Promise<Reader> {
  const read = await loadReader(format, encoding);
  if (!isTable(format)) return read;
  const { asPoints, FOR_POINTS } = await import('./table/points');
  return (text, _, selection) => asPoints(read(text, FOR_POINTS, selection));
}

export async function readText(text: string, format: Format, encoding?: Encoding): Promise<Reading> {
  return (await loadReader(format, encoding))(text);
}

/** A reader for the successive texts of one document. */
export async function createReader(format: Format): Promise<Reader> {
  const read = await READERS[format](true);
  return (text) =>
    text.length > LIMITS.editorBytes
      ? refusalOfFile(text, 'limit', tooLarge(LIMITS.editorBytes))
      : readChecked(text, format, read);
}
