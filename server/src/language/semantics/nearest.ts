import { distance } from 'fastest-levenshtein';
import type { Problem } from '../../model/model';
import type { Span } from '../../base/text';
import { error, quoted, replacement } from '../problems';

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
