// The certificate of one row: Farkas multipliers if it is redundant, or a point that violates only it if it is a facet.
import { rational, type Rational } from '../../exact/rational';
import type { System } from '../../exact/row';
import { independentCombiner, scaledGapOf } from '../../exact/row-multipliers';
import type { Vector } from '../../exact/vector';
import { combinationOfWeights } from '../combinations';
import type { FarkasCertificate, NonEmptyAnalysis } from '../results';
import { exactSupport } from './deferred-support';
import { witnessFinder } from './witnesses';

/** Kept rows whose left sides sum to a row's, with a bound that is smaller by `slack`. */
export interface Implication {
  /** Negative only on rows of I_max. */
  readonly combination: FarkasCertificate;
  readonly slack: Rational;
}

/** Why a row that is not kept can go. `known` is its `exactSupport`, if the caller has that. */
export function implication(
  system: System,
  analysis: NonEmptyAnalysis,
  row: number,
  known?: readonly number[],
): Implication {
  const dependency = analysis.hull.dependencies.get(row);
  if (dependency) return { combination: dependency, slack: rational(0n) };
  const verdict = analysis.verdicts[row];
  const target = system.rows[row];
  const support =
    verdict.status === 'facet'
      ? [verdict.twins[0], ...analysis.hull.basis]
      : (known ?? exactSupport(system, analysis, row));
  const weights = support && independentCombiner(system.rows, support, Infinity)(target);
  if (!weights) throw new Error(`Row ${row + 1} is not known to follow from the kept rows`);
  return {
    combination: combinationOfWeights(system, weights, target.denominator),
    slack: rational(scaledGapOf(system.rows, weights, target), weights.denominator * target.denominator),
  };
}

/** A point, with short coordinates if it can, that breaks a facet and its twins and no other row. */
export function witnessPoint(system: System, analysis: NonEmptyAnalysis, row: number): Vector {
  return witnessFinder(system, analysis).simplest(row);
}
