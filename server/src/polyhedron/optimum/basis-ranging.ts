// Ranging on one optimal basis: the primal and dual ratio tests over its exact tableau. They give only the limits that
// they can prove to be the true ones, which at a degenerate optimum are not all.
import { absolute, bitSize } from '../../exact/integer';
import { rational, type Rational } from '../../exact/rational';
import { scaledSlack, unitForm, type System } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import { isNonbasicFree, type ExactBasis } from '../../lp/exact-basis';

export type Direction = 1 | -1;
export const DIRECTIONS: readonly Direction[] = [1, -1];

/** How far a number may move. Null stands for no limit. */
export type Limit = Rational | null;

/** A number that is not negative, with its leading bits: `head ≤ exact / 2^shift < head + 1`. */
interface Long {
  readonly exact: bigint;
  readonly head: bigint;
}

const HEAD_BITS = 96;

/** Cuts the same number of bits off each numerator of the vector, and off its denominator. */
function headsOf({ denominator }: Vector): (value: bigint) => Long {
  const shift = BigInt(Math.max(0, bitSize(denominator) - HEAD_BITS));
  return (value) => ({ exact: absolute(value), head: absolute(value) >> shift });
}

/** The least of some ratios `value × scale / rate`, with all that attain it. */
class LeastRatio<By> {
  private num = 0n;
  private den = 0n;
  /** An upper bound on it from the heads, which spares most ratios their long products. */
  private roughNum = 1n;
  private roughDen = 0n;
  attainedBy: By[] = [];

  /** All values are cut alike, and so are each `scale` and its `rate`. */
  offer(value: Long, scale: Long, rate: Long, by: By): void {
    if (value.head * scale.head * this.roughDen > this.roughNum * (rate.head + 1n)) return;
    const num = value.exact * scale.exact;
    const difference = this.den === 0n ? -1n : num * this.den - this.num * rate.exact;
    if (difference === 0n) this.attainedBy.push(by);
    if (difference >= 0n) return;
    [this.num, this.den, this.attainedBy] = [num, rate.exact, [by]];
    [this.roughNum, this.roughDen] = [(value.head + 1n) * (scale.head + 1n), rate.head];
  }

  get isZero(): boolean {
    return this.den !== 0n && this.num === 0n;
  }

  /** Undefined unless there is no ratio, or one of the least is known to be final. */
  limit(divisor: bigint, isFinal: (by: By) => boolean): Limit | undefined {
    if (this.den === 0n) return null;
    return this.attainedBy.some(isFinal) ? rational(this.num, this.den * divisor) : undefined;
  }
}

function eachDirection<By>(): Record<Direction, LeastRatio<By>> {
  return { 1: new LeastRatio<By>(), [-1]: new LeastRatio<By>() };
}

export class BasisRanging {
  /** For each entry of the basis, the rows that its edge meets first. */
  private readonly steps;
  /** For each column, the entries whose multipliers reach zero first, each as the edge that it then opens. */
  private readonly costSteps: Record<Direction, LeastRatio<LeastRatio<number>>>[] = [];
  /** The rows outside the basis whose slack no move along the optimal face can widen. */
  private readonly firmRows = new Set<number>();
  /** The size of each entry's multiplier. */
  private readonly sizes: readonly Long[];
  private readonly positions: ReadonlyMap<number, number>;

  /** `duals` are the multipliers of the basis for the objective. `tick` is called often, and may throw. */
  constructor(
    private readonly system: System,
    private readonly basis: ExactBasis,
    private readonly point: Vector,
    private readonly duals: Vector,
    tick: () => void,
  ) {
    this.positions = new Map(basis.entries.map((entry, k) => [entry, k]));
    this.sizes = duals.numerators.map(headsOf(duals));
    this.steps = basis.entries.map(() => eachDirection<number>());
    const boundsOn = Array.from({ length: system.variableCount }, (): number[] => []);
    system.rows.forEach((row, index) => {
      if (this.positions.has(index)) return;
      tick();
      if (row.columns.length === 1) boundsOn[row.columns[0]].push(index);
      else this.testRow(index, basis.multipliersOf(row), 1n);
    });
    boundsOn.forEach((bounds, column) => {
      tick();
      const rates = basis.multipliersOf(unitForm(column));
      for (const row of bounds) this.testRow(row, rates, system.rows[row].coefficients[0]);
      this.testColumn(rates);
    });
  }

  /** Whether the basis stays optimal for a small move of the row's bound, so that its multiplier is the true rate. */
  keepsBasis(row: number, direction: Direction): boolean {
    const position = this.positions.get(row);
    if (position !== undefined) return !this.steps[position][direction].isZero;
    return scaledSlack(this.system.rows[row], this.point) > 0n;
  }

  /** For a move that keeps the basis, and does not loosen a row whose multiplier is zero. */
  limitOfBound(row: number, direction: Direction): Limit | undefined {
    const { system, point, firmRows } = this;
    const position = this.positions.get(row);
    if (position !== undefined)
      return this.steps[position][direction].limit(point.denominator, (met) => firmRows.has(met));
    return firmRows.has(row) ? rational(scaledSlack(system.rows[row], point), point.denominator) : undefined;
  }

  /** The limit is final if the edge that opens there has some length, as that edge then leads to a better point. */
  limitOfCost(column: number, direction: Direction): Limit | undefined {
    return this.costSteps[column][direction].limit(this.duals.denominator, (edge) => !edge.isZero);
  }

  /** The primal ratio test. The row is the sum of the basis with `rates` times `factor`. */
  private testRow(index: number, rates: Vector, factor: bigint): void {
    const { rows } = this.system;
    const slack = headsOf(this.point)(scaledSlack(rows[index], this.point));
    const cut = headsOf(rates);
    const scale = cut(rates.denominator);
    let isFirm = true;
    this.basis.entries.forEach((entry, k) => {
      if (rates.numerators[k] === 0n) return;
      const rate = rates.numerators[k] * factor;
      for (const direction of DIRECTIONS) {
        if (rows[index].equality || rate > 0n === direction > 0)
          this.steps[k][direction].offer(slack, scale, cut(rate), index);
      }
      if (this.duals.numerators[k] !== 0n) return;
      if (isNonbasicFree(entry) || (!rows[entry].equality && (rate > 0n || rows[index].equality)))
        isFirm = false;
    });
    if (isFirm) this.firmRows.add(index);
  }

  /** The dual ratio test. The multiplier of a free column must stay zero, and that of an equality may be anything. */
  private testColumn(rates: Vector): void {
    const least = eachDirection<LeastRatio<number>>();
    const cut = headsOf(rates);
    const scale = cut(rates.denominator);
    this.basis.entries.forEach((entry, k) => {
      const rate = rates.numerators[k];
      if (rate === 0n) return;
      const falling: Direction = rate > 0n ? -1 : 1;
      const rising = -falling as Direction;
      if (isNonbasicFree(entry)) least[rising].offer(this.sizes[k], scale, cut(rate), this.steps[k][1]);
      else if (this.system.rows[entry].equality) return;
      least[falling].offer(this.sizes[k], scale, cut(rate), this.steps[k][-1]);
    });
    this.costSteps.push(least);
  }
}
