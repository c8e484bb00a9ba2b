import { shortened } from '../../base/text';
import { absolute, gcdOfAll } from '../../exact/integer';
import { abs, divide, isZero, multiply, rational, type Rational } from '../../exact/rational';
import { negatedRow, type Row } from '../../exact/row';
import { entriesOf, entryOf, type Vector } from '../../exact/vector';
import type { Model, Relation } from '../../model/model';
import type { FarkasCertificate } from '../../polyhedron/results';
import { nameOf, type CheckedModel } from '../checked-model';
import { kindOf, writtenNumbers } from '../points';
import { code, counted, joined, phrase, type Phrase } from './phrase';
import { equalTo, exactScale, numberStyleOf } from './readable';

const MOST_NAMES = 5;
const MOST_TERMS = 8;
const MOST_COORDINATES = 10;
const LARGEST_WHOLE_MULTIPLIER = 1000n;

/** The row's name, cut to a length that fits in a message. */
export function labelOf(model: Model, row: number): string {
  return shortened(nameOf(model, row));
}

/** "c1", "c1 and c2", "c1, c2, c3, c4 and 12 more". Takes constant time. */
export function nameList(model: Model, rows: readonly number[], most = MOST_NAMES): Phrase {
  const shown = rows.length > most ? rows.slice(0, most - 1) : rows;
  const items = shown.map((row) => code(labelOf(model, row)));
  if (shown.length < rows.length) items.push([`${rows.length - shown.length} more`]);
  if (items.length <= 1) return items.flat();
  return phrase`${joined(items.slice(0, -1), ', ')} and ${items[items.length - 1]}`;
}

/** −1 for a row that is stored negated. */
function signAsWritten(model: Model, row: number): bigint {
  return model.constraints[row].relation === '>=' ? -1n : 1n;
}

/**
 * The combination as a sum of the rows as they are written, which comes out facing the same way as `target`.
 * A row that faces the other way is subtracted: `x + y <= 1` minus `x >= 0` is `y <= 1`.
 */
export function sumGiving(model: Model, combination: FarkasCertificate, target: number): Phrase {
  const scale = scaleOf(model, combination);
  return writtenSum(model, scaledBy(combination, scale), signAsWritten(model, target), scale);
}

/** "c1 - c2 gives 0 <= -3", for a combination whose right sides sum to `bound` and whose left sides cancel. */
export function cancellingSum(
  { model, system }: CheckedModel,
  combination: FarkasCertificate,
  bound: bigint,
): Phrase {
  const { rows, multipliers } = combination;
  const { sum: simplest, right } = inSimplestTerms(model, combination, bound);
  const allReversed = rows.every((row, k) => multipliers.numerators[k] * signAsWritten(model, row) < 0n);
  const sign = allReversed ? -1n : 1n;
  const sum = writtenSum(model, simplest, sign);
  const relation = rows.every((row) => system.rows[row].equality) ? '=' : allReversed ? '>=' : '<=';
  const total = numberStyleOf(model).text(multiply(right, rational(sign)));
  return phrase`${sum} gives ${code(`0 ${relation} ${total}`)}`;
}

/** The `exactScale` of a combination that is short enough to be shown whole. */
export function scaleOf(model: Model, { rows, multipliers }: FarkasCertificate): bigint {
  return rows.length > MOST_TERMS ? 1n : exactScale(numberStyleOf(model), entriesOf(multipliers));
}

export function scaledBy({ rows, multipliers }: FarkasCertificate, scale: bigint): FarkasCertificate {
  if (scale === 1n) return { rows, multipliers };
  return {
    rows,
    multipliers: { ...multipliers, numerators: multipliers.numerators.map((value) => value * scale) },
  };
}

/** The multiple of a cancelling combination that reads best, and what its right sides sum to in place of `bound`. */
export function inSimplestTerms(model: Model, { rows, multipliers }: FarkasCertificate, bound: bigint) {
  const { numerators, denominator } = multipliers;
  const unit = absolute(simplestUnit(numerators));
  const sum = { rows, multipliers: { numerators, denominator: unit } };
  const scale = scaleOf(model, sum);
  return { sum: scaledBy(sum, scale), right: rational(bound * denominator * scale, unit) };
}

/** "a ÷ 3" or "(a + b) ÷ 3". */
export function dividedSum(sum: string, termCount: number, divisor: bigint): string {
  return divisor === 1n ? sum : `${termCount > 1 ? `(${sum})` : sum} ÷ ${divisor}`;
}

/** What to divide multipliers by so that they are small whole numbers or, failing that, at most 1. */
function simplestUnit(numerators: readonly bigint[]): bigint {
  const largest = numerators.reduce((most, value) => (absolute(value) > most ? absolute(value) : most), 0n);
  const divisor = gcdOfAll(numerators);
  return largest / divisor <= LARGEST_WHOLE_MULTIPLIER ? divisor : largest;
}

