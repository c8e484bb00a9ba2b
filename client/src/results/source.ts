// The text that results were computed from, as it is edited afterwards.
import { Disposable, workspace, type TextDocument, type Uri } from 'vscode';

export interface Source extends Disposable {
  isStale(): boolean;
  /** Where an offset of the text that was computed from is now. */
  offsetNow(offset: number): number;
}

/** Follows the document from this version on. A change to one of the `others` makes it stale for good. */
export function followSource(
  document: TextDocument,
  version: number,
  others: readonly Uri[],
  onChange: () => void,
): Source {
  const original = document.version === version ? document.getText() : undefined;
  const edits: { start: number; removed: number; added: number }[] = [];
  let isEdited = original === undefined;
  let hasOtherChanged = false;
  const isAt = (uri: Uri, changed: TextDocument) => changed.uri.toString() === uri.toString();

  function check(changed: TextDocument): void {
    if (!isAt(document.uri, changed)) return;
    isEdited = changed.getText() !== original;
    if (!isEdited) edits.length = 0;
    onChange();
  }

  function checkOthers(changed: TextDocument): void {
    if (!others.some((uri) => isAt(uri, changed))) return;
    hasOtherChanged = true;
    onChange();
  }

  const subscriptions = Disposable.from(
    workspace.onDidChangeTextDocument(({ document: changed, contentChanges }) => {
      if (contentChanges.length === 0) return;
      if (!isAt(document.uri, changed)) return checkOthers(changed);
      for (const { rangeOffset, rangeLength, text } of contentChanges)
        edits.push({ start: rangeOffset, removed: rangeLength, added: text.length });
      check(changed);
    }),
    workspace.onDidOpenTextDocument(check),
    workspace.onDidSaveTextDocument(checkOthers),
  );
  return {
    isStale: () => isEdited || hasOtherChanged,
    offsetNow: (offset) =>
      edits.reduce(
        (now, { start, removed, added }) =>
          now >= start + removed ? now + added - removed : Math.min(now, start),
        offset,
      ),
    dispose: () => void subscriptions.dispose(),
  };
}
