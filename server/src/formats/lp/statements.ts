import { addTo } from '../../base/lists';
import type { Span } from '../../base/text';
import { equals, negate, ONE, ZERO, type Rational } from '../../exact/rational';
import { lpRelationOf, MIRRORED, type Constraint, type Relation } from '../../model/model';
import { refuse } from '../../model/report';
import { addTerm, limitedSum, noTerms, type Terms } from '../shared/constraints';
import { standInRemarkIn } from '../shared/lp-spelling';
import { numberOf } from '../shared/numbers';
import type { Word } from '../shared/scanning';
import { addLimits, addOtherPart, lessConstant, type Limit } from '../shared/solver-file';
import {
  extendedOf,
  finiteValue,
  INFINITY_WORD,
  noteNearlyInfinite,
  variableNamed,
  type Bound,
  type Extended,
  type Variable,
} from '../shared/variables';
import { addOddity, disputeBounds, type BoundStatement, type Lp, type RowStatement } from './file';
import { keywordAt } from './keywords';
import type { Oddity } from './oddities';
import {
  advance,
  isAtLabel,
  isTimes,
  makesQuadratic,
  refuseToken,
  tokenAt,
  tokensIn,
  type Cursor,
  type Token,
} from './tokens';

export function isNumber(token: Token): boolean {
  return token.kind === 'number' || INFINITY_WORD.test(token.text);
}

/** Returns whether the signs make a minus. */
function readSigns(cursor: Cursor): boolean {
  let negative = false;
  while (cursor.token.kind === 'sign') negative = negative !== (advance(cursor).text === '-');
  return negative;
}

function readRelation(cursor: Cursor, expected = 'a comparison'): Relation {
  if (cursor.token.kind !== 'comparison') refuseToken(cursor, expected);
  return lpRelationOf(advance(cursor));
}

function readExtended(cursor: Cursor, expected: string): Extended {
  const negative = readSigns(cursor);
  if (!isNumber(cursor.token)) refuseToken(cursor, expected);
  const word = advance(cursor);
  return extendedOf(negative ? { start: word.start, end: word.end, text: `-${word.text}` } : word);
}

/** `3 <=` at the start of a range or a bound. Its span ends at the comparison. */
function readLeadingSide(cursor: Cursor): Limit | undefined {
  const { text, token, next } = cursor;
  let [number, after] = [token, next];
  while (number.kind === 'sign' && (after.kind === 'sign' || isNumber(after)))
    [number, after] = [after, tokenAt(text, after.end)];
  if (!isNumber(number)) return undefined;
  if (after.kind !== 'comparison') return undefined;
  const value = readExtended(cursor, 'a number');
  return { value, relation: MIRRORED[readRelation(cursor)], span: { start: token.start, end: after.end } };
}

function readTrailingSide(cursor: Cursor, start: number, expected?: string): Limit {
  const relation = readRelation(cursor, expected);
  const value = readExtended(cursor, 'a number on the right side');
  return { value, relation, span: { start, end: cursor.previous.end } };
}

/** The one or two comparisons of a constraint or a bound whose subject has just been read. */
function readSides(cursor: Cursor, leading: Limit | undefined, start: number, expected: string): Limit[] {
  const sides = leading
    ? [{ ...leading, span: { start: leading.span.start, end: cursor.previous.end } }]
    : [];
  if (!leading || cursor.token.kind === 'comparison') sides.push(readTrailingSide(cursor, start, expected));
  if (
    sides.length === 2 &&
    (sides[0].relation === '=' || sides[1].relation !== MIRRORED[sides[0].relation])
  ) {
    refuse(
      { start: sides[0].span.start, end: sides[1].span.end },
      'Both comparisons of a range must point the same way.',
    );
  }
  return sides;
}

function checkEndOfStatement({ cursor, section, variables }: Lp): void {
  const isFollowed = !cursor.token.startsLine && !isAtLabel(cursor) && !keywordAt(cursor, section, variables);
  if (isFollowed || cursor.token.text.endsWith('->')) {
    refuseToken(cursor, 'the end of the line: the right side is one number');
  }
}

function isAtVariable({ cursor, section, variables }: Lp): boolean {
  if (cursor.token.kind !== 'name' || isAtLabel(cursor)) return false;
  return !cursor.token.startsLine || !keywordAt(cursor, section, variables);
}

function disputeRow(lp: Lp, oddity: Oddity, span: Span): void {
  const dispute = addOddity(lp, oddity, span);
  lp.dispute ??= dispute;
}

/** HiGHS reads `nancy` as a number and a name. */
export function startsWithNan({ text }: Word): boolean {
  return (text[0] === 'n' || text[0] === 'N') && /^nan/i.test(text);
}

