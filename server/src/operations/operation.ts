// What every operation has in common. The command line, the library and the server only translate to and from this.
import { checkMemory, OutOfTime, TooLarge, type Activity, type Budget, type Deadline } from '../base/budget';
import type { CheckedModel } from '../diagnostics/checked-model';
import type { Unpacker } from '../formats/gzip';
import type { Written } from '../model/model';
import type { AnalysisProgress } from '../polyhedron/options';

/** Something that the user should be told beside the result. */
export interface Notice {
  /**
   * `set-aside`: the computation ignores a part of the model. `loss`: the result's format cannot hold something.
   * `held`: a row stays although it is not needed.
   */
  readonly kind: 'set-aside' | 'loss' | 'held' | 'remark';
  readonly message: string;
  /** Which of several models it is about, counted from 0. */
  readonly subject?: number;
}

export interface Refusal {
  readonly code:
    'bad-input' | 'bad-option' | 'empty' | 'unbounded' | 'undecided' | 'too-large' | 'not-rewritable';
  /** A clause in lower case, such as "the file has no objective". */
  readonly message: string;
  /** The parameter at fault. */
  readonly option?: string;
  readonly subject?: number;
  /** The analysis that found no solution, or did not finish. */
  readonly checked?: CheckedModel;
}

/** Plain data, so that it can cross from a worker. */
export type Outcome<Value> = (
  { readonly ok: true; readonly value: Value } | ({ readonly ok: false } & Refusal)
) & {
  readonly notices: readonly Notice[];
};

/** The budget, with what only some hosts can do. */
export interface OperationBudget extends Budget<Activity | AnalysisProgress> {
  /** Takes a long text piece by piece, in place of the result. It returns false once nobody reads any more. */
  readonly onOutput?: (piece: string) => boolean;
  /** Gets the steps of the paper's search. */
  readonly onTrace?: (line: string) => void;
  /** When reading and reporting must stop too. */
  readonly lastMoment?: Deadline;
  /** Runs work that never looks at the clock, and throws `OutOfTime` at the last moment. */
  readonly interruptible?: <Result>(work: () => Result) => Result;
  readonly unpack?: Unpacker;
  /** The most bytes that a file may unpack to, where that is less than the usual limit. */
  readonly fileBytes?: number;
}

/** What the work of an operation is given. */
export interface Run extends OperationBudget {
  notify(kind: Notice['kind'], messages: readonly string[], subject?: number): void;
}

export type Operation<Params, Value> = (params: Params, budget: OperationBudget) => Promise<Outcome<Value>>;

class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

/** Ends the operation with an error. */
export function refuse(code: Refusal['code'], message: string, details?: Partial<Refusal>): never {
  throw new Refused({ code, message, ...details });
}

function refusalFor(error: unknown): Refusal {
  if (error instanceof Refused) return error.refusal;
  if (error instanceof OutOfTime) return { code: 'undecided', message: 'time ran out' };
  if (error instanceof TooLarge) return { code: 'too-large', message: error.message };
  throw error;
}

/** Makes an operation of work that may refuse, and may run out of time or memory. */
export function operation<Params, Value>(
  work: (params: Params, run: Run) => Promise<Value>,
): Operation<Params, Value>;
export function operation<Params, Value>(
  work: (params: Params, run: Run) => Value,
): (params: Params, budget?: OperationBudget) => Outcome<Value>;
export function operation(work: (params: never, run: Run) => unknown): unknown {
  return (params: never, budget: OperationBudget = { deadline: Infinity }) => {
    const notices: Notice[] = [];
    const notify: Run['notify'] = (kind, messages, subject) => {
      const told = new Set(
        notices.filter((notice) => notice.subject === subject).map(({ message }) => message),
      );
      for (const message of messages) if (!told.has(message)) notices.push({ kind, message, subject });
    };
    const succeed = (value: unknown) => ({ ok: true, value, notices });
    const fail = (error: unknown) => ({ ok: false, ...refusalFor(error), notices });
    try {
      const value = work(params, { ...budget, notify });
      return value instanceof Promise ? value.then(succeed, fail) : succeed(value);
    } catch (error) {
      return fail(error);
    }
  };
}

export function beforeLastMoment<Result>({ interruptible }: OperationBudget, work: () => Result): Result {
  return interruptible ? interruptible(work) : work();
}

const PIECE_LENGTH = 1 << 16;

/** Hands a long text to `onOutput` as it comes. Without that it is returned, if it has at most `most` characters. */
export async function output(
  run: Run,
  pieces: Iterable<string> | AsyncIterable<string>,
  most = Infinity,
): Promise<string> {
  let text = '';
  try {
    for await (const piece of pieces) {
      text += piece;
      if (!run.onOutput) checkMemory({ ...run, memory: most }, text.length, () => 'its text');
      else if (text.length >= PIECE_LENGTH) {
        const isRead = run.onOutput(text);
        text = '';
        if (!isRead) break;
      }
    }
    return run.onOutput ? '' : text;
  } finally {
    if (text !== '') run.onOutput?.(text);
  }
}

/** The text, with a notice for each thing that its format could not hold. `subject` starts a refusal. */
export function textOf(run: Run, written: Written, subject = 'the system'): string {
  if ('refusal' in written) refuse('not-rewritable', `${subject} ${written.refusal}`);
  run.notify('loss', written.losses);
  return written.text;
}
