// A sum of constraints as it would stand on a blackboard.
import { absolute } from '../../exact/integer';
import { add, multiply, rational, ZERO, type Rational } from '../../exact/rational';
import { dot, makeRow, type Row } from '../../exact/row';
import { entriesOf, type Vector } from '../../exact/vector';
import { systemOf, type Model, type Relation } from '../../model/model';
import type { FarkasCertificate } from '../../polyhedron/results';
import type { CheckedModel } from '../checked-model';
import { formulaText, labelOf, simplestUnit } from './formulas';
import type { Phrase } from './phrase';
import type { Quote, Quoter } from './quotes';
import { readableNumbers } from './readable';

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

  const shown = rows.slice(0, rows.length > MOST_LINES ? MOST_LINES - 2 : MOST_LINES);
  const quotes = shown.map((row, k) => quoter(row, isEquation(k)));
  const texts = readableNumbers(quotes.map((quote, k) => multiply(factors[k], rational(quote.sign))));
  const lines = shown.map((row, k): Line => {
    const product = productText(model, system.rows[row], factors[k], isEquation(k) ? '=' : inequality);
    return [labelOf(model, row), `${texts[k]} ×`, `(${quotes[k].text})`, product];
  });
  if (shown.length < rows.length) lines.push(['…', '', `and ${rows.length - shown.length} more`, '']);
  const relation: Relation = rows.every((_, k) => isEquation(k)) ? '=' : inequality;
  return { lines, relation };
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
  const hasProducts = !addsNothing && starts[0].length + 3 + widthOf(products) <= WIDEST;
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
  const { sign, text } = quoter(target, isExact);
  const { lines, relation } = linesOf(checked, quoter, combination, sign, isExact);
  const { terms, bound } = times(system.rows[target], rational(sign));
  const textWith = (right: Rational, comparison: Relation) =>
    formulaText(model, makeRow(terms, right, false), comparison);
  const own = system.rows[target].equality ? '=' : sign > 0n ? '<=' : '>=';
  const sum = textWith(add(bound, multiply(slack, rational(-sign))), relation);
  const tidied = textWith(bound, own);
  const results: [string, string][] = [['sum', sum]];
  if (!isSameFormula(sum, text)) results.push([labelOf(model, target), tidied]);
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
  const { lines, relation } = linesOf({ model, system: systemOf(model) }, quoter, combination, sign, false);
  const value = rational(sign * dot(objective, point.numerators), point.denominator * objective.denominator);
  const sum = makeRow(times(objective, rational(sign)).terms, value, false);
  return laidOut(lines, [['sum', formulaText(model, sum, relation)]]);
}

/** Rows whose left sides cancel, and whose right sides sum to `bound`. Also gives the sum, such as `0 <= -3`. */
export function cancellingWorking(
  checked: CheckedModel,
  quoter: Quoter,
  { rows, multipliers }: FarkasCertificate,
  bound: bigint,
): { working: Phrase; sum: string } {
  const { numerators, denominator } = multipliers;
  const unit = absolute(simplestUnit(numerators));
  const sign = rows.every((row, k) => numerators[k] * quoter(row, false).sign < 0n) ? -1n : 1n;
  const scaled = { rows, multipliers: { numerators, denominator: unit } };
  const { lines, relation } = linesOf(checked, quoter, scaled, sign, false);
  const right = bound === 0n ? ZERO : rational(sign * bound * denominator, unit);
  const sum = formulaText(checked.model, makeRow([], right, false), relation);
  return { working: laidOut(lines, [['sum', sum]]), sum };
}
