// "Make It Feasible…" shows the least repair beside the text, and finds another for as long as the user holds rows fixed.
import { QuickPickItemKind, window, type QuickPickItem } from 'vscode';
import type { Hold, RepairAnswer } from '../../../server/src/lsp/results/repair';
import { applyEdited, besideComparison } from '../commands/comparison';
import { inert, showFailure, tell } from '../messages';
import { request, showUntitled, type Call } from '../services';
import { showResults } from './view';

/** Choosing an item applies the repair, or asks for one under other holds. */
type Item = QuickPickItem & { readonly applies?: true; readonly holds?: readonly Hold[] };

function section(label: string, items: readonly Item[]): Item[] {
  return items.length === 0 ? [] : [{ label, kind: QuickPickItemKind.Separator }, ...items];
}

function itemsOf({ holds, proposal, obstacle }: RepairAnswer): Item[] {
  const releasing = holds.map((hold) => ({
    label: `$(unlock) Release ${inert(hold.label)}`,
    description: hold.rows.length > 1 ? inert(hold.description) : undefined,
    holds: holds.filter((other) => other !== hold),
  }));
  if (!proposal)
    return [
      { label: '$(warning) No repair', detail: inert(obstacle), alwaysShow: true },
      ...section('held fixed', releasing),
    ];
  const holding = proposal.offers.map((hold) => ({
    label: `$(lock) Hold ${inert(hold.label)}`,
    description: inert(hold.description),
    holds: [...holds, hold],
  }));
  const [summary, ...remarks] = proposal.results.before.sentences;
  const label = proposal.edits ? '$(check) Apply' : '$(check) Open as a New File';
  return [
    { label, description: 'changes the set', detail: inert(summary), applies: true },
    ...section('hold fixed and try again', holding),
    ...section('held fixed', releasing),
    ...section(
      'notes',
      remarks.map((remark) => ({ label: '$(info)', description: inert(remark) })),
    ),
  ];
}

/** Resolves to the answer that the user applies, or to undefined. */
function pickRepair(
  call: Call,
  first: RepairAnswer,
  preview: (text: string) => void,
): Promise<RepairAnswer | undefined> {
  const list = window.createQuickPick<Item>();
  list.title = 'Make It Feasible';
  list.placeholder = 'Apply the change that is shown, or hold a constraint fixed to get another';
  // The user may want to scroll the preview.
  list.ignoreFocusOut = true;
  list.items = itemsOf(first);
  let answer: RepairAnswer | undefined = first;

  async function tryAgain(holds: readonly Hold[]): Promise<void> {
    list.busy = true;
    const next = await request(call, 'polymin/repair', { uri: call.uri, version: first.version, holds });
    if (!answer) return;
    answer = next;
    preview(next.proposal?.text ?? call.document.getText());
    list.value = '';
    list.items = itemsOf(next);
  }

  return new Promise((resolve) => {
    list.onDidAccept(() => {
      const item = list.busy ? undefined : list.selectedItems.at(0);
      if (item?.holds)
        void tryAgain(item.holds)
          .catch(showFailure)
          .finally(() => (list.busy = false));
      if (!item?.applies) return;
      resolve(answer);
      list.hide();
    });
    list.onDidHide(() => {
      resolve((answer = undefined));
      list.dispose();
    });
    list.show();
  });
}

export async function repair(call: Call): Promise<void> {
  const { uri, document } = call;
  const first = await request(call, 'polymin/repair', { uri });
  if (first.proposal?.offers.length === 0) return tell(first.proposal.results.before.sentences.join(' '));
  const text = first.proposal?.text ?? document.getText();
  const chosen = await besideComparison(call, text, 'feasible', (preview) =>
    pickRepair(call, first, preview),
  );
  if (!chosen?.proposal) return;
  const { edits, done, results } = chosen.proposal;
  if (edits) await applyEdited(call, chosen.version, { edits, done });
  else await showUntitled(chosen.proposal.text);

  const made = [{ ...results.after, version: document.version }];
  // Running again says what the text needs by then, and changes nothing.
  const needed = async () => {
    const { proposal, obstacle } = await request(call, 'polymin/repair', { uri });
    if (!proposal) throw new Error(obstacle);
    const { before } = proposal.results;
    const unmade = proposal.offers.length > 0 ? ['These changes are not made yet.'] : [];
    return { ...before, sentences: [...before.sentences, ...unmade] };
  };
  await showResults(call, { title: 'Repair', run: async () => made.pop() ?? needed() });
}
