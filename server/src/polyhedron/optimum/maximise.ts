// The entry to exact linear programming: optimum, primal point and dual multipliers, or an unbounded ray. Call
// `withMaximiser` for a system, and `maximiserOver` where its relative interior is already known.
import type { Deadline } from '../../base/budget';
import { negate, rational, type Rational } from '../../exact/rational';
import { dot, type LinearForm, type System } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import { usesSparseSimplex } from '../../lp/choose-proposer';
import { maximiseExactly, type Infeasible, type OptimalBasis, type Unbounded } from '../../lp/exact-simplex';
import type { Proposer, ProposerKind } from '../../lp/proposer';
import type { FarkasCertificate } from '../results';
import { combinationOfWeights } from '../combinations';
import { findRelativeInterior, type RelativeInterior } from '../affine-hull/relative-interior';
import { HighsRefinementLp, NO_OBJECTIVE, scaledCosts } from './highs-refinement';
import { maximiseBySifting } from './row-generation';

export interface Maximum {
  readonly kind: 'optimal';
  readonly value: Rational;
  readonly point: Vector;
  /** Sums to the objective, with `value` as its bound. */
  readonly combination: FarkasCertificate;
  /** As many independent rows and free columns as there are variables, which hold the point and the combination's rows. */
  readonly basis: readonly number[];
}

export type Optimum = Maximum | Unbounded | { readonly kind: 'empty' };

/** Solves an exact LP over one system. Throws `OutOfTime`. */
export type Maximise = (objective: LinearForm) => Optimum;

function optimumFrom(
  system: System,
  objective: LinearForm,
  result: OptimalBasis | Unbounded | Infeasible,
): Optimum {
  if (result.kind !== 'optimal') return result.kind === 'unbounded' ? result : { kind: 'empty' };
  const { point, weights, basis } = result;
  const value = rational(dot(objective, point.numerators), point.denominator);
  return { kind: 'optimal', value, point, combination: combinationOfWeights(system, weights, 1n), basis };
}

/** Exact maxima over the equalities and the given representatives. */
export function maximiserOver(interior: RelativeInterior, representatives: readonly number[]): Maximise {
  const rows = new Set(representatives);
  let proposer: Proposer | undefined;
  const proposedBasis = (objective: LinearForm) => {
    if (!proposer) (proposer = interior.createProposer())?.include(representatives);
    try {
      return proposer?.maximise(scaledCosts(interior.matrix, objective))?.basis ?? [];
    } finally {
      // A HiGHS model must be disposed of, and nothing says which call is the last. The dense one stays warm.
      if (interior.usesHighs) {
        proposer?.dispose();
        proposer = undefined;
      }
    }
  };
  return (objective) => {
    const result = maximiseBySifting(interior, objective, rows, proposedBasis(objective));
    const whole =
      result.kind === 'optimal' ? { ...result, basis: [...interior.hull.basis, ...result.basis] } : result;
    return optimumFrom(interior.system, objective, whole);
  };
}

/** The interior takes implicit equalities in either direction. A few pivots find a sum that does not. */
function withValidSigns(interior: RelativeInterior, objective: LinearForm, optimum: Optimum): Optimum {
  const { system, effort } = interior;
  if (optimum.kind !== 'optimal') return optimum;
  const { rows, multipliers } = optimum.combination;
  if (rows.every((row, k) => system.rows[row].equality || multipliers.numerators[k] > 0n)) return optimum;
  return optimumFrom(
    system,
    objective,
    maximiseExactly(system, objective, optimum.basis, effort.deadline, optimum.point),
  );
}

export interface MaximiserOptions {
  /** The objective that will come first, if it is known. */
  readonly first?: LinearForm;
  /** Overrides the choice of floating-point solver, for tests. */
  readonly proposer?: ProposerKind;
}

/**
 * Lends `work` a solver of LPs over the system, whose combinations are negative on equalities only. For a large sparse
 * system `work` also gets the floating-point side of it.
 */
export async function withMaximiser<Result>(
  system: System,
  deadline: Deadline,
  work: (maximise: Maximise, highsLp?: HighsRefinementLp) => Result | Promise<Result>,
  { first = NO_OBJECTIVE, proposer = 'auto' }: MaximiserOptions = {},
): Promise<Result> {
  const effort = { deadline, proposer };
  const highsLp =
    usesSparseSimplex(system, effort) && (await HighsRefinementLp.start(system, first, deadline));
  if (highsLp) {
    try {
      return await work((objective) => optimumFrom(system, objective, highsLp.maximise(objective)), highsLp);
    } finally {
      highsLp.dispose();
    }
  }
  const interior = await findRelativeInterior(system, new Set(), effort);
  if (interior.kind === 'empty') return work(() => ({ kind: 'empty' }));
  const maximise = maximiserOver(interior, interior.representatives);
  return work((objective) => withValidSigns(interior, objective, maximise(objective)));
}

export interface End {
  readonly value: Rational;
  /** The rows that together set it. */
  readonly rows: readonly number[];
}

/** A missing end is infinite. */
export interface Range {
  readonly lower?: End;
  readonly upper?: End;
}

/** Undefined when the set is empty. */
export async function variableRange(
  system: System,
  column: number,
  deadline: Deadline = Infinity,
): Promise<Range | undefined> {
  const [least, most] = await withMaximiser(system, deadline, (maximise) =>
    [-1n, 1n].map((sign) => maximise({ columns: [column], coefficients: [sign] })),
  );
  if (least.kind === 'empty') return undefined;
  return {
    lower:
      least.kind === 'optimal' ? { value: negate(least.value), rows: least.combination.rows } : undefined,
    upper: most.kind === 'optimal' ? { value: most.value, rows: most.combination.rows } : undefined,
  };
}
