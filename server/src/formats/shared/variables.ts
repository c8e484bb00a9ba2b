import type { Span } from '../../base/text';
import { absolute } from '../../exact/integer';
import { compare, ONE, ZERO, type Rational } from '../../exact/rational';
import type { Constraint, Relation } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { addConstraint, rowOfBound, type StatedConstraint, type Terms } from './constraints';
import { numberOf } from './numbers';
import { andOthers, checkCount, quoted } from './report';
import type { Word } from './scanning';
import { isFiniteForSolvers } from './written';

/** A right side or a bound in the formats of solvers. */
export type Extended = Rational | 'infinity' | '-infinity';

export interface Bound {
  readonly value: Extended;
  readonly span: Span;
}

export interface Variable {
  /** The first mention. */
  readonly word: Word;
  readonly column: number;
  /** Absent while the default holds. A fixed variable has the same object for both. */
  lower?: Bound;
  upper?: Bound;
}

export type Variables = Map<string, Variable>;

/** A right side or a bound of this size or more stands for infinity. */
export const INFINITE = 10n ** 30n;

export const INFINITY_WORD = /^[+-]?(inf|infinity|∞)$/i;

export function variableNamed(variables: Variables, word: Word): Variable {
  let variable = variables.get(word.text);
  if (!variable) {
    checkCount(variables.size + 1, 'variables', word);
    variable = { word, column: variables.size, lower: undefined, upper: undefined };
    variables.set(word.text, variable);
  }
  return variable;
}

export function reaches({ num, den }: Rational, size: bigint): boolean {
  const magnitude = absolute(num);
  return magnitude >= size && magnitude >= size * den;
}

export function extendedOf(word: Word): Extended {
  const value = INFINITY_WORD.test(word.text) ? undefined : numberOf(word);
  if (value && !reaches(value, INFINITE)) return value;
  return word.text.startsWith('-') ? '-infinity' : 'infinity';
}

export function noteNearlyInfinite(
  report: Report,
  { value, span }: Bound,
  kind: 'bound' | 'right side' | 'range',
  owner?: string,
): void {
  if (typeof value === 'string' || isFiniteForSolvers(value)) return;
  const subject = owner === undefined ? kind : `${kind} of ${quoted(owner)}`;
  const message = `This ${subject} is read as written, though some solvers take it for infinity. Write 1e30 for infinity.`;
  report.warn(span, message);
}

function checkInfinity(relation: Relation, right: Exclude<Extended, Rational>, span: Span): void {
  if (relation === (right === 'infinity' ? '<=' : '>=')) return;
  refuse(span, `No real number is ${relation} ${right}. A size of 1e30 or more counts as infinity.`);
}

/** Adds the constraint, unless its right side is an infinity that rules nothing out. */
export function addUnlessInfinite(
  constraints: Constraint[],
  statement: Omit<StatedConstraint, 'right'>,
  right: Extended,
): void {
  const { span, terms, relation, label, name, role, constantSide, dispute } = statement;
  if (typeof right !== 'string')
    addConstraint(constraints, { span, terms, relation, right, label, name, role, constantSide, dispute });
  else checkInfinity(relation, right, span);
}

const BOUND_NAMES: Record<Relation, string> = { '>=': 'lower', '<=': 'upper', '=': 'fixed' };

/** `x_lower`, `x_upper` or `x_fixed`. */
export function boundName(subject: string, relation: Relation): string {
  return `${subject}_${BOUND_NAMES[relation]}`;
}

function addBound(
  constraints: Constraint[],
  { word }: Variable,
  terms: Terms,
  relation: Relation,
  { value, span }: Bound,
  report: Report,
): void {
  if (typeof value === 'string') return checkInfinity(relation, value, span);
  const name = boundName(word.text, relation);
  addConstraint(constraints, { span, terms, relation, right: value, name, role: 'bound' }, rowOfBound);
  noteNearlyInfinite(report, { value, span }, 'bound', word.text);
}

/** Adds the variable's bounds as constraints. The lower bound is 0 unless one is given. */
export function addBoundsOf(constraints: Constraint[], variable: Variable, report: Report): void {
  const { word, column, lower = { value: ZERO, span: word }, upper } = variable;
  const terms = { columns: [column], values: [ONE] };
  addBound(constraints, variable, terms, lower === upper ? '=' : '>=', lower, report);
  if (upper && upper !== lower) addBound(constraints, variable, terms, '<=', upper, report);
}

export function isBelow(a: Extended, b: Extended): boolean {
  if (typeof a !== 'string' && typeof b !== 'string') return compare(a, b) < 0;
  return a !== b && (a === '-infinity' || b === 'infinity');
}

/** A semi-continuous variable is 0 or lies within its bounds. */
export function widenToZero(variable: Variable): void {
  const { lower, upper } = variable;
  if (lower && isBelow(ZERO, lower.value)) variable.lower = { value: ZERO, span: lower.span };
  if (upper && isBelow(upper.value, ZERO)) variable.upper = { value: ZERO, span: upper.span };
}

/** The upper bound, where it is negative and no lower bound is given. Solvers disagree on what that means. */
export function loneNegativeUpperBound({ lower, upper }: Variable): Bound | undefined {
  return !lower && upper && typeof upper.value !== 'string' && upper.value.num < 0n ? upper : undefined;
}

/** One problem for all the columns: the first one's name between the two parts of a message, at its place. */
export function noteColumns(
  report: Report,
  level: 'warn' | 'inform',
  places: ReadonlyMap<Variable, Span>,
  [opening, rest]: readonly [string, string],
): void {
  const first = places.entries().next().value;
  if (!first) return;
  report[level](
    first[1],
    `${opening} ${quoted(first[0].word.text)} ${rest}${andOthers(places.size, 'columns')}`,
  );
}

/** The bound's value, unless it is absent or infinite. */
export function finiteValue(bound: Bound | undefined): Rational | undefined {
  return typeof bound?.value === 'object' ? bound.value : undefined;
}

export type BoundSide = 'lower' | 'upper';
