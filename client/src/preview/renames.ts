import type { FileRenameEvent, Uri } from 'vscode';

/** Where a file is after these renames of files and folders; undefined if it has not moved. */
export function renamed(uri: Uri, { files }: FileRenameEvent): Uri | undefined {
  const move = files.find(({ oldUri }) => `${uri.toString()}/`.startsWith(`${oldUri.toString()}/`));
  return move?.newUri.with({ path: move.newUri.path + uri.path.slice(move.oldUri.path.length) });
}
