// The results of a redundancy analysis and their certificates, as plain data that can cross to and from a worker.
import type { Rational } from '../exact/rational';
import type { SparseVector, Vector } from '../exact/vector';

/** Σ multiplier × row, over the rows in `≤` form and in the numbers as written. No multiplier is zero. */
export interface FarkasCertificate {
  readonly rows: readonly number[];
  readonly multipliers: Vector;
}

/** A ray from the inner point that meets one facet before any other row; `witnessPoint` gives a point on it. */
export type Witness =
  /** With `deepestAgainst`, those rows let the set go no further past the facet than the direction's end. */
  | { readonly kind: 'exact'; readonly direction: Vector; readonly deepestAgainst?: readonly number[] }
  /**
   * The direction in the frame's free columns, proved by a rigorous error bound. The next row is further along
   * by about `margin` times the way to the facet, or more. With `columns`, the direction has only their entries.
   */
  | {
      readonly kind: 'float';
      readonly columns?: Int32Array;
      readonly direction: Float64Array;
      readonly margin: number;
    };

export interface FacetVerdict {
  readonly status: 'facet';
  /** All rows that give this facet, this one included. The first is the kept one. */
  readonly twins: readonly number[];
  readonly witness: Witness;
}

/** `support` holds independent kept rows that imply the row; `implication` gives their multipliers. */
export type RedundantVerdict =
  /** `nearest` is about where the set comes closest, from the inner point in the frame. It proves nothing. */
  | {
      readonly status: 'strongly-redundant';
      readonly support: readonly number[];
      readonly nearest?: readonly number[];
      /**
       * Set where a safe bound in doubles is the proof: the row's slack is everywhere positive, and at least this share of its slack at
       * the inner point. `support` is then empty, and `implication` takes an LP.
       */
      readonly slackShare?: number;
    }
  /** Whether it touches the set is not known, as that was not asked or is still being worked out. */
  | { readonly status: 'redundant'; readonly support: readonly number[] }
  | {
      readonly status: 'weakly-redundant';
      readonly support: readonly number[];
      readonly touchingPoint: SparseVector;
    };

export type Verdict =
  | FacetVerdict
  | RedundantVerdict
  | { readonly status: 'equality' }
  /** `forcedBy` includes this row, is positive on every inequality in it, and sums to `0 ≤ 0`. */
  | { readonly status: 'implicit-equality'; readonly forcedBy: FarkasCertificate }
  | { readonly status: 'undecided' };

export type Status = Verdict['status'];

/** The equalities of the set. */
export interface AffineHull {
  /** I_max, ascending. */
  readonly tightRows: readonly number[];
  /** The kept basis of I_max, ascending. */
  readonly basis: readonly number[];
  /** Each other row of I_max as a combination of the basis. */
  readonly dependencies: ReadonlyMap<number, FarkasCertificate>;
  /** A point of the set at which every row outside I_max is strict. */
  readonly innerPoint: Vector;
}

/** How directions in doubles are read. */
export interface ColumnScaling {
  /** Column j counts units of 2^columnExponents[j]. */
  readonly columnExponents: Int32Array;
  /** The columns that the equalities determine from the others. */
  readonly dependentColumns: readonly number[];
}

export interface Count {
  readonly value: bigint;
  /** False when counting gave up, and `value` is a lower bound. */
  readonly exact: boolean;
}

/** A verdict that hangs on a quantity small enough to be rounding. */
export interface RoundingHint {
  /** `barely-cuts`: a facet. `thin`: an inequality that is nearly an equality. `barely-empty`: the conflict. `near-copy`: a facet that is nearly the same as the facet `copyOf`, and is not measured. */
  readonly kind: 'barely-cuts' | 'thin' | 'barely-empty' | 'near-copy';
  readonly copyOf?: number;
  readonly row: number;
  /** How far the row cuts, its greatest slack, or how far it must give way; in the numbers as written. */
  readonly size: Rational;
  /** `size` over the size of the row's terms where that happens. */
  readonly relativeSize: number;
  /** Set for a thin wedge, whose slack grows without end: `size` holds while no coordinate is larger than this. */
  readonly within?: Rational;
}

/** What the paper's search did. */
export interface SearchRecord {
  readonly lpCount: number;
  /** Whether its budget or the time ran out. */
  readonly exhausted: boolean;
  /** T4: the maximal sets of inequalities that can be deleted together. */
  readonly deletableSets: readonly (readonly number[])[];
}

interface AnalysisBase {
  readonly roundingHints: readonly RoundingHint[];
  /** Present when the method was `search`. */
  readonly search?: SearchRecord;
}

export interface EmptyAnalysis extends AnalysisBase {
  readonly kind: 'empty';
  /** Irreducible, with ascending rows; sums to `0 ≤ −1`. */
  readonly conflict: FarkasCertificate;
}

/** Time ran out before emptiness and I_max were settled. */
export interface UndecidedAnalysis extends AnalysisBase {
  readonly kind: 'undecided';
}

/** The figures that need every row decided. */
export interface Summary {
  readonly minimalSize: number;
  readonly minimal: boolean;
  readonly prime: boolean;
  readonly representations: Count;
}

export interface NonEmptyAnalysis extends AnalysisBase {
  readonly kind: 'non-empty';
  readonly hull: AffineHull;
  readonly frame: ColumnScaling;
  readonly dimension: number;
  readonly degeneracy: number;
  readonly verdicts: readonly Verdict[];
  /** Whether each row is in the default minimal representation. True for undecided rows. */
  readonly kept: readonly boolean[];
  /** Absent until every row is known to be needed or not. */
  readonly summary?: Summary;
  /** The analysis of the relaxation without the disputed rows. Present where the proofs above need one of them. */
  readonly undisputed?: NonEmptyAnalysis;
}

export type Analysis = EmptyAnalysis | UndecidedAnalysis | NonEmptyAnalysis;

/** Rows, ascending, that stay as equalities and as inequalities. */
export interface Representation {
  readonly equalities: readonly number[];
  readonly inequalities: readonly number[];
}

/** Whether nothing is left to find out. */
export function isComplete(analysis: Analysis): boolean {
  if (analysis.kind !== 'non-empty') return analysis.kind === 'empty';
  return analysis.summary !== undefined && analysis.verdicts.every(({ status }) => status !== 'redundant');
}

/** Whether the verdict rests on a safe bound, and so names no rows. */
export function isBoundedSafely(verdict: Verdict): boolean {
  return verdict.status === 'strongly-redundant' && verdict.slackShare !== undefined;
}