function isUnspaced(text: string, { start, end }: Span): boolean {
  return text.charCodeAt(start - 1) > 32 || text.charCodeAt(end) > 32;
}

/** Adds a term to `terms`, or returns it if it is a constant. Stops before a bracket. */
function readTerm(lp: Lp, terms: Terms): Rational | undefined {
  const { cursor } = lp;
  const { token: first, next: second } = cursor;
  const negative = readSigns(cursor);
  // CBC takes the last sign, which is right for `+ -`.
  if (first.kind === 'sign' && second.kind === 'sign' && (first.text === '-' || cursor.previous !== second))
    disputeRow(lp, 'signs', { start: first.start, end: cursor.previous.end });
  const number = cursor.token.kind === 'number' ? advance(cursor) : undefined;
  const size = number && numberOf(number);
  if (number?.text.includes('/')) disputeRow(lp, 'fraction', number);
  else if (number?.text[0] === '.') disputeRow(lp, 'leadingPoint', number);
  const value = negative ? negate(size ?? ONE) : (size ?? ONE);
  if (size && isTimes(cursor.token)) disputeRow(lp, 'times', advance(cursor));
  else if (size && !isAtVariable(lp)) {
    if (cursor.token.text !== '[') disputeRow(lp, 'leftConstant', cursor.previous);
    return value;
  }
  if (cursor.token.text === '[') return undefined;
  if (!isAtVariable(lp) || INFINITY_WORD.test(cursor.token.text))
    refuseToken(cursor, 'a variable or a finite number');
  if (lp.disputedWords.has(cursor.token.start) || startsWithNan(cursor.token)) lp.dispute ??= 'spelling';
  addTerm(terms, variableNamed(lp.variables, advance(cursor)).column, value);
  return undefined;
}

/** Passes the rest of a row that is no constraint here. Returns whether that has a power or a product. */
function skipRestOfRow(lp: Lp): boolean {
  const { cursor } = lp;
  let isQuadratic = false;
  for (; cursor.token.kind !== 'comparison'; advance(cursor)) {
    const { previous, token, next } = cursor;
    if (isAtVariable(lp)) variableNamed(lp.variables, token);
    else if (token.kind === 'name' || token.kind === 'end') refuseToken(cursor, 'a comparison');
    isQuadratic ||= makesQuadratic(previous, token, next);
  }
  readTrailingSide(cursor, cursor.token.start);
  checkEndOfStatement(lp);
  return isQuadratic;
}

function skipQuadraticRow(lp: Lp, start: number): RowStatement {
  const { token } = lp.cursor;
  if (!skipRestOfRow(lp)) refuse(token, "Brackets hold quadratic terms, such as 'x ^ 2' or 'x * y'.");
  for (const { kind, text } of tokensIn(lp.cursor.text, { start, end: lp.cursor.previous.end })) {
    const variable = kind === 'name' && lp.variables.get(text);
    if (variable) lp.quadratic.add(variable.column);
  }
  return otherRow(lp, 'quadratic', start);
}

function otherRow(lp: Lp, kind: 'quadratic' | 'indicator', start: number): RowStatement {
  const statement = { start, end: lp.cursor.previous.end };
  addOtherPart(lp, kind, statement);
  return statement;
}

/** Passes `->`, `<->` or `<-`, if the cursor is at one. */
function takeArrow(cursor: Cursor): boolean {
  const { token, next } = cursor;
  const isBackwards = token.text === '<' && next.text === '-' && next.start === token.end;
  if (!isBackwards && !token.text.endsWith('->')) return false;
  if (isBackwards) advance(cursor);
  advance(cursor);
  return true;
}

/** Where the constraints of a row go: among the rows, or aside until its variable's bounds have their turn. */
function listFor(
  lp: Lp,
  statement: RowStatement,
  gap: Span,
  { columns }: Terms,
  sides: readonly Limit[],
): Constraint[] {
  const isPlain = sides.length === 1 && sides[0].relation === '=' && columns.length === 1;
  const found = isPlain && standInRemarkIn(lp.cursor.text, gap);
  if (!found) return lp.constraints;
  const constraints: Constraint[] = [];
  addTo(lp.standIns, columns[0], { ...found, statement, constraints });
  return constraints;
}

