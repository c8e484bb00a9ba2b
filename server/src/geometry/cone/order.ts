import { seededRandom } from '../../exact/random';
import type { LinearForm } from '../../exact/row';

export type Order = 'given' | 'lexical' | 'backwards' | 'shuffled';

function compareForms(a: LinearForm, b: LinearForm): number {
  for (let i = 0, j = 0; i < a.columns.length || j < b.columns.length;) {
    const column = Math.min(a.columns[i] ?? Infinity, b.columns[j] ?? Infinity);
    const first = a.columns[i] === column ? a.coefficients[i++] : 0n;
    const second = b.columns[j] === column ? b.coefficients[j++] : 0n;
    if (first !== second) return first < second ? -1 : 1;
  }
  return 0;
}

/** The order in which the rows cut. It decides how large the cones on the way are. */
export function orderOf(forms: readonly LinearForm[], order: Order): number[] {
  const rows = [...forms.keys()];
  if (order === 'given') return rows;
  if (order !== 'shuffled')
    return rows.sort((a, b) => compareForms(forms[a], forms[b]) * (order === 'lexical' ? 1 : -1));
  const random = seededRandom(1);
  const keys = rows.map(() => random());
  return rows.sort((a, b) => keys[a] - keys[b]);
}

/** With fewer rows than this for each coordinate, the order matters little. */
const MANY_ROWS = 10;

/**
 * A sweep keeps the cones of regular, degenerate input small. Many rows of numbers that seldom repeat are mostly in
 * general position, and for those a random order is far quicker.
 */
export function chooseOrder(forms: readonly LinearForm[], size: number): Order {
  if (forms.length < MANY_ROWS * size) return 'lexical';
  const sample = forms.filter((_, row) => row % Math.ceil(forms.length / 200) === 0);
  const values = new Set(sample.flatMap(({ coefficients }) => coefficients.map(Number)));
  return 2 * values.size > sample.length ? 'shuffled' : 'lexical';
}
