// The tidy layout of a `.poly` file.
import { applyEdits } from '../base/text';
import { formatPoly } from '../language/print/format';
import { readPoly } from '../language/read';
import { checkedEdit, type Edit } from './checked-edit';
import { operation, refuse } from './operation';

export const format = operation(({ text }: { text: string }): Edit => {
  const edits = formatPoly(text);
  if (edits?.length === 0) return { edits, text };
  const { model } = readPoly(text);
  // A file that parses but has other errors has no model to compare with, and no meaning to lose.
  const edit = model
    ? checkedEdit({ text, read: readPoly }, edits, model)
    : edits && { edits, text: applyEdits(text, edits) };
  return (
    edit ?? refuse('not-rewritable', 'the result does not read back as the same system, so it was dropped')
  );
});
