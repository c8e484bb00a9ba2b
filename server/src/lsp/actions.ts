import type { CancellationToken, Command, TextEdit } from 'vscode-languageserver';
import { quickFixes, type FixKind } from '../diagnostics/changes/fixes';
import { familiesOf, familyRemoval } from '../diagnostics/families';
import { withBoundsFree } from './bounds';
import { requireDecided, type Context } from './context';
import { checkedEdits, firstNotes, rewriteOf, rewriteWithin } from './edits';
import type { View } from './open-file';
import { protocolEdits } from './positions';
import { SERVER_COMMANDS } from './protocol';
import { repairOutcome } from './results/repair';

/** Names something to do to one version of a text. Plain data, so that a command can carry it. */
export type Action =
  | { readonly kind: 'rewrite' }
  /** The rewrite, with no regard for the setting that keeps bounds. */
  | { readonly kind: 'full-rewrite' }
  /** Removes what can go of the family with this name. */
  | { readonly kind: 'family'; readonly name: string }
  /** The fix of the reading's problem with this index. */
  | { readonly kind: 'problem'; readonly index: number }
  | { readonly kind: FixKind; readonly row: number };

/** These need a worker, so only a command can carry them out. */
export type WorkerAction =
  /** The rewrite that also drops rows which hardly cut. */
  { readonly kind: 'within-tolerance'; readonly tolerance: string } | { readonly kind: 'repair' };

export interface ActionArgument {
  readonly uri: string;
  readonly version: number;
  readonly action: Action | WorkerAction;
}

/** Has the server carry the action out, unless the text has changed by then. */
export function actionCommand(
  { document, version }: View,
  title: string,
  action: ActionArgument['action'],
): Command {
  const argument: ActionArgument = { uri: document.uri, version, action };
  return { title, command: SERVER_COMMANDS.applyAction, arguments: [argument] };
}

export interface ActionResult {
  readonly edits: TextEdit[];
  /** What the user should be told once the edits are made. */
  readonly notes?: readonly string[];
  readonly done?: string;
}

/** Undefined where the action cannot be carried out safely. The rewrite throws a refusal instead. */
export function outcomeOf(view: View, action: Action): ActionResult | undefined {
  if (action.kind === 'rewrite') return rewriteOf(view, requireDecided(view.checked));
  if (action.kind === 'full-rewrite')
    return rewriteOf(view, withBoundsFree(view, requireDecided(view.checked)));
  if (action.kind === 'family') return familyOutcome(view, action.name);
  if (action.kind === 'problem') {
    const fix = view.reading.problems.at(action.index)?.fix;
    return fix && { edits: protocolEdits(view.document, fix.edits) };
  }
  const fixes = view.checked ? quickFixes(view.checked, action.row) : [];
  const changes = fixes.find(({ kind }) => kind === action.kind)?.changes;
  return changes && checkedEdits(view, changes);
}

/** The same for any action. */
export async function awaitedOutcomeOf(
  context: Context,
  view: View,
  action: Action | WorkerAction,
  token: CancellationToken,
): Promise<ActionResult | undefined> {
  if (action.kind === 'within-tolerance') return rewriteWithin(context, view, action.tolerance, token);
  return action.kind === 'repair' ? repairOutcome(context, view, token) : outcomeOf(view, action);
}

function familyOutcome(view: View, name: string): ActionResult | undefined {
  const { checked } = view;
  const family = checked && familiesOf(checked).find((other) => other.name === name);
  const removal = family && familyRemoval(checked, family);
  const edited = removal && checkedEdits(view, removal.changes);
  return edited && { ...edited, notes: firstNotes(removal.held.map(({ message }) => `${message}.`)) };
}
