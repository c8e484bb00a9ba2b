import { commands, TabInputTextDiff, Uri, ViewColumn, window, type WebviewPanel } from 'vscode';
import type { NamedPoint } from '../../../server/src/picture/drawing/annotations/selection';
import { GENERATED_SCHEME } from '../generated';
import { showFailure } from '../messages';
import { onDocument, type Call, type DocumentArgument, type Extension } from '../services';
import { savePicture } from './export';
import type { PreviewState } from './messages';
import { attachPreview, type Preview } from './preview';

const VIEW_TYPE = 'polymin.preview';

export function registerPreview(extension: Extension): void {
  const previews = new Set<Preview>();
  const following = () => [...previews].find((preview) => !preview.isLocked());
  const previewOf = (uri: Uri) => {
    const showing = [...previews].filter((preview) => preview.uri().toString() === uri.toString());
    return showing.find(({ panel }) => panel.active) ?? showing.at(0);
  };

  function adopt(panel: WebviewPanel, uri: Uri, isLocked = false): void {
    // VS Code restores a hidden panel only when it is shown, and by then there may be a newer one.
    if (!isLocked) following()?.panel.dispose();
    const preview = attachPreview(extension, panel, uri, isLocked);
    previews.add(preview);
    panel.iconPath = Uri.joinPath(extension.context.extensionUri, 'client/media/icon.svg');
    panel.onDidDispose(() => previews.delete(preview));
  }

  /** With no argument, a command is about the file of the preview that has the focus. */
  function register<Options>(name: string, run: (call: Call<Options>) => void | Promise<void>) {
    return commands.registerCommand(name, (argument: DocumentArgument<Options>) => {
      const focused = [...previews].find(({ panel }) => panel.active);
      return onDocument(run)(extension, argument ?? focused?.uri()).catch(showFailure);
    });
  }

  /** The side of a comparison that only shows an edit stands for the file that it is compared with. */
  function fileOf(uri: Uri): Uri {
    const input = window.tabGroups.activeTabGroup.activeTab?.input;
    const isModified = input instanceof TabInputTextDiff && input.modified.toString() === uri.toString();
    return isModified && uri.scheme === GENERATED_SCHEME ? input.original : uri;
  }

  function showPreview({ document }: Call): void {
    const uri = fileOf(document.uri);
    const open = previewOf(uri) ?? following();
    if (open) {
      open.show(uri);
      // In the file's own group the preview would cover it.
      const { viewColumn } = open.panel;
      const isCovering = viewColumn === window.activeTextEditor?.viewColumn;
      return open.panel.reveal(isCovering ? ViewColumn.Beside : viewColumn, true);
    }
    adopt(
      window.createWebviewPanel(VIEW_TYPE, 'Preview', { viewColumn: ViewColumn.Beside, preserveFocus: true }),
      uri,
    );
  }

  function exportPicture({ document: { uri }, options }: Call<{ destination: Uri }>): Promise<void> {
    return savePicture(extension, uri, previewOf(uri)?.appearance() ?? {}, options?.destination);
  }

  /** Without coordinates it clears. It opens nothing and leaves the focus where it is. */
  function lightPoint({
    uri,
    variables = [],
    coordinates,
  }: { uri: Uri | string } & Partial<NamedPoint>): void {
    const address = (typeof uri === 'string' ? Uri.parse(uri) : uri).toString();
    for (const preview of previews)
      if (preview.uri().toString() === address) preview.lightPoint(coordinates && { variables, coordinates });
  }

  extension.context.subscriptions.push(
    commands.registerCommand('polymin.preview.lightPoint', lightPoint),
    register('polymin.showPreview', showPreview),
    register('polymin.exportPicture', exportPicture),
    window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel(panel, state: Partial<PreviewState> | undefined) {
        if (state?.uri) adopt(panel, Uri.parse(state.uri), state.isLocked);
        else panel.dispose();
        return Promise.resolve();
      },
    }),
  );
}
