import {
  CodeActionKind,
  CodeActionTriggerKind,
  ResponseError,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type Diagnostic,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { shortened, type Span } from '../../base/text';
import { quickFixes } from '../../diagnostics/changes/fixes';
import { changesNothing, planRewrite } from '../../diagnostics/changes/rewrite';
import { isDecided } from '../../diagnostics/checked-model';
import { hasFinding } from '../../diagnostics/flags';
import { SLIP_CODES } from '../../language/lints/objective-as-label';
import type { Problem } from '../../model/model';
import { growthBound } from '../../operations/tolerance';
import { actionCommand, outcomeOf, type Action } from '../actions';
import { canBoundsChange } from '../bounds';
import { needsActionCommands, takesActionLiterals, type Client } from '../client';
import type { Context } from '../context';
import { workspaceEdit } from '../edits';
import type { View } from '../open-file';
import { rowsUnder } from '../places';
import { meet, spanOf } from '../positions';
import { EXTENSION_COMMANDS, SERVER_COMMANDS } from '../protocol';
import { variableToEliminate } from '../requests/eliminate';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.polymin`;
/** Not a source action, of which an editor may run all on saving. */
const FULL_REWRITE = `${CodeActionKind.RefactorRewrite}.polymin`;
const ELIMINATE = `${CodeActionKind.RefactorInline}.polymin`;
const REWRITE_TITLE = 'Rewrite to a minimal representation';
const FULL_REWRITE_TITLE = 'Rewrite to the full minimal representation, bounds included';
const REPAIR_TITLE = 'Make It Feasible…';
const DIRECT_REPAIR_TITLE = 'Make it feasible by the least total change (changes the set)';
const CONFLICT_TITLE = 'Open the conflict as a new file';
/** A selection of more rows than this is better served by the rewrite. */
const MOST_ROWS = 4;
/** Each edit is checked by reading the new text. In a longer one that is left until a fix is chosen. */
const LONG_TEXT = 200_000;

/** The file probably does not say what was meant, so saving it must not delete anything. */
const isLikelySlip = ({ code, severity }: Problem) => severity === 'warning' && SLIP_CODES.includes(code);

type Offer = CodeAction & { readonly action?: Action };

export function registerCodeActions(context: Context): ServerCapabilities {
  context.connection.onCodeAction(async (params, token) => {
    const file = await context.workspace.get(params.textDocument.uri);
    const { only, triggerKind } = params.context;
    const wants = (kind: string) => only?.some((prefix) => `${kind}.`.startsWith(`${prefix}.`)) ?? true;
    // On saving, the rewrite is asked for by its kind, and often before the last edit has been analysed.
    const asksForFixAll = only !== undefined && wants(FIX_ALL);
    const view = asksForFixAll ? await file?.settledView(token, true) : file?.view();
    if (!view) return [];
    if (asksForFixAll && view.reading.problems.some(isLikelySlip)) return [];

    const offers = wants(CodeActionKind.QuickFix) ? problemOffers(view, params) : [];
    const rows = wants(CodeActionKind.QuickFix) ? rowsWithFindings(view, params) : [];
    offers.push(...repairOffers(context, view, params, rows), ...rowOffers(view, params, rows));
    if (rows.length > 0) offers.push(...conflictOffers(context, view));
    const isInvoked = only === undefined && triggerKind !== CodeActionTriggerKind.Automatic;
    if (asksForFixAll || (isInvoked && rows.length === 0)) offers.push(...rewriteOffers(view, FIX_ALL));
    else if (rows.length > 0) offers.push(...rewriteOffers(view, CodeActionKind.QuickFix));
    if (rows.length > 0 && !asksForFixAll) offers.push(...fullRewriteOffers(view, CodeActionKind.QuickFix));
    else if (isInvoked || (only !== undefined && wants(FULL_REWRITE))) {
      offers.push(...fullRewriteOffers(view, FULL_REWRITE));
    }
    if (!asksForFixAll) offers.push(...toleranceOffers(context, view, params, rows));
    if (isInvoked || (only !== undefined && wants(ELIMINATE)))
      offers.push(...eliminateOffers(context, view, params));
    return offers.flatMap((offer) => asDeclared(context.client, completed(context, view, offer)));
  });
  return {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL, FULL_REWRITE, ELIMINATE] },
  };
}

function problemOffers(view: View, params: CodeActionParams): Offer[] {
  const selection = spanOf(view.document, params.range);
  return view.reading.problems.flatMap(({ fix, span }, index): Offer[] => {
    if (!fix || !meet(span, selection)) return [];
    const diagnostics = diagnosticsAt(view, params, span);
    const action = { kind: 'problem', index } as const;
    return [{ title: fix.title, kind: CodeActionKind.QuickFix, isPreferred: true, diagnostics, action }];
  });
}

function rowsWithFindings(view: View, { range }: CodeActionParams): number[] {
  const { checked } = view;
  return checked ? rowsUnder(view, checked.model, range).filter((row) => hasFinding(checked, row)) : [];
}

function rowOffers(view: View, params: CodeActionParams, rows: readonly number[]): Offer[] {
  const { reading, checked } = view;
  if (!checked) return [];
  return rows.slice(0, MOST_ROWS).flatMap((row) => {
    const diagnostics = diagnosticsAt(view, params, checked.model.constraints[row].span);
    return quickFixes(checked, row)
      .filter(({ changes }) => !changes || reading.rewrite?.(changes))
      .map(({ kind, title, refusal, changesSet }, rank): Offer => {
        const offer = { title, kind: CodeActionKind.QuickFix, diagnostics };
        if (refusal !== undefined) return { ...offer, disabled: { reason: refusal } };
        const isPreferred = rank === 0 && kind !== 'mark-keep' && !changesSet;
        return { ...offer, isPreferred, action: { kind, row } };
      });
  });
}

function rewriteOffers({ checked, reading }: View, kind: CodeActionKind): Offer[] {
  if (!reading.rewrite || !checked || !isDecided(checked) || changesNothing(planRewrite(checked))) return [];
  const keepsBounds = checked.model.constraints.some(({ isKeptAsBound }) => isKeptAsBound);
  const title = keepsBounds ? `${REWRITE_TITLE}, keeping the bounds` : REWRITE_TITLE;
  return [{ title, kind, action: { kind: 'rewrite' } }];
}

function fullRewriteOffers(view: View, kind: CodeActionKind): Offer[] {
  return view.reading.rewrite && canBoundsChange(view)
    ? [{ title: FULL_REWRITE_TITLE, kind, action: { kind: 'full-rewrite' } }]
    : [];
}

/** On a row that barely cuts. It changes the set, so it is never preferred and never part of a fix-all. */
function toleranceOffers(
  { client }: Context,
  view: View,
  params: CodeActionParams,
  rows: readonly number[],
): Offer[] {
  const { checked, reading, settings } = view;
  if (!checked || !reading.rewrite || !client.capabilities.workspace?.applyEdit) return [];
  const hint = checked.analysis.roundingHints.find(
    ({ kind, row }) => (kind === 'barely-cuts' || kind === 'near-copy') && rows.includes(row),
  );
  if (!hint) return [];
  const tolerance = String(settings.roundingTolerance);
  const title = `Rewrite without constraints that barely cut (the set may grow by up to ${growthBound(tolerance)})`;
  const diagnostics = diagnosticsAt(view, params, checked.model.constraints[hint.row].span);
  const command = actionCommand(view, title, { kind: 'within-tolerance', tolerance });
  return [{ title, kind: CodeActionKind.QuickFix, isPreferred: false, diagnostics, command }];
}

/** On each row of a conflict. It changes the set, so it is never preferred and never part of a fix-all. */
function repairOffers(
  { client }: Context,
  view: View,
  params: CodeActionParams,
  rows: readonly number[],
): Offer[] {
  const { checked, reading, document } = view;
  const canEdit = reading.rewrite && client.capabilities.workspace?.applyEdit;
  if (checked?.analysis.kind !== 'empty' || rows.length === 0 || !(client.isExtension || canEdit)) return [];
  const command = client.isExtension
    ? { title: REPAIR_TITLE, command: EXTENSION_COMMANDS.repair, arguments: [{ uri: document.uri }] }
    : actionCommand(view, DIRECT_REPAIR_TITLE, { kind: 'repair' });
  const diagnostics = diagnosticsAt(view, params, checked.model.constraints[rows[0]].span);
  return [{ title: command.title, kind: CodeActionKind.QuickFix, isPreferred: false, diagnostics, command }];
}

function conflictOffers({ client }: Context, { document, checked }: View): Offer[] {
  if (checked?.analysis.kind !== 'empty') return [];
  const { openConflict } = client.isExtension ? EXTENSION_COMMANDS : SERVER_COMMANDS;
  const command = { title: CONFLICT_TITLE, command: openConflict, arguments: [{ uri: document.uri }] };
  return [{ title: CONFLICT_TITLE, kind: CodeActionKind.QuickFix, command }];
}

function eliminateOffers({ client }: Context, view: View, { range }: CodeActionParams): Offer[] {
  const variable = variableToEliminate(view, range.start);
  const canEdit = view.format === 'poly' && client.capabilities.workspace?.applyEdit;
  if (variable === undefined || !(client.isExtension || canEdit)) return [];
  const title = `Eliminate this variable (${shortened(variable)})`;
  const { eliminate } = client.isExtension ? EXTENSION_COMMANDS : SERVER_COMMANDS;
  const command = { title, command: eliminate, arguments: [{ uri: view.document.uri, variable }] };
  return [{ title, kind: ELIMINATE, command }];
}

function diagnosticsAt({ document }: View, { context }: CodeActionParams, span: Span): Diagnostic[] {
  return context.diagnostics.filter(({ range }) => {
    const { start, end } = spanOf(document, range);
    return start === span.start && end === span.end;
  });
}

function asDeclared(client: Client, action: CodeAction | undefined): (CodeAction | Command)[] {
  if (!action) return [];
  if (!takesActionLiterals(client))
    return action.command && client.capabilities.workspace?.applyEdit ? [action.command] : [];
  const takesPreferred = client.capabilities.textDocument?.codeAction?.isPreferredSupport;
  return [takesPreferred ? action : { ...action, isPreferred: undefined }];
}

/** The offer with the edit or the command that carries it out, in the form that the editor can take. */
function completed(context: Context, view: View, { action, ...offer }: Offer): CodeAction | undefined {
  const { client } = context;
  if (offer.command) return offer;
  if (!action) return client.capabilities.textDocument?.codeAction?.disabledSupport ? offer : undefined;
  const isCostly = offer.kind !== FIX_ALL && view.document.getText().length > LONG_TEXT;
  if (needsActionCommands(client) || (isCostly && client.capabilities.workspace?.applyEdit)) {
    return { ...offer, command: actionCommand(view, offer.title, action) };
  }
  try {
    const outcome = outcomeOf(view, action);
    return outcome && { ...offer, edit: workspaceEdit(context, view, outcome.edits) };
  } catch (error) {
    if (error instanceof ResponseError) return undefined;
    throw error;
  }
}
