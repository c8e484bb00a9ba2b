import { distance } from 'fastest-levenshtein';
import { shortened, type Span } from '../base/text';
import { LIMITS } from '../model/limits';
import type { Problem } from '../model/model';
import { grouped } from '../model/numbers';
import { error, replacement } from '../model/report';

/** The user's text, short and on one line, for a message. */
export function quoted(text: string): string {
  return `'${shortened(text).replace(/\s+/g, ' ')}'`;
}

export function overLimit(span: Span, limit: 'constraints' | 'variables' | 'nesting' | 'digits'): Problem {
  const most = grouped(LIMITS[limit]);
  const messages = {
    constraints: `The file has more than ${most} constraints, which is the limit.`,
    variables: `The file has more than ${most} variables, which is the limit.`,
    nesting: `Brackets are nested more than ${most} deep, which is the limit.`,
    digits: `This needs a number of more than ${most} digits, which is the limit.`,
  };
  return error('limit', span, messages[limit]);
}

const LONGEST_COMPARED = 64;

/** The first of the known names that is fewest edits away; a change of case counts for less than one. */
function nearestName(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.slice(0, LONGEST_COMPARED);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const compared = candidate.slice(0, LONGEST_COMPARED);
    const edits = compared.toLowerCase() === wanted.toLowerCase() ? 0.5 : distance(wanted, compared);
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** `complaint` is a sentence, to which the nearest known name is added with a fix. */
export function unknownName(
  use: Span & { name: string },
  known: Iterable<string>,
  complaint: string,
): Problem {
  const nearest = nearestName(use.name, known);
  if (nearest === undefined) return error('unknown-name', use, complaint);
  const fix = replacement(`Change to ${quoted(nearest)}`, use, nearest);
  return error('unknown-name', use, `${complaint} Did you mean ${quoted(nearest)}?`, fix);
}
