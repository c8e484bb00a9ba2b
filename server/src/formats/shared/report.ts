import { shortened, type Span } from '../../base/text';
import type { Code } from '../../model/codes';
import { LIMITS } from '../../model/limits';
import type { Problem, Reading, Severity } from '../../model/model';

/** What a reader has to say so far. */
export interface Report {
  readonly problems: Problem[];
  readonly counts: Record<Severity, number>;
}

/** Thrown at input that cannot be read. It ends the nearest `attempt`, or else the reading. */
class Refusal extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly code: Code,
  ) {
    super(message);
  }
}

export function refuse(span: Span, message: string, code: Code = 'syntax'): never {
  throw new Refusal(span, message, code);
}

export function note(report: Report, severity: Severity, code: Code, span: Span, message: string): void {
  if (++report.counts[severity] > LIMITS.errors) return;
  report.problems.push({ code, severity, span: { start: span.start, end: span.end }, message });
}

/** Runs one step, such as a line, after whose failure reading can go on. Returns whether it succeeded. */
export function attempt(report: Report, step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === 'limit' || error.code === 'unsupported') throw error;
    if (report.counts.error === LIMITS.errors - 1) {
      refuse(error.span, `Reading stops here, after ${LIMITS.errors} errors.`, 'limit');
    }
    note(report, 'error', error.code, error.span, error.message);
    return false;
  }
}

export function newReport(): Report {
  return { problems: [], counts: { error: 0, warning: 0, information: 0, hint: 0 } };
}

/** Runs a reader. A reading with errors has no model, and only its errors. */
export function readingOf(read: (report: Report) => Omit<Reading, 'problems'>): Reading {
  const report = newReport();
  let result = {};
  try {
    result = read(report);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    note(report, 'error', error.code, error.span, error.message);
  }
  const problems = report.problems.sort((a, b) => a.span.start - b.span.start);
  if (report.counts.error === 0) return { ...result, problems };
  return { problems: problems.filter(({ severity }) => severity === 'error') };
}

/** The notice for an objective in a format whose objectives are not carried along. */
export function noteSetAside(report: Report, objective: Span | undefined): void {
  if (!objective) return;
  note(
    report,
    'information',
    'set-aside',
    objective,
    'The objective is set aside: only the constraints are analysed.',
  );
}

export function noteMisspeltMark(report: Report, mark: Span): void {
  const message = "This looks like a misspelt mark, and counts as one. Write 'polymin: keep'.";
  note(report, 'warning', 'unused-keep', mark, message);
}

export function checkCount(count: number, kind: 'constraints' | 'variables', span: Span): void {
  if (count > LIMITS[kind]) refuse(span, `A file may have at most ${counted(LIMITS[kind], kind)}.`, 'limit');
}

/** The user's text as a message shows it. */
export function quoted(text: string): string {
  return `'${shortened(text).replace(/\p{Cc}/gu, ' ')}'`;
}

/** `1 row`, `2,000 rows`. */
export function counted(count: number, plural: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${count === 1 ? plural.slice(0, -1) : plural}`;
}
