// Runs an operation for a request: in a worker, with its progress in the status item and its error as a refusal.
import type { CancellationToken } from 'vscode-languageserver';
import type { Activity, Deadline } from '../base/budget';
import { LIMITS } from '../model/limits';
import type { OperationName, OperationParams, OperationValue } from '../operations/index';
import type { ValidSource } from '../operations/open';
import type { Outcome } from '../operations/operation';
import type { Subject } from '../operations/select-face';
import type { Printed } from '../operations/sets';
import { refusal, requireFile, requireModel, signalOf, type Context } from './context';
import type { View } from './open-file';
import { PROGRESS_NOTIFICATION } from './protocol';
import type { JobParams } from './workers/jobs';

export function sourceOf(view: View): ValidSource {
  return { format: view.format, text: view.document.getText(), model: requireModel(view), problems: [] };
}

/** An open file as it is now, with its model. */
export async function requireSource(context: Context, uri: string) {
  const view = (await requireFile(context, uri)).view();
  return { view, model: requireModel(view) };
}

export async function subjectOf(
  context: Context,
  { uri, face }: { uri: string; face?: string },
): Promise<Subject> {
  return { model: (await requireSource(context, uri)).model, face };
}

/** A clause of an operation as a sentence. */
export function sentence(clause: string): string {
  return `${clause[0].toUpperCase()}${clause.slice(1)}${clause.endsWith('.') ? '' : '.'}`;
}

/** The operation's value, with its notices as sentences. */
export function resultOf<Value>(outcome: Outcome<Value>): { value: Value; notes: string[] } {
  if (!outcome.ok) throw refusal(sentence(outcome.message));
  return {
    value: outcome.value,
    notes: outcome.notices.map(({ kind, message }) => (kind === 'held' ? `${message}.` : sentence(message))),
  };
}

/** The work goes on until it is done or cancelled, unless there is a deadline. */
export async function perform<Name extends OperationName>(
  { connection, client, solvers }: Context,
  name: Name,
  params: OperationParams<Name>,
  token: CancellationToken,
  deadline: Deadline = Infinity,
) {
  const onProgress = (progress: Activity) =>
    client.isExtension && void connection.sendNotification(PROGRESS_NOTIFICATION, progress);
  const outcome = await solvers.withWorker(signalOf(token), (worker) =>
    worker.run(name, { ...params, deadline } as JobParams<Name>, (progress) =>
      onProgress(progress as Activity),
    ),
  );
  return resultOf(outcome as Outcome<OperationValue<Name>>);
}

/** A new `.poly` text under a heading of comments, with the operation's notices. */
export function polyText(
  { value, notes }: { value: Printed; notes: readonly string[] },
  title: string,
  remarks: readonly string[] = [],
): string {
  if (value.constraintCount > LIMITS.constraints)
    throw refusal(
      `The result has ${value.constraintCount} constraints, more than an editor takes. The command line can print it.`,
    );
  return `${[title, ...notes, ...remarks].map((line) => `# ${line.replace(/\s+/g, ' ')}\n`).join('')}${value.text}`;
}