function writtenSum(
  model: Model,
  { rows, multipliers }: FarkasCertificate,
  sign: bigint,
  divisor = 1n,
): Phrase {
  const shown = rows.length > MOST_TERMS ? rows.slice(0, MOST_TERMS - 2) : rows;
  const added: string[] = [];
  const subtracted: string[] = [];
  const { text } = numberStyleOf(model);
  shown.forEach((row, k) => {
    const numerator = multipliers.numerators[k] * sign * signAsWritten(model, row);
    const factor = text(rational(absolute(numerator), multipliers.denominator));
    const term = factor === '1' ? labelOf(model, row) : `${factor} × ${labelOf(model, row)}`;
    (numerator > 0n ? added : subtracted).push(term);
  });
  const sum =
    added.length > 0 ? [added.join(' + '), ...subtracted].join(' - ') : `-${subtracted.join(' - ')}`;
  if (shown.length === rows.length) return code(dividedSum(sum, rows.length, divisor));
  return phrase`${code(`${sum} + …`)} (${rows.length - shown.length} more terms)`;
}

/** "(1, 1/2)", or "ray (0, 1)". */
export function generatorText(model: Model, row: number): string {
  const { weight, values } = writtenNumbers(model, row);
  const { text } = numberStyleOf(model);
  const texts = values
    .slice(0, MOST_COORDINATES)
    .map((value) => text(isZero(weight) ? value : divide(value, weight)));
  const kind = kindOf(model, row);
  return `${kind === 'vertex' ? '' : `${kind} `}(${texts.join(', ')}${values.length > texts.length ? ', …' : ''})`;
}

/** "2x + y <= 5": the row with its variables on the left, and only the first of very many terms. */
function constraintText(model: Model, row: number): string {
  const { relation, row: numbers } = model.constraints[row];
  return formulaText(model, relation === '>=' ? negatedRow(numbers) : numbers, relation);
}

/** The words for each kind of model. */
export const VOCABULARY = {
  constraints: {
    rowText: constraintText,
    countedRows: (_: Model, count: number) => counted(count, 'constraint'),
    equality: 'an equality',
    tightRows: 'tight everywhere (I_max)',
  },
  points: {
    rowText: generatorText,
    countedRows: (model: Model, count: number) =>
      model.constraints.every((_, row) => kindOf(model, row) === 'vertex')
        ? counted(count, 'point')
        : counted(count, 'point or direction', 'points and directions'),
    equality: 'a line',
    tightRows: 'along lines',
  },
} satisfies Record<Model['kind'], object>;

export function rowText(model: Model, row: number): string {
  return VOCABULARY[model.kind].rowText(model, row);
}

/** Any numbers over the model's variables, with this comparison between their sides. */
export function formulaText(model: Model, numbers: Row, relation: Relation): string {
  const { columns, coefficients, bound, denominator } = numbers;
  const asWritten = (value: bigint) => rational(value, denominator);
  const { text, precise } = numberStyleOf(model);
  const terms = columns
    .slice(0, columns.length > MOST_TERMS ? MOST_TERMS - 2 : MOST_TERMS)
    .map((column, k) => {
      const value = asWritten(coefficients[k]);
      const size = text(abs(value));
      const sign = value.num < 0n ? (k === 0 ? '-' : ' - ') : k === 0 ? '' : ' + ';
      const name = shortened(model.variables[column]);
      // `2x`, but `2 e1`, `2 F0407`, `1/2 x` and `2 wood`.
      const gap = /^[\d.]+[a-df-z]\d{0,3}$/i.test(size + name) && /^\D/.test(name) ? '' : ' ';
      return `${sign}${size === '1' ? '' : size + gap}${name}`;
    });
  if (terms.length < columns.length) terms.push(` + … (${columns.length - terms.length} more terms)`);
  return `${terms.join('') || '0'} ${relation} ${precise(asWritten(bound))}`;
}

/** "x = 2, y = 0". Of many variables it shows the `preferred` first, and then others that are not zero. */
export function pointText(model: Model, point: Vector, preferred: readonly number[]): Phrase {
  const all = model.variables.map((_, column) => column);
  if (all.length <= MOST_COORDINATES) return coordinates(model, point, all);
  const nonzero = all.filter((column) => point.numerators[column] !== 0n);
  const telling = [...new Set([...preferred, ...nonzero])];
  const shown = telling.slice(0, MOST_COORDINATES).sort((a, b) => a - b);
  const hidden = nonzero.filter((column) => !shown.includes(column)).length;
  if (hidden > 0)
    return phrase`${coordinates(model, point, shown)}, … (${counted(all.length - shown.length, 'more variable')})`;
  return phrase`${coordinates(model, point, shown)} (the others 0)`;
}

function coordinates(model: Model, point: Vector, columns: readonly number[]): Phrase {
  return code(
    columns
      .map((column) => assignmentText(model, model.variables[column], entryOf(point, column)))
      .join(', '),
  );
}

/** "x = 2", or "x ≈ 0.333333". */
export function assignmentText(model: Model, name: string, value: Rational): string {
  return `${shortened(name)} ${equalTo(numberStyleOf(model).precise(value))}`;
}
