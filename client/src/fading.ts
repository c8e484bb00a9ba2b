// VS Code decorates only the first 500 diagnostics of a file, so the rest of what can go is faded here.
import { window, workspace, type ExtensionContext, type Range, type TextEditor } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { FADED_NOTIFICATION, type Faded } from '../../server/src/lsp/protocol';

/** As the built-in themes fade unused code. */
const OPACITY = '0.55';

export function registerFading(context: ExtensionContext, client: BaseLanguageClient) {
  const decoration = window.createTextEditorDecorationType({ opacity: OPACITY });
  const known = new Map<string, { version: number; ranges: Range[] }>();

  function rangesIn({ uri, version }: TextEditor['document']): Range[] {
    const faded = known.get(uri.toString());
    return faded?.version === version ? faded.ranges : [];
  }

  function show(): void {
    for (const editor of window.visibleTextEditors) {
      const isOn = workspace.getConfiguration('editor', editor.document).get('showUnused', true);
      editor.setDecorations(decoration, isOn ? rangesIn(editor.document) : []);
    }
  }

  context.subscriptions.push(
    decoration,
    client.onNotification(FADED_NOTIFICATION, ({ uri, version, ranges }: Faded) => {
      known.set(uri, {
        version,
        ranges: ranges.map((range) => client.protocol2CodeConverter.asRange(range)),
      });
      show();
    }),
    window.onDidChangeVisibleTextEditors(show),
    workspace.onDidChangeTextDocument(({ document }) => known.has(document.uri.toString()) && show()),
    workspace.onDidCloseTextDocument(({ uri }) => known.delete(uri.toString())),
  );
}
