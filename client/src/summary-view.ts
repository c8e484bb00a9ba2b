// The summary by family of the file in the active editor, as a tree in the panel.
import {
  commands,
  EventEmitter,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  window,
  workspace,
  type TextDocument,
} from 'vscode';
import { EXTENSION_COMMANDS, type AnalysisState, type SummaryEntry } from '../../server/src/lsp/protocol';
import { currentDocument, formatOf, SERVED_KINDS } from './documents';
import { inert, showFailure } from './messages';
import type { Extension } from './services';

const VIEW = 'polymin.summary';
const SETTLED: readonly AnalysisState[] = ['done', 'empty', 'partial'];

const ICONS: Record<SummaryEntry['kind'], string> = {
  family: 'symbol-array',
  fixed: 'pinned',
  conflict: 'error',
  row: 'circle-small-filled',
  variable: 'symbol-variable',
  more: 'ellipsis',
};

/** With its document, it is an argument for the commands that take one. */
type Node = SummaryEntry & { readonly uri: string };

function itemOf({ client }: Extension, { kind, label, description, range, children, removal, uri }: Node) {
  const { None, Collapsed, Expanded } = TreeItemCollapsibleState;
  const item = new TreeItem(inert(label), !children ? None : kind === 'conflict' ? Expanded : Collapsed);
  item.description = description && inert(description);
  item.tooltip = description ? `${label}: ${description}` : label;
  item.iconPath = new ThemeIcon(ICONS[kind]);
  item.contextValue = removal ? 'removable' : kind;
  if (range) {
    const converter = client.protocol2CodeConverter;
    const args = [converter.asUri(uri), { selection: converter.asRange(range), preserveFocus: true }];
    item.command = { title: 'Go to the Line', command: 'vscode.open', arguments: args };
  }
  return item;
}

export function registerSummaryView(extension: Extension): void {
  const { context, client, statuses } = extension;
  const changes = new EventEmitter<void>();
  let document: TextDocument | undefined;
  const statusNow = () => document && statuses.of(document.uri);

  async function childrenOf(parent?: Node): Promise<Node[]> {
    if (parent) return parent.children?.map((entry) => ({ ...entry, uri: parent.uri })) ?? [];
    const status = statusNow();
    if (!status || !SETTLED.includes(status.state)) return [];
    const { uri } = status;
    // The document may be closed before the answer comes.
    const entries = await client.sendRequest<SummaryEntry[]>('polymin/summary', { uri }).catch(() => []);
    return entries.map((entry) => ({ ...entry, uri }));
  }

  const view = window.createTreeView(VIEW, {
    treeDataProvider: {
      onDidChangeTreeData: changes.event,
      getChildren: childrenOf,
      getTreeItem: (node) => itemOf(extension, node),
    },
  });

  let shown: string | undefined;
  function follow(): void {
    const active = currentDocument();
    // It stays with its file while the focus is on a preview, or on no editor at all.
    if (active) document = formatOf(active) ? active : undefined;
    else if (document?.isClosed) document = undefined;
    const status = statusNow();
    view.message = status ? inert(status.text) : `Open ${SERVED_KINDS}.`;
    const isSettled = status && SETTLED.includes(status.state);
    const key = isSettled ? JSON.stringify(status) : status?.state;
    if (key === shown) return;
    shown = key;
    // Once there, the view stays: the panel would otherwise turn to another tab with every other file.
    if (status && status.state !== 'foreign')
      void commands.executeCommand('setContext', 'polymin.hasSummary', true);
    changes.fire();
  }

  const remove = async (node?: Node) =>
    node?.removal && commands.executeCommand(node.removal.command, ...(node.removal.arguments as unknown[]));
  context.subscriptions.push(
    view,
    changes,
    statuses.onDidChange(follow),
    window.onDidChangeActiveTextEditor(follow),
    workspace.onDidCloseTextDocument(follow),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('polymin') && changes.fire()),
    commands.registerCommand(EXTENSION_COMMANDS.showSummary, () => commands.executeCommand(`${VIEW}.focus`)),
    commands.registerCommand('polymin.removeFamily', (node?: Node) => remove(node).catch(showFailure)),
  );
}
