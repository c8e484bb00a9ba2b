// Writes vectors and Farkas multipliers as JSON, for both versions of a proof file. Rows and columns count from 1.
import { inLowestTerms, type Vector } from '../../exact/vector';
import type { FarkasCertificate, NonEmptyAnalysis } from '../results';

export function vectorJson(vector: Vector) {
  const { numerators, denominator } = inLowestTerms(vector);
  return { numerators: numerators.map(String), denominator: String(denominator) };
}

export function combinationJson({ rows, multipliers }: FarkasCertificate) {
  return { rows: rows.map((row) => row + 1), ...vectorJson(multipliers) };
}

export function* list<Item>(
  key: string,
  items: Iterable<Item>,
  toJson: (item: Item) => unknown,
): Generator<string> {
  let separator = '';
  yield `,\n  "${key}": [`;
  for (const item of items) {
    yield `${separator}\n    ${JSON.stringify(toJson(item))}`;
    separator = ',';
  }
  yield separator ? '\n  ]' : ']';
}

export function fields(values: Record<string, unknown>): string {
  return Object.entries(values)
    .map(([key, value]) => `,\n  "${key}": ${JSON.stringify(value)}`)
    .join('');
}

/** The fields that a claim has in every version. */
export function claimHead({ verdicts, kept }: NonEmptyAnalysis, row: number) {
  const verdict = verdicts[row];
  const twin = verdict.status === 'facet' && !kept[row] && { twinOf: verdict.twins[0] + 1 };
  return { index: row + 1, status: verdict.status, kept: kept[row], ...twin };
}
