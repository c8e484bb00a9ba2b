// A diagnostic's link can run no command, and opens Markdown as text. So it opens a stand-in, which gives way to the
// rendered page.
import { commands, TabInputText, Uri, window, workspace, type ExtensionContext, type Tab } from 'vscode';
import { HELP_SCHEME } from '../../server/src/lsp/protocol';
import { showFailure } from './messages';

export function registerHelp(context: ExtensionContext): void {
  async function render(tab: Tab): Promise<void> {
    if (!(tab.input instanceof TabInputText) || tab.input.uri.scheme !== HELP_SCHEME) return;
    const { path, query: fragment } = tab.input.uri;
    const page = Uri.joinPath(context.extensionUri, 'docs/reference', path.slice(path.lastIndexOf('/') + 1));
    await window.tabGroups.close(tab);
    await commands.executeCommand('markdown.showPreviewToSide', page.with({ fragment }));
  }

  context.subscriptions.push(
    workspace.registerTextDocumentContentProvider(HELP_SCHEME, { provideTextDocumentContent: () => '' }),
    window.tabGroups.onDidChangeTabs(({ opened }) =>
      opened.forEach((tab) => void render(tab).catch(showFailure)),
    ),
  );
}
