// Each file's objectives are solved once its diagnostics are there, by workers that do no analysis.
import { obstacleToSolving } from '../diagnostics/messages/optimum';
import { toFraction } from '../exact/rational';
import type { Solution } from '../geometry/programme';
import type { Model } from '../model/model';
import type { Context, Solving } from './context';
import type { View } from './open-file';
import { resultOf } from './perform';
import { SOLVED_AGAIN_NOTIFICATION } from './protocol';
import { deadlineOf } from './settings';

/** With more constraints than this, solving waits until it is asked for. */
const MOST_UNASKED_ROWS = { one: 1000, several: 100 };

const keys = new WeakMap<Model, string>();

function objectivesKey(model: Model): string {
  const key =
    keys.get(model) ??
    model.objectives
      .map(
        ({ sense, columns, values, constant }) =>
          `${sense} ${columns.join()} ${[...values, constant].map(toFraction).join()}`,
      )
      .join(';');
  keys.set(model, key);
  return key;
}

/** The solving of just this system with just these objectives. */
function solvingOf(context: Context, { document, question, reading: { model } }: View): Solving | undefined {
  const solving = context.solvings.byUri.get(document.uri);
  const holds = model && solving?.question === question && solving?.objectives === objectivesKey(model);
  return holds && !obstacleToSolving(model) ? solving : undefined;
}

function forget(context: Context, uri: string): void {
  context.solvings.byUri.get(uri)?.controller.abort();
  context.solvings.byUri.delete(uri);
}

export function waitsUntilAsked({ constraints, objectives }: Model): boolean {
  return constraints.length > MOST_UNASKED_ROWS[objectives.length > 1 ? 'several' : 'one'];
}

/** The solution if it is there, and else whether it is being worked out. */
export function knownSolution(context: Context, view: View): Solution | 'solving' | undefined {
  const solving = solvingOf(context, view);
  return solving && (solving.solution ?? 'solving');
}

function ranOutOfTime(solution: Solution | undefined): boolean {
  return (
    solution?.kind === 'undecided' || (solution?.kind === 'efficient' && solution.unfinished !== undefined)
  );
}

/**
 * Undefined where there is nothing to solve, where the text changes first, and unless `asked` where the file is large
 * or not yet analysed.
 */
export function solutionOf(context: Context, view: View, asked: boolean): Promise<Solution | undefined> {
  const { document, question, reading, activity } = view;
  const { model } = reading;
  const known = solvingOf(context, view);
  if (known && !(asked && ranOutOfTime(known.solution))) return known.result;
  const isDue = model && (asked || (activity.kind === 'settled' && !waitsUntilAsked(model)));
  if (!isDue || !question || obstacleToSolving(model)) return Promise.resolve(undefined);

  forget(context, document.uri);
  const controller = new AbortController();
  const result = context.solvers
    .withWorker(controller.signal, (worker) =>
      worker.run('solve', { model, ambiguous: true, deadline: deadlineOf(view.settings) }),
    )
    .then((outcome) => resultOf(outcome).value)
    .catch((error): Solution | undefined => {
      if (controller.signal.aborted) return undefined;
      context.connection.console.error(String(error));
      return { kind: 'undecided' };
    })
    .then((solution) => {
      solving.solution = solution;
      refreshInlays(context);
      if (known && solution && context.client.isExtension)
        void context.connection.sendNotification(SOLVED_AGAIN_NOTIFICATION, { uri: document.uri });
      return solution;
    });
  const solving: Solving = { question, objectives: objectivesKey(model), controller, result };
  context.solvings.byUri.set(document.uri, solving);
  context.solvings.starts.dispatchEvent(new Event(document.uri));
  if (asked) refreshInlays(context);
  return result;
}

/** Waits until the solving of this file starts, or the signal ends the wait. */
export function nextSolving(context: Context, uri: string, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    context.solvings.starts.addEventListener(uri, resolve, { once: true, signal });
    if (signal.aborted) resolve(undefined);
    signal.addEventListener('abort', resolve);
  });
}

function refreshInlays({ client, connection }: Context): void {
  // An editor that refuses only goes on showing what it has.
  if (client.capabilities.workspace?.inlayHint?.refreshSupport)
    connection.languages.inlayHint.refresh().catch(() => undefined);
}

export function registerSolutions(context: Context): void {
  context.workspace.onDidChange((file) => {
    if (file.isClosed()) return forget(context, file.document.uri);
    const view = file.view();
    // A finished solution outlives a passing error, as the verdicts do.
    const isFinished = context.solvings.byUri.get(view.document.uri)?.solution !== undefined;
    if (!solvingOf(context, view) && !isFinished) forget(context, view.document.uri);
    void solutionOf(context, view, false);
  });
}
