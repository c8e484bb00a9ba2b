import type { Span } from '../base/text';
import type { Code } from './codes';
import type { Fix, Problem } from './model';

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
