// The working set of constraints in the redundancy LPs of a dense system, with its solver and ray shooter.
import type { Proposer } from '../../../lp/proposer';
import type { RelativeInterior } from '../../affine-hull/relative-interior';
import type { ProvedRows } from '../proved-rows';
import { Rays } from '../ray-shooting';

/** The tools for deciding rows, and the record of what they have proved. */
export interface RowTester {
  readonly interior: RelativeInterior;
  readonly proved: ProvedRows;
  readonly rays: Rays;
  /** Whoever creates the tester disposes of it. */
  readonly proposer: Proposer | undefined;
  /** The rows that LPs hold. */
  readonly included: Set<number>;
}

export function createRowTester(interior: RelativeInterior, proved: ProvedRows): RowTester {
  const rays = new Rays(interior);
  return { interior, proved, rays, proposer: interior.createProposer(), included: new Set() };
}

export function include({ proposer, included }: RowTester, rows: readonly number[]): void {
  const missing = rows.filter((row) => !included.has(row));
  for (const row of missing) included.add(row);
  proposer?.include(missing);
}

export function exclude({ proposer, included }: RowTester, row: number): void {
  if (included.delete(row)) proposer?.exclude(row);
}
