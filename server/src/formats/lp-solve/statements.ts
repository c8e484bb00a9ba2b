import type { Span } from '../../base/text';
import { divide, isZero, negate, ONE, ZERO, type Rational } from '../../exact/rational';
import { lpRelationOf, MIRRORED } from '../../model/model';
import { hasTooManyDigits } from '../../model/numbers';
import { refuse } from '../../model/report';
import { addTerm, limitedSum, noTerms, type Terms } from '../shared/constraints';
import { OR_TOOLS } from '../shared/foreign';
import { numberOf, refuseDigits } from '../shared/numbers';
import { checkCount, quoted } from '../shared/report';
import { spanOf } from '../shared/scanning';
import { addOtherPart, lessConstant, type Limit } from '../shared/solver-file';
import { extendedOf, isBelow, variableNamed, type Extended, type Variable } from '../shared/variables';
import type { LpSolve } from './file';
import { DECLARATION, labelIn, opensDeclaration, refuseToken, type Token } from './tokens';

function replaceBounds(file: LpSolve, variable: Variable, word: Token, [lower, upper]: Extended[]): void {
  if (variable.lower ?? variable.upper) {
    const message = `This replaces the bounds that ${quoted(word.text)} was given, as in lp_solve. Delete them, or this.`;
    file.report.warn(word, message);
  }
  variable.lower = { value: lower, span: word };
  variable.upper = { value: upper, span: word };
  file.places.push(word);
}

/** lp_solve passes over `bin` for an integer variable, and gives a free one no bounds from it. */
function declareBinary(file: LpSolve, variable: Variable, word: Token): void {
  const tell = (message: string) => file.report.warn(word, message);
  const name = quoted(word.text);
  if (file.binaries.has(variable) && !file.free.has(variable)) return;
  if (file.integers.has(variable))
    tell(
      `${name} is an integer already, so 'bin' is ignored, as in lp_solve. Take it out of the earlier list.`,
    );
  else if (file.free.has(variable))
    tell(`${name} stays free, so 'bin' only makes it an integer, as in lp_solve. Take it out of 'free'.`);
  else {
    replaceBounds(file, variable, word, [ZERO, ONE]);
    file.binaries.add(variable);
  }
  file.integers.add(variable);
}

function declare(file: LpSolve, keyword: string, word: Token): void {
  const variable = file.variables.get(word.text);
  if (word.kind !== 'name' || (!variable && DECLARATION.test(word.text)))
    refuseToken(word, 'the name of a variable');
  if (!variable) {
    const message = `${quoted(word.text)} stands in no earlier statement, so it is ignored, as in lp_solve.`;
    return file.report.warn(word, message, 'set-aside');
  }
  if (keyword === 'free') {
    if (!file.free.has(variable)) replaceBounds(file, variable, word, ['-infinity', 'infinity']);
    file.free.add(variable);
  } else if (keyword === 'sec') {
    file.semiContinuous.add(variable);
    addOtherPart(file, 'semiContinuous', word);
  } else if (keyword.startsWith('bin')) declareBinary(file, variable, word);
  else file.integers.add(variable);
}

/** A set is not analysed, but a constraint must not pass for one. */
export function skipSet(tokens: readonly Token[]): void {
  const stray = tokens.find(
    ({ kind, text }, k) =>
      kind !== 'number' &&
      (kind === 'name'
        ? DECLARATION.test(text)
        : !/^([:,]|<=?)$/.test(text) && !(kind === 'sign' && tokens[k - 1]?.text === ':')),
  );
  if (stray) refuseToken(stray, "a special ordered set, such as 's: x:1, y:2 <= 2'");
}

export function readDeclaration(file: LpSolve, [first, ...rest]: readonly Token[]): void {
  const keyword = first.text.toLowerCase();
  file.isInSets = keyword.startsWith('sos');
  if (file.isInSets) {
    addOtherPart(file, 'sos', first);
    skipSet(rest.slice(labelIn(rest) ? 2 : 0));
  } else for (const word of rest) if (word.text !== ',') declare(file, keyword, word);
}

/** The comparisons of a statement, and what stands before, between and after them. */
interface Chain {
  readonly sides: readonly Token[][];
  readonly comparisons: readonly Token[];
}

