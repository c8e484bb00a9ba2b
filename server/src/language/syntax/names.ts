import type { StatementSpan } from './classify';
import { tokenize } from './lexer';
import { occurrencesIn } from './occurrences';
import { hasTooManyTokens } from './parse';
import type { Occurrence } from './tree';

/** The names in one statement, at their places in the file. It need not parse. */
export function occurrencesInStatement(text: string, { start, end, keyword }: StatementSpan): Occurrence[] {
  const source = text.slice(start, end);
  if (hasTooManyTokens(source)) return [];
  return occurrencesIn(tokenize(source), keyword).map((own) => ({
    name: own.name,
    role: own.role,
    start: own.start + start,
    end: own.end + start,
  }));
}
