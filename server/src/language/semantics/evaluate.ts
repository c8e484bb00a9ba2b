import type { Span } from '../../base/text';
import { add, divide, isZero, multiply, negate, ONE, ZERO, type Rational } from '../../exact/rational';
import { hasTooManyDigits, parseDecimal } from '../../model/numbers';
import { error, Refusal } from '../../model/report';
import { overLimit, quoted } from '../problems';
import { withPlainMinus } from '../syntax/characters';
import type { Factor, Name, NumberLiteral, SumExpression } from '../syntax/tree';

/** A variable's column, or a constant's value. */
export type Meaning = number | Rational;

/** A variable that is written has a term even if its coefficient is zero, so `0x * y` is not linear. */
export interface Affine {
  readonly terms: Map<number, Rational>;
  constant: Rational;
}

export interface Context {
  readonly source: string;
  readonly meaningOf: (name: Name) => Meaning;
}

export function withinLimit(value: Rational, span: Span): Rational {
  if (hasTooManyDigits(value)) throw new Refusal(overLimit(span, 'digits'));
  return value;
}

export function addTerm(target: Affine, column: number, coefficient: Rational, span: Span): void {
  const earlier = target.terms.get(column);
  target.terms.set(column, withinLimit(earlier ? add(earlier, coefficient) : coefficient, span));
}

function valueOfNumber(number: NumberLiteral): Rational {
  const value = parseDecimal(withPlainMinus(number.text));
  if (typeof value === 'string') throw new Refusal(overLimit(number, 'digits'));
  return value;
}

/** A constant, a lone variable's column, or a bracket with variables in it. */
function valueOfFactor({ operand }: Factor, context: Context): Meaning | Affine {
  if (operand.kind === 'number') return valueOfNumber(operand);
  if (operand.kind === 'name') return context.meaningOf(operand);
  const inner = evaluate(operand.sum, context);
  return inner.terms.size > 0 ? inner : inner.constant;
}

function isConstant(value: Meaning | Affine): value is Rational {
  return typeof value !== 'number' && 'num' in value;
}

function textOf({ start, end }: Span, { source }: Context): string {
  return quoted(source.slice(start, end));
}

/** `x(1)` and `sqrt(2)` must not be read as products. */
function calledLikeFunction(name: Name, bracket: Factor, context: Context): Refusal {
  const span = { start: name.start, end: bracket.operand.end };
  if (!isConstant(valueOfFactor(bracket, context))) {
    const message = `${textOf(span, context)} is not linear: there are no functions, and ${quoted(name.name)} is not a constant.`;
    return new Refusal(error('non-linear', span, message));
  }
  const message = `${textOf(span, context)} looks like a function or a subscript. Write '*' to multiply, or x[1] for a subscript.`;
  return new Refusal(error('missing-operator', span, message));
}

/** `1/2 cap` is half of cap, but whoever writes `x/2pi` may well mean `x/(2pi)`. */
function isAmbiguousDivision(term: readonly Factor[], index: number): boolean {
  return (
    term[index].operator === 'beside' &&
    term[index - 1].operator === 'over' &&
    term[index - 2].operand.kind !== 'number'
  );
}

function scaledBy(coefficient: Rational, value: Rational, { operator, operand }: Factor, context: Context) {
  if (operator !== 'over') return coefficient === ONE ? value : multiply(coefficient, value);
  if (!isZero(value)) return divide(coefficient, value);
  const cause = operand.kind === 'number' ? '' : `: ${textOf(operand, context)} is 0`;
  throw new Refusal(error('division-by-zero', operand, `Division by zero${cause}.`));
}

function addProduct(target: Affine, term: readonly Factor[], context: Context): void {
  const span = { start: term[0].operand.start, end: term[term.length - 1].operand.end };
  let coefficient = ONE;
  let negative = false;
  let variablePart: number | Affine | undefined;
  for (let index = 0; index < term.length; index++) {
    const factor = term[index];
    const value = valueOfFactor(factor, context);
    if (factor.negative) negative = !negative;
    if (isConstant(value)) {
      if (isAmbiguousDivision(term, index)) {
        const message = `${textOf(span, context)} can be read in two ways. Put the divisor in brackets, or write '*' after it.`;
        throw new Refusal(error('ambiguous-division', span, message));
      }
      coefficient = withinLimit(scaledBy(coefficient, value, factor, context), span);
      continue;
    }
    if (factor.operator === 'over' || variablePart !== undefined) {
      const cause = factor.operator === 'over' ? 'divides by a variable' : 'multiplies variables';
      throw new Refusal(error('non-linear', span, `${textOf(span, context)} is not linear: it ${cause}.`));
    }
    const next = term.at(index + 1);
    if (factor.operand.kind === 'name' && next?.operator === 'beside' && next.operand.kind === 'group') {
      throw calledLikeFunction(factor.operand, next, context);
    }
    variablePart = value;
  }
  if (negative) coefficient = negate(coefficient);
  if (typeof variablePart === 'number') return addTerm(target, variablePart, coefficient, span);
  for (const [column, value] of variablePart?.terms ?? []) {
    addTerm(target, column, multiply(coefficient, value), span);
  }
  const constant = variablePart ? multiply(coefficient, variablePart.constant) : coefficient;
  target.constant = withinLimit(add(target.constant, constant), span);
}

/** The exact value of an expression. Throws a `Refusal` unless it is linear and within the limits. */
export function evaluate(sum: SumExpression, context: Context): Affine {
  const result: Affine = { terms: new Map(), constant: ZERO };
  for (const term of sum.terms) addProduct(result, term, context);
  return result;
}
