import { LSPErrorCodes, ResponseError, type CancellationToken, type Connection } from 'vscode-languageserver';
import { isDecided, type CheckedModel, type Decided } from '../diagnostics/checked-model';
import { whyUnfinished } from '../diagnostics/wording/reasons';
import type { Solution } from '../geometry/programme';
import type { Model } from '../model/model';
import type { Question } from '../operations/analyse';
import type { Client } from './client';
import type { OpenFile, View } from './open-file';
import type { Method, ParamsOf, ResultOf } from './protocol';
import type { Runtime } from './runtime';
import type { Pool } from './workers/pool';
import type { Workspace } from './workspace';

export interface Solving {
  readonly question: Question;
  readonly objectives: string;
  readonly controller: AbortController;
  readonly result: Promise<Solution | undefined>;
  solution?: Solution;
}

/** The solving of each open file, and an event with the file's URI for each that starts. */
export interface Solvings {
  readonly byUri: Map<string, Solving>;
  readonly starts: EventTarget;
}

/** What every feature is given. */
export interface Context {
  readonly connection: Connection;
  readonly runtime: Runtime;
  readonly client: Client;
  readonly workspace: Workspace;
  /** Workers for long work. */
  readonly analyses: Pool;
  /** Workers for short questions, which never wait behind an analysis. */
  readonly queries: Pool;
  /** Workers for objectives and geometry, which never hold up either of those. */
  readonly solvers: Pool;
  readonly solvings: Solvings;
}

export function onRequest<M extends Method>(
  { connection }: Context,
  method: M,
  handler: (params: ParamsOf<M>, token: CancellationToken) => ResultOf<M> | Promise<ResultOf<M>>,
): void {
  connection.onRequest<unknown, void>(method, handler);
}

/** Why a request cannot be met, in words for the user. */
export function refusal(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}

export const TEXT_HAS_CHANGED = 'The text has changed in the meantime, so nothing was done.';

export function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}

// Each of the following gives what it names, or throws a refusal.

export async function requireFile({ workspace }: Context, uri: string): Promise<OpenFile> {
  const file = await workspace.get(uri);
  if (!file) throw refusal('The document is not open.');
  return file;
}

export function requireModel({ reading, isForeign }: View): Model {
  if (isForeign) throw refusal(reading.problems[0].message);
  if (!reading.model) throw refusal('The file has errors. Fix them first.');
  return reading.model;
}

export async function requireSettled(
  context: Context,
  uri: string,
  token: CancellationToken,
  keptOnly = false,
): Promise<View> {
  const view = await (await requireFile(context, uri)).settledView(token, keptOnly);
  if (!view) throw refusal(TEXT_HAS_CHANGED);
  requireModel(view);
  if (view.activity.kind === 'failed') throw refusal(`The analysis failed: ${view.activity.reason}`);
  return view;
}

export function requireDecided(checked: CheckedModel | undefined, subject = 'The system'): Decided {
  if (!checked) throw refusal(TEXT_HAS_CHANGED);
  if (isDecided(checked)) return checked;
  if (checked.analysis.kind === 'empty') {
    throw refusal(`${subject} has no solution, and so no minimal representation.`);
  }
  throw refusal(
    `The analysis is not finished: ${whyUnfinished(checked)}. See the setting polymin.timeBudget.`,
  );
}
