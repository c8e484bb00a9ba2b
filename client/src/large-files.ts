// VS Code gives extensions no document over 50 MB. All that they see of one is its tab.
import { TabInputText, window, workspace, type ExtensionContext } from 'vscode';
import { knownFormatOf } from '../../server/src/lsp/document-format';
import { warn } from './messages';

export const MOST_MEGABYTES = 50;

/** Why the file in the active tab is not analysed, if that is for its size. */
export async function sizeObstacle(): Promise<string | undefined> {
  const input = window.tabGroups.activeTabGroup.activeTab?.input;
  if (!(input instanceof TabInputText)) return undefined;
  const { uri } = input;
  const isSent = () => workspace.textDocuments.some((document) => document.uri.toString() === uri.toString());
  if (isSent() || !knownFormatOf('', uri.toString())) return undefined;
  const size = await workspace.fs.stat(uri).then(
    (stat) => stat.size,
    () => 0,
  );
  if (size <= MOST_MEGABYTES * 2 ** 20 || isSent()) return undefined;
  const name = uri.path.slice(uri.path.lastIndexOf('/') + 1);
  return `Polymin cannot analyse ${name} here: VS Code gives extensions no file over ${MOST_MEGABYTES} MB. Use 'polymin check' in a terminal.`;
}

/** Says so once for each such file. */
export function registerLargeFiles(context: ExtensionContext): void {
  const told = new Set<string>();
  async function check(): Promise<void> {
    const obstacle = await sizeObstacle();
    if (obstacle === undefined || told.has(obstacle)) return;
    told.add(obstacle);
    warn(obstacle);
  }
  context.subscriptions.push(window.tabGroups.onDidChangeTabs(check));
  void check();
}
