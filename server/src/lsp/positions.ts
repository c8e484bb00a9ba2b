import type { Range, TextEdit as ProtocolEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Model } from '../model/model';
import type { Span, TextEdit } from '../base/text';

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function spanOf(document: TextDocument, { start, end }: Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function protocolEdits(document: TextDocument, edits: readonly TextEdit[]): ProtocolEdit[] {
  return edits.map(({ span, text }) => ({ range: rangeOf(document, span), newText: text }));
}

/** Spans that only touch count, since a cursor at the end of a word is on it. */
export function meet(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

export function rowsMeeting({ constraints }: Model, span: Span): number[] {
  const rows: number[] = [];
  constraints.forEach((constraint, row) => {
    if (meet(constraint.span, span)) rows.push(row);
  });
  return rows;
}

/** The rows at a range or, where it is on a label or in the indentation, those that follow on its line. */
export function rowsAt(document: TextDocument, model: Model, range: Range): number[] {
  const span = spanOf(document, range);
  const rows = rowsMeeting(model, span);
  if (rows.length > 0) return rows;
  const nextLine = document.offsetAt({ line: range.end.line + 1, character: 0 });
  const [statementRest] = document
    .getText()
    .slice(span.end, nextLine)
    .split(/[;\r\n]/, 1);
  return rowsMeeting(model, { start: span.start, end: span.end + statementRest.length });
}
