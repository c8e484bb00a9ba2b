import type { Span } from '../../base/text';
import { keepMarksAmong, readKeepMarks } from '../../model/keep';
import { note } from '../shared/report';
import type { LpSolve } from './file';
import { tokensOf } from './tokens';

function* commentsIn(text: string): Generator<Span> {
  if (!/\/[/*]/.test(text)) return;
  for (const token of tokensOf(text)) if (token.kind === 'comment') yield token;
}

/** Tells whether a mark `polymin: keep` is about the place of a row or a written bound. */
export function keepTestFor({ places, report }: LpSolve, text: string): (span: Span) => boolean {
  const { kept, problems } = readKeepMarks(text, places, keepMarksAmong(text, commentsIn(text)));
  for (const { span, message } of problems) note(report, 'warning', 'unused-keep', span, message);
  const ends = new Map(places.filter((_, k) => kept[k]).map(({ start, end }) => [start, end]));
  return ({ start, end }) => ends.get(start) === end;
}
