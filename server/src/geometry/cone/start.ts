import { checkDeadline, type Deadline } from '../../base/budget';
import { absolute } from '../../exact/integer';
import { dot, type LinearForm } from '../../exact/row';
import { combined, opposite, type Coordinates } from './vectors';

/** The cone of the equalities and of as many inequalities as are independent. */
export interface Simplex {
  readonly lines: readonly Coordinates[];
  /** Those inequalities. Ray k is strict at `rows[k]`, and tight at the others. */
  readonly rows: readonly number[];
  readonly rays: readonly Coordinates[];
}

/** Takes the inequalities in the given order. */
export function firstSimplex(
  size: number,
  equalities: readonly LinearForm[],
  inequalities: readonly LinearForm[],
  order: readonly number[],
  deadline: Deadline,
): Simplex {
  let lines: Coordinates[] = Array.from({ length: size }, (_, k) =>
    new Array<bigint>(size).fill(0n).with(k, 1n),
  );
  let rays: Coordinates[] = [];
  const rows: number[] = [];

  /** Slides everything onto the form's boundary along a line that crosses it, and gives the half that is inside. */
  function crossingHalf(form: LinearForm): Coordinates | undefined {
    checkDeadline(deadline);
    const line = lines.findLast((candidate) => dot(form, candidate) !== 0n);
    if (!line) return undefined;
    const half = dot(form, line) > 0n ? line : opposite(line);
    const height = absolute(dot(form, line));
    const slid = (other: Coordinates) => {
      const depth = dot(form, other);
      return depth === 0n ? other : combined(height, other, -depth, half);
    };
    lines = lines.filter((other) => other !== line).map(slid);
    rays = rays.map(slid);
    return half;
  }

  for (const form of equalities) crossingHalf(form);
  for (const row of order) {
    if (lines.length === 0) break;
    const half = crossingHalf(inequalities[row]);
    if (!half) continue;
    rays.push(half);
    rows.push(row);
  }
  return { lines, rows, rays };
}
