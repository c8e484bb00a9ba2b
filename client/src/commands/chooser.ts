import { commands, TabInputTextDiff, Uri, window, workspace, WorkspaceEdit, type TextDocument } from 'vscode';
import type { ResultOf, Selection } from '../../../server/src/lsp/protocol';
import { formatOf } from '../documents';
import { showFailure, tell, tellDone } from '../messages';
import { documentFor, fileNameOf, request, showUntitled, type Extension } from '../services';
import { pickSelections } from './chooser-list';
import { pickWholeOrFace, type FaceArgument } from './faces';

type Rewritten = ResultOf<'polymin/representation'>;

/** Lets the user make the independent choices beside a preview of the result, and applies it. A face's opens as a new document. */
export async function chooseRepresentation(extension: Extension, argument: FaceArgument): Promise<void> {
  const document = await documentFor(argument);
  const uri = document.uri.toString();
  // The code lens and the links say what they mean, and the menus leave it open.
  const isOpen = argument === undefined || argument instanceof Uri;
  const subject = isOpen
    ? await pickWholeOrFace(extension, uri, 'Choose a Minimal Representation')
    : argument;
  if (!subject) return;
  const { face } = subject;
  const { version, summary, choices } = await request(extension, 'polymin/choices', { uri, face });
  const rewrite = (selections: Selection[]) =>
    request(extension, 'polymin/representation', { uri, version, selections, face });

  const byDefault = await rewrite([]);
  if (choices.length === 0 && face !== undefined) return showUntitled(byDefault.text);
  if (choices.length === 0 && byDefault.edits.length === 0) {
    return tell(['There is nothing to choose or to remove.', ...byDefault.notes].join(' '));
  }
  const name = fileNameOf(document.uri);
  const preview = extension.generated.create(`minimal.${formatOf(document)}`, byDefault.text);
  let latest: Selection[] | undefined;
  const showPreview = async (selections: Selection[]) => {
    latest = selections;
    const { text } = await rewrite(selections);
    if (latest === selections) extension.generated.update(preview, text);
  };

  const [selections] = await Promise.all([
    pickSelections(summary, choices, (shown) => void showPreview(shown).catch(showFailure)),
    commands.executeCommand('vscode.diff', document.uri, preview, `${name} ↔ ${face ?? 'minimal'}`, {
      preview: false,
      preserveFocus: true,
    }),
  ]);
  await closePreview(preview);
  if (!selections) return;
  const rewritten = await rewrite(selections);
  await (face === undefined ? apply(extension, document, version, rewritten) : showUntitled(rewritten.text));
}

async function closePreview(preview: Uri): Promise<void> {
  const tabs = window.tabGroups.all
    .flatMap((group) => group.tabs)
    .filter(
      ({ input }) => input instanceof TabInputTextDiff && input.modified.toString() === preview.toString(),
    );
  await window.tabGroups.close(tabs);
}

async function apply({ client }: Extension, document: TextDocument, version: number, rewritten: Rewritten) {
  const edit = new WorkspaceEdit();
  edit.set(document.uri, await client.protocol2CodeConverter.asTextEdits(rewritten.edits));
  if (document.version !== version || !(await workspace.applyEdit(edit))) {
    throw new Error('Nothing was done: the text has changed, or is read-only.');
  }
  if (rewritten.done !== undefined) tellDone(rewritten.done);
  if (rewritten.notes.length > 0) tell(rewritten.notes.join(' '));
}
