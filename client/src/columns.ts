import { TabInputText, ViewColumn, window, type Tab, type Uri } from 'vscode';

export function isTabOf(uri: Uri, tab: Tab | undefined): boolean {
  return tab?.input instanceof TabInputText && tab.input.uri.toString() === uri.toString();
}

/** Where the file is shown or has a tab, or else anywhere but in the column `taken`. */
export function columnOfFile(uri: Uri, taken?: ViewColumn): ViewColumn {
  const others = window.tabGroups.all.filter(({ viewColumn }) => viewColumn !== taken);
  const home =
    others.find(({ activeTab }) => isTabOf(uri, activeTab)) ??
    others.find(({ tabs }) => tabs.some((tab) => isTabOf(uri, tab)));
  return (home ?? others.at(0))?.viewColumn ?? ViewColumn.Beside;
}
