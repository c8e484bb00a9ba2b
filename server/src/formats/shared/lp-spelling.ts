// What the writer and the rewriter of LP files spell alike.
import type { Span } from '../../base/text';
import { isZero, type Rational } from '../../exact/rational';
import type { BoundSide } from './variables';

export const KEEP_MARK = '\\ polymin: keep';

/** A number with the text to write for it. */
export interface WrittenNumber {
  readonly value: Rational;
  readonly text: string;
}

export function markedBound(line: string, keep: boolean): string {
  return keep ? `${line}  ${KEEP_MARK}` : line;
}

/** GLPK refuses a comment after a right side, so the mark of a row goes on the line above. */
export function markedRow(row: string, keep: boolean, indent: string): string {
  return keep ? `${indent}${KEEP_MARK}\n${indent}${row}` : indent + row;
}

/** GLPK refuses a file without rows. For Polymin this one is no constraint, as its right side is infinite. */
export function rowThatAlwaysHolds(label: string, variable: string): string {
  return `${label}: 0 ${variable} >= -1e30`;
}

/** One line for both bounds, of which an absent one is infinite. Empty where they are the default. */
export function boundsLine(
  name: string,
  lower: WrittenNumber | undefined,
  upper: WrittenNumber | undefined,
): string {
  if (upper)
    return lower === upper
      ? `${name} = ${upper.text}`
      : `${lower?.text ?? '-inf'} <= ${name} <= ${upper.text}`;
  if (!lower) return `${name} free`;
  return isZero(lower.value) ? '' : `${name} >= ${lower.text}`;
}

const STAND_IN = /([\r\n][ \t]*)(\\[ \t]*polymin:[ \t]*(lower|upper) bound[ \t]*)[\r\n]/;

/** The comment that makes the row below it a stand-in for a bound. */
export function standInRemark(side: BoundSide): string {
  return `\\ polymin: ${side} bound`;
}

/** Looks for that comment in the gap before a row. */
export function standInRemarkIn(text: string, gap: Span): { side: BoundSide; remark: Span } | undefined {
  const match = STAND_IN.exec(text.slice(gap.start, gap.end));
  if (!match) return undefined;
  const start = gap.start + match.index + match[1].length;
  return { side: match[3] as BoundSide, remark: { start, end: start + match[2].length } };
}

/**
 * An LP file orders its variables by first mention. Given the columns as a text mentions them, this is how many of
 * the first variables the objective has to list for all `count` of them to be there in their order.
 */
export function variablesToList(mentions: Iterable<number>, count: number): number {
  const places = new Array<number>(count).fill(-1);
  let place = 0;
  for (const column of mentions) if (places[column] === -1) places[column] = place++;
  let listed = count;
  for (let after = place; listed > 0 && places[listed - 1] >= 0 && places[listed - 1] < after;) {
    after = places[--listed];
  }
  return listed;
}
