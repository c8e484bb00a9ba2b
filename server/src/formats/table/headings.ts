import { RELATION_SIGNS, RELATIONS, type Relation } from '../../model/model';
import { refuse } from '../../model/report';
import { quoted } from '../shared/report';
import { spanOfCell, type Source, type TableRecord } from './records';

/** A column of right sides, with the comparison of the rows that state none. */
export interface RightSideColumn {
  readonly column: number;
  readonly relation: Relation;
}

/** What a heading such as `>=`, `min` or `Upper bound (kg)` says of its column. */
interface Sense {
  readonly relation: Relation;
  readonly isSymbol: boolean;
  /** The heading's other words. */
  readonly rest: string;
}

const SYMBOLS = new RegExp(`[!≠${RELATION_SIGNS}]*[≠${RELATION_SIGNS}]`, 'g');
const LONGEST_HEADING = 200;

// The short words count only at the start, since `Time (min)` and `Load (lb)` name units.
const WORDS: readonly (readonly [RegExp, Relation])[] = [
  [/^(min|lb|lo|low|ge|geq)\b|\b(minimum|lower|at least)\b/, '>='],
  [/^(max|ub|up|hi|high|le|leq)\b|\b(maximum|upper|at most)\b/, '<='],
  [/^(eq|equals?|equal to|exactly)$/, '='],
];

function symbolsIn(heading: string): string[] {
  return heading.slice(0, LONGEST_HEADING).replace(/^'?="/, '').match(SYMBOLS) ?? [];
}

export function senseOf(heading: string): Sense | undefined {
  const text = heading.slice(0, LONGEST_HEADING).toLowerCase().replaceAll('_', ' ');
  const wordsOf = (rest: string) => rest.replace(/bound|limit|[^\p{L}\d]/gu, '');
  const symbols = symbolsIn(heading);
  if (symbols.length > 0) {
    const relation = symbols.length === 1 ? RELATIONS.get(symbols[0]) : undefined;
    return relation && { relation, isSymbol: true, rest: wordsOf(text) };
  }
  const spaced = text.replace(/^(lower|upper)(?=bound|limit)/, '$1 ');
  const found = WORDS.find(([pattern]) => pattern.test(spaced));
  return found && { relation: found[1], isSymbol: false, rest: wordsOf(spaced.replace(found[0], '')) };
}

interface Columns {
  readonly header?: TableRecord;
  readonly coefficients: readonly number[];
  readonly comparison?: number;
  readonly right: number;
}

/** The right side and, where the headings are a pair such as `min` and `max`, the range's other end. */
export function sidesOf(
  source: Source,
  { header, coefficients, comparison, right }: Columns,
): RightSideColumn[] {
  if (!header) return [{ column: right, relation: '<=' }];
  const headingOf = (column?: number) => (column === undefined ? '' : (header.cells[column] ?? ''));
  const sense = senseOf(headingOf(right));
  if (!sense && comparison === undefined && symbolsIn(headingOf(right)).length > 0) {
    const message = `Expected one of '<=', '>=' and '=' in this heading, found ${quoted(headingOf(right))}.`;
    refuse(spanOfCell(source, header, right), message);
  }
  const overComparisons = senseOf(headingOf(comparison));
  const stated = overComparisons?.isSymbol && !sense?.isSymbol ? overComparisons : sense;
  const sides: RightSideColumn[] = [{ column: right, relation: stated?.relation ?? '<=' }];

  for (const column of sense ? coefficients : []) {
    const other = senseOf(headingOf(column));
    if (!other || (other.rest !== '' && other.rest !== sense?.rest)) continue;
    if (comparison !== undefined || sides.some(({ relation }) => relation === other.relation)) {
      const message = `${quoted(headingOf(column))} may head a variable or a second right side. Rename it, or head the last column 'rhs'.`;
      refuse(spanOfCell(source, header, column), message, 'ambiguous');
    }
    sides.push({ column, relation: other.relation });
  }
  return sides.sort((a, b) => a.column - b.column);
}
