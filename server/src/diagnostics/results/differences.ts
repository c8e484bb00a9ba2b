// How two sets differ, in sentences and as tables.
import { shortened } from '../../base/text';
import { abs } from '../../exact/rational';
import { slackAt } from '../../exact/row';
import { entriesOf } from '../../exact/vector';
import type { Violation } from '../../geometry/compare';
import type { Model } from '../../model/model';
import { pointText, rowText } from '../wording/formulas';
import { plainText } from '../wording/phrase';
import type { Results, ResultTable } from './tables';

const MOST_NAMES = 8;
/** A point with more coordinates is one cell, which leaves out the zeros. */
const MOST_COORDINATES = 10;

export interface Comparison {
  readonly relation: 'equal' | 'subset' | 'superset' | 'different';
  /** Each over the variables of both, with the rows of its face as written. */
  readonly models: readonly [Model, Model];
  /** For each, its rows that the other does not imply. */
  readonly violations: readonly [readonly Violation[], readonly Violation[]];
  /** For each, its variables that the other lacks. */
  readonly ownVariables: readonly [readonly string[], readonly string[]];
}

type Names = readonly [string, string];

function verdictLine({ relation }: Comparison, [first, second]: Names): string {
  if (relation === 'equal') return `Equal: ${first} and ${second} have the same solutions.`;
  if (relation === 'different')
    return `Different: ${first} and ${second} each have solutions that the other lacks.`;
  const [inner, outer] = relation === 'subset' ? [first, second] : [second, first];
  return `Every solution of ${inner} is one of ${outer}, which has more.`;
}

/** The verdict, and the variables that only one of the files has. */
export function comparisonSentences(comparison: Comparison, names: Names): string[] {
  const sentences = [verdictLine(comparison, names)];
  for (const [k, own] of comparison.ownVariables.entries()) {
    const shown = own.slice(0, MOST_NAMES).map((name) => shortened(name));
    if (own.length > shown.length) shown.push(`and ${own.length - shown.length} more`);
    if (own.length > 0) sentences.push(`Only in ${names[k]}, and so free in the other: ${shown.join(', ')}.`);
  }
  return sentences;
}

/** The rows of the first file lead to their places, unless they were computed from its points. */
export function differenceResults(first: Model, comparison: Comparison, names: Names): Results {
  const tables = comparison.models.map((model, k): ResultTable => {
    const isNarrow = model.variables.length <= MOST_COORDINATES;
    const rows = comparison.violations[k].map(({ row, point }) => {
      const { name, row: numbers } = model.constraints[row];
      const at = isNarrow ? entriesOf(point) : [plainText(pointText(model, point, numbers.columns))];
      return {
        cells: [name, rowText(model, row), abs(slackAt(numbers, point)), ...at],
        constraint: k === 0 && first.kind === 'constraints' ? row : undefined,
      };
    });
    return {
      title: `Constraints of ${names[k]} that ${names[1 - k]} does not imply`,
      headings: ['Constraint', 'Formula', 'Broken by', ...(isNarrow ? model.variables : ['At the point'])],
      rows,
      pointColumn: isNarrow ? 3 : undefined,
    };
  });
  const sentences = comparisonSentences(comparison, names);
  if (comparison.relation !== 'equal')
    sentences.push('Beside each constraint is a solution of the other system that breaks it.');
  return { sentences, tables };
}
