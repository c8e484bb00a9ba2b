// The redundancy test by one LP for each row, with ray shooting to find facets (Clarkson's algorithm).
import { seededRandom } from '../../../base/random';
import { denseRow, largestSize, product } from '../../../lp/float-rows';
import { checkProposal, settleExactly } from '../../redundancy/certificate';
import type { Hit, Rays } from '../ray-shooting';
import { exclude, include, type RowTester } from './row-tester';

/** A proposed optimum this close to the bound, as a share of the slack, may still be a proof of redundancy. */
const NEARLY_TIGHT = 1e-7;

/** Shoots along each row's normal for as long as that pays: a hit needs no LP. */
export function shootAlongNormals(
  { interior, proved, rays }: RowTester,
  rows: readonly number[],
  patience: number,
): void {
  let credit = patience;
  for (const row of rows) {
    if (!proved.isOpen(row)) continue;
    credit += proved.addHit(rays.shoot(denseRow(interior.matrix, row))) ? 3 : -1;
    proved.tick();
    if (credit <= 0) return;
  }
}

/** A ray through a ridge proves nothing, so it is nudged. */
function shootAround(rays: Rays, point: Float64Array, random: () => number): Hit | undefined {
  const straight = rays.shoot(point);
  if (!straight || straight.witness) return straight;
  const nudge = 1e-4 * largestSize(point);
  const nudged = rays.shoot(point.map((value) => value + nudge * (random() - 0.5)));
  return nudged?.witness ? nudged : straight;
}

/** Tries to decide a row with doubles and cheap checks. Returns where exact pivots should start if it cannot. */
function propose(tester: RowTester, row: number, complete: boolean, random: () => number): readonly number[] {
  const { interior, proved, rays, proposer, included } = tester;
  for (let refreshed = false; ;) {
    const proposal = proposer?.probe(row);
    if (!proposal) return [];
    const value = product(interior.matrix, row, proposal.point);
    if (proposal.optimal && value < interior.slacks[row] * (1 + NEARLY_TIGHT)) {
      const implied = checkProposal(tester, row, proposal, complete ? Infinity : proved.facets.length);
      if (implied) {
        proved.implied.set(row, implied);
        rays.drop(row);
        return [];
      }
    }
    const hit = shootAround(rays, proposal.point, random);
    proved.addHit(hit);
    if (!proved.isOpen(row)) return [];
    if (hit && hit.row !== row && !included.has(hit.row)) include(tester, [hit.row]);
    else if (refreshed || Math.abs(value / interior.slacks[row] - 1) < NEARLY_TIGHT) return proposal.basis;
    else {
      proposer?.refresh();
      refreshed = true;
    }
    proved.tick();
  }
}

/**
 * Proves each of the rows a facet or implied by others. LPs hold all representatives if `complete`, and otherwise only the
 * facets found so far (Clarkson's method).
 */
export function decideRows(tester: RowTester, rows: readonly number[], complete: boolean): void {
  const { interior, proved, rays } = tester;
  const { representatives } = interior;
  if (rows.length === 0) return;
  include(tester, complete ? representatives.filter((row) => !proved.implied.has(row)) : proved.facets);

  const random = seededRandom(2);
  const starts = new Map<number, readonly number[]>();
  for (const row of rows) {
    if (!proved.isOpen(row)) continue;
    exclude(tester, row);
    const start = propose(tester, row, complete, random);
    if (!proved.implied.has(row)) include(tester, [row]);
    if (proved.isOpen(row)) starts.set(row, start);
    proved.tick();
  }

  const standing = new Set(starts.size > 0 ? representatives.filter((row) => !proved.implied.has(row)) : []);
  let lastBasis: readonly number[] = [];
  for (const [row, start] of starts) {
    if (!proved.isOpen(row)) continue;
    standing.delete(row);
    const settled = settleExactly(interior, row, standing, start.length > 0 ? start : lastBasis);
    lastBasis = settled.basis;
    if (settled.witness) {
      proved.addFacet(row, settled.witness);
      standing.add(row);
    } else {
      proved.implied.set(row, settled.implied);
      rays.drop(row);
    }
    proved.tick();
  }
}
