// Options of lrs and cdd whose results depend on rows that the polyhedron does not need.
import type { Report } from '../../model/report';
import type { Span } from '../../base/text';
import type { OtherPart } from '../../model/model';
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

/** For lrs only a word that starts with `*` begins a comment. */
function voronoiIn(text: string, { start, end }: Span): Word[] {
  const match = /(?<!\S)voronoi(?!\S)/.exec(text.slice(start, end).split(/(?<!\S)\*/, 1)[0]);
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
