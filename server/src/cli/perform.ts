// Runs an operation for a command: its notices become notes, and its error a message and an exit code.
import type { Notice, OperationBudget, Outcome, Refusal } from '../operations/operation';
import type { Invocation } from './args/command';
import { EXIT, Failure } from './failure';
import { displayPath, tellNote } from './io/messages';
import { writeAll, writeDocument } from './io/terminal';
import { withBudget } from './progress';
import { conflictBlock } from './reports/conflict';
import type { SourceFile } from './reports/report';

/** `files` are those that the operation is about, in its order. */
export async function attempt<Params, Value>(
  invocation: Invocation,
  files: readonly SourceFile[],
  run: (params: Params, budget: OperationBudget) => Promise<Outcome<Value>> | Outcome<Value>,
  params: Params,
  isTold: (notice: Notice) => boolean = () => true,
): Promise<Outcome<Value>> {
  const outcome = await withBudget(invocation, files[0].path, (budget) => run(params, budget));
  for (const { kind, message, subject = 0 } of outcome.notices.filter(isTold))
    tellNote(
      invocation.terminal,
      kind === 'held' ? message : `${displayPath(files[subject].path)}: ${message}`,
    );
  return outcome;
}

export function fail({ terminal }: Invocation, files: readonly SourceFile[], refusal: Refusal): never {
  const { code, message, option, checked, subject = 0 } = refusal;
  if (checked) writeAll(terminal.errors, conflictBlock(terminal.errors, files[subject], checked));
  const place = `${option === undefined ? '' : `--${option} in `}${displayPath(files[subject].path)}`;
  throw new Failure(
    `${place}: ${message}`,
    code === 'empty' || code === 'unbounded' ? EXIT.findings : EXIT.failed,
  );
}

/** The operation's value. Its error ends the command. */
export async function perform<Params, Value>(
  ...given: Parameters<typeof attempt<Params, Value>>
): Promise<Value> {
  const outcome = await attempt(...given);
  return outcome.ok ? outcome.value : fail(given[0], given[1], outcome);
}

/** Prints a computed set, and gives the exit code. */
export function printSet(
  { terminal }: Invocation,
  { text, isEmpty }: { text: string; isEmpty: boolean },
): number {
  writeDocument(terminal.output, text);
  return isEmpty ? EXIT.findings : EXIT.done;
}
