import type { Span } from '../../base/text';
import { abs, equals, isZero, negate, ONE, ZERO, type Rational } from '../../exact/rational';
import type { Objective } from '../../model/model';
import { refuse } from '../../model/report';
import { addTerm, limitedSum, normalTerms, noTerms } from '../shared/constraints';
import { numberOf } from '../shared/numbers';
import { objectiveIfReadable, quoted } from '../shared/report';
import { addOtherPart } from '../shared/solver-file';
import { variableNamed } from '../shared/variables';
import { addOddity, type Block, type Lp } from './file';
import { advance, isAtLabel, isTimes, makesQuadratic, type Token } from './tokens';

const ATTRIBUTE = /^(priority|weight|abstol|reltol)$/i;

/** Finds the variables and the end of the section. What the tokens say is worked out later, and is never an error. */
export function takeObjectiveToken({ cursor, variables }: Lp, tokens: Token[]): void {
  const { token, next } = cursor;
  if (isAtLabel(cursor) || (next.text === '=' && ATTRIBUTE.test(token.text))) {
    tokens.push(advance(cursor));
  } else if (token.kind === 'comparison') {
    refuse(token, "The objective cannot have a comparison. Is 'Subject To' missing before the constraints?");
  } else if (token.kind === 'name') variableNamed(variables, token);
  tokens.push(advance(cursor));
  // What follows a sign or a coefficient on its line is a variable, whatever it is called.
  const isOperand = (token.kind === 'sign' || token.kind === 'number') && !next.startsLine;
  if (!isOperand || next.kind !== 'name' || isAtLabel(cursor) || cursor.next.text === '=') return;
  if (/^(subject to|such that)$/i.test(`${next.text} ${cursor.next.text}`)) return;
  variableNamed(variables, next);
  tokens.push(advance(cursor));
}

/** The tokens of one objective, and how many of them have been read. */
interface Rest {
  readonly tokens: readonly Token[];
  at: number;
}

function peek({ tokens, at }: Rest): Token | undefined {
  return tokens.at(at);
}

function readSigned(rest: Rest): { value: Rational; hasNumber: boolean } {
  let negative = false;
  while (peek(rest)?.kind === 'sign') negative = negative !== (rest.tokens[rest.at++].text === '-');
  const hasNumber = peek(rest)?.kind === 'number';
  const size = hasNumber ? numberOf(rest.tokens[rest.at++]) : ONE;
  return { value: negative ? negate(size) : size, hasNumber };
}

function refuseRest(rest: Rest): never {
  const token = peek(rest) ?? rest.tokens[rest.at - 1];
  refuse(token, `It is no sum of terms at ${quoted(token.text)}.`);
}

/** Reads `Priority=2 Weight=-1` and the like. Returns whether the weight is negative. */
function readAttributes(lp: Lp, rest: Rest): boolean {
  let isReversed = false;
  while (rest.tokens.at(rest.at + 1)?.text === '=') {
    const name = rest.tokens[rest.at];
    rest.at += 2;
    const { value, hasNumber } = readSigned(rest);
    if (!hasNumber) refuseRest(rest);
    const isWeight = name.text.toLowerCase() === 'weight';
    if (isWeight) isReversed = value.num < 0n;
    if (!equals(abs(value), isWeight ? ONE : ZERO)) addOtherPart(lp, 'priorities', name);
  }
  return isReversed;
}

/** Passes a term such as `[ x ^ 2 + x * y ] / 2` or `x * y`, if there is one. */
function skipQuadraticTerm(lp: Lp, rest: Rest): boolean {
  const { tokens, at: first } = rest;
  const isQuadraticAt = (at: number) =>
    at < tokens.length && makesQuadratic(tokens[at - 1], tokens[at], tokens.at(at + 1));
  if (peek(rest)?.text !== '[' && !isQuadraticAt(first + 1)) return false;
  let isQuadratic = false;
  let depth = 0;
  for (; rest.at < tokens.length && (depth > 0 || tokens[rest.at].kind !== 'sign'); rest.at++) {
    depth += tokens[rest.at].text === '[' ? 1 : tokens[rest.at].text === ']' ? -1 : 0;
    isQuadratic ||= isQuadraticAt(rest.at);
  }
  if (depth !== 0 || !isQuadratic) refuseRest({ tokens, at: first });
  addOtherPart(lp, 'quadraticObjective', { start: tokens[first].start, end: tokens[rest.at - 1].end });
  return true;
}

function readObjective(lp: Lp, tokens: readonly Token[], heading: Span): Objective {
  const name = tokens.at(1)?.text === ':' ? tokens[0].text : undefined;
  const rest = { tokens, at: name === undefined ? 0 : 2 };
  const isMaximum =
    /^max/i.test(lp.cursor.text.slice(heading.start, heading.end)) !== readAttributes(lp, rest);
  const span = { start: (tokens.at(0) ?? heading).start, end: (tokens.at(-1) ?? heading).end };
  const terms = noTerms();
  let constant = ZERO;
  const seen = new Set<number>();
  let lastConstant: Token | undefined;
  while (rest.at < tokens.length) {
    if (lastConstant) addOddity(lp, 'innerConstant', lastConstant);
    lastConstant = undefined;
    const { value, hasNumber } = readSigned(rest);
    const isProduct = hasNumber && rest.at < tokens.length && isTimes(tokens[rest.at]);
    if (isProduct) rest.at++;
    if (skipQuadraticTerm(lp, rest)) continue;
    if (peek(rest)?.kind === 'name') {
      const word = tokens[rest.at++];
      const { column } = variableNamed(lp.variables, word);
      if (seen.has(column)) addOddity(lp, 'repeatedCost', word);
      seen.add(column);
      addTerm(terms, column, value);
    } else if (hasNumber && !isProduct) {
      constant = limitedSum(constant, value, span);
      lastConstant = tokens[rest.at - 1];
    } else refuseRest(rest);
    if (rest.at < tokens.length && tokens[rest.at].kind !== 'sign') refuseRest(rest);
  }
  return { name, sense: isMaximum ? 'maximize' : 'minimize', span, ...normalTerms(terms, span), constant };
}

/** Each label starts an objective. */
function tokensByObjective({ tokens }: Block): Token[][] {
  const starts = [0];
  for (let k = 1; k + 1 < tokens.length; k++)
    if (tokens[k + 1].text === ':' && tokens[k].kind === 'name') starts.push(k);
  return starts.map((start, k) => tokens.slice(start, starts.at(k + 1)));
}

/** What a file has where it needs the section but has no goal. */
function isPlaceholder({ name = 'obj', sense, columns, constant }: Objective): boolean {
  return /^obj(_\d+)?$/.test(name) && sense === 'minimize' && columns.length === 0 && isZero(constant);
}

export function objectivesOf(lp: Lp): Objective[] {
  const addUnread = (span: Span) => addOtherPart(lp, 'unreadObjective', span);
  const blocks = lp.blocks.filter(({ section }) => section === 'objective');
  const objectives = blocks.flatMap((block) =>
    tokensByObjective(block).flatMap((tokens) =>
      objectiveIfReadable(lp.report, () => readObjective(lp, tokens, block.heading), addUnread),
    ),
  );
  return objectives.length === 1 && isPlaceholder(objectives[0]) ? [] : objectives;
}
