// Asks for a point or a file of points, and shows which constraints they break.
import { Uri, window, type QuickPickItem } from 'vscode';
import { subjectOf } from '../commands/faces';
import { sentFile } from '../commands/files';
import { onDocument, registerCommands, request, type Call, type Extension } from '../services';
import { showResults } from './view';

const TITLE = 'Check a Point or Solution';
const TYPED: QuickPickItem = { label: 'Check this point', alwaysShow: true };
const FILE: QuickPickItem = {
  label: 'Choose a file…',
  description: 'a table of points, or a solution of HiGHS, CBC or Gurobi',
  alwaysShow: true,
};

/** By the file's address, so that a point can be mended and tried again. */
const lastTyped = new Map<string, string>();

async function askForPoints({ uri, document }: Call): Promise<string | Uri | undefined> {
  const pick = window.createQuickPick();
  const offer = () => (pick.items = pick.value.trim() === '' ? [FILE] : [TYPED, FILE]);
  Object.assign(pick, {
    title: TITLE,
    placeholder: 'Type a point, such as x=1, y=2/3',
    value: lastTyped.get(uri) ?? '',
    ignoreFocusOut: true,
  });
  offer();
  pick.onDidChangeValue(offer);
  const chosen = await new Promise<QuickPickItem | undefined>((resolve) => {
    pick.onDidAccept(() => resolve(pick.selectedItems.at(0)));
    pick.onDidHide(() => resolve(undefined));
    pick.show();
  });
  const typed = pick.value;
  pick.dispose();
  if (chosen === FILE) {
    const defaultUri = document.isUntitled ? undefined : Uri.joinPath(document.uri, '..');
    return (await window.showOpenDialog({ title: TITLE, openLabel: 'Check', defaultUri }))?.[0];
  }
  if (chosen) lastTyped.set(uri, typed);
  return chosen && typed;
}

async function checkPoints(call: Call<{ face: string; points: string | Uri }>): Promise<void> {
  const subject = await subjectOf(call, TITLE);
  const points = subject && (call.options?.points ?? (await askForPoints(call)));
  if (!subject || points === undefined) return;
  const isTyped = typeof points === 'string';
  await showResults(call, {
    title: 'Points',
    run: async () =>
      request(call, 'polymin/contains', { ...subject, points: isTyped ? points : await sentFile(points) }),
    others: isTyped ? [] : [points],
  });
}

export function registerContains(extension: Extension): void {
  registerCommands(extension, { 'polymin.contains': onDocument(checkPoints) });
}
