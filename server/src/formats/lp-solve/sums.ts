import { negate, ONE, ZERO, type Rational } from '../../exact/rational';
import { refuse } from '../../model/report';
import { addTerm, limitedSum, noTerms, type Terms } from '../shared/constraints';
import { numberOf } from '../shared/numbers';
import { quoted } from '../shared/report';
import { extendedOf, variableNamed, type Extended, type Variable } from '../shared/variables';
import type { LpSolve } from './file';
import { opensDeclaration, refuseToken, type Token } from './tokens';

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
