// One preview: keeps its webview in step with the active file, its analysis and the cursor.
import {
  Disposable,
  Selection,
  TabInputTextDiff,
  TextEditorRevealType,
  Uri,
  window,
  workspace,
  type CancellationToken,
  type FileRenameEvent,
  type TextDocument,
  type WebviewPanel,
} from 'vscode';
import type { AnalysisState, Method, ParamsOf, ResultOf } from '../../../server/src/lsp/protocol';
import { placeSelected, type NamedPoint } from '../../../server/src/picture/drawing/annotations/selection';
import type { Highlight, Picture } from '../../../server/src/picture/drawing/picture';
import { FIRST_VIEW } from '../../../server/src/picture/drawing/view';
import { columnOfFile } from '../columns';
import { formatOf, SERVED_KINDS } from '../documents';
import { showFailure } from '../messages';
import { fileNameOf, request, SOLVED_AGAIN, type Extension } from '../services';
import { lacksBest, savePicture, type Appearance } from './export';
import { latestOnly } from './latest';
import type { FileState, FromWebview, PreviewState, ToWebview } from './messages';
import { loadPage } from './page';

export interface Preview {
  readonly panel: WebviewPanel;
  uri(): Uri;
  isLocked(): boolean;
  show(uri: Uri): void;
  /** Lights the point until the text changes or another file is shown. */
  lightPoint(point?: NamedPoint): void;
  appearance(): Appearance;
}

const DRAWABLE: readonly AnalysisState[] = ['done', 'empty', 'partial'];

