// The verdicts on a file that lists points, rays and lines.
import { divide, isZero, multiply, ONE, rational } from '../../exact/rational';
import { entriesOf } from '../../exact/vector';
import { implication } from '../../polyhedron/proofs/explain';
import type { NonEmpty } from '../checked-model';
import { kindOf, writtenNumbers } from '../points';
import { dividedSum, generatorText, labelOf, nameList } from './formulas';
import { phrase, plainText, type Phrase } from './phrase';
import { exactScale, numberStyleOf } from './readable';

const MOST_TERMS = 8;

/** The kept entries that sum to one that is not kept, each with its multiplier, and what that sum is divided by. */
function termsOf({ model, system, analysis }: NonEmpty, row: number) {
  const { rows, multipliers } = implication(system, analysis, row).combination;
  // What a row of the polar cone is to its entry: lines have the other sign, and points a weight.
  const unitOf = (index: number) => {
    const { weight } = writtenNumbers(model, index);
    return kindOf(model, index) === 'line' ? rational(-1n) : isZero(weight) ? ONE : weight;
  };
  const factors = entriesOf(multipliers).map((factor, k) =>
    divide(multiply(factor, unitOf(rows[k])), unitOf(row)),
  );
  const numbers = numberStyleOf(model);
  const divisor = rows.length > MOST_TERMS ? 1n : exactScale(numbers, factors);
  const terms = rows
    .slice(0, MOST_TERMS)
    .map((other, k) => ({ row: other, factor: numbers.text(multiply(factors[k], rational(divisor))) }));
  return { rows, terms, divisor };
}

/** What is found, in a few words. */
export function pointVerdict({ model, analysis }: NonEmpty, row: number): string {
  const { status } = analysis.verdicts[row];
  const kind = kindOf(model, row);
  if (status === 'undecided') return status;
  if (model.constraints[row].row.columns.length === 0) return 'not needed (no direction)';
  if (status === 'implicit-equality') return 'part of a line, as the set goes on the other way too';
  if (analysis.kept[row])
    return `needed (${{ vertex: 'a vertex', ray: 'an extreme ray', line: 'a line' }[kind]})`;
  if (status === 'facet') return 'not needed (a duplicate)';
  return `not needed (${{ vertex: 'no vertex', ray: 'no extreme ray', line: 'a dependent line' }[kind]})`;
}

/** The rows that cause a finding, and the reason in one line. */
export function pointReason(checked: NonEmpty, row: number): { causes: readonly number[]; reason: string } {
  const { model, analysis } = checked;
  const verdict = analysis.verdicts[row];
  if (verdict.status === 'implicit-equality') {
    const causes = verdict.forcedBy.rows;
    return {
      causes,
      reason: causes.length > 1 ? `${plainText(nameList(model, causes))} cancel` : 'it is zero',
    };
  }
  const { rows, terms, divisor } = termsOf(checked, row);
  const shown = terms.map(
    (term) => `${term.factor === '1' ? '' : `${term.factor} × `}${labelOf(model, term.row)}`,
  );
  const sum = [...shown, ...(rows.length > shown.length ? ['…'] : [])].join(' + ').replaceAll(' + -', ' - ');
  return { causes: rows, reason: `it is ${dividedSum(sum || 'zero', rows.length, divisor)}` };
}

/** The lines of a hover. */
export function pointReasons(checked: NonEmpty, row: number): Phrase[] {
  const { model, analysis } = checked;
  const verdict = analysis.verdicts[row];
  if (verdict.status === 'undecided') return [];
  if (verdict.status === 'implicit-equality')
    return [[`${pointReason(checked, row).reason.replace(/^it/, 'It')}.`]];
  if (analysis.kept[row]) {
    const twins = verdict.status === 'facet' ? verdict.twins.filter((twin) => twin !== row) : [];
    const but = twins.length > 0 ? phrase`, but for ${nameList(model, twins)}` : [];
    return [phrase`No combination of the others gives it${but}.`];
  }
  const { rows, terms, divisor } = termsOf(checked, row);
  const lines = terms.map((term) => [
    labelOf(model, term.row),
    `${term.factor} ×`,
    generatorText(model, term.row),
  ]);
  if (rows.length > lines.length) lines.push(['…', '', `${rows.length} in all`]);
  lines.push([dividedSum('sum', 1, divisor), '', generatorText(model, row)]);
  const [names, factors] = [0, 1].map((column) => Math.max(...lines.map((line) => line[column].length)));
  const texts = lines.map(
    ([name, factor, point]) => `${name.padEnd(names)}  ${factor.padStart(factors)} ${point}`,
  );
  return [
    [
      {
        block: texts.toSpliced(-1, 0, '─'.repeat(Math.max(...texts.map(({ length }) => length)))).join('\n'),
      },
    ],
  ];
}
