// The one results view. It shows the tables of the last command that had any.
import {
  CancellationError,
  CancellationTokenSource,
  commands,
  env,
  Range,
  Uri,
  window,
  workspace,
  type CancellationToken,
  type WebviewPanel,
} from 'vscode';
import type { Span } from '../../../server/src/base/text';
import { counted } from '../../../server/src/diagnostics/wording/phrase';
import { toNumber } from '../../../server/src/exact/rational';
import type { SentResults } from '../../../server/src/lsp/results/protocol';
import { columnOfFile } from '../columns';
import { showFailure, tell, tellDone } from '../messages';
import { loadPage } from '../preview/page';
import { fileNameOf, type Call } from '../services';
import { exactText, valueOf } from './cells';
import { delimitedText } from './csv';
import type { FromPage, ToPage } from './messages';
import { inFreeColumn, isPreviewTab } from './placement';
import { csvKinds, saveTable, type FileKind } from './save';
import { followSource, type Source } from './source';

const PAGE = { title: 'Polymin results', script: 'results.js', styles: 'results.css' };

/** How to get a command's results, now and after an edit. */
export interface Query {
  /** Such as "Vertices". The tab adds the file's name. */
  readonly title: string;
  readonly run: () => Promise<SentResults>;
  /** Gives the results again, with what was `pending`. */
  readonly complete?: (token: CancellationToken) => Promise<SentResults>;
  /** Other files that the results depend on. With the file itself among them, saving it outdates them. */
  readonly others?: readonly Uri[];
  /** Formats beside CSV. They are offered while the text is unchanged. */
  readonly formats?: readonly FileKind[];
}

interface Shown {
  readonly call: Call;
  readonly query: Query;
  readonly results: SentResults;
  readonly source: Source;
  readonly completing: CancellationTokenSource;
  isBusy: boolean;
  note?: string;
  isLit?: boolean;
}

let panel: WebviewPanel | undefined;
let isReady = false;
let shown: Shown | undefined;

function post(message: ToPage): void {
  if (isReady) void panel?.webview.postMessage(message);
}

function postState(): void {
  if (shown) post({ type: 'state', isStale: shown.source.isStale(), isBusy: shown.isBusy, note: shown.note });
}

function postResults(isUpdate: boolean): void {
  if (shown) post({ type: 'results', results: shown.results, isUpdate });
  postState();
}

/** Lights the row's point in the preview. Any other row, and any stale one, clears it. */
function light(current: Shown, table?: number, row?: number): void {
  const { columns = [], rows = [] } = table === undefined ? {} : current.results.tables[table];
  const cells = row === undefined || current.source.isStale() ? undefined : rows[row];
  const axes = columns.flatMap(({ variable }, column) => {
    const value = cells && variable !== undefined && valueOf(exactText(cells, column));
    return value ? { variable, coordinate: toNumber(value) } : [];
  });
  if (axes.length === 0 && !current.isLit) return;
  current.isLit = axes.length > 0;
  const point = current.isLit && {
    variables: axes.map(({ variable }) => variable),
    coordinates: axes.map(({ coordinate }) => coordinate),
  };
  commands
    .executeCommand('polymin.preview.lightPoint', { uri: current.call.uri, ...point })
    .then(undefined, showFailure);
}

function forget(): void {
  if (!shown) return;
  light(shown);
  shown.completing.cancel();
  shown.source.dispose();
  shown = undefined;
}

/** Shows what the work gives, or else why it failed, unless other results have come in the meantime. */
async function update(current: Shown, note: string, work: () => Promise<[Call, SentResults]>): Promise<void> {
  Object.assign(current, { isBusy: true, note });
  postState();
  try {
    const [call, results] = await work();
    if (shown === current) adopt(call, current.query, results, true);
  } catch (error) {
    current.isBusy = false;
    current.note = error instanceof CancellationError ? undefined : (error as Error).message;
    postState();
  }
}

function adopt(call: Call, query: Query, results: SentResults, isUpdate: boolean): void {
  forget();
  const source = followSource(call.document, results.version, query.others ?? [], () => {
    if (source.isStale()) {
      light(current);
      completing.cancel();
    }
    postState();
  });
  const completing = new CancellationTokenSource();
  const current: Shown = { call, query, results, source, completing, isBusy: false };
  shown = current;
  postResults(isUpdate);
  const { complete } = query;
  if (!complete || results.pending === undefined) return;
  void update(current, results.pending, async () => {
    try {
      return [call, await complete(completing.token)];
    } catch (error) {
      throw completing.token.isCancellationRequested ? new Error('The results are incomplete.') : error;
    }
  });
}

function runAgain(current: Shown): Promise<void> {
  return update(current, 'Running again…', async () => {
    // VS Code closes a document that no editor shows, and the server knows only open ones.
    const document = await workspace.openTextDocument(current.call.document.uri);
    return [{ ...current.call, document }, await current.query.run()];
  });
}

async function reveal({ call, source }: Shown, { start }: Span, takesFocus: boolean): Promise<void> {
  const document = await workspace.openTextDocument(call.document.uri);
  const position = document.positionAt(source.offsetNow(start));
  await window.showTextDocument(document, {
    viewColumn: columnOfFile(document.uri, panel?.viewColumn),
    selection: new Range(position, position),
    preserveFocus: !takesFocus,
  });
}

async function receive(message: FromPage): Promise<void> {
  isReady = true;
  if (!shown) return;
  const { call, query, results, source } = shown;
  switch (message.type) {
    case 'ready':
      return postResults(false);
    case 'run':
      return runAgain(shown);
    case 'reveal':
      return reveal(shown, message.place, message.takesFocus);
    case 'select':
      return light(shown, message.table, message.row);
    case 'copy': {
      const { table, rows, hasHeadings } = message;
      await env.clipboard.writeText(
        delimitedText(results.tables[table], rows, { delimiter: '\t', hasHeadings }),
      );
      return tellDone(`Copied ${counted(rows.length, 'row')}.`);
    }
    case 'save': {
      const table = results.tables[message.table];
      const formats = source.isStale() ? [] : (query.formats ?? []);
      return saveTable(call.document.uri, table, [...csvKinds(table, message.rows), ...formats]);
    }
  }
}

function place({ context, document }: Call, title: string): Promise<void> {
  return inFreeColumn(document.uri, panel?.viewColumn, (viewColumn) => {
    if (panel) {
      panel.title = title;
      return panel.reveal(viewColumn, true);
    }
    const options = { retainContextWhenHidden: true };
    panel = window.createWebviewPanel('polymin.results', title, { viewColumn, preserveFocus: true }, options);
    panel.iconPath = Uri.joinPath(context.extensionUri, 'client/media/icon.svg');
    panel.webview.onDidReceiveMessage((message: FromPage) => receive(message).catch(showFailure));
    const givingWay = window.tabGroups.onDidChangeTabs(({ opened }) => {
      const isCovered = opened.some((tab) => isPreviewTab(tab) && tab.group.viewColumn === panel?.viewColumn);
      if (isCovered && shown && panel) place(shown.call, panel.title).catch(showFailure);
    });
    panel.onDidDispose(() => {
      givingWay.dispose();
      forget();
      [panel, isReady] = [undefined, false];
    });
    loadPage(panel.webview, context.extensionUri, PAGE);
  });
}

/** Runs the query and shows its tables beside the file. Results without a table are a message. */
export async function showResults(call: Call, query: Query): Promise<void> {
  const results = await query.run();
  if (results.tables.length === 0) return tell(results.sentences.join(' '));
  adopt(call, query, results, false);
  await place(call, `${query.title} · ${fileNameOf(call.document.uri)}`);
}