export function attachPreview(
  extension: Extension,
  panel: WebviewPanel,
  first: Uri,
  wasLocked = false,
): Preview {
  let uri = first;
  let address = uri.toString();
  /** Each file's variables and view, for when the preview comes back to it. */
  const files = new Map<string, FileState>();
  const isLocked = () => state?.isLocked ?? wasLocked;
  const isOurs = (document: TextDocument) => document.uri.toString() === address;
  const post = (message: ToWebview) => void panel.webview.postMessage(message);
  const ask = <M extends Method>(method: M, params: ParamsOf<M>, token: CancellationToken) =>
    extension.client.sendRequest<ResultOf<M>>(method, params, token);
  const [drawing, lighting] = [latestOnly(), latestOnly()];
  let state: PreviewState | undefined;
  /** The version and the choices of the picture that is shown or on its way. */
  let wanted: string | undefined;
  let shown: { document: TextDocument; version: number; picture: Picture; highlight?: Highlight } | undefined;
  let point: NamedPoint | undefined;
  /** The active editor's file, until the server says whether it serves it. */
  let awaited: string | undefined;

  function lightPoint(next?: NamedPoint): void {
    if (!point && !next) return;
    point = next;
    post({ type: 'point', point });
  }

  function markStale(reason: string): void {
    [wanted, shown] = [undefined, undefined];
    drawing.cancel();
    lighting.cancel();
    post({ type: 'stale', reason });
  }

  /** The webview answers with its new state, and that starts the drawing. */
  function turnTo(next: Uri): void {
    [uri, address] = [next, next.toString()];
    panel.title = `Preview ${fileNameOf(uri)}`;
    const { variables, view = FIRST_VIEW, isTradeOff } = files.get(address) ?? {};
    post({ type: 'file', file: { uri: address, variables, view, isTradeOff } });
    lightPoint();
    markStale('drawing…');
  }

  function show(next: Uri): void {
    if (next.toString() !== address) turnTo(next);
  }

  /** The other side of a comparison is never analysed, so it has no status and is not followed. */
  function followEditor(editor = window.activeTextEditor): void {
    awaited = undefined;
    if (!editor || isLocked() || !formatOf(editor.document)) return;
    const status = extension.statuses.of(editor.document.uri);
    if (!status) awaited = editor.document.uri.toString();
    else if (status.state !== 'foreign') show(editor.document.uri);
  }

  function followRename(event: FileRenameEvent): void {
    // The editor under the new name may have become active already.
    let next = renamed(uri, event);
    for (const [from, file] of [...files]) {
      const to = renamed(Uri.parse(from), event);
      if (!to) continue;
      files.delete(from);
      files.set(to.toString(), file);
      if (to.toString() === address) next ??= to;
    }
    if (next) turnTo(next);
  }

  function follow(): void {
    if (state?.uri !== address || !panel.visible) return;
    const document = workspace.textDocuments.find(isOurs);
    if (!document) return void reopen();
    if (!formatOf(document)) return markStale(`This is no longer ${SERVED_KINDS}.`);
    const status = extension.statuses.of(uri);
    if (!status && isCompared(address)) return markStale('This side of a comparison is not analysed.');
    if (status?.version !== document.version) return markStale('analysing…');
    if (!DRAWABLE.includes(status.state)) return markStale(status.text);

    const { variables, isTradeOff, hidesBest } = state;
    const key = JSON.stringify([status.version, variables, isTradeOff, hidesBest]);
    if (key === wanted) return;
    markStale('drawing…');
    wanted = key;
    draw(document, { uri: address, variables, objectives: isTradeOff ? 'trade-off' : undefined });
  }

  /** The set comes first, and once more with what is best when that is solved. */
  function draw(document: TextDocument, params: ParamsOf<'polymin/picture'>): void {
    drawing.start(
      (token) => ask('polymin/picture', params, token),
      ({ version, picture, waitsUntilAsked }) => {
        if (version !== document.version) return;
        if (picture.failure !== undefined) wanted = undefined;
        shown = { document, version, picture };
        const isDue = params.objectives !== 'best' && !state?.hidesBest && lacksBest(picture);
        post({
          type: 'picture',
          picture,
          solving: !isDue ? undefined : waitsUntilAsked ? 'unasked' : 'running',
        });
        light();
        if (isDue) draw(document, { ...params, objectives: 'best' });
      },
      markStale,
    );
  }

  /** The server knows only open documents, and VS Code closes one that no editor shows. */
  async function reopen(): Promise<void> {
    markStale(`${fileNameOf(uri)} is not open.`);
    if (uri.scheme === 'untitled') return;
    await workspace.openTextDocument(uri).then(undefined, () => undefined);
  }

  function light(): void {
    const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(
      (open) => open && isOurs(open.document),
    );
    const current = shown;
    if (!current || !panel.visible) return;
    const showLit = (highlight: Highlight | null) => {
      current.highlight = highlight ?? undefined;
      post({ type: 'highlight', highlight: current.highlight });
    };
    if (!editor || current.picture.isTradeOff) return showLit(null);
    const { line, character } = editor.selection.active;
    const params = { uri: address, version: current.version, position: { line, character } };
    lighting.start(
      (token) => ask('polymin/highlight', params, token),
      showLit,
      (caption) => showLit({ caption, rows: [], boundaries: [], shapes: [] }),
    );
  }

  async function reveal(row: number): Promise<void> {
    const entry = shown?.picture.entries.find((candidate) => candidate.row === row);
    if (!shown || !entry) return;
    const position = shown.document.positionAt(entry.offset);
    const selection = new Selection(position, position);
    const editor = await window.showTextDocument(shown.document, {
      viewColumn: columnOfFile(uri, panel.viewColumn),
      selection,
    });
    editor.revealRange(selection, TextEditorRevealType.InCenterIfOutsideViewport);
  }

  const appearance = (): Appearance => ({
    ...state,
    picture: shown?.picture,
    highlight: shown?.highlight,
    selected: shown && point && placeSelected(shown.picture, point),
  });

  async function receive(message: FromWebview): Promise<void> {
    if (message.type === 'reveal') return reveal(message.row);
    if (message.type === 'export') return savePicture(extension, uri, appearance());
    if (message.type === 'solve') return void (await request(extension, 'polymin/solve', { uri: address }));
    const isUnlocked = isLocked() && !message.state.isLocked;
    state = message.state;
    if (state.uri === address) files.set(address, state);
    if (message.type === 'ready') {
      wanted = undefined;
      if (state.uri !== address) turnTo(uri);
      post({ type: 'point', point });
    }
    if (isUnlocked) followEditor();
    follow();
  }

  const subscriptions = Disposable.from(
    panel.webview.onDidReceiveMessage((message: FromWebview) => receive(message).catch(showFailure)),
    panel.onDidChangeViewState(() => (panel.visible ? follow() : markStale('drawing…'))),
    extension.statuses.onDidChange((status) => {
      if (status.uri === awaited) followEditor();
      if (status.uri === address) follow();
    }),
    SOLVED_AGAIN.event((solved) => {
      if (solved !== address) return;
      wanted = undefined;
      follow();
    }),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (!isOurs(document)) return;
      if (contentChanges.length > 0) lightPoint();
      follow();
    }),
    workspace.onDidCloseTextDocument((document) => {
      if (!isOurs(document)) return;
      markStale(`${fileNameOf(uri)} is not open.`);
      follow();
    }),
    window.onDidChangeTextEditorSelection(({ textEditor }) => isOurs(textEditor.document) && light()),
    window.onDidChangeActiveTextEditor(followEditor),
    workspace.onDidRenameFiles(followRename),
    // A change of language opens the document anew.
    workspace.onDidOpenTextDocument(
      (document) => document === window.activeTextEditor?.document && followEditor(),
    ),
    window.onDidChangeVisibleTextEditors(light),
  );
  panel.onDidDispose(() => {
    subscriptions.dispose();
    drawing.cancel();
    lighting.cancel();
  });
  panel.title = `Preview ${fileNameOf(uri)}`;
  loadPage(panel.webview, extension.context.extensionUri);
  return { panel, uri: () => uri, isLocked, show, lightPoint, appearance };
}

function isCompared(address: string): boolean {
  return window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => (input instanceof TabInputTextDiff ? [input.original, input.modified] : []))
    .some((side) => side.toString() === address);
}

/** Where a file is after these renames of files and folders; undefined if it has not moved. */
function renamed(uri: Uri, { files }: FileRenameEvent): Uri | undefined {
  const move = files.find(({ oldUri }) => `${uri.toString()}/`.startsWith(`${oldUri.toString()}/`));
  return move?.newUri.with({ path: move.newUri.path + uri.path.slice(move.oldUri.path.length) });
}
