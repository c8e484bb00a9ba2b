// The comment `polymin: keep` and its near misses, in any format, and the statements that each is about.
import { distance } from 'fastest-levenshtein';
import type { Span } from '../base/text';
import { endOfLine, lineStartBefore, nextLineStart, trimmedEnd } from './lines';
import type { Fix, Problem } from './model';
import { replacement, warning } from './report';

export const KEEP_MARK = '# polymin: keep';

export interface KeepMark {
  readonly line: Span;
  readonly comment: Span;
  /** Whether the comment says nothing else. */
  readonly bare: boolean;
  /** What it should read, if it is misspelt. */
  readonly mended?: string;
  /** Whether it stands for a statement nearby when its line has none. */
  readonly reachesNext?: boolean;
}

export const MARK = /\bpolymin[ \t\u00a0]*:[ \t\u00a0]*keep(?![\w-])/i;

const FIRST_WORDS =
  /#\s*@?(p[a-z]{2,4}[ -]?m[a-z]{1,3}?|[a-z]{5,9}?)([\s:;=,._：-]{0,6})(k[a-z]{1,4}|[a-z]eep)(?![a-z])/gi;
const KEEP_ALONE = /^#\s*keep(\W+polymin)?[\s.!]*(\*\/)?$/i;

/** The comment with a near miss, such as `# polymin keep`, `# ploymin: kep` or `# keep`, put right. */
function mendedMark(comment: string): string | undefined {
  if (KEEP_ALONE.test(comment)) return KEEP_MARK;
  for (const { 0: written, 1: name, 2: between, 3: verb, index } of comment.matchAll(FIRST_WORDS)) {
    if (distance(name.toLowerCase(), 'polymin') > 2 || distance(verb.toLowerCase(), 'keep') > 2) continue;
    const rest = comment.slice(index + written.length);
    // "Polymin keeps the first twin" is a sentence.
    const isSentence =
      /^\s+\p{L}/u.test(rest) &&
      (/^ke(eps|pt)$/i.test(verb) || (!between.includes(':') && !/^keep$/i.test(verb)));
    if (!isSentence) return comment.slice(0, index) + KEEP_MARK + rest.replace(/^[-_\d]/, ' $&');
  }
  return undefined;
}

const OPENER = /^(?:\/\/|\/\*|.)[*#%]*/;

/** What follows the mark in a comment of any format, if the mark is misspelt. */
export function afterMisspeltMark(comment: string): string | undefined {
  if (MARK.test(comment)) return undefined;
  const mended = mendedMark(comment.replace(OPENER, '#'));
  return mended?.slice(mended.indexOf(KEEP_MARK) + KEEP_MARK.length);
}

/** The comments, of any format, that hold the mark or a near miss. */
export function keepMarksAmong(text: string, comments: Iterable<Span>): KeepMark[] {
  const marks: KeepMark[] = [];
  for (const { start, end } of comments) {
    const comment = text.slice(start, end);
    const exact = MARK.exec(comment);
    if (!exact && afterMisspeltMark(comment) === undefined) continue;
    const opener = OPENER.exec(comment)?.[0] ?? '';
    marks.push({
      line: { start: lineStartBefore(text, start), end: endOfLine(text, end) },
      comment: { start, end },
      bare: !exact || comment.slice(opener.length).trim() === exact[0],
      mended: exact ? undefined : mendedMark(comment.replace(OPENER, '#'))?.replace('#', opener),
      reachesNext: !exact || /^[#\s]*$/.test(comment.slice(opener.length, exact.index)),
    });
  }
  return marks;
}

/** The lines whose comment holds the mark or a near miss, in order. */
export function keepMarksIn(text: string): KeepMark[] {
  const comments = Array.from(text.matchAll(/#[^\r\n]*/g), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  }));
  return keepMarksAmong(text, comments);
}

/** Which statements are kept, and which marks touch none of them. Both lists are in file order. */
export function matchKeepMarks(statements: readonly Span[], marks: readonly KeepMark[]) {
  const unused = new Set(marks);
  let first = 0;
  const kept = statements.map(({ start, end }) => {
    while (first < marks.length && marks[first].line.end < start) first++;
    let next = first;
    while (next < marks.length && marks[next].line.start < end) unused.delete(marks[next++]);
    return next > first;
  });
  return { kept, unused };
}

function moveTo(text: string, { line, comment, mended }: KeepMark, target: Span): Fix {
  const start = trimmedEnd(text, line.start, comment.start);
  const end = start === line.start ? nextLineStart(text, line.end) : line.end;
  const moved = ` ${mended ?? text.slice(comment.start, comment.end)}`;
  const edits = [
    { span: { start, end }, text: '' },
    { span: { start: target.end, end: target.end }, text: moved },
  ];
  return { title: "Move the mark to the constraint's line", edits };
}

/**
 * Which statements are kept, with a warning for each mark that is misspelt or has no statement on its line.
 * The latter was probably meant for the next line of statements, or else the last, and protects that.
 */
export function readKeepMarks(text: string, statements: readonly Span[], marks = keepMarksIn(text)) {
  const { unused } = matchKeepMarks(statements, marks);
  const problems: Problem[] = [];
  const warn = ({ comment }: KeepMark, message: string, fix?: Fix) =>
    problems.push(warning('unused-keep', comment, message, fix));
  let next = 0;
  const placed = marks.map((mark) => {
    if (mark.reachesNext && unused.has(mark)) {
      while (next < statements.length - 1 && statements[next].start < mark.line.end) next++;
      const meant = statements.at(next);
      const line = meant && { start: lineStartBefore(text, meant.end), end: endOfLine(text, meant.end) };
      const message = 'This mark has no constraint on its line. Put it on the same line as the constraint.';
      warn(mark, message, line && moveTo(text, mark, line));
      return { ...mark, line: line ?? mark.line };
    }
    if (mark.mended !== undefined) {
      const spelling = mark.mended.startsWith('#') ? KEEP_MARK : 'polymin: keep';
      const message = `This looks like a misspelt mark. Write '${spelling}' on the same line as the constraint.`;
      warn(mark, message, replacement(`Write '${spelling}'`, mark.comment, mark.mended));
    }
    return mark;
  });
  placed.sort((a, b) => a.line.start - b.line.start);
  return { kept: matchKeepMarks(statements, placed).kept, problems };
}
