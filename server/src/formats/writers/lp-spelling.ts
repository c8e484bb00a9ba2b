import { isZero, type Rational } from '../../exact/rational';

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
