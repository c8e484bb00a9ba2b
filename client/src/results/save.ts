import { window, workspace, type Uri } from 'vscode';
import type { SentTable } from '../../../server/src/lsp/results/protocol';
import { pickDestination } from '../commands/files';
import { tellDone } from '../messages';
import { fileNameOf } from '../services';
import { delimitedText, hasEndlessDecimals } from './csv';

/** One way to save a result. */
export interface FileKind {
  readonly label: string;
  readonly description: string;
  readonly extension: string;
  readonly text: () => string | Promise<string>;
}

export function csvKinds(table: SentTable, rows: readonly number[]): FileKind[] {
  const kind = (label: string, description: string, roundsFractions: boolean) => ({
    label,
    description,
    extension: 'csv',
    text: () => delimitedText(table, rows, { delimiter: ',', hasHeadings: true, roundsFractions }),
  });
  if (!hasEndlessDecimals(table)) return [kind('CSV', 'exact values', false)];
  return [
    kind('CSV', 'exact values, with fractions such as 1/3', false),
    kind('CSV for a spreadsheet', 'fractions rounded to 17 digits, so that none is read as a date', true),
  ];
}

/** Asks for the kind of file if there are several, and suggests a name such as `plan-variables.csv`. */
export async function saveTable(source: Uri, { title }: SentTable, kinds: readonly FileKind[]) {
  const kind = kinds.length === 1 ? kinds[0] : await window.showQuickPick(kinds, { title: 'Save the Table' });
  if (!kind) return;
  const word = /^\p{L}+/u.exec(title)?.[0].toLowerCase() ?? 'results';
  const path = `${source.path.replace(/\.[^./]*(\.gz)?$/i, '')}-${word}.${kind.extension}`;
  const destination = await pickDestination(
    source.with({ path }),
    'Save the Table',
    kind.label,
    kind.extension,
  );
  if (!destination) return;
  if (destination.toString() === source.toString())
    throw new Error('The table would replace the file itself. Choose another name.');
  await workspace.fs.writeFile(destination, new TextEncoder().encode(await kind.text()));
  tellDone(`Saved ${fileNameOf(destination)}.`);
}
