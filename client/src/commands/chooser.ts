import type { Selection } from '../../../server/src/lsp/protocol';
import { showFailure, tell } from '../messages';
import { request, showUntitled } from '../services';
import { pickSelections } from './chooser-list';
import { applyEdited, besideComparison } from './comparison';
import { subjectOf, type FaceCall } from './faces';

/** Lets the user make the independent choices beside a preview of the result, and applies it. A face's opens as a new document. */
export async function chooseRepresentation(call: FaceCall): Promise<void> {
  const subject = await subjectOf(call, 'Choose a Minimal Representation');
  if (!subject) return;
  const { uri, face } = subject;
  const { version, summary, choices } = await request(call, 'polymin/choices', { uri, face });
  const rewrite = (selections: Selection[]) =>
    request(call, 'polymin/representation', { uri, version, selections, face });

  const byDefault = await rewrite([]);
  if (choices.length === 0 && face !== undefined) return showUntitled(byDefault.text);
  if (choices.length === 0 && byDefault.edits.length === 0) {
    return tell(['There is nothing to choose or to remove.', ...byDefault.notes].join(' '));
  }
  const selections = await besideComparison(call, byDefault.text, face ?? 'minimal', (update) => {
    let latest: Selection[] | undefined;
    const showPreview = async (shown: Selection[]) => {
      latest = shown;
      const { text } = await rewrite(shown);
      if (latest === shown) update(text);
    };
    return pickSelections(summary, choices, (shown) => void showPreview(shown).catch(showFailure));
  });
  if (!selections) return;
  const rewritten = await rewrite(selections);
  if (face !== undefined) return showUntitled(rewritten.text);
  await applyEdited(call, version, rewritten);
  if (rewritten.notes.length > 0) tell(rewritten.notes.join(' '));
}
