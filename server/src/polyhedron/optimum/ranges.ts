// The least and greatest value of every variable (flux variability analysis). An end takes an LP only if neither the
// affine hull, nor a coupled variable, nor an earlier point or ray gives it.
import { inTime, ticker, type Budget } from '../../base/budget';
import { integerRow, scaledSlack, unitForm, type Row, type System } from '../../exact/row';
import { entryOf, type Vector } from '../../exact/vector';
import type { ProposerKind } from '../../lp/proposer';
import { fingerprintsFor } from '../affine-hull/fingerprints';
import { fixedColumns } from '../affine-hull/fixed-columns';
import { findRelativeInterior, type RelativeInterior } from '../affine-hull/relative-interior';
import { spanOf } from '../affine-hull/span';
import { PointCheck } from './basic-solution';
import { DIRECTIONS, type Direction, type Limit } from './basis-ranging';
import { CentredLp, sparseModelOf } from './centred-lp';
import { maximiserOver, withMaximiser, type Maximise } from './maximise';
import type { BothWays } from './sensitivity';
import { refinedEnd } from './sparse-refinement';
import { VertexWalk } from './vertex-walk';

/** The greatest value under 1, and the least under −1. */
export type Ends = BothWays<Limit>;

/** A variable that rises with the first of its group, or with `sign` −1 falls. */
interface Coupled {
  readonly column: number;
  readonly sign: number;
}

/** For each of these variables, none of them fixed, those that are affine functions of it on the whole set. */
function couplings({ system, hull, effort }: RelativeInterior, columns: readonly number[], tick: () => void) {
  const { numerators, denominator } = hull.innerPoint;
  // Coupled variables give the same plane through the inner point.
  const planes = numerators.map((value, column) => integerRow(unitForm(column, denominator), value));
  const fingerprints = fingerprintsFor(system, hull.basis, 0, effort.deadline);
  const span = spanOf({ ...system, rows: [...system.rows, ...planes] }, hull.basis, effort.deadline);
  const byKey = new Map<number | undefined, Coupled[]>();
  const groups = new Map<number, Coupled[]>();
  for (const column of columns) {
    tick();
    const key = fingerprints.keyOf(planes[column]);
    const suspected = byKey.get(key);
    const weights = suspected && span.weightsWith(system.rows.length + suspected[0].column, planes[column]);
    const group = weights ? suspected : [];
    group.push({ column, sign: weights && weights.numerators[0] < 0n ? -1 : 1 });
    byKey.set(key, group);
    groups.set(column, group);
  }
  return groups;
}

class EndFinder {
  private readonly groups: ReadonlyMap<number, readonly Coupled[]>;
  private readonly bounds: readonly Row[];

  constructor(
    private readonly interior: RelativeInterior,
    private readonly ends: readonly Ends[],
    private readonly tick: () => void,
  ) {
    const { system, hull } = interior;
    for (const column of fixedColumns(system, hull))
      for (const direction of DIRECTIONS) ends[column][direction] = entryOf(hull.innerPoint, column);
    const free = [...ends.keys()].filter((column) => ends[column][1] === undefined);
    this.groups = couplings(interior, free, tick);
    this.bounds = system.rows.filter(({ columns }) => columns.length === 1);
  }

  *open(): Generator<[number, Direction]> {
    for (const direction of DIRECTIONS) {
      for (const [column, own] of this.ends.entries()) {
        if (own[direction] !== undefined) continue;
        this.tick();
        yield [column, direction];
      }
    }
  }

  /** By the sparse simplex method, each LP from where the last one ended. It leaves open what it cannot prove. */
  walk(): void {
    const lp = new CentredLp(sparseModelOf(this.interior, this.tick), this.tick);
    const [walk, check] = [new VertexWalk(lp), new PointCheck(lp)];
    for (const [column, direction] of this.open()) {
      const refined = refinedEnd(walk, column, direction);
      if (refined?.isOptimal && check.holdsAt(refined.point))
        this.takeOptimum(column, direction, refined.point);
      else walk.abandon();
    }
  }

  finishWith(maximise: Maximise): void {
    for (const [column, direction] of this.open()) {
      const optimum = maximise(unitForm(column, BigInt(direction)));
      if (optimum.kind === 'empty') throw new Error('A set with an inner point is not empty');
      if (optimum.kind === 'optimal') this.takeOptimum(column, direction, optimum.point);
      else
        for (const [k, rate] of optimum.ray.numerators.entries())
          if (rate !== 0n) this.ends[k][rate > 0n ? 1 : -1] = null;
    }
  }

  /** The point also gives the end of each variable that stands at one of its own bounds. */
  private takeOptimum(column: number, direction: Direction, point: Vector): void {
    this.takeEnd(column, direction, point);
    for (const row of this.bounds) {
      const [own, side] = [row.columns[0], row.coefficients[0] > 0n ? 1 : -1] as const;
      if (this.ends[own][side] === undefined && scaledSlack(row, point) === 0n)
        this.takeEnd(own, side, point);
    }
  }

  private takeEnd(column: number, direction: Direction, point: Vector): void {
    const group = this.groups.get(column) ?? [];
    const own = group.find((member) => member.column === column);
    for (const { column: other, sign } of group)
      this.ends[other][sign === own?.sign ? direction : direction > 0 ? -1 : 1] = entryOf(point, other);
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
    const finder = new EndFinder(interior, ends, tick);
    if (!interior.sparse) finder.finishWith(maximiserOver(interior, interior.representatives));
    else {
      finder.walk();
      if (!finder.open().next().done)
        await withMaximiser(system, deadline, (maximise) => finder.finishWith(maximise), { proposer });
    }
    return false;
  });
  return isEmpty ? undefined : ends;
}
