// A batch of redundancy LPs for the sparse simplex method, and its results, as plain data that can cross to a thread.
import type { SparseVector } from '../../../exact/vector';
import type { Vertex } from '../../optimum/vertex-walk';
import type { RedundancyCertificate } from '../../redundancy/certificate';
import type { Witness } from '../../results';

/** Work on some rows whose outcome depends on nothing else that is or was going on. Plain data. */
export interface Job {
  readonly kind: 'find-facets' | 'prove-redundant' | 'touch';
  /** The representatives that the LP holds at first. */
  readonly held: Int32Array;
  readonly rows: readonly number[];
  /** Rows that seemed to imply some of them. */
  readonly dualBounds?: ReadonlyMap<number, readonly number[]>;
  /** Where long LPs for some of them ended. */
  readonly vertices?: ReadonlyMap<number, Vertex>;
}

/** What a job has found out about a row. All but `dualBound` and `vertex` are proved. */
export interface RowResult {
  readonly row: number;
  readonly witness?: Witness;
  readonly implied?: RedundancyCertificate;
  readonly touchingPoint?: SparseVector;
  readonly dualBound?: readonly number[];
  readonly vertex?: Vertex;
}

export type Report = (result: RowResult) => void;