export function readRow(lp: Lp): RowStatement {
  const { cursor, section } = lp;
  const first = cursor.token;
  const gap = { start: cursor.previous.end, end: first.start };
  const label = isAtLabel(cursor) ? advance(cursor).text : undefined;
  if (label !== undefined) advance(cursor);
  const leading = readLeadingSide(cursor);
  const start = leading ? cursor.token.start : first.start;
  lp.dispute = lp.disputedWords.has(first.start) ? 'spelling' : lp.runsOn ? 'runOn' : undefined;
  lp.runsOn = false;
  if (leading) disputeRow(lp, 'leadingNumber', leading.span);

  const terms = noTerms();
  let constant = ZERO;
  // Solvers write a row without variables as a comparison, with or without a label.
  const isBare = first.kind === 'comparison' && first.startsLine;
  if (isBare) addOddity(lp, 'bareComparison', first);
  for (let more = !isBare && (label === undefined || cursor.token.kind !== 'comparison'); more;) {
    const value = readTerm(lp, terms);
    if (value) constant = limitedSum(constant, value, cursor.previous);
    lp.runsOn ||= value !== undefined && cursor.token.text !== '[';
    const comparesTwoNumbers = leading && terms.columns.length === 0 && cursor.token.startsLine;
    more = cursor.token.kind === 'sign' && !comparesTwoNumbers;
  }
  const last = cursor.previous;
  if (cursor.token.text === '[' || makesQuadratic(last, cursor.token, cursor.next))
    return skipQuadraticRow(lp, first.start);

  const hasTrailing = cursor.token.kind === 'comparison';
  lp.runsOn ||= !hasTrailing;
  lp.isCompact ||= hasTrailing && isUnspaced(cursor.text, cursor.token);
  const sides = readSides(cursor, leading && { ...leading, span: first }, start, "'+', '-' or a comparison");
  if (sides[0].relation === '=' && terms.columns.length === 1 && takeArrow(cursor)) {
    lp.switches.add(last.text);
    skipRestOfRow(lp);
    return otherRow(lp, 'indicator', first.start);
  }
  checkEndOfStatement(lp);

  const statement = { start: first.start, end: cursor.previous.end };
  if (hasTrailing && cursor.previous.text.includes('/')) disputeRow(lp, 'fraction', cursor.previous);
  const list =
    label !== undefined && section === 'constraints'
      ? listFor(lp, statement, gap, terms, sides)
      : lp.constraints;
  const isBound = list !== lp.constraints && equals(terms.values[0], ONE);
  const role = isBound ? 'bound' : section === 'lazy' || section === 'user-cut' ? section : undefined;
  const name = `c${lp.constraints.length + 1}`;
  const constantSide = constant.num === 0n ? undefined : 'neither';
  for (const side of sides) noteNearlyInfinite(lp.report, side, 'right side');
  const limits = sides.map((side) => lessConstant(side, constant));
  addLimits(list, { terms, label, name, role, constantSide, dispute: lp.dispute }, limits);
  while (lp.sources.length < lp.constraints.length) lp.sources.push(statement);
  return statement;
}

/** `before` is the variable as it was before the statement, which has just been read. */
function disputeOddBound(lp: Lp, statement: BoundStatement, before: Pick<Variable, 'lower' | 'upper'>): void {
  const { variable } = statement;
  const isNought = (bound?: Bound) => finiteValue(bound)?.num === 0n;
  if (finiteValue(before.upper) && !finiteValue(variable.upper))
    disputeBounds(lp, variable, 'liftedUpper', statement);
  if (before.lower && !isNought(before.lower) && isNought(variable.lower))
    disputeBounds(lp, variable, 'resetLower', statement);
  const written = lp.cursor.text.slice(statement.start, statement.end).replace(/\\.*/g, '');
  if (/(^|[\s<>=+-])[\d.]+\/\d/.test(written)) disputeBounds(lp, variable, 'fraction', statement);
  else if (!lp.isCompact && /[^\s<>=][<>=]|[<>=][^\s<>=]/.test(written))
    disputeBounds(lp, variable, 'unspacedBound', statement);
}

export function readBound(lp: Lp): BoundStatement {
  const { cursor } = lp;
  const { start } = cursor.token;
  const leading = readLeadingSide(cursor);
  if (cursor.token.kind !== 'name') refuseToken(cursor, "a bound such as '0 <= x <= 4' or 'x free'");
  const word = advance(cursor);
  const variable = variableNamed(lp.variables, word);
  if (lp.disputedWords.has(word.start)) lp.disputedVariables.set(variable, 'spelling');
  const { lower, upper } = variable;
  if (!leading && cursor.token.text.toLowerCase() === 'free') {
    const span = { start, end: advance(cursor).end };
    variable.lower = { value: '-infinity', span };
    variable.upper = { value: 'infinity', span };
  } else {
    for (const side of readSides(cursor, leading, word.start, "a comparison or 'free'")) {
      if (side.relation !== '<=') variable.lower = side;
      if (side.relation !== '>=') variable.upper = side;
    }
    checkEndOfStatement(lp);
  }
  const statement = {
    start,
    end: cursor.previous.end,
    variable,
    lower: variable.lower !== lower,
    upper: variable.upper !== upper,
  };
  disputeOddBound(lp, statement, { lower, upper });
  return statement;
}
