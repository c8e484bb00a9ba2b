import { shortened, type Span } from '../../base/text';
import { LIMITS } from '../../model/limits';
import type { Objective, Reading } from '../../model/model';
import { grouped } from '../../model/numbers';
import { Refusal, refuse, Report } from '../../model/report';

/** Runs one step, such as a line, and returns whether it succeeded. Ends the reading once the report is full. */
export function attempt(report: Report, step: () => void): boolean {
  const succeeded = report.attempt(0, () => {
    step();
    return true;
  });
  if (report.isFull) throw new Refusal();
  return succeeded ?? false;
}

/** Runs a reader. A reading with errors has no model, and only its errors. */
export function readingOf(read: (report: Report) => Omit<Reading, 'problems'>): Reading {
  const report = new Report();
  const result = report.attempt(0, () => read(report));
  return { ...(report.hasErrors ? {} : result), problems: report.problems() };
}

/** An objective that cannot be read is no error, as the constraints do not need it. `onFault` gets its place. */
export function objectiveIfReadable(
  report: Report,
  read: () => Objective,
  onFault: (span: Span) => void,
): Objective[] {
  const faults = new Report();
  const objective = faults.attempt(0, read);
  if (objective) return [objective];
  const [fault] = faults.problems();
  if (faults.isFull) throw new Refusal(fault);
  report.inform(fault.span, `This objective is set aside. ${fault.message}`, 'set-aside');
  onFault(fault.span);
  return [];
}

/** Ends a notice on the first of `count` places, since a program that writes one so writes thousands. */
export function andOthers(count: number, plural: string): string {
  return count > 1 ? ` The same goes for ${counted(count - 1, `more ${plural}`)}.` : '';
}

export function noteMisspeltMark(report: Report, mark: Span): void {
  const message = "This looks like a misspelt mark, and counts as one. Write 'polymin: keep'.";
  report.warn(mark, message, 'unused-keep');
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
  return `${grouped(count)} ${count === 1 ? plural.slice(0, -1) : plural}`;
}
