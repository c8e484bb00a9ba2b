import type { Model, Reading, Rewriter, Written } from '../model/model';
import { applyEdits } from '../base/text';
import type { Decided } from '../diagnostics/checked-model';
import { asWrittenAnew } from '../diagnostics/changes/disputed';
import { hasSameDisputes, isAsIntended, minimalModel, modelAfter } from '../diagnostics/changes/models';
import { changesNothing, planRewrite, type Rewrite } from '../diagnostics/changes/rewrite';

/** A file in a format that is edited in place. */
export interface Original {
  readonly text: string;
  readonly rewrite: Rewriter | undefined;
  readonly read: (text: string) => Reading;
}

/** A text is given only after it has been read back and found to hold exactly what was meant. */
export type MinimalText = Written & { readonly rewrite?: Rewrite };

function refusalForParts({ otherParts }: Model): MinimalText | undefined {
  const part = otherParts.find(({ loosens }) => loosens);
  return (
    part && {
      refusal: `is not rewritten, since its ${part.description} may need a row that the set itself does not`,
    }
  );
}

/** The user's own text, with only the needed edits. */
export function minimalEditedText(decided: Decided, original: Original): MinimalText {
  const refused = refusalForParts(decided.model);
  if (refused) return refused;
  const rewrite = planRewrite(decided);
  // A format may need more than nothing to say that there is no row.
  if (changesNothing(rewrite) && decided.model.constraints.length > 0)
    return { text: original.text, losses: [], rewrite };
  const edits = original.rewrite?.(rewrite.changes);
  if (!edits) return { refusal: 'the format of the file cannot express its minimal representation' };
  const text = applyEdits(original.text, edits);
  const { model } = original.read(text);
  const intended = modelAfter(decided.model, rewrite.changes);
  return model && isAsIntended(model, intended) && hasSameDisputes(model, intended)
    ? { text, losses: [], rewrite }
    : { refusal: 'the result does not read back as the intended system, so it was dropped' };
}

/** The whole file after the same changes, written anew. */
export function minimalNewText(decided: Decided, convert: (model: Model) => Written): MinimalText {
  const refused = refusalForParts(decided.model);
  if (refused) return refused;
  const rewrite = planRewrite(asWrittenAnew(decided));
  return { ...convert(modelAfter(decided.model, rewrite.changes)), rewrite };
}

/** A face's minimal representation as a new file. */
export function minimalFaceText(face: Decided, convert: (model: Model) => Written): MinimalText {
  return convert(minimalModel(face));
}
