// Options that Polymin does not obey but lrs or cddlib does: those inside comments, and those whose results depend on
// redundant rows.
import type { Span } from '../../base/text';
import type { OtherPart } from '../../model/model';
import type { Report } from '../../model/report';
import { OTHER_PARTS } from '../shared/other-parts';
import { quoted } from '../shared/report';
import type { Word } from '../shared/scanning';
import type { Options } from './options';

/** What an option does, if a rewrite could change its result. */
function effectOf(name: string, { points, words }: Options): string | undefined {
  if (name === 'voronoi') return 'takes every point as a site, also an inner one';
  if (name === 'tope_listing') return 'takes every row as a hyperplane, also a redundant one';
  if (points) {
    const isVerbose = name === 'volume' && words.some(({ text }) => text === 'verbose');
    return isVerbose ? "with 'verbose' lists a triangulation, which may use inner points" : undefined;
  }
  if (name === 'strict_inequality') return 'can rule out points by a redundant row';
  return name === 'extract' ? 'chooses its variables by the rows that are written as equalities' : undefined;
}

/** For lrs only a word that starts with `*` begins a comment, and cddlib knows none before `begin`. */
function seenByLrs(comment: string): string {
  return comment.split(/(?<!\S)\*/, 1)[0];
}

function voronoiIn(text: string, { start, end }: Span): Word[] {
  const match = /(?<!\S)voronoi(?!\S)/.exec(seenByLrs(text.slice(start, end)));
  return match
    ? [{ start: start + match.index, end: start + match.index + match[0].length, text: match[0] }]
    : [];
}

/** The first option for which every row must stay as it is. */
export function rowOptionOf(
  text: string,
  options: Options,
  begin: Span,
  report: Report,
): OtherPart | undefined {
  const commented = options.comments.flatMap((span) =>
    span.start > begin.start ? voronoiIn(text, span) : [],
  );
  for (const word of [...options.words, ...commented]) {
    const effect = effectOf(word.text.toLowerCase(), options);
    if (!effect) continue;
    const message = `The option ${quoted(word.text)} ${effect}. So every row is kept, and the file is not rewritten.`;
    report.inform(word, message, 'set-aside');
    return { ...OTHER_PARTS.rowOptions, span: { start: word.start, end: word.end } };
  }
  return undefined;
}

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
    const isBefore = span.start < begin.start;
    const option =
      EQUALITIES.exec(comment) ??
      (isBefore && lastStatedKind < span.start ? POINTS.exec(comment) : null) ??
      FOR_LRS[isBefore ? 'before' : 'after'].exec(seenByLrs(comment));
    if (!option) continue;
    const message = `This is a comment here, but lrs or cddlib may obey the ${quoted(option[1])} in it. Delete the word, or make it an option.`;
    report.inform(span, message);
  }
}
