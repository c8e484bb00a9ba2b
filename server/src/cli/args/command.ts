import type { Terminal } from '../io/terminal';

export interface Option {
  readonly name: string;
  /** What the help calls its value. A flag has none. */
  readonly value?: string;
  readonly help: string;
}

export interface Invocation {
  readonly operands: readonly string[];
  /** By name. A flag that is given has the empty string. */
  readonly options: ReadonlyMap<string, string>;
  readonly terminal: Terminal;
  /** When the run began, as `Date.now()` gives it. */
  readonly start: number;
}

export interface Command {
  /** As the help shows them. The last may end in `...`, and is then repeatable. */
  readonly operands: readonly string[];
  readonly description: string;
  readonly options: readonly Option[];
  /** Whether the command leaves its arguments to someone else, and gets them all as operands. */
  readonly takesAnyArguments?: boolean;
  /** Gives the exit code, or throws a `Failure`. */
  run(invocation: Invocation): Promise<number> | number;
}