function chainOf(tokens: readonly Token[]): Chain {
  const sides: Token[][] = [[]];
  const comparisons: Token[] = [];
  for (const token of tokens) {
    if (token.kind === 'symbol' && token.text !== '*') refuseToken(token, 'a term or a comparison');
    if (token.kind === 'comparison') {
      comparisons.push(token);
      sides.push([]);
    } else sides[sides.length - 1].push(token);
  }
  return { sides, comparisons };
}

function hasVariable(side: readonly Token[]): boolean {
  return side.some(({ kind }) => kind === 'name');
}

function limitOf(sum: AffineSum, relation: Limit['relation'], right: Extended, span: Span): Limit {
  return lessConstant({ relation, value: right, span }, sum.constant);
}

function readSingle(
  file: LpSolve,
  { sides: [left, right], comparisons }: Chain,
  span: Span,
): [AffineSum, Limit[]] {
  const relation = lpRelationOf(comparisons[0]);
  if (!hasVariable(left) && hasVariable(right)) {
    const sum = readSum(file, right);
    return [sum, [limitOf(sum, MIRRORED[relation], readConstant(file, left), span)]];
  }
  const sum = readSum(file, left);
  if (!hasVariable(right)) return [sum, [limitOf(sum, relation, readConstant(file, right), span)]];
  const { terms, constant } = readSum(file, right);
  terms.columns.forEach((column, k) => addTerm(sum.terms, column, negate(terms.values[k])));
  return [sum, [limitOf(sum, relation, constant, span)]];
}

function readDouble(file: LpSolve, { sides, comparisons }: Chain, span: Span): [AffineSum, Limit[]] {
  const [left, middle, right] = sides;
  const infinity = [left, right].find((side) => side.length === 1 && /^inf$/i.test(side[0].text));
  if (infinity) refuse(infinity[0], `lp_solve writes infinity as '+inf' or '1e30'. ${OR_TOOLS}`);
  if (sides.length > 3 || hasVariable(left) || hasVariable(right)) {
    refuse(
      comparisons[1],
      "A range has its variables between two numbers. Is a ';' missing before this comparison?",
    );
  }
  const [first, second] = comparisons.map(lpRelationOf);
  if (first === '=' || first !== second) refuse(span, 'Both comparisons of a range must point the same way.');
  const sum = readSum(file, middle);
  const { start, end } = spanOf(middle);
  return [
    sum,
    [
      limitOf(sum, MIRRORED[first], readConstant(file, left), { start: span.start, end }),
      limitOf(sum, second, readConstant(file, right), { start, end: span.end }),
    ],
  ];
}

/** `name: <= 6` gives an earlier row its other side. The row's own constants have moved across by then. */
function addRange(file: LpSolve, label: Token, { sides, comparisons }: Chain, span: Span): void {
  const row = file.rowsByLabel.get(label.text);
  if (!row) refuse(label, `No row before this range is called ${quoted(label.text)}.`);
  if (sides.length > 2 || hasVariable(sides[1])) refuse(span, 'A range is one comparison and a number.');
  const relation = lpRelationOf(comparisons[0]);
  if (relation === '=' || row.limits.some((limit) => limit.relation !== MIRRORED[relation]))
    refuse(span, `A range must give ${quoted(label.text)} the one side that it lacks.`);
  row.limits.push({ relation, value: readConstant(file, sides[1]), span });
  file.places.push(span);
}

function dividedBy({ relation, value, span }: Limit, factor: Rational): Limit {
  const turns = factor.num < 0n;
  const turned = turns ? MIRRORED[relation] : relation;
  if (typeof value === 'string')
    return { relation: turned, value: (value === 'infinity') === turns ? '-infinity' : 'infinity', span };
  const quotient = divide(value, factor);
  if (hasTooManyDigits(quotient)) refuseDigits(span);
  return { relation: turned, value: quotient, span };
}

