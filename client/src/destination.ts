import { Uri, window, workspace } from 'vscode';
import { fileNameOf } from './services';

interface Export {
  readonly title: string;
  readonly formatTitle: string;
  readonly extension: string;
}

/** Asks where to export to, suggesting the source's folder and name. */
export function pickDestination(
  source: Uri,
  { title, formatTitle, extension }: Export,
): Thenable<Uri | undefined> {
  const name = `${fileNameOf(source).replace(/\.[^.]*$/, '')}.${extension}`;
  const folder =
    source.scheme === 'untitled' ? workspace.workspaceFolders?.at(0)?.uri : Uri.joinPath(source, '..');
  return window.showSaveDialog({
    title,
    saveLabel: 'Export',
    defaultUri: folder && Uri.joinPath(folder, name),
    filters: { [formatTitle]: [extension] },
  });
}
