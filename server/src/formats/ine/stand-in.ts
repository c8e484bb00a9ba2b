// lrs refuses a file without rows, so the whole space is written as 1 ≥ 0, under a comment that says it is no constraint.

export const NO_ROWS_MARK = '* polymin: no constraints';

export function standInRow(variableCount: number): string {
  return `1${' 0'.repeat(variableCount)}`;
}
