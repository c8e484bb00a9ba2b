import { linesOf } from '../base/text';
import { FORMAT_NAMES, formatNamed, formatOfPath, type Format } from '../formats/descriptors';
import { encodeText, tooLarge } from '../formats/encoding';
import { LIMITS } from '../model/limits';
import type { Model } from '../model/model';
import { openSource, unreadSource, type Source } from '../operations/open';
import { itemsOf } from '../operations/select-face';
import { choiceOf } from './args/arguments';
import type { Invocation, Option } from './args/command';
import { lastMomentOf } from './args/time-limit';
import { Failure, reasonOf, UsageError } from './failure';
import { pack, readBytes, replaceFile } from './io/files';
import { displayPath, tellNote } from './io/messages';
import { writeAll, type Terminal } from './io/terminal';
import { withBudget } from './progress';
import { problemBlocks } from './reports/problems';
import type { SourceFile } from './reports/report';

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

const POINTS: Option = { name: 'points', help: 'Take each row of a table or an array as a point' };

const COLUMNS: Option = {
  name: 'columns',
  value: 'NAMES',
  help: 'Read numbers only from these columns of a table, in this order: BE,DE,RAM',
};

export const GROUP_BY: Option = {
  name: 'group-by',
  value: 'NAMES',
  help: 'Take the rows of a table that agree in these columns as a system of their own: Date,Hour',
};

export const POINT_OPTIONS: readonly Option[] = [FROM, POINTS, COLUMNS];

/** For every command that reads a system. */
export const SOURCE_OPTIONS: readonly Option[] = [...POINT_OPTIONS, RHS];

const NOT_READ = 'Time ran out before the file was read.';

export interface ValidFile extends SourceFile {
  readonly model: Model;
  /** Replaces the file's text, encoded and packed as it was. Rejects with a `Failure` if it cannot. */
  readonly save: (text: string) => Promise<void>;
}

export function fileOf(path: string, source: Source): SourceFile {
  return { ...source, path, lines: linesOf(source.text) };
}

/** The file's bytes, or else the file as refused. */
export function bytesOf({ terminal }: Invocation, path: string, format: Format): Buffer | SourceFile {
  try {
    const bytes = readBytes(path === '-' ? terminal.input : path, LIMITS.fileBytes);
    return bytes ?? fileOf(path, unreadSource(format, 'limit', tooLarge()));
  } catch (error) {
    return fileOf(path, unreadSource(format, 'unreadable', `Cannot read the file: ${reasonOf(error)}`));
  }
}

/** Standard input can be read only once, and a run may read several tables. */
const givenRightSides = new WeakMap<Invocation, Buffer | SourceFile>();

function rightSidesOf(invocation: Invocation, path: string): Buffer | SourceFile {
  if (path === '-' && invocation.operands.includes('-'))
    throw new UsageError('standard input can be read only once');
  const rightSides = givenRightSides.get(invocation) ?? bytesOf(invocation, path, 'csv');
  givenRightSides.set(invocation, rightSides);
  return rightSides;
}

/** With `points`, a table has a point in each row. */
export async function readSource(
  invocation: Invocation,
  path: string,
  points = invocation.options.has(POINTS.name),
): Promise<SourceFile | ValidFile> {
  const format = formatNamed(choiceOf(invocation, FROM.name, FORMAT_NAMES)) ?? formatOfPath(path);
  const late = () => fileOf(path, unreadSource(format ?? 'poly', 'undecided', NOT_READ));
  if (Date.now() >= lastMomentOf(invocation)) return late();
  const rhsPath = invocation.options.get(RHS.name);
  const rhs = rhsPath === undefined ? undefined : rightSidesOf(invocation, rhsPath);
  const input = bytesOf(invocation, path, format ?? 'poly');
  if ('problems' in input) return input;
  if (rhs && 'problems' in rhs) return rhs;

  const outcome = await withBudget(invocation, path, (budget, bar) => {
    bar.showReading(input.length);
    const [columns, groupBy] = [COLUMNS, GROUP_BY].map(({ name }) => {
      const list = invocation.options.get(name);
      return list === undefined ? undefined : itemsOf(list);
    });
    return openSource({ input, format, name: path, points, rhs, columns, groupBy }, budget);
  });
  if (!outcome.ok && outcome.code === 'undecided') return late();
  if (!outcome.ok) throw new UsageError(`--${outcome.option} in ${displayPath(path)}: ${outcome.message}`);
  const source = outcome.value;
  const save = saverOf(path, source, source.storage?.isPacked ? input : undefined);
  return { ...fileOf((source.isRightSides && rhsPath) || path, source), save };
}

/** The old bytes of a file that is no archive follow from its text, and so need not stay in memory. */
function saverOf(path: string, { text: oldText, storage }: Source, archive?: Buffer): ValidFile['save'] {
  return async (text) => {
    const encoded = storage && encodeText(text, storage.encoding);
    const oldBytes = archive ?? (storage && encodeText(oldText, storage.encoding));
    if (!encoded || !oldBytes)
      throw new Failure(`cannot write ${path}: its encoding cannot hold the new text`);
    replaceFile(path, oldBytes, archive ? await pack(encoded) : encoded);
  };
}

export function isValid(source: SourceFile): source is ValidFile {
  return source.model !== undefined;
}

/** The file. Its reader's problems go to standard error, and an error among them ends the command. */
export async function readValidSource(
  invocation: Invocation,
  path = invocation.operands[0],
  points?: boolean,
): Promise<ValidFile> {
  const source = await readSource(invocation, path, points);
  tellProblems(invocation.terminal, source);
  if (!isValid(source)) throw new Failure('');
  return source;
}

export function tellProblems(terminal: Terminal, source: SourceFile): void {
  writeAll(terminal.errors, problemBlocks(terminal.errors, source, source.problems));
  if (source.isFormatGuessed && !source.model) {
    tellNote(terminal, `${displayPath(source.path)} was read as .poly; name another format with --from`);
  }
}

export function refuseToWriteInput(operands: readonly string[]): void {
  if (operands.includes('-')) throw new UsageError('--write needs a file, not standard input');
}
