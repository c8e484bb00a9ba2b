import { commands, Uri, ViewColumn, window, type WebviewPanel } from 'vscode';
import { showFailure } from '../messages';
import { documentFor, optionsOf, type DocumentArgument, type Extension } from '../services';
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

  async function uriFor(argument: DocumentArgument): Promise<Uri> {
    const focused = [...previews].find(({ panel }) => panel.active);
    return (await documentFor(argument ?? focused?.uri())).uri;
  }

  async function showPreview(argument: DocumentArgument): Promise<void> {
    const uri = await uriFor(argument);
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

  async function exportPicture(argument: DocumentArgument<{ destination: Uri }>): Promise<void> {
    const uri = await uriFor(argument);
    await savePicture(extension, uri, previewOf(uri)?.appearance() ?? {}, optionsOf(argument).destination);
  }

  extension.context.subscriptions.push(
    commands.registerCommand('polymin.showPreview', (argument: DocumentArgument) =>
      showPreview(argument).catch(showFailure),
    ),
    commands.registerCommand('polymin.exportPicture', (argument: DocumentArgument) =>
      exportPicture(argument).catch(showFailure),
    ),
    window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel(panel, state: Partial<PreviewState> | undefined) {
        if (state?.uri) adopt(panel, Uri.parse(state.uri), state.isLocked);
        else panel.dispose();
        return Promise.resolve();
      },
    }),
  );
}
