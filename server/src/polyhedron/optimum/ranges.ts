// The least and greatest value of every variable (flux variability analysis). An end takes an LP only if the affine
// hull does not give it, and no earlier point or ray shows it.
import { inTime, ticker, type Budget } from '../../base/budget';
import { scaledSlack, unitForm, type System } from '../../exact/row';
import { entryOf, type Vector } from '../../exact/vector';
import type { ProposerKind } from '../../lp/proposer';
import { fixedColumns } from '../affine-hull/fixed-columns';
import { findRelativeInterior, type RelativeInterior } from '../affine-hull/relative-interior';
import { PointCheck } from './basic-solution';
import { DIRECTIONS, type Direction, type Limit } from './basis-ranging';
import { CentredLp, sparseModelOf } from './centred-lp';
import { maximiserOver, withMaximiser, type Maximise } from './maximise';
import type { BothWays } from './sensitivity';
import { refinedEnd } from './sparse-refinement';
import { VertexWalk } from './vertex-walk';

/** The greatest value under 1, and the least under −1. */
export type Ends = BothWays<Limit>;

/** Gives a proved optimal point where the sparse simplex method finds one. Each LP starts where the last one ended. */
function walkerOver(interior: RelativeInterior, tick: () => void) {
  const lp = new CentredLp(sparseModelOf(interior, tick), tick);
  const [walk, check] = [new VertexWalk(lp), new PointCheck(lp)];
  return (column: number, direction: Direction): Vector | undefined => {
    const refined = refinedEnd(walk, column, direction);
    if (refined?.isOptimal && check.holdsAt(refined.point)) return refined.point;
    walk.abandon();
    return undefined;
  };
}

function findEnds(interior: RelativeInterior, maximise: Maximise, ends: readonly Ends[], tick: () => void) {
  const { system, hull } = interior;
  for (const column of fixedColumns(system, hull))
    for (const direction of DIRECTIONS) ends[column][direction] = entryOf(hull.innerPoint, column);

  const bounds = system.rows.filter(({ columns }) => columns.length === 1);
  function takeBoundsMetAt(point: Vector): void {
    for (const row of bounds) {
      const [own, direction] = [ends[row.columns[0]], row.coefficients[0] > 0n ? 1 : -1] as const;
      if (own[direction] === undefined && scaledSlack(row, point) === 0n)
        own[direction] = entryOf(point, row.columns[0]);
    }
  }

  const walkTo = interior.sparse ? walkerOver(interior, tick) : () => undefined;
  for (const direction of DIRECTIONS) {
    ends.forEach((own, column) => {
      if (own[direction] !== undefined) return;
      tick();
      let point = walkTo(column, direction);
      if (!point) {
        const optimum = maximise(unitForm(column, BigInt(direction)));
        if (optimum.kind === 'empty') throw new Error('A set with an inner point is not empty');
        if (optimum.kind === 'unbounded')
          return optimum.ray.numerators.forEach(
            (rate, k) => rate !== 0n && (ends[k][rate > 0n ? 1 : -1] = null),
          );
        point = optimum.point;
      }
      own[direction] = entryOf(point, column);
      takeBoundsMetAt(point);
    });
  }
}

/** Undefined if the set is empty. The ends that time did not suffice for are left open. */
export async function variableRanges(
  system: System,
  budget: Budget,
  proposer: ProposerKind = 'auto',
): Promise<readonly Ends[] | undefined> {
  const { deadline } = budget;
  const ends = Array.from({ length: system.variableCount }, (): Ends => ({}));
  const tick = ticker(budget, () => ({
    activity: `${ends.reduce((count, own) => count + Object.keys(own).length, 0)} of ${2 * ends.length} bounds`,
  }));
  const isEmpty = await inTime(async () => {
    const interior = await findRelativeInterior(
      system,
      new Set(),
      { deadline, proposer },
      undefined,
      tick,
      true,
    );
    if (interior.kind === 'empty') return true;
    if (!interior.sparse) findEnds(interior, maximiserOver(interior, interior.representatives), ends, tick);
    else
      await withMaximiser(system, deadline, (maximise) => findEnds(interior, maximise, ends, tick), {
        proposer,
      });
    return false;
  });
  return isEmpty ? undefined : ends;
}
