import { LIMITS } from '../model/limits';
import type { Problem } from '../model/model';
import { error, Mistake, shifted } from '../model/problems';

/** The problems of one reading. */
export class Report {
  private readonly errors: Problem[] = [];
  private readonly notices: Problem[] = [];
  private overLimit = false;

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Whether reading should stop. */
  get isFull(): boolean {
    return this.overLimit || this.errors.length >= LIMITS.errors;
  }

  /** Adds a problem of the statement that starts at the offset. */
  add(problem: Problem | undefined, offset: number): void {
    if (!problem || this.isFull) return;
    const list = problem.severity === 'error' ? this.errors : this.notices;
    const isLast = list === this.errors && list.length === LIMITS.errors - 1;
    const told = isLast
      ? error('limit', problem.span, `Reading stops here, after ${LIMITS.errors} errors.`)
      : problem;
    if (list.length < LIMITS.errors) list.push(shifted(told, offset));
    if (problem.code === 'limit') this.overLimit = true;
  }

  /** The result of the work on a statement, or undefined if it meets a mistake. */
  attempt<Result>(offset: number, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Mistake)) throw thrown;
      this.add(thrown.problem, offset);
      return undefined;
    }
  }

  /** In file order. Notices wait until the errors are mended. */
  problems(): Problem[] {
    return (this.hasErrors ? this.errors : this.notices).toSorted((a, b) => a.span.start - b.span.start);
  }
}
