// An editor for tests. It speaks the protocol to the real server, whose workers are real threads.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { bundle, ROOT } from '../../scripts/bundle.mjs';
import { nodeRuntime } from '../../src/lsp/node/runtime';
import { startServer } from '../../src/lsp/server';

export const CAPABLE = {
  workspace: { applyEdit: true, configuration: true, workspaceEdit: { documentChanges: true } },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    codeAction: { disabledSupport: true, isPreferredSupport: true, codeActionLiteralSupport: {} },
    publishDiagnostics: {
      relatedInformation: true,
      tagSupport: { valueSet: [1] },
      versionSupport: true,
      codeDescriptionSupport: true,
    },
  },
};

let bundles;
beforeAll(async () => {
  bundles = mkdtempSync(path.join(tmpdir(), 'polymin-lsp-'));
  copyFileSync(path.join(ROOT, 'node_modules/highs/build/highs.wasm'), path.join(bundles, 'highs.wasm'));
  const entryPoints = {
    'server-worker': 'server/src/lsp/node/worker.ts',
    thread: 'server/src/threads/worker.ts',
  };
  await bundle({ entryPoints, outdir: bundles });
});
afterAll(() => rmSync(bundles, { recursive: true }));

export function until(condition) {
  return vi.waitUntil(condition, { timeout: 60_000, interval: 5 });
}

/** Records the jobs. One for which `stalls` is true never answers, like a worker deep inside the solver. */
function watchedWorkers() {
  const real = nodeRuntime(bundles);
  const workers = { threads: [], jobs: [], stalls: (job) => job === undefined };
  const startThread = (listener) => {
    const thread = real.startThread(listener);
    const watched = {
      terminated: false,
      /** Ends the thread behind the server's back. */
      crash: () => thread.terminate(),
      post(job) {
        workers.jobs.push({
          ...job,
          thread: watched,
          resume: () => thread.post(job),
          reply: listener.onMessage,
        });
        if (!workers.stalls(job)) thread.post(job);
      },
      terminate() {
        watched.terminated = true;
        thread.terminate();
      },
    };
    workers.threads.push(watched);
    return watched;
  };
  onTestFinished(() => workers.threads.forEach((thread) => thread.terminate()));
  return { workers, runtime: { ...nodeRuntime(path.join(ROOT, 'dist')), startThread } };
}

function connect(runtime) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  startServer(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)), runtime);
  return createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
}

export async function startEditor({ capabilities = CAPABLE, settings = {}, extension = false } = {}) {
  const { workers, runtime } = watchedWorkers();
  const connection = connect(runtime);
  const files = new Map();
  const messages = [];

  function applyEdit({ changes, documentChanges }) {
    const [uri, edits, version] = changes
      ? Object.entries(changes)[0]
      : [
          documentChanges[0].textDocument.uri,
          documentChanges[0].edits,
          documentChanges[0].textDocument.version,
        ];
    const file = files.get(uri);
    const applied = version === undefined || version === file.version;
    if (applied) file.edit(TextDocument.applyEdits(TextDocument.create(uri, '', 0, file.text), edits));
    return { applied };
  }

  connection.onRequest('workspace/configuration', () => [settings]);
  connection.onRequest('workspace/applyEdit', ({ edit }) => applyEdit(edit));
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.onNotification(
    'textDocument/publishDiagnostics',
    (sent) => void files.get(sent.uri).published.push(sent),
  );
  connection.onNotification('polymin/status', (status) => void files.get(status.uri).statuses.push(status));
  connection.listen();
  const { capabilities: offered } = await connection.sendRequest('initialize', {
    processId: null,
    capabilities,
    initializationOptions: { extension },
  });
  await connection.sendNotification('initialized', {});

  const execute = (command, ...args) =>
    connection.sendRequest('workspace/executeCommand', { command, arguments: args });
  return {
    connection,
    offered,
    workers,
    messages,
    execute,
    open(text, uri = `file:///models/system${files.size}.poly`, languageId = uri.split('.').at(-1)) {
      files.set(uri, openFile(connection, { uri, languageId, text, version: 1 }));
      return files.get(uri);
    },
    configure(polymin) {
      settings = polymin;
      return connection.sendNotification('workspace/didChangeConfiguration', { settings: { polymin } });
    },
    async run({ edit, command }) {
      if (edit) applyEdit(edit);
      else await execute(command.command, ...command.arguments);
    },
  };
}

function openFile(connection, item) {
  const { uri } = item;
  const textDocument = { uri };
  const document = () => TextDocument.create(uri, '', 0, file.text);
  const at = (word) => document().positionAt(file.text.indexOf(word));
  const file = {
    ...item,
    published: [],
    statuses: [],
    edit(text) {
      Object.assign(file, { text, version: file.version + 1 });
      const params = { textDocument: { uri, version: file.version }, contentChanges: [{ text }] };
      void connection.sendNotification('textDocument/didChange', params);
    },
    save: () => connection.sendNotification('textDocument/didSave', { textDocument }),
    close: () => connection.sendNotification('textDocument/didClose', { textDocument }),
    /** Waits for the present text to be in this state, and gives the status. */
    reaches: (state = 'done') =>
      until(() => {
        const status = file.statuses.at(-1);
        return status?.version === file.version && status.state === state && status;
      }),
    diagnostics: () => file.published.at(-1).diagnostics,
    /** Each diagnostic as its code and the text that it underlines. */
    findings: () => file.diagnostics().map(({ code, range }) => `${code} ${document().getText(range)}`),
    textIn: (range) => document().getText(range),
    ask: (method, params = {}) => connection.sendRequest(method, { textDocument, uri, ...params }),
    hover: async (word) => (await file.ask('textDocument/hover', { position: at(word) }))?.contents.value,
    actions: (word, only) =>
      file.ask('textDocument/codeAction', {
        range: { start: at(word), end: at(word) },
        context: { diagnostics: [], only },
      }),
  };
  void connection.sendNotification('textDocument/didOpen', { textDocument: item });
  return file;
}
