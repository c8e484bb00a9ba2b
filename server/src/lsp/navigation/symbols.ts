import { occurrencesInStatement, statementSpans, type StatementSpan } from '../../language/syntax/classify';
import type { Occurrence, Role } from '../../language/syntax/tree';

/** A variable, a label and a face may share a name and stay apart. No face lists an objective. */
export type Namespace = 'value' | 'label' | 'objective' | 'face';

const NAMESPACES: Record<Role, Namespace> = {
  variable: 'value',
  constant: 'value',
  value: 'value',
  label: 'label',
  row: 'label',
  objective: 'objective',
  face: 'face',
};

export function namespaceOf({ role }: Occurrence): Namespace {
  return NAMESPACES[role];
}

export function isDeclaration({ role }: Occurrence): boolean {
  return role !== 'value' && role !== 'row';
}

export function* allOccurrences(text: string): Generator<Occurrence> {
  for (const statement of statementSpans(text)) yield* occurrencesInStatement(text, statement);
}

/** A cursor at the end of a statement is in it. */
export function statementAt(text: string, offset: number): StatementSpan | undefined {
  for (const statement of statementSpans(text)) {
    if (statement.end >= offset) return statement.start <= offset ? statement : undefined;
  }
  return undefined;
}

export function occurrenceAt(text: string, offset: number): Occurrence | undefined {
  const statement = statementAt(text, offset);
  if (!statement) return undefined;
  return occurrencesInStatement(text, statement).findLast(
    ({ start, end }) => start <= offset && offset <= end,
  );
}

/** Every place that names the same thing, in file order. */
export function occurrencesOf(text: string, symbol: Occurrence): Occurrence[] {
  // An ASCII word is found as it is spelt, unless joiners or accents in the statement disguise it.
  const word = /^\w*/.exec(symbol.name)?.[0] ?? '';
  const found: Occurrence[] = [];
  for (const statement of statementSpans(text)) {
    const source = text.slice(statement.start, statement.end);
    if (!source.includes(word) && !/[\u0080-\uffff]/.test(source)) continue;
    for (const other of occurrencesInStatement(text, statement)) {
      if (other.name === symbol.name && namespaceOf(other) === namespaceOf(symbol)) found.push(other);
    }
  }
  return found;
}
