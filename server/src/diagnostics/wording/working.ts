// A sum of constraints as it would stand on a blackboard.
import { add, multiply, rational, type Rational } from '../../exact/rational';
import { dot, makeRow, type Row } from '../../exact/row';
import { entriesOf, type Vector } from '../../exact/vector';
import { systemOf, type Model, type Relation } from '../../model/model';
import type { FarkasCertificate } from '../../polyhedron/results';
import type { CheckedModel } from '../checked-model';
import { formulaText, inSimplestTerms, labelOf, scaledBy, scaleOf } from './formulas';
import { counted, type Phrase } from './phrase';
import type { Quote, Quoter } from './quotes';
import { notingRounded, numberStyleOf } from './readable';

const MOST_LINES = 8;
/** A hover wraps longer lines, so the products are left out of a working that is wider. */
const WIDEST = 72;

/** A name, a multiplier, a row as the user wrote it, and their product. */
type Line = readonly [name: string, factor: string, quote: string, product: string];

function times({ columns, coefficients, bound, denominator }: Row, factor: Rational) {
  const scaled = (value: bigint) => multiply(rational(value, denominator), factor);
  return {
    terms: columns.map((column, k) => [column, scaled(coefficients[k])] as const),
    bound: scaled(bound),
  };
}

function productText(model: Model, row: Row, factor: Rational, relation: Relation): string {
  const { terms, bound } = times(row, factor);
  return formulaText(model, makeRow(terms, bound, false), relation);
}

/** The places in a list of rows. Sentences about the sum name its inequalities, so those are the ones to show. */
function inequalitiesFirst({ constraints }: Model, rows: readonly number[]): number[] {
  return [...rows.keys()].sort(
    (a, b) => +constraints[rows[a]].row.equality - +constraints[rows[b]].row.equality,
  );
}

/** "1034 inequalities and 513 equalities". A count of the rows not shown would clash with those of the lists of names. */
function totalOf({ constraints }: Model, rows: readonly number[]): string {
  const equalities = rows.filter((row) => constraints[row].row.equality).length;
  const inequalities = rows.length - equalities;
  return [
    ...(inequalities > 0 ? [counted(inequalities, 'inequality', 'inequalities')] : []),
    ...(equalities > 0 ? [counted(equalities, 'equality', 'equalities')] : []),
  ].join(' and ');
}

/** The lines of the rows and of their sum, which faces as a quote with the given sign does. */
function linesOf(
  checked: Pick<CheckedModel, 'model' | 'system'>,
  quoter: Quoter,
  sum: FarkasCertificate,
  sign: Quote['sign'],
  isExact: boolean,
) {
  const { model, system } = checked;
  const { rows } = sum;
  const factors = entriesOf(sum.multipliers).map((factor) => multiply(factor, rational(sign)));
  const inequality = sign > 0n ? '<=' : '>=';
  const isEquation = (k: number) =>
    isExact || system.rows[rows[k]].equality || sum.multipliers.numerators[k] < 0n;

  const shown =
    rows.length > MOST_LINES ? inequalitiesFirst(model, rows).slice(0, MOST_LINES - 2) : [...rows.keys()];
  // Products that are rounded would not add up to the sum.
  const { written: products, rounded } = notingRounded(() =>
    shown.map((k) => productText(model, system.rows[rows[k]], factors[k], isEquation(k) ? '=' : inequality)),
  );
  const lines = shown.map((k, place): Line => {
    const quote = quoter(rows[k], isEquation(k), true);
    const factor = numberStyleOf(model).text(multiply(factors[k], rational(quote.sign)));
    return [
      labelOf(model, rows[k]),
      `${factor} ×`,
      `(${quote.text})`,
      rounded.length > 0 ? '' : products[place],
    ];
  });
  if (shown.length < rows.length) lines.push(['…', '', `${totalOf(model, rows)} in all`, '']);
  const relation: Relation = rows.every((_, k) => isEquation(k)) ? '=' : inequality;
  return { lines, relation };
}

/** The line of a sum. Where its multipliers were scaled to be exact, a second line undoes that. */
function sumLines(model: Model, sum: Row, relation: Relation, scale: bigint): [string, string][] {
  const text = formulaText(model, sum, relation);
  if (scale === 1n) return [['sum', text]];
  return [
    ['sum', productText(model, sum, rational(scale), relation)],
    [`sum ÷ ${scale}`, text],
  ];
}

function isSameFormula(a: string, b: string): boolean {
  return a.replace(/\s/g, '') === b.replace(/\s/g, '');
}

