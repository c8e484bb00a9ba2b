// Where the results view goes: beside the file, and never on top of it or of a preview.
import { commands, TabInputWebview, ViewColumn, window, type Tab, type Uri } from 'vscode';
import { columnOfFile, isTabOf } from '../columns';

export function isPreviewTab({ input }: Tab): boolean {
  return input instanceof TabInputWebview && input.viewType.endsWith('polymin.preview');
}

/** Calls `show` with a free column, which is `present` if that is free. The focus ends up on the file or stays. */
export async function inFreeColumn(
  uri: Uri,
  present: ViewColumn | undefined,
  show: (column: ViewColumn) => void,
): Promise<void> {
  const groups = window.tabGroups.all;
  const home = columnOfFile(uri, present);
  const free = groups
    .filter(({ activeTab, tabs }) => !isTabOf(uri, activeTab) && !tabs.some(isPreviewTab))
    .map(({ viewColumn }) => viewColumn)
    .filter((column) => column !== home);
  if (free.length > 0) return show(free.find((column) => column === present) ?? free[0]);
  if (groups.length === 1) return show(ViewColumn.Beside);
  // A third column would leave too little width for tables, and would shrink the picture.
  const { viewColumn } = await window.showTextDocument(uri, { viewColumn: home });
  await commands.executeCommand('workbench.action.newGroupBelow');
  show(window.tabGroups.activeTabGroup.viewColumn);
  await window.showTextDocument(uri, { viewColumn });
}
