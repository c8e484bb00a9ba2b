// An edit is shown beside the text before it is made.
import { commands, TabInputTextDiff, window, workspace, WorkspaceEdit } from 'vscode';
import type { TextEdit } from 'vscode-languageclient';
import { formatOf } from '../documents';
import { tellDone } from '../messages';
import { refusePacked } from '../packed';
import { fileNameOf, type Call } from '../services';

/** Compares the document with a text for as long as the user is asked. `ask` gets a way to change that text. */
export async function besideComparison<Answer>(
  { generated, document }: Call,
  text: string,
  title: string,
  ask: (update: (text: string) => void) => Thenable<Answer>,
): Promise<Answer> {
  const preview = generated.create(`preview.${formatOf(document)}`, text);
  const heading = `${fileNameOf(document.uri)} ↔ ${title}`;
  const [answer] = await Promise.all([
    ask((next) => generated.update(preview, next)),
    commands.executeCommand('vscode.diff', document.uri, preview, heading, {
      preview: false,
      preserveFocus: true,
    }),
  ]);
  const tabs = window.tabGroups.all
    .flatMap((group) => group.tabs)
    .filter(
      ({ input }) => input instanceof TabInputTextDiff && input.modified.toString() === preview.toString(),
    );
  await window.tabGroups.close(tabs);
  return answer;
}

export async function applyEdited(
  { client, document }: Call,
  version: number,
  { edits, done }: { edits: TextEdit[]; done?: string },
): Promise<void> {
  refusePacked(document);
  const edit = new WorkspaceEdit();
  edit.set(document.uri, await client.protocol2CodeConverter.asTextEdits(edits));
  if (document.version !== version || !(await workspace.applyEdit(edit))) {
    throw new Error('Nothing was done: the text has changed, or is read-only.');
  }
  if (done !== undefined) tellDone(done);
}
