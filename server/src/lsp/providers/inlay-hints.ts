import type { InlayHint, ServerCapabilities } from 'vscode-languageserver';
import { isDecided, type Decided } from '../../diagnostics/checked-model';
import { isRounded, numberStyleOf } from '../../diagnostics/wording/readable';
import type { Rational } from '../../exact/rational';
import { neededSystem } from '../../operations/queries';
import type { Analysis } from '../../polyhedron/results';
import { signalOf, type Context } from '../context';
import type { View } from '../open-file';
import { isUnwrittenBound } from '../places';
import { meet, rowsMeeting, spanOf } from '../positions';
import { objectiveHints } from '../requests/solve';
import { nameHints } from './inlay-names';
import { refreshAfterAnalysis } from './refresh';

const MOST_HINTS = 500;
const MOST_NAMES = 2000;
const LONGEST_EXACT = 1000;
const BUDGET_MILLISECONDS = 3000;
const TOOLTIP =
  'The slack is the gap between the two sides of a constraint. This is its least over all solutions.';

const knownSlacks = new WeakMap<Analysis, Map<number, Rational>>();

export function registerInlayHints(context: Context): ServerCapabilities {
  const { connection, workspace, client } = context;
  connection.languages.inlayHint.on(async ({ textDocument, range }, token) => {
    const view = (await workspace.get(textDocument.uri))?.view();
    const model = view?.reading.model;
    if (!view || !model) return [];
    const span = spanOf(view.document, range);
    const rows = rowsMeeting(model, span);
    const showsObjective = model.objectives.length > 0 && meet(model.objectives[0].span, span);
    const names = nameHints(view, model, rows.slice(0, MOST_NAMES));
    const slacks = await slackHints(context, view, rows, signalOf(token));
    if (view.document.version !== view.version) return [];
    return [...names, ...slacks, ...(showsObjective ? objectiveHints(context, view, model) : [])];
  });
  refreshAfterAnalysis(
    context,
    () => client.capabilities.workspace?.inlayHint?.refreshSupport,
    () => connection.languages.inlayHint.refresh(),
  );
  return { inlayHintProvider: true };
}

async function slackHints(context: Context, view: View, visible: number[], signal: AbortSignal) {
  const { document, checked } = view;
  if (!checked || !isDecided(checked)) return [];
  const { model, analysis } = checked;
  const rows = visible
    .filter((row) => analysis.verdicts[row].status === 'strongly-redundant' && !isUnwrittenBound(model, row))
    .slice(0, MOST_HINTS);
  const slacks = await leastSlacks(context, checked, rows, signal);
  const numbers = numberStyleOf(model);
  return rows.flatMap((row): InlayHint[] => {
    const slack = slacks.get(row);
    if (!slack) return [];
    const position = document.positionAt(model.constraints[row].span.end);
    const text = numbers.text(slack);
    const exact = isRounded(text) ? numbers.exact(slack) : '';
    const tooltip = exact && exact.length <= LONGEST_EXACT ? `${TOOLTIP} It is exactly ${exact}.` : TOOLTIP;
    return [{ position, label: `least slack ${text}`, tooltip, paddingLeft: true }];
  });
}

/** A verdict's proof only bounds the slack, so the least one takes an LP, over the kept rows. */
async function leastSlacks(context: Context, decided: Decided, rows: number[], signal: AbortSignal) {
  const { system, analysis } = decided;
  const slacks = knownSlacks.get(analysis) ?? new Map<number, Rational>();
  knownSlacks.set(analysis, slacks);
  const missing = rows.filter((row) => !slacks.has(row));
  if (missing.length === 0) return slacks;

  const found = await context.queries
    .withWorker(signal, (worker) =>
      worker.run('slack', {
        system: neededSystem(decided),
        rows: missing.map((row) => system.rows[row]),
        deadline: Date.now() + BUDGET_MILLISECONDS,
      }),
    )
    .then(
      (outcome) => (outcome.ok ? outcome.value : []),
      () => [],
    );
  found.forEach((slack, index) => slacks.set(missing[index], slack));
  return slacks;
}
