import { seededRandom } from '../../base/random';
import type { LinearForm } from '../../exact/row';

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
