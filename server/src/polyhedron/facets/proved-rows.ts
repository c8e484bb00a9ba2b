// The record of certificates so far: a witness ray for each facet, and a dual support for each redundant row.
import type { SparseVector } from '../../exact/vector';
import type { RedundancyCertificate } from '../redundancy/certificate';
import type { RedundantVerdict, Witness } from '../results';
import type { Hit } from './ray-shooting';

/** What is proved so far about the representatives of the sets of twins. */
export class ProvedRows {
  readonly witnesses = new Map<number, Witness>();
  /** In order of proof. */
  readonly facets: number[] = [];
  readonly implied = new Map<number, RedundancyCertificate>();
  private readonly keepable: Uint8Array;

  /** `tick` is called after each step. It may throw to stop the work. */
  constructor(
    rowCount: number,
    basis: readonly number[],
    readonly tick: () => void,
  ) {
    this.keepable = new Uint8Array(rowCount);
    for (const row of basis) this.keepable[row] = 1;
  }

  /** Whether it is a facet or in the basis of I_max. */
  isKept(row: number): boolean {
    return this.keepable[row] === 1;
  }

  isOpen(row: number): boolean {
    return this.keepable[row] === 0 && !this.implied.has(row);
  }

  /** The record for one batch gets no witnesses for the facets that were known before. */
  addFacet(row: number, witness?: Witness): void {
    if (witness) this.witnesses.set(row, witness);
    this.facets.push(row);
    this.keepable[row] = 1;
  }

  /** Returns whether the ray proved a new facet. */
  addHit(hit: Hit | undefined): boolean {
    if (!hit?.witness || !this.isOpen(hit.row)) return false;
    this.addFacet(hit.row, hit.witness);
    return true;
  }

  /** For a point of the set at which an implied row is tight. */
  addTouchingPoint(row: number, touchingPoint: SparseVector): void {
    const implied = this.implied.get(row);
    if (implied && !implied.touchingPoint) this.implied.set(row, { ...implied, touchingPoint });
  }

  /** Forgets the order in which proofs arrived, except among the first `facetCount` facets. */
  sortAfter(facetCount: number): void {
    for (const row of this.facets.splice(facetCount).sort((a, b) => a - b)) this.facets.push(row);
    const entries = [...this.implied].sort(([a], [b]) => a - b);
    this.implied.clear();
    for (const [row, implied] of entries) this.implied.set(row, implied);
  }

  restsOnKeptRows(implied: RedundancyCertificate | undefined): boolean {
    return implied?.support.every((row) => this.keepable[row] === 1) ?? false;
  }

  /** Whether it is also known if the row touches the set. */
  isFinished(row: number): boolean {
    return (this.redundantVerdict(row)?.status ?? 'redundant') !== 'redundant';
  }

  /** Undefined until the proof rests on kept rows. */
  redundantVerdict(row: number): RedundantVerdict | undefined {
    const implied = this.implied.get(row);
    if (!implied || !this.restsOnKeptRows(implied)) return undefined;
    const { support, strict, touchingPoint, nearest, slackShare, verdict } = implied;
    if (verdict) return verdict;
    if (strict) return { status: 'strongly-redundant', support, nearest, slackShare };
    return touchingPoint
      ? { status: 'weakly-redundant', support, touchingPoint }
      : { status: 'redundant', support };
  }
}
