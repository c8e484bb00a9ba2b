import { shortened, type Span } from '../base/text';
import type { Code } from '../model/codes';
import { LIMITS } from '../model/limits';
import type { Fix, Problem } from '../model/model';

export function error(code: Code, { start, end }: Span, message: string, fix?: Fix): Problem {
  return { code, severity: 'error', span: { start, end }, message, ...(fix && { fix }) };
}

export function notice(code: Code, span: Span, message: string, fix?: Fix): Problem {
  return { ...error(code, span, message, fix), severity: 'information' };
}

export function replacement(title: string, { start, end }: Span, text: string): Fix {
  return { title, edits: [{ span: { start, end }, text }] };
}

/** The user's text, short and on one line, for a message. */
export function quoted(text: string): string {
  return `'${shortened(text).replace(/\s+/g, ' ')}'`;
}

export function overLimit(span: Span, limit: 'constraints' | 'variables' | 'nesting' | 'digits'): Problem {
  const most = String(LIMITS[limit]).replace(/\B(?=(\d{3})+$)/g, ',');
  const messages = {
    constraints: `The file has more than ${most} constraints, which is the limit.`,
    variables: `The file has more than ${most} variables, which is the limit.`,
    nesting: `Brackets are nested more than ${most} deep, which is the limit.`,
    digits: `This needs a number of more than ${most} digits, which is the limit.`,
  };
  return error('limit', span, messages[limit]);
}

export function shiftedSpan({ start, end }: Span, offset: number): Span {
  return { start: start + offset, end: end + offset };
}

/** A statement's problem at its place in the file. */
export function shifted(problem: Problem, offset: number): Problem {
  const moved = { ...problem, span: shiftedSpan(problem.span, offset) };
  if (!problem.fix) return moved;
  const edits = problem.fix.edits.map(({ span, text }) => ({ span: shiftedSpan(span, offset), text }));
  return { ...moved, fix: { title: problem.fix.title, edits } };
}

/** Ends the work on one statement. It has no problem when the cause is reported elsewhere. */
export class Mistake extends Error {
  constructor(readonly problem?: Problem) {
    super(problem?.message);
  }
}
