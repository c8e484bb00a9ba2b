// The line above a file: its summary, and what can be done about it in one click.
import { CodeLensRefreshRequest, Range, type Command, type ServerCapabilities } from 'vscode-languageserver';
import { changesNothing, planRewrite } from '../../diagnostics/changes/rewrite';
import { isDecided, type Decided } from '../../diagnostics/checked-model';
import { figureLines, representationsLine } from '../../diagnostics/messages/summary';
import { VOCABULARY } from '../../diagnostics/wording/formulas';
import { plainText } from '../../diagnostics/wording/phrase';
import { hasOpenChoice } from '../../operations/representations';
import { canBoundsChange } from '../bounds';
import type { Context } from '../context';
import { quoterOf } from '../markup';
import type { View } from '../open-file';
import { EXTENSION_COMMANDS, LENSES_NOTIFICATION, SERVER_COMMANDS, type Lenses } from '../protocol';
import { statusOf } from '../requests/status';
import { refreshAfterAnalysis } from './refresh';

export function registerCodeLens(context: Context): ServerCapabilities {
  const { connection, workspace, client } = context;
  connection.onCodeLens(async ({ textDocument }) => {
    const view = (await workspace.get(textDocument.uri))?.view();
    const commands = view ? lensCommands(context, view) : [];
    return commands.map((command) => ({ range: Range.create(0, 0, 0, 0), command }));
  });
  refreshAfterAnalysis(
    context,
    () => !client.isExtension && client.capabilities.workspace?.codeLens?.refreshSupport,
    () => connection.sendRequest(CodeLensRefreshRequest.type),
  );
  workspace.onDidChange((file) => {
    if (!client.isExtension || file.isClosed()) return;
    const view = file.view();
    const lenses: Lenses = {
      uri: view.document.uri,
      version: view.version,
      commands: lensCommands(context, view),
    };
    void connection.sendNotification(LENSES_NOTIFICATION, lenses);
  });
  return { codeLensProvider: {} };
}

/** There is a lens in every state, or the text would jump up and down as one types. */
function lensCommands({ client: { isExtension } }: Context, view: View): Command[] {
  if (view.isForeign) return [];
  const { checked } = view;
  const { state, text } = statusOf(view);
  const onFile = (title: string, command: string) => ({
    title,
    command,
    arguments: [{ uri: view.document.uri }],
  });
  const summary = { title: text, command: isExtension ? EXTENSION_COMMANDS.showSummary : '' };
  if (isExtension && state === 'empty')
    return [summary, onFile('Make it feasible…', EXTENSION_COMMANDS.repair)];
  if (state !== 'done' || !checked || !isDecided(checked))
    return [{ title: state === 'analysing' ? 'analysing…' : text, command: '' }];

  const cleanUp = cleanUpTitle(view, checked);
  const { minimize } = isExtension ? EXTENSION_COMMANDS : SERVER_COMMANDS;
  // It comes first, as a narrow editor cuts off the end of the line.
  const removal = cleanUp === undefined ? [] : [onFile(cleanUp, minimize)];
  if (!isExtension) return [...removal, summary];
  const tooltip = figureLines(checked, quoterOf(view, checked.model)).map(plainText).join('\n');
  const choice = onFile(
    `Choose among ${representationsLine(checked)}…`,
    EXTENSION_COMMANDS.chooseRepresentation,
  );
  return [
    ...removal,
    { ...summary, tooltip },
    ...(cleanUp !== undefined && hasOpenChoice(checked) ? [choice] : []),
  ];
}

/** What the rewrite would do: "Remove 2 redundant constraints". Undefined if it would do nothing, or refuse. */
function cleanUpTitle(view: View, decided: Decided): string | undefined {
  const { model } = decided;
  if (!view.reading.rewrite || model.otherParts.some(({ loosens }) => loosens)) return undefined;
  const plan = planRewrite(decided);
  if (changesNothing(plan)) return undefined;
  const [removed, tightened] = [plan.changes.remove.length, plan.changes.makeEquality.length];
  const { countedRows, equality } = VOCABULARY[model.kind];
  const asEqualities = `as ${tightened === 1 ? equality : model.kind === 'points' ? 'lines' : 'equalities'}`;
  const ending = canBoundsChange(view) ? ', keeping the bounds' : '';
  if (tightened === 0) return `Remove ${countedRows(model, removed).replace(' ', ' redundant ')}${ending}`;
  // Rows that force an equality are needed until it is written as one, so they are not called redundant.
  if (removed > 0)
    return `Remove ${countedRows(model, removed)} and write ${tightened} ${asEqualities}${ending}`;
  return `Write ${countedRows(model, tightened)} ${asEqualities}${ending}`;
}
