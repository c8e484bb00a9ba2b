import type { Span } from '../../base/text';
import type { BoundSide } from './file';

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
