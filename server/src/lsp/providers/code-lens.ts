import { CodeLensRefreshRequest, Range, type Command, type ServerCapabilities } from 'vscode-languageserver';
import { isDecided } from '../../diagnostics/checked-model';
import { plainText } from '../../diagnostics/wording/phrase';
import { figureLines, representationsLine } from '../../diagnostics/messages/summary';
import type { Context } from '../context';
import { isSolverFormat } from '../document-format';
import { quoterOf } from '../markup';
import type { View } from '../open-file';
import { EXTENSION_COMMANDS, SERVER_COMMANDS } from '../protocol';
import { refreshAfterAnalysis } from './refresh';
import { statusOf } from '../requests/status';

export function registerCodeLens(context: Context): ServerCapabilities {
  const { connection, workspace, client } = context;
  connection.onCodeLens(async ({ textDocument }) => {
    const view = (await workspace.get(textDocument.uri))?.view();
    // The lens is there in every state, or the text would jump up and down as one types.
    return view && !view.isForeign
      ? summaryCommands(context, view).map((command) => ({ range: Range.create(0, 0, 0, 0), command }))
      : [];
  });
  refreshAfterAnalysis(
    context,
    () => client.capabilities.workspace?.codeLens?.refreshSupport,
    () => connection.sendRequest(CodeLensRefreshRequest.type),
  );
  return { codeLensProvider: {} };
}

function summaryCommands({ client }: Context, view: View): Command[] {
  const { state, text } = statusOf(view);
  const args = [{ uri: view.document.uri }];
  const showSummary = { title: text, command: EXTENSION_COMMANDS.showSummary };
  if (client.isExtension && state === 'empty')
    return [showSummary, { title: 'Make it feasible…', command: EXTENSION_COMMANDS.repair, arguments: args }];
  if (state !== 'done' || !view.checked || !isDecided(view.checked)) {
    return [{ title: state === 'analysing' ? 'analysing…' : text, command: '' }];
  }
  const command = client.isExtension ? EXTENSION_COMMANDS.chooseRepresentation : SERVER_COMMANDS.minimize;
  const lines = figureLines(view.checked, quoterOf(view, view.checked.model));
  const tooltip = client.isExtension ? lines.map(plainText).join('\n') : undefined;
  const [summary, count] = [text, representationsLine(view.checked)].map((title) => ({
    title,
    tooltip,
    command,
    arguments: args,
  }));
  return [client.isExtension && isSolverFormat(view.format) ? { ...showSummary, tooltip } : summary, count];
}
