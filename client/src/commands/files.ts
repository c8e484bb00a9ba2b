// Files that the server reads without their being open.
import { Uri, window, workspace } from 'vscode';
import { DESCRIPTORS, FORMATS } from '../../../server/src/formats/descriptors';
import type { SentFile } from '../../../server/src/lsp/protocol';
import { LIMITS } from '../../../server/src/model/limits';
import { storedUri } from '../packed';
import { fileNameOf } from '../services';

export async function pickSource(title: string): Promise<Uri | undefined> {
  const filters = {
    'Linear systems': [...FORMATS.flatMap((format) => DESCRIPTORS[format].extensions), 'gz'].flatMap(
      (name) => [name, name.toUpperCase()],
    ),
    'All files': ['*'],
  };
  return (await window.showOpenDialog({ title, filters }))?.[0];
}

async function savedBytes(source: Uri): Promise<Uint8Array> {
  if ((await workspace.fs.stat(source)).size > LIMITS.editorBytes) {
    throw new Error(`${fileNameOf(source)} is larger than the limit of ${LIMITS.editorBytes / 2 ** 20} MB.`);
  }
  return workspace.fs.readFile(source);
}

/** By default what the user sees of the file: its unsaved text if it has any. */
export async function sentFile(source: Uri, state: 'seen' | 'saved' = 'seen'): Promise<SentFile> {
  const unsaved = workspace.textDocuments.find(
    ({ uri, isDirty }) => isDirty && uri.toString() === source.toString(),
  );
  const bytes =
    unsaved && state === 'seen' ? new TextEncoder().encode(unsaved.getText()) : await savedBytes(source);
  const pieces: string[] = [];
  const step = 8192;
  for (let start = 0; start < bytes.length; start += step) {
    pieces.push(String.fromCharCode(...bytes.subarray(start, start + step)));
  }
  return { name: fileNameOf(source), base64: btoa(pieces.join('')) };
}

/** Asks where to export to, suggesting the source's folder and name. */
export function pickDestination(
  source: Uri,
  title: string,
  formatTitle: string,
  extension: string,
): Thenable<Uri | undefined> {
  const name = `${fileNameOf(source).replace(/\.[^.]*$/, '')}.${extension}`;
  const folder =
    source.scheme === 'untitled'
      ? workspace.workspaceFolders?.at(0)?.uri
      : Uri.joinPath(storedUri(source), '..');
  return window.showSaveDialog({
    title,
    saveLabel: 'Export',
    defaultUri: folder && Uri.joinPath(folder, name),
    filters: { [formatTitle]: [extension] },
  });
}
