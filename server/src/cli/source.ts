import { OutOfTime } from '../base/budget';
import { linesOf } from '../base/text';
import { withBoundsKept } from '../diagnostics/keep-bounds';
import { encodeText, TOO_LARGE } from '../formats/encoding';
import { decodeFile } from '../formats/gzip';
import {
  FORMAT_NAMES,
  formatNamed,
  formatOfPath,
  isTable,
  loadPointsReader,
  loadReader,
} from '../formats/registry';
import { describeUnreadFormat } from '../formats/shared/foreign';
import type { RightSides } from '../formats/table/right-sides';
import { looksLikeMatrix } from '../formats/table/spaces';
import { LIMITS } from '../model/limits';
import type { Model, Problem } from '../model/model';
import { choiceOf } from './args/arguments';
import type { Invocation, Option } from './args/command';
import { interruptedAt, lastMomentOf } from './args/time-limit';
import { Failure, reasonOf, UsageError } from './failure';
import { pack, readBytes, replaceFile, unpack } from './io/files';
import { displayPath, tellNote } from './io/messages';
import { writeAll, type Terminal } from './io/terminal';
import { progressBar } from './progress';
import { problemBlocks } from './reports/problems';
import type { Source } from './reports/report';

export const FROM: Option = {
  name: 'from',
  value: 'FORMAT',
  help: `Read as ${FORMAT_NAMES.join(', ')}; by default as the extension says, or as poly`,
};

const RHS: Option = {
  name: 'rhs',
  value: 'FILE',
  help: 'Take a table as the coefficients alone, and the right sides from this file',
};

/** For every command that reads a system. */
export const SOURCE_OPTIONS: readonly Option[] = [FROM, RHS];

export const KEEP_BOUNDS: Option = {
  name: 'keep-bounds',
  help: 'Treat every bound of an .lp or .mps file as marked keep',
};

const NOT_READ = 'Time ran out before the file was read.';

export interface ValidSource extends Source {
  readonly model: Model;
  /** Replaces the file's text, encoded and packed as it was. Rejects with a `Failure` if it cannot. */
  readonly save: (text: string) => Promise<void>;
}

/** A file with one error, which is about no place in it. */
export function refusedSource(
  { path, format }: Pick<Source, 'path' | 'format'>,
  code: string,
  message: string,
): Source {
  const problem: Problem = { code, severity: 'error', span: { start: 0, end: 0 }, message };
  return { path, format, lines: linesOf(''), problems: [problem] };
}

/** The file's bytes and text, or else the file as refused. */
async function loadText({ terminal }: Invocation, file: Pick<Source, 'path' | 'format'>) {
  let bytes: Buffer | undefined;
  try {
    bytes = readBytes(file.path === '-' ? terminal.input : file.path, LIMITS.fileBytes);
  } catch (error) {
    return refusedSource(file, 'unreadable', `Cannot read the file: ${reasonOf(error)}`);
  }
  if (!bytes) return refusedSource(file, 'limit', TOO_LARGE);
  const decoded = await decodeFile(bytes, unpack);
  return 'error' in decoded ? refusedSource(file, decoded.code, decoded.error) : { bytes, decoded };
}

async function readRightSidesFile(invocation: Invocation, path: string): Promise<RightSides | Source> {
  const file = { path, format: 'csv' } as const;
  const loaded = await loadText(invocation, file);
  if ('problems' in loaded) return loaded;
  const { text } = loaded.decoded;
  const { rightSides, problems } = (await import('../formats/table/right-sides')).readRightSides(text);
  return rightSides ?? { ...file, lines: linesOf(text), problems };
}

/** Standard input can be read only once, and a run may read several tables. */
const givenRightSides = new WeakMap<Invocation, Promise<RightSides | Source>>();

function rightSidesOf(invocation: Invocation): Promise<RightSides | Source> | undefined {
  const path = invocation.options.get(RHS.name);
  if (path === undefined) return undefined;
  if (!givenRightSides.has(invocation)) givenRightSides.set(invocation, readRightSidesFile(invocation, path));
  return givenRightSides.get(invocation);
}

/** What a table holds. For points, a file of no known format is taken for a table or an `.ext` file. */
type Contents = 'constraints' | 'points';

export async function readSource(
  invocation: Invocation,
  path: string,
  contents: Contents = 'constraints',
): Promise<Source | ValidSource> {
  const named = formatNamed(choiceOf(invocation, FROM.name, FORMAT_NAMES)) ?? formatOfPath(path);
  const rhsPath = invocation.options.get(RHS.name);
  if (rhsPath === '-' && invocation.operands.includes('-'))
    throw new UsageError('standard input can be read only once');
  let format = named ?? (rhsPath === undefined ? 'poly' : 'csv');
  if (rhsPath !== undefined && !isTable(format)) {
    throw new UsageError(
      `--rhs goes with a table of coefficients, but ${displayPath(path)} is read as ${format}`,
    );
  }
  const refused = (code: string, message: string): Source => refusedSource({ path, format }, code, message);

  const lastMoment = lastMomentOf(invocation);
  if (Date.now() >= lastMoment) return refused('undecided', NOT_READ);

  const loaded = await loadText(invocation, { path, format });
  if ('problems' in loaded) return loaded;
  const { bytes, decoded } = loaded;
  const rightSides = await rightSidesOf(invocation);
  if (rightSides && 'problems' in rightSides) return rightSides;

  const save = async (text: string) => {
    const encoded = encodeText(text, decoded.encoding);
    if (!encoded) throw new Failure(`cannot write ${path}: its encoding cannot hold the new text`);
    replaceFile(path, bytes, decoded.isPacked ? await pack(encoded) : encoded);
  };
  const { text, encoding } = decoded;
  const isOpen = !named && !describeUnreadFormat(text);
  if (isOpen && looksLikeMatrix(text)) format = 'tsv';
  else if (isOpen && contents === 'points') format = /^\s*begin\b/im.test(text) ? 'ine' : 'csv';
  const read = await (contents === 'points' ? loadPointsReader : loadReader)(format, encoding);
  const bar = progressBar(invocation.terminal.errors, path);
  try {
    bar.showReading(text.length);
    const reading = interruptedAt(lastMoment, () => ({ ...read(text, rightSides), lines: linesOf(text) }));
    const keepsBounds = invocation.options.has(KEEP_BOUNDS.name);
    const model = reading.model && keepsBounds ? withBoundsKept(reading.model) : reading.model;
    return { ...reading, model, path, format, isFormatGuessed: isOpen && format === 'poly', save };
  } catch (error) {
    if (error instanceof OutOfTime) return refused('undecided', NOT_READ);
    throw error;
  } finally {
    bar.clear();
  }
}

export function isValid(source: Source): source is ValidSource {
  return source.model !== undefined;
}

/** The file, or undefined if it has errors. Either way its reader's problems go to standard error. */
export async function readValidSource(
  invocation: Invocation,
  path: string,
  contents?: Contents,
): Promise<ValidSource | undefined> {
  const source = await readSource(invocation, path, contents);
  tellProblems(invocation.terminal, source);
  return isValid(source) ? source : undefined;
}

export function tellProblems(terminal: Terminal, source: Source): void {
  writeAll(terminal.errors, problemBlocks(terminal.errors, source, source.problems));
  if (source.isFormatGuessed && !source.model) {
    tellNote(terminal, `${displayPath(source.path)} was read as .poly; name another format with --from`);
  }
}

export function refuseToWriteInput(operands: readonly string[]): void {
  if (operands.includes('-')) throw new UsageError('--write needs a file, not standard input');
}
