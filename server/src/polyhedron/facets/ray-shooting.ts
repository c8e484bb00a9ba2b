// Ray shooting from a relative interior point: a constraint that a ray meets strictly first is a facet. The ratio test
// runs in doubles, under rigorous error bounds.
import { largestSize, product, SAFETY, TINY, UNDERFLOW } from '../../lp/float-rows';
import { RowPack } from '../../lp/row-pack';
import { denseDirection } from '../affine-hull/exact-coordinates';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import type { Witness } from '../results';

/** A witness's direction in all columns. */
export function completedDirection(
  { equalities, matrix }: RelativeInterior,
  witness: Extract<Witness, { kind: 'float' }>,
): Float64Array {
  return witness.columns
    ? equalities.completeDirection(denseDirection(witness, matrix.columnCount))
    : witness.direction;
}

export interface Hit {
  /** The row that the ray seems to meet first. */
  readonly row: number;
  /** Present when that is proved, which makes the row a facet. */
  readonly witness?: Witness;
}

/** The cap on the `margin` of a witness. Only rounding hints read that, and no proof. */
export const LARGEST_MARGIN = 1e3;

/** What turns a representative's rate along a direction into its relative activity, and bounds the error. */
export interface ActivityScales {
  readonly inverseSlacks: Float64Array;
  /** The error of a relative activity for each unit of the direction's residual in the equalities. */
  readonly residualErrors: Float64Array;
  /** False if the bounds do not hold, and rays prove nothing. */
  readonly sound: boolean;
}

export function activityScalesOf({
  matrix,
  slacks,
  representatives,
  equalities,
}: RelativeInterior): ActivityScales {
  const inverseSlacks = new Float64Array(matrix.rowCount);
  const residualErrors = new Float64Array(matrix.rowCount);
  const sensitivities = equalities.usable ? equalities.sensitivities() : undefined;
  const sound =
    sensitivities?.every(Number.isFinite) === true && representatives.every((row) => slacks[row] > TINY);
  for (const row of representatives) {
    // Raising the inverse of a huge slack is sound for a rival, and no such row is proved first.
    inverseSlacks[row] = Math.max(1 / slacks[row], TINY);
    let sensitivity = 0;
    for (let k = matrix.starts[row]; sound && sensitivities && k < matrix.starts[row + 1]; k++) {
      sensitivity += (Math.abs(matrix.values[k]) + UNDERFLOW) * sensitivities[matrix.columns[k]];
    }
    residualErrors[row] = SAFETY * sensitivity * inverseSlacks[row];
  }
  return { inverseSlacks, residualErrors, sound };
}

/**
 * Rays from the inner point. A ray meets row j at the inverse of its relative activity, a_j·u / slack_j. The relative
 * activity is computed in doubles together with a rigorous error bound, and a row is proved first when its least
 * possible relative activity is above every other's greatest.
 */
export class Rays {
  /** The rows that a ray must beat. */
  private readonly rivals: RowPack;
  private readonly scales: ActivityScales;
  /** The error of a relative activity for each unit of the direction's size. */
  private readonly roundingErrors: Float64Array;

  constructor(private readonly interior: RelativeInterior) {
    const { matrix, representatives } = interior;
    this.rivals = new RowPack(matrix, representatives.length);
    this.scales = activityScalesOf(interior);
    this.roundingErrors = this.scales.inverseSlacks.map(
      (inverse, row) => SAFETY * matrix.productError * matrix.norms[row] * inverse,
    );
    for (const row of representatives) this.rivals.add(row);
  }

  /** For a row that is proved redundant: whatever beats the facets beats it too. */
  drop(row: number): void {
    this.rivals.remove(row);
  }

  /** Only the free columns of `towards` count. Undefined if the ray seems to meet no row. */
  shoot(towards: Float64Array): Hit | undefined {
    const { equalities } = this.interior;
    const size = largestSize(towards);
    if (!equalities.usable || !(size > 0 && size < Infinity)) return undefined;
    const direction = equalities.completeDirection(towards.map((value) => value / size));
    return this.firstAmong(direction, this.rivals.rows, this.rivals.products(direction), this.rivals.count);
  }

  /** A test of whether a witness that beat the earlier rows also beats the `added` ones; if so it gives the margin. */
  marginsAgainst(added: readonly number[]): (direction: Float64Array, row: number) => number | undefined {
    const rows = Int32Array.from([0, ...added]);
    const rates = new Float64Array(rows.length);
    return (direction, row) => {
      rows[0] = row;
      for (let k = 0; k < rows.length; k++) rates[k] = product(this.interior.matrix, rows[k], direction);
      const hit = this.firstAmong(direction, rows, rates, rows.length);
      return hit?.row === row && hit.witness?.kind === 'float' ? hit.witness.margin : undefined;
    };
  }

  private firstAmong(
    direction: Float64Array,
    rows: Int32Array,
    rates: Float64Array,
    count: number,
  ): Hit | undefined {
    const { roundingErrors } = this;
    const { inverseSlacks, residualErrors, sound } = this.scales;
    const { matrix, equalities } = this.interior;
    const size = largestSize(direction);
    if (!(size > 2 ** -100 && size < 2 ** 100)) return undefined;
    const residual = equalities.residualBound(direction);
    let first = -1;
    let firstActivity = 0;
    let secondActivity = 0;
    for (let position = 0; position < count; position++) {
      const row = rows[position];
      const activity =
        rates[position] * inverseSlacks[row] + size * roundingErrors[row] + residual * residualErrors[row];
      if (activity <= secondActivity) continue;
      if (activity > firstActivity) {
        secondActivity = firstActivity;
        firstActivity = activity;
        first = row;
      } else {
        secondActivity = activity;
      }
    }
    if (first < 0) return undefined;
    const error = size * roundingErrors[first] + residual * residualErrors[first];
    const leastActivity = product(matrix, first, direction) * inverseSlacks[first] - error;
    if (!(sound && leastActivity > secondActivity && inverseSlacks[first] > TINY)) return { row: first };
    const margin = Math.min(LARGEST_MARGIN, leastActivity / secondActivity - 1);
    return { row: first, witness: { kind: 'float', direction, margin } };
  }
}
