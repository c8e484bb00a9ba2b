import { Uri, type ExtensionContext } from 'vscode';
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from 'vscode-languageclient/browser';
import type {
  ServerHandshake,
  ThreadDeath,
  ThreadHandshake,
  ThreadOrder,
} from '../../server/src/lsp/browser/handshake';
import { CLIENT_OPTIONS } from './client-options';
import { activateWith } from './extension';

export { deactivate } from './extension';

function bundleUrl(context: ExtensionContext, file: string): string {
  return Uri.joinPath(context.extensionUri, 'dist', file).toString(true);
}

/** Starts and ends threads for the server, which may not do so itself. */
function serveThreads(context: ExtensionContext, orders: MessagePort): void {
  const threads = new Map<number, Worker>();
  context.subscriptions.push({ dispose: () => threads.forEach((thread) => thread.terminate()) });
  orders.onmessage = ({ data: order }: MessageEvent<ThreadOrder>) => {
    if ('terminate' in order) {
      threads.get(order.terminate)?.terminate();
      threads.delete(order.terminate);
      return;
    }
    const { start: id, jobs } = order;
    const thread = new Worker(bundleUrl(context, 'browser/server-worker.js'));
    threads.set(id, thread);
    thread.onerror = ({ message }) => orders.postMessage({ id, reason: message } satisfies ThreadDeath);
    thread.postMessage({ jobs, wasmUrl: bundleUrl(context, 'highs.wasm') } satisfies ThreadHandshake, [jobs]);
  };
}

function startServer(context: ExtensionContext) {
  const server = new Worker(bundleUrl(context, 'browser/server.js'));
  context.subscriptions.push({ dispose: () => server.terminate() });
  const protocol = new MessageChannel();
  const threads = new MessageChannel();
  serveThreads(context, threads.port1);
  const handshake: ServerHandshake = { protocol: protocol.port2, threads: threads.port2 };
  server.postMessage(handshake, [protocol.port2, threads.port2]);
  return {
    reader: new BrowserMessageReader(protocol.port1),
    writer: new BrowserMessageWriter(protocol.port1),
  };
}

export function activate(context: ExtensionContext) {
  const server = () => Promise.resolve(startServer(context));
  return activateWith(context, new LanguageClient('polymin', 'Polymin', server, CLIENT_OPTIONS));
}
