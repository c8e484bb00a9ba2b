import {
  DidChangeConfigurationNotification,
  Emitter,
  type Connection,
  type Event,
  type TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { createReader } from '../formats/registry';
import { publishDiagnostics, type Client } from './client';
import { readerFormatOf } from './document-format';
import { openFile, type OpenFile } from './open-file';
import { DEFAULT_SETTINGS, settingsFrom, type Settings } from './settings';
import type { Pool } from './workers/pool';

/** The open documents, each read and analysed as it changes. */
export interface Workspace {
  get(uri: string): Promise<OpenFile | undefined>;
  all(): Promise<OpenFile[]>;
  /** Fires with a file whose `onDidChange` does. */
  readonly onDidChange: Event<OpenFile>;
}

export function createWorkspace(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  client: Client,
  pool: Pool,
): Workspace {
  const files = new Map<string, Promise<OpenFile>>();
  const changes = new Emitter<OpenFile>();
  const logError = (error: unknown) => connection.console.error(String(error));
  /** For an editor that sends its settings, and cannot be asked for them. */
  let sentSettings = DEFAULT_SETTINGS;

  async function settingsFor({ uri }: TextDocument): Promise<Settings> {
    if (!client.capabilities.workspace?.configuration) return sentSettings;
    const asked = connection.workspace.getConfiguration({ scopeUri: uri, section: 'polymin' });
    return asked.then(settingsFrom, () => sentSettings);
  }

  async function open(document: TextDocument): Promise<OpenFile> {
    const [read, settings] = await Promise.all([
      createReader(readerFormatOf(document)),
      settingsFor(document),
    ]);
    const onUnread = () => publishDiagnostics(connection, client, document, []);
    const file = openFile(document, settings, { pool, read, logError, onUnread });
    file.onDidChange(() => void changes.fire(file));
    return file;
  }

  function withFile({ uri }: TextDocument, act: (file: OpenFile) => unknown): void {
    files.get(uri)?.then(act).catch(logError);
  }

  documents.onDidOpen(({ document }) => {
    withFile(document, (reopened) => reopened.close());
    files.set(document.uri, open(document));
    withFile(document, (file) => file.analyse());
  });
  documents.onDidChangeContent(({ document }) => withFile(document, (file) => file.textChanged()));
  documents.onDidSave(({ document }) => withFile(document, (file) => file.analyse()));
  documents.onDidClose(({ document }) => {
    withFile(document, (file) => file.close());
    files.delete(document.uri);
  });

  connection.onInitialized(() => {
    if (!client.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    connection.client
      .register(DidChangeConfigurationNotification.type, { section: 'polymin' })
      .catch(logError);
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    sentSettings = settingsFrom((settings as { polymin?: unknown } | null)?.polymin);
    for (const document of documents.all()) {
      withFile(document, async (file) => file.setSettings(await settingsFor(document)));
    }
  });

  return {
    get: async (uri) => files.get(uri),
    all: () => Promise.all(files.values()),
    onDidChange: changes.event,
  };
}
