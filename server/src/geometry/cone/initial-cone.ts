// The start of the double description method: the insertion order of the constraints, and a first simplicial cone with
// its lineality space, by Gaussian elimination.
// Rows are taken in lexical order, but shuffled in up to four dimensions and where the entries look generic.
import { checkDeadline, type Deadline } from '../../base/budget';
import { seededRandom } from '../../base/random';
import { absolute } from '../../exact/integer';
import { dot, type LinearForm } from '../../exact/row';
import { combined, opposite, type Coordinates } from './vectors';

/** The cone of the equalities and of as many inequalities as are independent. */
export interface SimplicialCone {
  readonly lines: readonly Coordinates[];
  /** Those inequalities. Ray k is strict at `rows[k]`, and tight at the others. */
  readonly rows: readonly number[];
  readonly rays: readonly Coordinates[];
}

/** Takes the inequalities in the given order. */
export function initialCone(
  size: number,
  equalities: readonly LinearForm[],
  inequalities: readonly LinearForm[],
  order: readonly number[],
  deadline: Deadline,
): SimplicialCone {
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

function compareForms(a: LinearForm, b: LinearForm): number {
  for (let i = 0, j = 0; i < a.columns.length || j < b.columns.length;) {
    const column = Math.min(a.columns[i] ?? Infinity, b.columns[j] ?? Infinity);
    const first = a.columns[i] === column ? a.coefficients[i++] : 0n;
    const second = b.columns[j] === column ? b.coefficients[j++] : 0n;
    if (first !== second) return first < second ? -1 : 1;
  }
  return 0;
}

/** The size of the cones of sets in four dimensions. */
const LOW_SIZE = 5;

/** Whether the entries are so varied that few rows are likely to meet where they need not. */
function looksGeneric(forms: readonly LinearForm[]): boolean {
  const sizes = new Set<number>();
  return forms.some(({ coefficients }) => {
    for (const value of coefficients) sizes.add(Math.abs(Number(value)));
    return sizes.size > 2 * forms.length;
  });
}

/**
 * The order in which the rows cut. In few dimensions, and in general position, a random order is known to be near the
 * best. Otherwise the cones of degenerate input swell under it, and a sweep keeps them small.
 */
export function orderOf(forms: readonly LinearForm[], size: number): number[] {
  const rows = [...forms.keys()];
  if (size > LOW_SIZE && !looksGeneric(forms)) return rows.sort((a, b) => compareForms(forms[a], forms[b]));
  const random = seededRandom(1);
  const keys = rows.map(() => random());
  return rows.sort((a, b) => keys[a] - keys[b]);
}
