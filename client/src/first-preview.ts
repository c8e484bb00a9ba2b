// The setting `polymin.openPreview`.
import { commands, window, workspace } from 'vscode';
import { isPreviewTab } from './results/placement';
import type { Extension } from './services';

/** Opens the preview once, so that it stays closed if the user closes it. From then on it follows the active file. */
export function registerFirstPreview({ context, statuses }: Extension): void {
  let isDone = false;
  function open(): void {
    const document = window.activeTextEditor?.document;
    const state = document && statuses.of(document.uri)?.state;
    if (isDone || !document || !state || state === 'foreign') return;
    if (!workspace.getConfiguration('polymin', document).get('openPreview')) return;
    isDone = true;
    const isRestored = window.tabGroups.all.some(({ tabs }) => tabs.some(isPreviewTab));
    if (!isRestored) void commands.executeCommand('polymin.showPreview', document.uri);
  }
  context.subscriptions.push(statuses.onDidChange(open), window.onDidChangeActiveTextEditor(open));
}