/** The first bound on a side replaces the default. After that the tighter one counts. */
function addBound({ report }: LpSolve, variable: Variable, limit: Limit): void {
  for (const side of ['lower', 'upper'] as const) {
    if (limit.relation === (side === 'lower' ? '<=' : '>=')) continue;
    const earlier = variable[side];
    const isLooser =
      earlier &&
      (side === 'lower' ? isBelow(limit.value, earlier.value) : isBelow(earlier.value, limit.value));
    const message = `${quoted(variable.word.text)} already has a tighter ${side} bound, which stands. Delete one of the two.`;
    if (isLooser) report.warn(limit.span, message);
    else variable[side] = limit;
  }
}

/** A row, a range for an earlier row or, with one term and no label, a bound. */
export function readRelation(file: LpSolve, tokens: readonly Token[]): void {
  const span = spanOf(tokens);
  const label = labelIn(tokens);
  const chain = chainOf(tokens.slice(label ? 2 : 0));
  const { sides, comparisons } = chain;
  if (comparisons.length === 0) refuse(span, "Expected a comparison, or a declaration such as 'int x'.");
  const bare = comparisons.find((_, k) => sides[k + 1].length === 0 || (!label && sides[k].length === 0));
  if (bare) refuse(bare, `Expected a number or a variable on each side of ${quoted(bare.text)}.`);
  if (label && sides[0].length === 0) return addRange(file, label, chain, span);

  const [{ terms, constant, variable }, limits] = (sides.length === 2 ? readSingle : readDouble)(
    file,
    chain,
    span,
  );
  file.places.push(...limits.map((limit) => limit.span));
  if (!label && variable && terms.values.length === 1 && !isZero(terms.values[0])) {
    for (const limit of limits) addBound(file, variable, dividedBy(limit, terms.values[0]));
    return;
  }
  if (!sides.some(hasVariable))
    file.report.inform(span, 'This counts here, but lp_solve ignores a constraint without variables.');
  checkCount(file.rows.length + 1, 'constraints', span);
  const isPlain = isZero(constant) && sides.filter(hasVariable).length < 2;
  const row = { label: label?.text, terms, limits, constantSide: isPlain ? undefined : ('neither' as const) };
  file.rows.push(row);
  if (label && !file.rowsByLabel.has(label.text)) file.rowsByLabel.set(label.text, row);
}

export interface AffineSum {
  readonly terms: Terms;
  readonly constant: Rational;
  /** The variable of the last term. */
  readonly variable?: Variable;
}

/** Signs may repeat, and a term without one is added: `3 x y` is 3x + y, and `2 3 x` is 2 + 3x. */
export function readSum({ variables, report }: LpSolve, tokens: readonly Token[]): AffineSum {
  const terms = noTerms();
  let constant = ZERO;
  let variable: Variable | undefined;
  let at = 0;
  const take = () =>
    tokens.at(at++) ?? refuse(tokens[at - 2], `Expected a term after ${quoted(tokens[at - 2].text)}.`);
  while (at < tokens.length) {
    let token = take();
    let value = ONE;
    for (; token.kind === 'sign'; token = take()) if (token.text === '-') value = negate(value);
    if (token.kind === 'number') {
      value = value.num < 0n ? negate(numberOf(token)) : numberOf(token);
      if (tokens.at(at)?.text === '*') at++;
      else if (tokens.at(at)?.kind !== 'name') {
        constant = limitedSum(constant, value, token);
        continue;
      }
      token = take();
    }
    if (token.kind !== 'name' || opensDeclaration(tokens, at - 1))
      refuseToken(token, 'a term of a linear sum');
    if (at > 1 && tokens[at - 2].kind === 'name') {
      const message = `${quoted(token.text)} has no sign before it, so it is added, as in lp_solve. Write '+' to say so.`;
      report.warn(token, message);
    }
    variable = variableNamed(variables, token);
    addTerm(terms, variable.column, value);
  }
  return { terms, constant, variable };
}

/** The value of a side without variables. A number that stands alone may be infinite. */
export function readConstant(file: LpSolve, tokens: readonly Token[]): Extended {
  const number = tokens[tokens.length - 1];
  const signs = tokens.slice(0, -1);
  if (number.kind !== 'number' || signs.some(({ kind }) => kind !== 'sign'))
    return readSum(file, tokens).constant;
  const isNegative = signs.filter(({ text }) => text === '-').length % 2 === 1;
  return extendedOf(isNegative ? { ...number, text: `-${number.text}` } : number);
}
