// How every reader collects its problems, and gives up on a statement or a line.
import type { Span } from '../base/text';
import type { Code } from './codes';
import { LIMITS } from './limits';
import type { Fix, Problem, Severity } from './model';

/** Ends the work on a statement or a line. It has no problem when the cause is reported elsewhere. */
export class Refusal extends Error {
  constructor(readonly problem?: Problem) {
    super(problem?.message);
  }
}

export function refuse(span: Span, message: string, code: Code = 'syntax'): never {
  throw new Refusal(error(code, span, message));
}

/** A statement's problem at its place in the file. */
function shifted(problem: Problem, offset: number): Problem {
  const moved = { ...problem, span: shiftedSpan(problem.span, offset) };
  if (!problem.fix) return moved;
  const edits = problem.fix.edits.map(({ span, text }) => ({ span: shiftedSpan(span, offset), text }));
  return { ...moved, fix: { title: problem.fix.title, edits } };
}

/** The problems of one reading, up to `LIMITS.errors` of each severity. */
export class Report {
  private readonly told: Problem[] = [];
  private readonly counts: Record<Severity, number> = { error: 0, warning: 0, information: 0, hint: 0 };
  /** Whether reading should stop. */
  isFull = false;

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  /** Adds a problem whose places are counted from the offset. */
  add(problem: Problem | undefined, offset = 0): void {
    if (!problem || this.isFull || ++this.counts[problem.severity] > LIMITS.errors) return;
    const isLast = this.counts.error === LIMITS.errors;
    const told = isLast
      ? error('limit', problem.span, `Reading stops here, after ${LIMITS.errors} errors.`)
      : problem;
    this.told.push(shifted(told, offset));
    this.isFull = told.code === 'limit' || told.code === 'unsupported';
  }

  warn(span: Span, message: string, code: Code = 'ambiguous'): void {
    this.add(warning(code, span, message));
  }

  inform(span: Span, message: string, code: Code = 'ambiguous'): void {
    this.add(notice(code, span, message));
  }

  /** The result of the work, or undefined if it meets a `Refusal`. */
  attempt<Result>(offset: number, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.add(thrown.problem, offset);
      return undefined;
    }
  }

  /** In file order. The others wait until the errors are mended. */
  problems(): Problem[] {
    const shown = this.told.filter(({ severity }) => severity === 'error' || !this.hasErrors);
    return shown.sort((a, b) => a.span.start - b.span.start);
  }
}

export function hasError(problems: readonly Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

export function error(code: Code, { start, end }: Span, message: string, fix?: Fix): Problem {
  return { code, severity: 'error', span: { start, end }, message, ...(fix && { fix }) };
}

export function notice(code: Code, span: Span, message: string, fix?: Fix): Problem {
  return { ...error(code, span, message, fix), severity: 'information' };
}

export function warning(code: Code, span: Span, message: string, fix?: Fix): Problem {
  return { ...error(code, span, message, fix), severity: 'warning' };
}

export function replacement(title: string, { start, end }: Span, text: string): Fix {
  return { title, edits: [{ span: { start, end }, text }] };
}

export function shiftedSpan({ start, end }: Span, offset: number): Span {
  return { start: start + offset, end: end + offset };
}
