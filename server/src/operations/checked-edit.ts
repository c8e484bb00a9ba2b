// The rule for every edit of the user's text: the result is read back, and used only if it holds just what was meant.
import { applyEdits, type TextEdit } from '../base/text';
import { hasSameDisputes, isAsIntended, modelAfter } from '../diagnostics/changes/models';
import type { Changes, Model, Reading, Rewriter } from '../model/model';

/** A text with its model, and the means to change it and to read the result. */
export interface Editable {
  readonly text: string;
  readonly model: Model;
  /** Absent for a format that is not edited in place. */
  readonly rewrite?: Rewriter;
  readonly read: (text: string) => Reading;
}

export interface Edit {
  readonly edits: readonly TextEdit[];
  /** The text after them. */
  readonly text: string;
}

/**
 * Undefined unless the edited text reads back as `intended`. An edit that is meant to keep the set must also neither
 * settle a dispute nor start one, as either changes what some solver reads.
 */
export function checkedEdit(
  { text: original, read }: Pick<Editable, 'text' | 'read'>,
  edits: readonly TextEdit[] | undefined,
  intended: Model,
  changesSet = false,
): Edit | undefined {
  if (!edits) return undefined;
  const text = applyEdits(original, edits);
  const { model } = read(text);
  const isSafe = model && isAsIntended(model, intended) && (changesSet || hasSameDisputes(model, intended));
  return isSafe ? { edits, text } : undefined;
}

export function checkedChanges(editable: Editable, changes: Changes): Edit | undefined {
  const intended = modelAfter(editable.model, changes);
  return checkedEdit(editable, editable.rewrite?.(changes), intended, changes.shiftBound !== undefined);
}
