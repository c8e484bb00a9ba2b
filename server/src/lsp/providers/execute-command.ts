import {
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { awaitedOutcomeOf, outcomeOf, type ActionArgument, type ActionResult } from '../actions';
import { canBoundsChange } from '../bounds';
import {
  refusal,
  requireDecided,
  requireFile,
  requireSettled,
  TEXT_HAS_CHANGED,
  type Context,
} from '../context';
import { tell, tellDone, workspaceEdit } from '../edits';
import type { View } from '../open-file';
import { SERVER_COMMANDS } from '../protocol';
import { showConflict } from '../requests/conflict';
import { eliminating } from '../requests/eliminate';
import { requireSolution } from '../requests/solve';

export function registerCommands(context: Context): ServerCapabilities {
  context.connection.onExecuteCommand(async ({ command, arguments: args }, token) => {
    const argument = args?.[0] as Partial<ActionArgument & { full: boolean; variable: string }> | undefined;
    const { uri, version, action, full, variable } = argument ?? {};
    try {
      if (command === SERVER_COMMANDS.minimize && uri) {
        return await minimize(context, uri, full === true ? 'full-rewrite' : 'rewrite', token);
      }
      if (command === SERVER_COMMANDS.openConflict && uri) return await showConflict(context, uri, token);
      if (command === SERVER_COMMANDS.solve && uri)
        return await requireSolution(context, uri, token).then(() => null);
      if (command === SERVER_COMMANDS.eliminate && uri && variable !== undefined) {
        const { view, ...outcome } = await eliminating(context, uri, variable, token);
        return await apply(context, view, outcome);
      }
      if (command === SERVER_COMMANDS.applyAction && uri && version !== undefined && action) {
        return await applyAction(context, { uri, version, action }, token);
      }
    } catch (error) {
      if (!(error instanceof ResponseError) || error.code !== LSPErrorCodes.RequestFailed) throw error;
      // Editors show a failed command as a fault, or not at all.
      if (!token.isCancellationRequested) tell(context, error.message);
      return null;
    }
    throw new ResponseError(ErrorCodes.InvalidParams, `Unknown command, or no { uri } argument: ${command}`);
  });
  return { executeCommandProvider: { commands: Object.values(SERVER_COMMANDS) } };
}

async function minimize(
  context: Context,
  uri: string,
  kind: 'rewrite' | 'full-rewrite',
  token: CancellationToken,
): Promise<null> {
  const view = await requireSettled(context, uri, token, true);
  const outcome = outcomeOf(view, { kind });
  if (outcome && (outcome.edits.length > 0 || outcome.notes?.length)) return apply(context, view, outcome);
  if (requireDecided(view.checked).analysis.summary.minimal) throw refusal('The system is already minimal.');
  if (kind === 'rewrite' && canBoundsChange(view)) {
    throw refusal(
      'Nothing can go while the bounds are kept. The full minimal representation removes bounds too.',
    );
  }
  throw refusal('All that could change is marked keep.');
}

async function applyAction(
  context: Context,
  { uri, version, action }: ActionArgument,
  token: CancellationToken,
): Promise<null> {
  const view = (await requireFile(context, uri)).view();
  if (view.version !== version) throw refusal(TEXT_HAS_CHANGED);
  const outcome = await awaitedOutcomeOf(context, view, action, token);
  if (!outcome) throw refusal('This fix cannot be made safely here.');
  return apply(context, view, outcome);
}

async function apply(context: Context, view: View, { edits, notes = [], done }: ActionResult): Promise<null> {
  if (edits.length > 0) {
    if (!context.client.capabilities.workspace?.applyEdit) {
      throw refusal('This editor takes no edits from a command. Use the code action for the rewrite.');
    }
    const { applied } = await context.connection.workspace.applyEdit(workspaceEdit(context, view, edits));
    if (!applied) throw refusal('The editor did not make the edit: the text has changed, or is read-only.');
    if (done !== undefined) tellDone(context, done);
  }
  if (notes.length > 0) tell(context, notes.join(' '));
  return null;
}
