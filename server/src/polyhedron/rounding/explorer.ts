// LPs for sensitivity analysis: the greatest slack of a facet, and its greatest violation once it is removed.
import { checkDeadline } from '../../base/budget';
import { negatedRow } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import { denseRow } from '../../lp/float-rows';
import type { Proposer } from '../../lp/proposer';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import { CentredLp, sparseModelOf } from '../optimum/centred-lp';
import { PointCheck } from '../optimum/basic-solution';
import { maximiserOver } from '../optimum/maximise';
import { reachOf, refinedOptimum } from '../optimum/sparse-refinement';
import { VertexWalk } from '../optimum/vertex-walk';

/** Finds how far the set goes from a facet, with sign −1, or would go past it without it, with sign 1. */
export interface Explorer {
  /** A guess, as an offset from the inner point in the interior's scale. It may stop short of the extreme. */
  guess(row: number, sign: 1 | -1): ArrayLike<number> | undefined;
  /** Undefined if there is no end. */
  extreme(row: number, sign: 1 | -1): Vector | undefined;
  dispose(): void;
}

function proposerExplorer(interior: RelativeInterior, facets: readonly number[]): Explorer {
  const { system, matrix } = interior;
  const overAll = maximiserOver(interior, facets);
  let proposer: Proposer | undefined;
  return {
    guess(row, sign) {
      if (!proposer) (proposer = interior.createProposer())?.include(facets);
      if (sign > 0) proposer?.exclude(row);
      const proposal = proposer?.maximise(denseRow(matrix, row).map((value) => sign * value));
      if (sign > 0) proposer?.include([row]);
      return proposal?.point;
    },
    extreme(row, sign) {
      const others = () => facets.filter((other) => other !== row);
      const found =
        sign > 0
          ? maximiserOver(interior, others())(system.rows[row])
          : overAll(negatedRow(system.rows[row]));
      return found.kind === 'optimal' ? found.point : undefined;
    },
    dispose: () => proposer?.dispose(),
  };
}

function sparseExplorer(interior: RelativeInterior, facets: readonly number[], fallback: Explorer): Explorer {
  const tick = () => checkDeadline(interior.effort.deadline);
  const lp = new CentredLp(sparseModelOf(interior, tick), tick);
  const [walk, points] = [new VertexWalk(lp), new PointCheck(lp)];
  lp.holdOnly(facets);
  const without = <Result>(row: number, sign: number, find: () => Result) => {
    if (sign > 0) lp.leaveOut(row);
    const result = find();
    lp.putBack(row);
    return result;
  };
  return {
    guess: (row, sign) =>
      without(row, sign, () =>
        walk.moveTowards(row, sign * reachOf(lp, row), false)
          ? lp.model.toInteriorScale.map((unit, column) => unit * lp.simplex.values[column])
          : undefined,
      ),
    extreme: (row, sign) =>
      without(row, sign, () => {
        const refined = refinedOptimum(walk, row, sign);
        return refined?.isOptimal && points.holdsAt(refined.point) ? refined.point : undefined;
      }) ?? fallback.extreme(row, sign),
    dispose: () => fallback.dispose(),
  };
}

export function explorerFor(interior: RelativeInterior, facets: readonly number[]): Explorer {
  const explorer = proposerExplorer(interior, facets);
  return interior.sparse ? sparseExplorer(interior, facets, explorer) : explorer;
}
