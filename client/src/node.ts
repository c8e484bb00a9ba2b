import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { CLIENT_OPTIONS } from './client-options';
import { activateWith } from './extension';

export { deactivate } from './extension';

export function activate(context: ExtensionContext) {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  return activateWith(context, new LanguageClient('polymin', 'Polymin', server, CLIENT_OPTIONS));
}
