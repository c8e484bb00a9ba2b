import {
  MessageType,
  ShowMessageNotification,
  type CancellationToken,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { describeChanges } from '../diagnostics/changes/rewrite';
import type { Decided } from '../diagnostics/checked-model';
import type { Changes, Model } from '../model/model';
import { checkedChanges, type Edit, type Editable } from '../operations/checked-edit';
import { rewrite } from '../operations/minimize';
import type { Representation } from '../polyhedron/results';
import { takesVersionedEdits } from './client';
import { refusal, requireModel, TEXT_HAS_CHANGED, type Context } from './context';
import type { View } from './open-file';
import { perform, resultOf, sourceOf } from './perform';
import { protocolEdits } from './positions';
import { DONE_NOTIFICATION } from './protocol';
import { deadlineOf } from './settings';

const MOST_NOTES = 3;

export interface Edited {
  readonly edits: TextEdit[];
  readonly text: string;
  /** What went, as a sentence, if anything did. */
  readonly done?: string;
}

export function editableOf({ document, reading: { rewrite }, read }: View, model: Model): Editable {
  return { text: document.getText(), model, rewrite, read };
}

function editedBy({ document }: View, model: Model, changes: Changes, { edits, text }: Edit): Edited {
  const isRewrite = changes.remove?.length || changes.makeEquality?.length;
  const done = isRewrite ? `Polymin ${describeChanges(model, changes)}.` : undefined;
  return { edits: protocolEdits(document, edits), text, done };
}

/** Undefined unless the changes can be made safely. */
export function checkedEdits(view: View, changes: Changes): Edited | undefined {
  const { model } = view.reading;
  const edit = model && checkedChanges(editableOf(view, model), changes);
  return edit && editedBy(view, model, changes, edit);
}

/** The rewrite to a minimal representation, with the reasons why rows had to stay. */
export function rewriteOf(view: View, decided: Decided, chosen?: Representation) {
  const editable = editableOf(view, requireModel(view));
  const { value, notes } = resultOf(rewrite({ editable, format: view.format, decided, chosen }));
  return { ...editedBy(view, editable.model, value.changes, value), notes: firstNotes(notes) };
}

/** The same within a tolerance. The first note says how far the set may have grown. */
export async function rewriteWithin(
  context: Context,
  view: View,
  tolerance: string,
  token: CancellationToken,
) {
  const { settings } = view;
  const source = sourceOf(view);
  const params = { source, to: 'own', tolerance, keepBounds: settings.keepBounds } as const;
  const { value, notes } = await perform(context, 'minimize', params, token, deadlineOf(settings));
  if (view.document.version !== view.version) throw refusal(TEXT_HAS_CHANGED);
  const { text, edits = [], changes = {} } = value;
  return {
    ...editedBy(view, source.model, changes, { text, edits }),
    notes: [...notes.slice(-1), ...firstNotes(notes.slice(0, -1))],
  };
}

export function firstNotes(notes: readonly string[]): string[] {
  const more = notes.length > MOST_NOTES ? [`${notes.length - MOST_NOTES} more stay.`] : [];
  return [...notes.slice(0, MOST_NOTES), ...more];
}

export function workspaceEdit(
  { client }: Context,
  { document, version }: View,
  edits: TextEdit[],
): WorkspaceEdit {
  const { uri } = document;
  if (!takesVersionedEdits(client)) return { changes: { [uri]: edits } };
  return { documentChanges: [{ textDocument: { uri, version }, edits }] };
}

/** Says what an edit did, in a way that asks for no attention. */
export function tellDone({ connection, client }: Context, message: string): void {
  if (client.isExtension) void connection.sendNotification(DONE_NOTIFICATION, { message });
  else connection.console.info(message);
}

export function tell({ connection }: Context, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
}
