// A file that is packed with gzip opens as a read-only text. VS Code shows a binary file only in a custom editor, so a
// stand-in for one opens first, and gives way to the text.
import {
  EventEmitter,
  FileChangeType,
  FileSystemError,
  MarkdownString,
  RelativePattern,
  TabInputCustom,
  Uri,
  window,
  workspace,
  type ExtensionContext,
  type FileChangeEvent,
  type FileSystemProvider,
  type TextDocument,
  type WebviewPanel,
} from 'vscode';
import { decodeFile } from '../../server/src/formats/gzip';
import { MOST_MEGABYTES } from './large-files';
import { FailureWithRemedy, showFailure } from './messages';
import { fileNameOf, showUntitled } from './services';

const SCHEME = 'polymin-gzip';
const VIEW_TYPE = 'polymin.packed';
const OPEN_COPY = 'Open an Unpacked Copy';

/** The path lacks `.gz`, so that it gives the language. The query is the archive's address. */
function unpackedUri(archive: Uri): Uri {
  return Uri.from({ scheme: SCHEME, path: archive.path.replace(/\.gz$/i, ''), query: archive.toString() });
}

/** The archive that a text was unpacked from. Any other address stays as it is. */
export function storedUri(uri: Uri): Uri {
  return uri.scheme === SCHEME ? Uri.parse(uri.query) : uri;
}

export function isPacked({ uri }: TextDocument): boolean {
  return uri.scheme === SCHEME;
}

/** For a command that would edit the document. */
export function refusePacked(document: TextDocument): void {
  if (!isPacked(document)) return;
  throw new FailureWithRemedy(
    `${fileNameOf(storedUri(document.uri))} is packed with gzip, so it is read-only here. Open an unpacked copy, and run the command there.`,
    OPEN_COPY,
    () => showUntitled(document.getText(), document.languageId),
  );
}

async function unpacked(archive: Uri): Promise<Uint8Array> {
  const file = await decodeFile(await workspace.fs.readFile(archive), undefined, MOST_MEGABYTES * 2 ** 20);
  if (!('error' in file)) return new TextEncoder().encode(file.text);
  const reason =
    file.code === 'limit'
      ? `Unpacked, it is over ${MOST_MEGABYTES} MB, and VS Code gives extensions no such file. Use 'polymin check' in a terminal.`
      : file.error;
  throw new Error(`Polymin cannot open ${fileNameOf(archive)}. ${reason}`);
}

/** VS Code also asks about the folders and neighbours of a file, with the same query. */
function archiveOf(uri: Uri): Uri {
  const archive = uri.query === '' ? undefined : storedUri(uri);
  if (!archive || unpackedUri(archive).path !== uri.path) throw FileSystemError.FileNotFound(uri);
  return archive;
}

function refuseWriting(uri: Uri): never {
  throw FileSystemError.NoPermissions(uri);
}

function unpackingFileSystem(changes: EventEmitter<FileChangeEvent[]>): FileSystemProvider {
  return {
    onDidChangeFile: changes.event,
    watch(uri) {
      const archive = storedUri(uri);
      const watcher = workspace.createFileSystemWatcher(
        new RelativePattern(Uri.joinPath(archive, '..'), '*'),
      );
      const tell = (changed: Uri) =>
        changed.path === archive.path && changes.fire([{ type: FileChangeType.Changed, uri }]);
      watcher.onDidChange(tell);
      watcher.onDidCreate(tell);
      return watcher;
    },
    stat: async (uri) => workspace.fs.stat(archiveOf(uri)),
    readFile: async (uri) => unpacked(archiveOf(uri)),
    readDirectory: () => [],
    createDirectory: refuseWriting,
    writeFile: refuseWriting,
    delete: refuseWriting,
    rename: refuseWriting,
  };
}

async function giveWay(archive: Uri, panel: WebviewPanel): Promise<void> {
  const standIns = () =>
    window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .filter(
        ({ input }) =>
          input instanceof TabInputCustom &&
          input.viewType === VIEW_TYPE &&
          input.uri.toString() === archive.toString(),
      );
  const { viewColumn } = panel;
  try {
    // VS Code would wrap the reason for a failure in words of its own.
    const document = await workspace.openTextDocument(unpackedUri(archive)).then(undefined, async (error) => {
      await unpacked(archive);
      throw error;
    });
    await window.showTextDocument(document, { viewColumn, preview: false });
  } catch (error) {
    showFailure(error);
  }
  await window.tabGroups.close(standIns(), true);
}

export function registerPackedFiles(context: ExtensionContext): void {
  const changes = new EventEmitter<FileChangeEvent[]>();
  context.subscriptions.push(
    changes,
    workspace.registerFileSystemProvider(SCHEME, unpackingFileSystem(changes), {
      isCaseSensitive: true,
      isReadonly: new MarkdownString(
        'This file is packed with gzip. To edit it, use **File: Save As…** first.',
      ),
    }),
    window.registerCustomEditorProvider(VIEW_TYPE, {
      openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
      resolveCustomEditor: ({ uri }, panel) => void giveWay(uri, panel).catch(showFailure),
    }),
  );
}
