import { ExecuteCommandRequest } from 'vscode-languageclient';
import { SERVER_COMMANDS } from '../../../server/src/lsp/protocol';
import { refusePacked } from '../packed';
import { cancellable, request, showUntitled, type Call } from '../services';
import { tick } from '../walkthrough';

export async function analyse(call: Call): Promise<void> {
  await request(call, 'polymin/analyse', { uri: call.uri });
}

export async function minimize({ client, document, uri }: Call, full = false): Promise<void> {
  refusePacked(document);
  const params = { command: SERVER_COMMANDS.minimize, arguments: [{ uri, full }] };
  await cancellable((token) => client.sendRequest(ExecuteCommandRequest.type, params, token));
  tick('rewrite');
}

export async function openConflict(call: Call): Promise<void> {
  const { text, format } = await request(call, 'polymin/conflictText', { uri: call.uri });
  await showUntitled(text, format);
}
