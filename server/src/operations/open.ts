// From a file's bytes or text to its model.
import { formatOfPath, isTable, type Format } from '../formats/descriptors';
import type { Encoding } from '../formats/encoding';
import { decodeFile } from '../formats/gzip';
import { loadPointsReader, loadReader } from '../formats/registry';
import { describeUnreadFormat } from '../formats/shared/foreign';
import type { RightSides } from '../formats/table/right-sides';
import { looksLikeMatrix } from '../formats/table/spaces';
import type { Model, Problem, Reading } from '../model/model';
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
}

export type ValidSource = Source & { readonly model: Model };

export interface OpenParams {
  readonly input: string | Uint8Array;
  /** Without it, the extension of `name` says what the file is, or else its text. */
  readonly format?: Format;
  readonly name?: string;
  /** Takes a table as one point in each row. */
  readonly points?: boolean;
  /** A file of right sides. The input is then a table of the coefficients alone. */
  readonly rhs?: string | Uint8Array;
}

/** A file with one error, which is about no place in it. */
export function unreadSource(format: Format, code: Problem['code'], message: string): Source {
  return { format, text: '', problems: [{ code, severity: 'error', span: { start: 0, end: 0 }, message }] };
}

async function decoded(
  input: string | Uint8Array,
  format: Format,
  { unpack, fileBytes }: Run,
): Promise<Source> {
  if (typeof input === 'string') return { format, text: input.replace(/^\ufeff/, ''), problems: [] };
  const file = await decodeFile(input, unpack, fileBytes);
  if ('error' in file) return unreadSource(format, file.code, file.error);
  const { text, ...storage } = file;
  return { format, text, storage, problems: [] };
}

function formatShownBy(text: string, points: boolean): Format | undefined {
  if (looksLikeMatrix(text)) return 'tsv';
  if (/^\s*begin\s*$/im.test(text) && /^\s*end\b/im.test(text)) return 'ine';
  return points ? 'csv' : undefined;
}

/** A rewriter is no plain data, so it is kept beside the model. A source from another thread is read again. */
const rewriters = new WeakMap<Model, Pick<Reading, 'rewrite'>>();

export const openSource = operation(async (params: OpenParams, run): Promise<Source> => {
  const { input, name = '', points = false, rhs } = params;
  const named = params.format ?? formatOfPath(name);
  const assumed = named ?? (rhs === undefined ? 'poly' : 'csv');
  if (rhs !== undefined && !isTable(assumed))
    refuse('bad-option', `right sides go with a table of coefficients, but the file is read as ${assumed}`, {
      option: 'rhs',
    });
  const file = await decoded(input, assumed, run);
  if (file.problems.length > 0) return file;

  let rightSides: RightSides | undefined;
  if (rhs !== undefined) {
    const other = await decoded(rhs, 'csv', run);
    const { readRightSides } = await import('../formats/table/right-sides');
    const found = other.problems.length > 0 ? other : readRightSides(other.text);
    rightSides = 'rightSides' in found ? found.rightSides : undefined;
    if (!rightSides) return { ...other, problems: found.problems, isRightSides: true };
  }

  const { text, storage } = file;
  const isOpen = !named && !describeUnreadFormat(text);
  const format = (isOpen && formatShownBy(text, points)) || assumed;
  const read = await (points ? loadPointsReader : loadReader)(format, storage?.encoding);
  const { model, problems, rewrite } = beforeLastMoment(run, () => read(text, rightSides));
  if (model) rewriters.set(model, { rewrite });
  return { ...file, format, model, problems, isFormatGuessed: isOpen && format === 'poly' };
});

export async function editableOf({ format, text, model }: ValidSource): Promise<Editable> {
  const read = await loadReader(format);
  return { text, model, read, rewrite: (rewriters.get(model) ?? read(text)).rewrite };
}
