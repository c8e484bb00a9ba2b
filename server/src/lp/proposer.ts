// The interface of a warm-started floating-point LP solver, whose bases are proposals for exact checks.
import type { Deadline } from '../base/budget';
import type { FloatMatrix } from './float-rows';

/** `row · u ≤ slack` for the rows that are included, and `row · u = 0` for the equalities. The origin is inside. */
export interface FloatProblem {
  readonly matrix: FloatMatrix;
  readonly slacks: Float64Array;
  readonly equalities: readonly number[];
  /** The inequalities that may be included. */
  readonly inequalities: readonly number[];
  /** A basis of the directions that keep the equalities. */
  freeDirections(): Float64Array[];
}

/** A guess, never to be trusted unchecked. */
export interface Proposal {
  /** False when the solver stopped at a point that was good enough, or the LP seems unbounded. */
  readonly optimal: boolean;
  readonly point: Float64Array;
  /** The inequalities that define the point, and as `~column` the variables that were left at the origin. */
  readonly basis: readonly number[];
  /** The inequalities with a positive multiplier. */
  readonly support: readonly number[];
  /** Those multipliers, if the solver has them at hand. */
  readonly multipliers?: readonly number[];
}

/** A floating-point LP solver that keeps its model and basis from call to call. It starts with no inequality. */
export interface Proposer {
  include(rows: readonly number[]): void;
  exclude(row: number): void;
  maximise(objective: Float64Array): Proposal | undefined;
  /** Maximises the left side of a row that is not included. It may stop once the row is clearly broken. */
  probe(row: number): Proposal | undefined;
  /** Sheds the rounding errors that have built up, after a proposal has failed its check. */
  refresh(): void;
  dispose(): void;
}

/** `auto` chooses by size; with `none` exact pivoting does all the work. The verdicts are the same. */
export type ProposerKind = 'auto' | 'dense' | 'sparse' | 'highs' | 'none';

export interface Effort {
  readonly deadline: Deadline;
  readonly proposer: ProposerKind;
}
