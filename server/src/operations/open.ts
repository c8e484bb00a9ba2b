// From a file's bytes or text to its model.
import type { Purpose } from '../formats/arrays/as-table';
import { looksLikeArrays, numpyFormatOf } from '../formats/arrays/detect';
import { formatOfPath, isTable, type Format } from '../formats/descriptors';
import type { Encoding } from '../formats/encoding';
import { decodeFile } from '../formats/gzip';
import { loadPointsReader, loadReader } from '../formats/registry';
import { describeForeignPoly, describeMesh, describeUnreadFormat } from '../formats/shared/foreign';
import type { Selection } from '../formats/table/columns';
import { listsVertices } from '../formats/table/points';
import { LIMITS } from '../model/limits';
import type { RightSides } from '../formats/table/right-sides';
import { looksLikeMatrix } from '../formats/table/spaces';
import type { Model, Problem, Reading } from '../model/model';
import { hasError } from '../model/report';
import type { Editable } from './checked-edit';
import { beforeLastMoment, operation, refuse, type Run } from './operation';

/** A file as it was read. Broken input is normal: it has problems and no model. */
export interface Source {
  readonly format: Format;
  /** Empty for a file that is no text, whose one problem says why. */
  readonly text: string;
  readonly model?: Model;
  readonly problems: readonly Problem[];
  /** How the text came from bytes. */
  readonly storage?: { readonly encoding: Encoding; readonly isPacked: boolean };
  /** Whether nothing named or showed the format, so that it was taken as `.poly`. */
  readonly isFormatGuessed?: boolean;
  /** Set where the text and the problems are those of the file of right sides. */
  readonly isRightSides?: boolean;
  /** How a table was read. */
  readonly options?: TableOptions;
}

export type ValidSource = Source & { readonly model: Model };

interface TableOptions extends Selection {
  /** Takes a table or an array as one point in each row. */
  readonly points?: boolean;
}

export interface OpenParams extends TableOptions {
  readonly input: string | Uint8Array;
  /** Without it, the extension of `name` says what the file is, or else its text. */
  readonly format?: Format;
  readonly name?: string;
  /** A file of right sides. The input is then a table of the coefficients alone. */
  readonly rhs?: string | Uint8Array;
}

/** A file with one error, which is about no place in it. */
export function unreadSource(format: Format, code: Problem['code'], message: string): Source {
  return { format, text: '', problems: [{ code, severity: 'error', span: { start: 0, end: 0 }, message }] };
}

/** NumPy's files are known by their bytes, whatever their names are. Their notices are among the problems. */
export async function decoded(
  input: string | Uint8Array,
  format: Format,
  purpose: Purpose,
  { unpack, fileBytes }: Run,
): Promise<Source> {
  const numpy = (typeof input === 'string' ? undefined : numpyFormatOf(input)) ?? format;
  if (numpy === 'npy' || numpy === 'npz') {
    if (typeof input === 'string')
      refuse('bad-option', `${numpy} is a binary format, and needs bytes`, { option: 'format' });
    const { numpyAsTable } = await import('../formats/arrays/as-table');
    const { text = '', problems } = await numpyAsTable(input, numpy, purpose, fileBytes ?? LIMITS.fileBytes);
    return { format: numpy, text, problems };
  }
  if (typeof input === 'string') return { format, text: input.replace(/^\ufeff/, ''), problems: [] };
  const file = await decodeFile(input, unpack, fileBytes);
  if ('error' in file) return unreadSource(format, file.code, file.error);
  const { text, ...storage } = file;
  return { format, text, storage, problems: [] };
}

async function rightSidesIn(
  file: Source,
): Promise<{ rightSides?: RightSides; problems: readonly Problem[] }> {
  if (hasError(file.problems)) return file;
  return looksLikeArrays(file.text)
    ? (await import('../formats/arrays/literals')).readLiteralRightSides(file.text)
    : (await import('../formats/table/right-sides')).readRightSides(file.text);
}

function formatShownBy(text: string, points: boolean): Format | undefined {
  if (looksLikeArrays(text)) return describeForeignPoly(text) ? undefined : 'array';
  if (/^\s*CON[VE]_SECTION\s*$/m.test(text.slice(0, 16_384))) return 'poi';
  if (looksLikeMatrix(text) || listsVertices(text)) return 'tsv';
  if (/^\s*begin\s*$/im.test(text) && /^\s*end\b/im.test(text)) return 'ine';
  return points ? 'csv' : undefined;
}

/** A rewriter is no plain data, so it is kept beside the model. A source from another thread is read again. */
const rewriters = new WeakMap<Model, Pick<Reading, 'rewrite'>>();

async function readerFor(
  format: Format,
  { points, ...selection }: TableOptions,
  encoding?: Encoding,
  rightSides?: RightSides,
) {
  const read = await (points ? loadPointsReader : loadReader)(format, encoding);
  return (text: string) => read(text, rightSides, selection);
}

function checkOptions(format: Format, { rhs, points, columns, groupBy }: OpenParams): void {
  if (rhs !== undefined && !isTable(format))
    refuse('bad-option', `right sides go with a table of coefficients, but the file is read as ${format}`, {
      option: 'rhs',
    });
  if (rhs !== undefined && points) refuse('bad-option', 'points have no right sides', { option: 'rhs' });
  if ((columns ?? groupBy) && (!isTable(format) || format === 'json' || format === 'array'))
    refuse('bad-option', `only a table has columns to name, but the file is read as ${format}`, {
      option: columns ? 'columns' : 'group-by',
    });
}

export const openSource = operation(async (params: OpenParams, run): Promise<Source> => {
  const { input, name = '', points = false, rhs, columns, groupBy } = params;
  const named = params.format ?? formatOfPath(name);
  const assumed = named ?? ((rhs ?? columns ?? groupBy) === undefined ? 'poly' : 'csv');
  checkOptions(assumed, params);
  const file = await decoded(input, assumed, points || rhs !== undefined ? 'rows' : 'constraints', run);
  const { text, storage } = file;
  const mesh = named ? undefined : describeMesh(name, text);
  if (mesh) return unreadSource(assumed, 'foreign-file', mesh);
  if (hasError(file.problems)) return file;

  const other = rhs === undefined ? undefined : await decoded(rhs, 'csv', 'right-sides', run);
  const found = other && (await rightSidesIn(other));
  if (other && found && !found.rightSides) return { ...other, problems: found.problems, isRightSides: true };

  const isOpen = !named && file.format === assumed && !describeUnreadFormat(text);
  const isPasted = (file.format === 'csv' || file.format === 'tsv') && looksLikeArrays(text);
  const format = isPasted ? 'array' : (isOpen && formatShownBy(text, points)) || file.format;
  checkOptions(format, params);
  const options = { points, columns, groupBy };
  const read = await readerFor(format, options, storage?.encoding, found?.rightSides);
  const { model, problems, rewrite } = beforeLastMoment(run, () => read(text));
  if (model) rewriters.set(model, { rewrite });
  const told = model && file.problems.length > 0 ? [...file.problems, ...problems] : problems;
  return { ...file, format, options, model, problems: told, isFormatGuessed: isOpen && format === 'poly' };
});

export async function editableOf({ format, text, model, options = {} }: ValidSource): Promise<Editable> {
  const read = await readerFor(format, options);
  return { text, model, read, rewrite: (rewriters.get(model) ?? read(text)).rewrite };
}
