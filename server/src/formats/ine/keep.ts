// The marks other than a well-written `* polymin: keep 1 4`, which is an option.
import type { Report } from '../../model/report';
import { keepMarksAmong, matchKeepMarks, readKeepMarks, type KeepMark } from '../../model/keep';
import type { Matrix } from './matrix';
import type { Option, Options } from './options';

const ADVICE = "Write '* polymin: keep' and the numbers of the rows, before 'begin'.";

/** The row numbers that end a mark, as an option that a rewrite renumbers. */
function listIn(text: string, { comment }: KeepMark): Option | undefined {
  const head = /^\D*(?=\d[\d\s,]*$)/.exec(text.slice(comment.start, comment.end))?.[0];
  if (head === undefined) return undefined;
  const keyword = { start: comment.start, end: comment.start + head.length, text: head };
  const numbers = Array.from(text.slice(keyword.end, comment.end).matchAll(/\d+/g), (match) => {
    const start = keyword.end + match.index;
    return { start, end: start + match[0].length, text: match[0] };
  });
  return { keyword, numbers, start: comment.start, end: numbers[numbers.length - 1].end };
}

/** The rows that marks among them are about, and the lists that are misspelt or stand among the rows. */
export function readMarks(text: string, options: Options, matrix: Matrix, report: Report) {
  const among = keepMarksAmong(text, matrix.comments);
  const outside = keepMarksAmong(text, options.comments).filter(({ reachesNext }) => reachesNext);
  const spans = among.length > 0 ? matrix.constraints.map(({ span }) => span) : [];
  const { unused } = matchKeepMarks(spans, among);
  const lists: Option[] = [];
  const inPlace = new Set(among);
  for (const mark of [...outside, ...unused]) {
    const list = mark.reachesNext && listIn(text, mark);
    if (list) {
      lists.push(list);
      inPlace.delete(mark);
    }
    const doubt = list ? 'This list is misspelt or misplaced, but counts.' : 'This mark names no rows.';
    if (!inPlace.has(mark)) report.warn(mark.comment, `${doubt} ${ADVICE}`, 'unused-keep');
  }
  const { kept, problems } = readKeepMarks(text, spans, [...inPlace]);
  for (const problem of problems) report.add(problem);
  return { rows: kept.flatMap((isKept, row) => (isKept ? [row] : [])), lists };
}