/** Puts the comparisons of the formulas below one another. */
function aligned(formulas: readonly string[]): string[] {
  const leftOf = (formula: string) => Math.max(0, formula.lastIndexOf('= '));
  const widest = Math.max(...formulas.map(leftOf));
  return formulas.map((formula) => (formula === '' ? '' : ' '.repeat(widest - leftOf(formula)) + formula));
}

function laidOut(lines: readonly Line[], results: readonly (readonly [string, string])[]): Phrase {
  const widthOf = (cells: readonly string[]) => Math.max(...cells.map((cell) => cell.length));
  const names = widthOf([...lines, ...results].map(([name]) => name));
  const [factors, quotes] = [1, 2].map((column) => widthOf(lines.map((line) => line[column])));
  const starts = lines.map(
    ([name, factor, quote]) => `${name.padEnd(names)}  ${factor.padStart(factors)} ${quote.padEnd(quotes)}`,
  );
  const resultFormulas = results.map(([, formula]) => formula);
  const products = aligned([...lines.map((line) => line[3]), ...resultFormulas]);
  const addsNothing = lines.every(
    ([, factor, quote, product]) => factor === '1 ×' && isSameFormula(quote, `(${product})`),
  );
  const hasProducts =
    lines[0][3] !== '' && !addsNothing && starts[0].length + 3 + widthOf(products) <= WIDEST;
  const above = starts.map((start, k) => (hasProducts ? `${start}   ${products[k]}` : start));
  const indent = hasProducts ? starts[0].length + 3 : names + factors + 4;
  const formulas = hasProducts ? products.slice(lines.length) : aligned(resultFormulas);
  const below = results.map(([name], k) => name.padEnd(indent) + formulas[k]);
  const rule = '─'.repeat(Math.min(WIDEST, widthOf([...above, ...below])));
  return [{ block: [...above, rule, ...below].map((line) => line.trimEnd()).join('\n') }];
}

/** The rows that imply `target`, their sum, which is stricter by `slack`, and the target where it reads otherwise. */
export function workingFor(
  checked: CheckedModel,
  quoter: Quoter,
  target: number,
  { combination, slack }: { readonly combination: FarkasCertificate; readonly slack: Rational },
  isExact: boolean,
): Phrase {
  const { model, system } = checked;
  const { sign, text } = quoter(target, isExact, true);
  const scale = scaleOf(model, combination);
  const { lines, relation } = linesOf(checked, quoter, scaledBy(combination, scale), sign, isExact);
  const { terms, bound } = times(system.rows[target], rational(sign));
  const own = system.rows[target].equality ? '=' : sign > 0n ? '<=' : '>=';
  const sum = makeRow(terms, add(bound, multiply(slack, rational(-sign))), false);
  const results = sumLines(model, sum, relation, scale);
  if (!isSameFormula(results[results.length - 1][1], text))
    results.push([labelOf(model, target), formulaText(model, makeRow(terms, bound, false), own)]);
  return laidOut(lines, results);
}

/** The rows that sum to the left side of `objective`, which is to be maximised and has its optimum at `point`. */
export function objectiveWorking(
  model: Model,
  quoter: Quoter,
  combination: FarkasCertificate,
  objective: Row,
  point: Vector,
  sign: Quote['sign'],
): Phrase {
  const scale = scaleOf(model, combination);
  const { lines, relation } = linesOf(
    { model, system: systemOf(model) },
    quoter,
    scaledBy(combination, scale),
    sign,
    false,
  );
  const value = rational(sign * dot(objective, point.numerators), point.denominator * objective.denominator);
  const sum = makeRow(times(objective, rational(sign)).terms, value, false);
  return laidOut(lines, sumLines(model, sum, relation, scale));
}

/** Rows whose left sides cancel, and whose right sides sum to `bound`. Also gives the sum, such as `0 <= -3`. */
export function cancellingWorking(
  checked: CheckedModel,
  quoter: Quoter,
  combination: FarkasCertificate,
  bound: bigint,
): { working: Phrase; sum: string } {
  const { rows, multipliers } = combination;
  const sign = rows.every((row, k) => multipliers.numerators[k] * quoter(row, false, true).sign < 0n)
    ? -1n
    : 1n;
  const { sum: simplest, right } = inSimplestTerms(checked.model, combination, bound);
  const { lines, relation } = linesOf(checked, quoter, simplest, sign, false);
  const sum = formulaText(checked.model, makeRow([], multiply(right, rational(sign)), false), relation);
  return { working: laidOut(lines, [['sum', sum]]), sum };
}
