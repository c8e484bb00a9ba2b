import {
  MessageType,
  ShowMessageNotification,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Decided } from '../diagnostics/checked-model';
import type { HeldRow } from '../diagnostics/changes/faces';
import { hasSameDisputes, isAsIntended, modelAfter } from '../diagnostics/changes/models';
import { describeChanges, planRewrite } from '../diagnostics/changes/rewrite';
import type { Changes } from '../model/model';
import { applyEdits } from '../base/text';
import type { Representation } from '../polyhedron/results';
import { takesVersionedEdits } from './client';
import { refusal, type Context } from './context';
import type { View } from './open-file';
import { protocolEdits } from './positions';
import { DONE_NOTIFICATION } from './protocol';

const MOST_NOTES = 3;

export interface Edited {
  readonly edits: TextEdit[];
  readonly text: string;
  /** What went, as a sentence, if anything did. */
  readonly done?: string;
}

/** The edits that make the changes, provided that the new text reads back as exactly the intended system. */
export function checkedEdits({ document, reading, read }: View, changes: Changes): Edited | undefined {
  const edits = reading.rewrite?.(changes);
  if (!edits || !reading.model) return undefined;
  const text = applyEdits(document.getText(), edits);
  const intended = modelAfter(reading.model, changes);
  const actual = read(text).model;
  if (!actual || !isAsIntended(actual, intended)) return undefined;
  if (!changes.shiftBound && !hasSameDisputes(actual, intended)) return undefined;
  const isRewrite = changes.remove?.length || changes.makeEquality?.length;
  const done = isRewrite ? `Polymin ${describeChanges(reading.model, changes)}.` : undefined;
  return { edits: protocolEdits(document, edits), text, done };
}

/** The rewrite to a minimal representation, with the reasons why rows had to stay. */
export function rewriteOf(view: View, decided: Decided, representation?: Representation) {
  if (!view.reading.rewrite)
    throw refusal(
      "A file in lp_solve's format is not rewritten in place. Export it to another format first.",
    );
  const { changes, held } = planRewrite(decided, representation);
  const edited = checkedEdits(view, changes);
  if (!edited) throw refusal('The file cannot be rewritten safely in place, so nothing was done.');
  return { ...edited, notes: notesOn(held) };
}

export function notesOn(held: readonly HeldRow[]): string[] {
  const notes = held.slice(0, MOST_NOTES).map(({ message }) => `${message}.`);
  if (held.length > MOST_NOTES) notes.push(`${held.length - MOST_NOTES} more stay.`);
  return notes;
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
