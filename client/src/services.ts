import {
  CancellationError,
  CancellationTokenSource,
  commands,
  EventEmitter,
  ProgressLocation,
  Uri,
  window,
  workspace,
  type CancellationToken,
  type ExtensionContext,
  type TextDocument,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Method, ParamsOf, ResultOf } from '../../server/src/lsp/protocol';
import { currentDocument, formatOf, SERVED_KINDS } from './documents';
import type { GeneratedDocuments } from './generated';
import { sizeObstacle } from './large-files';
import { showFailure } from './messages';
import type { Statuses } from './status';

const SILENT_MILLISECONDS = 1000;

/** What the server says that it is doing. */
export const ACTIVITIES = new EventEmitter<string>();

/** The address of each file whose objectives were solved again, with no edit in between. */
export const SOLVED_AGAIN = new EventEmitter<string>();

/** What every command is given. */
export interface Extension {
  readonly context: ExtensionContext;
  readonly client: BaseLanguageClient;
  readonly statuses: Statuses;
  readonly generated: GeneratedDocuments;
}

/** A menu gives a command a `Uri`, a link or a code lens an object, and the palette nothing. */
export type DocumentArgument<Options = unknown> =
  Uri | ({ readonly uri?: string } & Partial<Options>) | undefined;

/** What a command on a document is given. */
export interface Call<Options = unknown> extends Extension {
  readonly document: TextDocument;
  readonly uri: string;
  /** Absent for a menu or the palette, which leave every choice open. */
  readonly options?: Partial<Options>;
}

/** The command for the document that its argument names, or else for the active one. */
export function onDocument<Options>(run: (call: Call<Options>) => void | Promise<void>) {
  return async (extension: Extension, argument: DocumentArgument<Options>) => {
    const uri = argument instanceof Uri ? argument : argument?.uri && Uri.parse(argument.uri);
    const document = uri ? await workspace.openTextDocument(uri) : currentDocument();
    if (!document || !formatOf(document))
      throw new Error((await sizeObstacle()) ?? `Open ${SERVED_KINDS} first.`);
    const options = argument instanceof Uri ? undefined : argument;
    await run({ ...extension, document, uri: document.uri.toString(), options });
  };
}

export type Commands = Record<string, (extension: Extension, argument: never) => Promise<unknown>>;

/** A command that fails shows why. */
export function registerCommands(extension: Extension, table: Commands): void {
  for (const [name, run] of Object.entries(table)) {
    const handler = (argument: unknown) => run(extension, argument as never).catch(showFailure);
    extension.context.subscriptions.push(commands.registerCommand(name, handler));
  }
}

export function fileNameOf({ path }: Uri): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Waits for the work. If it takes long, the user sees that and can cancel it. */
export async function cancellable<T>(work: (token: CancellationToken) => Promise<T>): Promise<T> {
  const source = new CancellationTokenSource();
  const result = work(source.token);
  const timer = setTimeout(() => {
    const options = {
      location: ProgressLocation.Notification,
      title: 'Polymin is working',
      cancellable: true,
    };
    void window.withProgress(options, async (progress, token) => {
      token.onCancellationRequested(() => source.cancel());
      const listening = ACTIVITIES.event((message) => progress.report({ message }));
      await Promise.allSettled([result]);
      listening.dispose();
    });
  }, SILENT_MILLISECONDS);
  try {
    return await result;
  } catch (error) {
    throw source.token.isCancellationRequested ? new CancellationError() : error;
  } finally {
    clearTimeout(timer);
  }
}

export function request<M extends Method>({ client }: Extension, method: M, params: ParamsOf<M>) {
  return cancellable((token) => client.sendRequest<ResultOf<M>>(method, params, token));
}

/** Shows the text as a new, unsaved document. */
export async function showUntitled(content: string, language = 'poly'): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ language, content }));
}
