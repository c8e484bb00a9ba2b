import { Script } from 'node:vm';
import { LONGEST_TIMER, OutOfTime, type Deadline } from '../../base/budget';
import { systemCodeOf } from '../failure';
import { numberOf } from './arguments';
import type { Invocation, Option } from './command';

export const TIMEOUT: Option = { name: 'timeout', value: 'SECONDS', help: 'Stop after this long in all' };

/** Reading and reporting may go on for this long after the analysis must stop, so that its results are told. */
const GRACE_MILLISECONDS = 1000;

/** When analysing must stop. */
export function deadlineOf(invocation: Invocation): Deadline {
  return invocation.start + 1000 * (numberOf(invocation, TIMEOUT.name) ?? Infinity);
}

/** When all other work must stop. */
export function lastMomentOf(invocation: Invocation): Deadline {
  return deadlineOf(invocation) + GRACE_MILLISECONDS;
}

/**
 * Runs work that never looks at the clock, and throws `OutOfTime` at the deadline. The work is stopped wherever
 * it is, with no `finally` run, so it must hold no resource and change nothing that is used afterwards.
 */
export function interruptedAt<Result>(deadline: Deadline, work: () => Result): Result {
  const timeout = Math.ceil(deadline - Date.now());
  if (timeout > LONGEST_TIMER) return work();
  if (timeout <= 0) throw new OutOfTime();
  try {
    return new Script('work()').runInNewContext({ work }, { timeout }) as Result;
  } catch (error) {
    throw systemCodeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new OutOfTime() : error;
  }
}
