// A comparison opens another version of a file under a scheme of its own: the saved text, a commit, an entry of the
// local history, or our preview of an edit. Its findings would only repeat the file's in the Problems panel.
import { TabInputText, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { isPacked } from './packed';

/** Neither is a file system. */
const OWN_TEXT_SCHEMES = ['untitled', 'vscode-notebook-cell'];

/** Any extension can add such a scheme, so a copy is known by what it lacks: a place to save it, and a tab of its own. */
function isCopy(document: TextDocument): boolean {
  const { uri } = document;
  const { scheme } = uri;
  return !(
    OWN_TEXT_SCHEMES.includes(scheme) ||
    isPacked(document) ||
    workspace.fs.isWritableFileSystem(scheme) ||
    workspace.workspaceFolders?.some((folder) => folder.uri.scheme === scheme) ||
    window.tabGroups.all.some(({ tabs }) =>
      tabs.some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri.toString()),
    )
  );
}

type Send = (document: TextDocument) => Promise<void>;

const heldBack = new Map<TextDocument, Send>();

/** Sends a document to the server, unless it is a copy. */
export async function holdBackCopy(document: TextDocument, send: Send): Promise<void> {
  if (isCopy(document)) heldBack.set(document, send);
  else await send(document);
}

/** A document opens before its tab does, so one that was held back may be sent after all. */
export function registerCopies(context: ExtensionContext): void {
  context.subscriptions.push(
    window.tabGroups.onDidChangeTabs(() => {
      for (const [document, send] of heldBack) {
        if (isCopy(document)) continue;
        heldBack.delete(document);
        void send(document);
      }
    }),
    workspace.onDidCloseTextDocument((document) => heldBack.delete(document)),
  );
}
