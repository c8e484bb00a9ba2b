import { SymbolKind } from 'vscode-languageserver';
import { shortened, type Span } from '../../base/text';
import { wordAt } from '../../language/syntax/characters';
import { occurrencesInStatement, statementSpans, type StatementSpan } from '../../language/syntax/classify';
import type { Role } from '../../language/syntax/tree';

export interface OutlineEntry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail?: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children?: readonly OutlineEntry[];
}

/** Editors stop showing an outline at about this size. */
export const MOST_ENTRIES = 5000;
const DETAIL_LENGTH = 60;
const KINDS: Partial<Record<Role, SymbolKind>> = {
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  label: SymbolKind.Property,
  objective: SymbolKind.Function,
  face: SymbolKind.Interface,
};

/** The code between the offsets, on one short line and without what `dropped` matches: by default the comments. */
export function excerpt(text: string, start: number, end: number, dropped = /#[^\r\n]*/g): string {
  const code = text.slice(start, Math.min(end, start + 10 * DETAIL_LENGTH)).replace(dropped, '');
  return shortened(code.replace(/\s+/g, ' ').trim(), DETAIL_LENGTH);
}

/** What a constant, a label or a face stands for: the rest of its statement. */
export function detailAfter(text: string, name: Span, statement: Span): string {
  return excerpt(text, name.end, statement.end).replace(/^[:=] ?/, '');
}

/** The part of a statement that can declare a name. The outline is made anew after every edit. */
function declaringPart(text: string, { start, end, keyword }: StatementSpan): StatementSpan {
  const source = text.slice(start, end);
  if (keyword) return { start, end: start + source.search(/[:=][^:=]*$/) + 1, keyword };
  return { start, end: /^(?:var|let|face)/.test(source) ? end : start + source.lastIndexOf(':') + 1 };
}

function entriesOf(text: string, statement: StatementSpan): OutlineEntry[] {
  if (statement.keyword === 'heading') return [];
  const entries = occurrencesInStatement(text, declaringPart(text, statement)).flatMap(
    (occurrence): OutlineEntry[] => {
      const { name, role } = occurrence;
      const kind = KINDS[role];
      if (kind === undefined) return [];
      if (role === 'variable') return [{ name, kind, span: occurrence, nameSpan: occurrence }];
      const detail = detailAfter(text, occurrence, statement);
      return [
        {
          name,
          kind,
          detail: role === 'objective' ? `${wordAt(text, statement.start) ?? ''} ${detail}` : detail,
          span: statement,
          nameSpan: occurrence,
        },
      ];
    },
  );
  if (entries.length > 0) return entries;
  const name = excerpt(text, statement.start, statement.end) || '…';
  const kind = statement.keyword === 'objective' ? SymbolKind.Function : SymbolKind.Property;
  return [{ name, kind, span: statement, nameSpan: statement }];
}

/** Declared variables, constants and the other statements in file order. One without a label shows its text. */
export function outlineOf(text: string): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  for (const statement of statementSpans(text)) {
    for (const entry of entriesOf(text, statement)) {
      if (entries.push(entry) === MOST_ENTRIES) return entries;
    }
  }
  return entries;
}
