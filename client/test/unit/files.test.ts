import { expect, it, vi } from 'vitest';
import { pickDestination } from '../../src/commands/files';
import { registerLargeFiles, sizeObstacle } from '../../src/large-files';

const vscode = vi.hoisted(() => ({
  TabInputText: class {},
  EventEmitter: class {},
  window: { showSaveDialog: vi.fn(), showWarningMessage: vi.fn(), tabGroups: { onDidChangeTabs: vi.fn() } },
  workspace: { workspaceFolders: [], textDocuments: [], fs: {} },
}));
vi.mock('vscode', () => vscode);

function openTab(path, megabytes) {
  const uri = { path, toString: () => `file://${path}` };
  const input = Object.assign(new vscode.TabInputText(), { uri });
  vscode.window.tabGroups.activeTabGroup = { activeTab: { input } };
  vscode.workspace.fs.stat = async () => ({ size: megabytes * 2 ** 20 });
}

it('exports an untitled document from a workspace without folders', () => {
  pickDestination({ scheme: 'untitled', path: 'a' }, { title: 'Export', formatTitle: 'LP', extension: 'lp' });
  expect(vscode.window.showSaveDialog.mock.lastCall[0]).toMatchObject({ defaultUri: undefined });
});

it.each([
  ['/a.mps', 50],
  ['/a.log', 51],
])('is silent about %s with %i MB', async (path, megabytes) => {
  openTab(path, megabytes);
  expect(await sizeObstacle()).toBeUndefined();
});

it('says once that VS Code keeps a large file from it', async () => {
  openTab('/a.mps', 51);
  registerLargeFiles({ subscriptions: [] });
  await vscode.window.tabGroups.onDidChangeTabs.mock.lastCall[0]();
  expect(vscode.window.showWarningMessage.mock.calls).toEqual([[expect.stringMatching(/a\.mps.*50 MB/)]]);
});
