import { QuickInputButtons, QuickPickItemKind, window, type QuickPickItem } from 'vscode';
import type { Choice, Selection } from '../../../server/src/lsp/protocol';
import { inert, showFailure, tell } from '../messages';
import { refusePacked } from '../packed';
import { request, showUntitled } from '../services';
import { applyEdited, besideComparison } from './comparison';
import { subjectOf, type FaceCall } from './faces';

/** Lets the user make the independent choices beside a preview of the result, and applies it. A face's opens as a new document. */
export async function chooseRepresentation(call: FaceCall): Promise<void> {
  const subject = await subjectOf(call, 'Choose a Minimal Representation');
  if (!subject) return;
  const { uri, face } = subject;
  if (face === undefined) refusePacked(call.document);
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

/** An entry of the overview has a `choice` unless it is "Apply". One of a choice's own list has an `option` too. */
type Item = QuickPickItem & Partial<Selection>;

/** The option taken for each choice that has been visited. */
type Taken = ReadonlyMap<number, number>;

function selectionsOf(taken: Taken): Selection[] {
  return [...taken].map(([choice, option]) => ({ choice, option }));
}

function overview(choices: readonly Choice[], taken: Taken): Item[] {
  const entries = choices.map(({ title, count, options }, choice): Item => {
    const { label, description } = options[taken.get(choice) ?? 0];
    return {
      choice,
      label: `$(list-selection) ${inert(title)}`,
      description: `${count} options`,
      detail: inert(`keeps ${label}: ${description}`),
    };
  });
  const apply = { label: '$(check) Apply', description: 'take what is previewed' };
  return [apply, { label: 'independent choices', kind: QuickPickItemKind.Separator }, ...entries];
}

function optionsOf(choices: readonly Choice[], choice: number): Item[] {
  return choices[choice].options.map(({ label, description }, option) => ({
    choice,
    option,
    label: inert(label),
    description: inert(description),
  }));
}

/** Resolves to what the user applies, or to undefined. `onPreview` gets each state that they look at. */
export function pickSelections(
  summary: string,
  choices: readonly Choice[],
  onPreview: (selections: Selection[]) => void,
): Promise<Selection[] | undefined> {
  const taken = new Map<number, number>();
  const list = window.createQuickPick<Item>();
  // The user may want to scroll the preview.
  list.ignoreFocusOut = true;
  list.matchOnDescription = true;

  function showOverview(): void {
    list.title = 'Choose a Minimal Representation';
    list.placeholder = choices.length > 0 ? `${summary}: change a choice, or apply` : summary;
    list.buttons = [];
    list.value = '';
    list.items = overview(choices, taken);
  }

  function showChoice(choice: number): void {
    const { title, count, options } = choices[choice];
    list.title = title;
    list.placeholder =
      count === `${options.length}` ? 'Pick what stays' : `The first ${options.length} of ${count}`;
    list.buttons = [QuickInputButtons.Back];
    list.value = '';
    list.items = optionsOf(choices, choice);
    list.activeItems = [list.items[taken.get(choice) ?? 0]];
  }

  return new Promise((resolve) => {
    list.onDidChangeActive((items) => {
      const { choice, option } = items.at(0) ?? {};
      const isOption = choice !== undefined && option !== undefined;
      onPreview(selectionsOf(isOption ? new Map(taken).set(choice, option) : taken));
    });
    list.onDidAccept(() => {
      const item = list.selectedItems.at(0);
      if (!item) return;
      if (item.choice === undefined) {
        resolve(selectionsOf(taken));
        return list.hide();
      }
      if (item.option === undefined) return showChoice(item.choice);
      taken.set(item.choice, item.option);
      showOverview();
    });
    list.onDidTriggerButton(showOverview);
    list.onDidHide(() => {
      resolve(undefined);
      list.dispose();
    });
    showOverview();
    list.show();
  });
}
