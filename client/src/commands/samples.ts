import { Uri, window, workspace } from 'vscode';
import { knownFormatOf } from '../../../server/src/lsp/document-format';
import { showUntitled, type Extension } from '../services';

/** The file names in samples/, filled in by the build: in a browser, the extension cannot list its own folders. */
declare const SAMPLES: string[];

/** Opens a copy, since the extension's own files are not the user's to change. */
export async function openSample({ context }: Extension): Promise<void> {
  const picked = await window.showQuickPick(SAMPLES, { title: 'Open a Sample' });
  if (!picked) return;
  const bytes = await workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'samples', picked));
  await showUntitled(new TextDecoder().decode(bytes), knownFormatOf('', picked));
}
