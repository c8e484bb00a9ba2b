import type { Report } from '../../model/report';
import type { Span } from '../../base/text';
import { quoted } from '../shared/report';

// cddlib knows no comments before `begin`. For lrs only a word that starts with `*` begins one.

const EQUALITIES = /\s((?:linearity|equality|partial_enum)\S{0,20})\s+\d+\s+\d/;
const POINTS = /\s(V-representation)/;
const FOR_LRS = {
  before: /\s(nonnegative|hull)(?!\S)/,
  after: /\s(hull|truncate|(?:project|eliminate|extract)(?=\s+\d))(?!\S)/,
};

/** Notes each comment, before `begin` or after `end`, in which lrs or cddlib finds an option that changes the set. */
export function noteCommentedOptions(
  text: string,
  comments: readonly Span[],
  begin: Span,
  report: Report,
): void {
  const lastStatedKind = text.lastIndexOf('H-representation', begin.start);
  for (const span of comments) {
    const comment = text.slice(span.start, span.end);
    const seenByLrs = comment.split(/(?<!\S)\*/, 1)[0];
    const isBefore = span.start < begin.start;
    const option =
      EQUALITIES.exec(comment) ??
      (isBefore && lastStatedKind < span.start ? POINTS.exec(comment) : null) ??
      FOR_LRS[isBefore ? 'before' : 'after'].exec(seenByLrs);
    if (!option) continue;
    const message = `This is a comment here, but lrs or cddlib may obey the ${quoted(option[1])} in it. Delete the word, or make it an option.`;
    report.inform(span, message);
  }
}
