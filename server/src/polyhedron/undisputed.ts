// The relaxation of a system without its disputed constraints, which a solver may ignore or read differently. A
// clean-up may use only redundancy certificates that hold in that relaxation.
import type { Row, System } from '../exact/row';
import { isBoundedSafely, type NonEmptyAnalysis } from './results';

const ALWAYS_TRUE: Row = { columns: [], coefficients: [], bound: 1n, denominator: 1n, equality: false };

/** The relaxation without the disputed rows. Each becomes `0 ≤ 1`, so the others keep their numbers. */
export function withoutRows(system: System, disputed: ReadonlySet<number>): System {
  return { ...system, rows: system.rows.map((row, index) => (disputed.has(index) ? ALWAYS_TRUE : row)) };
}

/** The rows that the proof of a verdict names. It may also use any row of I_max. */
export function rowsInProof({ verdicts, hull }: NonEmptyAnalysis, row: number): readonly number[] {
  const verdict = verdicts[row];
  if ('support' in verdict) return verdict.support;
  if (verdict.status === 'facet') return [verdict.twins[0]];
  if (verdict.status === 'implicit-equality') return verdict.forcedBy.rows;
  return hull.dependencies.get(row)?.rows ?? [];
}

/** Whether the verdicts on the undisputed rows hold for the relaxation too, by the proofs that they have. */
export function avoidsRows(analysis: NonEmptyAnalysis, disputed: ReadonlySet<number>): boolean {
  const isDisputed = (row: number) => disputed.has(row);
  return (
    !analysis.verdicts.some(isBoundedSafely) &&
    !analysis.hull.tightRows.some(isDisputed) &&
    analysis.kept.every(
      (isKept, row) => isKept || isDisputed(row) || !rowsInProof(analysis, row).some(isDisputed),
    )
  );
}
