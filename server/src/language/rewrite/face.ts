import { applyEdits, type TextEdit } from '../../base/text';
import { endOfMatch, SPACES } from '../../model/lines';
import { isRowNumber, type RowDirectory } from '../semantics/row-names';
import type { FaceStatement, RowReference } from '../syntax/tree';

export interface Renumbering {
  readonly before: RowDirectory;
  readonly after: RowDirectory;
  /** The new number of each old row that survives. */
  readonly rows: readonly (number | undefined)[];
}

const COMMA = new RegExp(`[${SPACES}]*,[${SPACES}]*`, 'y');

/** What takes the place of an entry: its own text if that still names the same rows, else names of its kind. */
function successorsOf(
  reference: RowReference,
  written: string,
  rows: readonly number[],
  after: RowDirectory,
): string[] {
  const named = after.rowsOf(reference.name);
  if (named?.length === rows.length && named.every((row, k) => row === rows[k])) return [written];
  return rows.map((row) => (isRowNumber(reference.name) ? `${row + 1}` : after.names[row]));
}

/**
 * The text of a face statement that names the `wanted` rows, given by their old numbers. Entries change in
 * place and no line end goes, so that comments stay and no keep mark comes to another line. Undefined if a wanted
 * row does not survive, or an entry that must change is itself broken over lines.
 */
export function rewriteFace(
  source: string,
  { references }: FaceStatement,
  wanted: readonly number[],
  { before, after, rows }: Renumbering,
): string | undefined {
  const target = new Set(wanted.flatMap((row) => rows[row] ?? []));
  if (target.size === 0 || wanted.some((row) => rows[row] === undefined)) return undefined;

  const missing = new Set(target);
  const slots = references.map((reference) => {
    const surviving = (before.rowsOf(reference.name) ?? []).flatMap((row) => rows[row] ?? []);
    const staying = surviving.filter((row) => target.has(row));
    for (const row of staying) missing.delete(row);
    return successorsOf(reference, source.slice(reference.start, reference.end), staying, after);
  });
  const lastSlot = slots[slots.length - 1];
  const byNumber = references.every(({ name }) => isRowNumber(name));
  for (const row of missing) lastSlot.push(byNumber ? `${row + 1}` : after.names[row]);
  // The statement must end where it did, so the last place is never left empty.
  if (lastSlot.length === 0) lastSlot.push(...(slots.findLast((slot) => slot.length > 0)?.splice(-1) ?? []));

  const edits: TextEdit[] = [];
  for (const [index, { start, end }] of references.entries()) {
    const text = slots[index].join(', ');
    const written = source.slice(start, end);
    if (text === written) continue;
    if (/[\r\n]/.test(written)) return undefined;
    edits.push({ span: { start, end: text === '' ? endOfMatch(COMMA, source, end) : end }, text });
  }
  return applyEdits(source, edits);
}
