import { addTo } from '../../base/lists';
import type { Span } from '../../base/text';
import { afterMisspeltMark } from '../../model/keep';
import { endOfLine, lineStartBefore } from '../../model/lines';
import type { Word } from '../shared/scanning';
import { isCommentOrBlank } from './fields';

export interface Remark extends Word {
  /** Set on a `keep` mark that is misspelt, or that stands above a heading. It counts all the same. */
  readonly isMisspelt?: boolean;
  readonly isStray?: boolean;
}

/** What the comments that start with `polymin:` say, by the start of the line that they are about. */
export interface Remarks {
  readonly text: string;
  readonly byLine: ReadonlyMap<number, readonly Remark[]>;
}

/** About a row of type N that is there only because the format needs one. */
export const NO_OBJECTIVE = 'no objective';
/** About a row that says what BOUNDS cannot, and is numbered in the place of that bound of its variable. */
export const STAND_INS = ['lower bound', 'upper bound'] as const;

/** The comment that says this about the line below it. */
export function remarkLine(remark: string): string {
  return `* polymin: ${remark}`;
}

function nextDataLine(text: string, offset: number): number {
  let start = offset;
  for (let end; start < text.length; start = end + 1) {
    end = endOfLine(text, start);
    if (!isCommentOrBlank(text.slice(start, end))) break;
  }
  return start;
}

function lastDataLine(text: string, offset: number): number | undefined {
  for (let end = offset - 1; end > 0;) {
    const start = lineStartBefore(text, end);
    if (!isCommentOrBlank(text.slice(start, end))) return start;
    end = start - 1;
  }
  return undefined;
}

function isHeading(text: string, line: number): boolean {
  return /^([A-Z]+\s*|NAME\s.*)$/i.test(text.slice(line, endOfLine(text, line)));
}

/** A mark above a heading was probably meant for the line before it, or where there is none for the line after. */
function lineMeant(text: string, mark: number, heading: number): number {
  const above = lastDataLine(text, mark);
  return above !== undefined && !isHeading(text, above)
    ? above
    : nextDataLine(text, endOfLine(text, heading));
}

/** What a comment says to Polymin. Its offsets are within the comment. */
function remarkIn(comment: string): Remark | undefined {
  const end = comment.trimEnd().length;
  const rest = afterMisspeltMark(comment);
  if (rest !== undefined) return { start: 0, end, text: `keep${rest}`.trim(), isMisspelt: true };
  const match = /\bpolymin[ \t]*:(.*)/is.exec(comment);
  return match ? { start: match.index, end, text: match[1].trim() } : undefined;
}

/** A comment after `$` is about its own line, and one that fills a line is about the next line of data. */
export function remarksIn(text: string): Remarks {
  const byLine = new Map<number, Remark[]>();
  let below = 0;
  for (const { 0: comment, index } of text.matchAll(/[*$](?<=(?:^|\s).)[^\r\n]*/g)) {
    const remark = remarkIn(comment);
    if (!remark) continue;
    const start = lineStartBefore(text, index);
    const fillsLine = isCommentOrBlank(text.slice(start, index) + comment);
    if (!fillsLine && !/\s\$/.test(text.slice(start, index + remark.start + 1))) continue;
    if (fillsLine && below <= start) below = nextDataLine(text, start);
    const isStray = fillsLine && /^keep/i.test(remark.text) && isHeading(text, below);
    const line = isStray ? lineMeant(text, start, below) : fillsLine ? below : start;
    addTo(byLine, line, { ...remark, start: index + remark.start, end: index + remark.end, isStray });
  }
  return { text, byLine };
}

export function remarksAt({ text, byLine }: Remarks, { start }: Span): readonly Remark[] {
  return (byLine.size > 0 && byLine.get(lineStartBefore(text, start))) || [];
}

/** The first of the choices that a comment says about the line of the span. */
export function choiceAt<Choice extends string>(
  remarks: Remarks,
  span: Span,
  choices: readonly Choice[],
): Choice | undefined {
  const said = remarksAt(remarks, span);
  return choices.find((choice) => said.some(({ text }) => text.toLowerCase() === choice));
}
