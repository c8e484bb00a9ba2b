import type { IToken } from 'chevrotain';
import { LIMITS } from '../../model/limits';
import type { Problem } from '../../model/model';
import { error, replacement } from '../../model/report';
import { overLimit, quoted } from '../problems';
import { isKeyword } from './characters';
import { areAdjacent, endOf, is, spanOf } from './lexer';
import { isInteger } from './occurrences';
import type { Opening } from './tree';
import * as lexer from './lexer';

// Mistakes that the grammar lets through, or that it would blame on the wrong token.

export function excessiveNesting(tokens: readonly IToken[]): Problem | undefined {
  let depth = 0;
  for (const token of tokens) {
    if (token.tokenType === lexer.CloseRound) depth--;
    if (token.tokenType === lexer.OpenRound && ++depth > LIMITS.nesting) {
      return overLimit(spanOf(token), 'nesting');
    }
  }
  return undefined;
}

function wrongComparison(token: IToken, next: IToken | undefined): Problem | undefined {
  const { image } = token;
  if (image === '!=' || image === '<>' || image === '≠') {
    const message = `'${image}' does not describe a polyhedron, as it cuts the set in two. Use '<=', '>=' or '='.`;
    return error('not-equal', spanOf(token), message);
  }
  if (image !== '<' && image !== '>') return undefined;
  const span = spanOf(token, next?.image === '=' ? next : token);
  const fix = replacement(`Write '${image}='`, span, `${image}=`);
  if (next?.image === '=') {
    const onOneLine = next.startOffset === endOf(token) + 1;
    return error('syntax', span, `Write '${image}=' without a space.`, onOneLine ? fix : undefined);
  }
  if (is(next, lexer.Comparison)) return undefined;
  const message = `Strict '${image}' is not supported, as a polyhedron includes its boundary. Use '${image}='.`;
  return error('strict-inequality', span, message, fix);
}

function misplacedNumber(previous: IToken, number: IToken): Problem | undefined {
  const span = spanOf(previous, number);
  if (is(previous, lexer.Numeral)) {
    if (areAdjacent(previous, number)) {
      return error('syntax', span, `${quoted(previous.image + number.image)} is not a number.`);
    }
    if (isInteger(previous) && /^\d{3}(?!\d)/.test(number.image)) {
      return error('missing-operator', span, 'A number cannot have a space in it: write 1000, not 1 000.');
    }
  } else if (
    !is(previous, lexer.Word) &&
    !is(previous, lexer.CloseRound) &&
    !is(previous, lexer.CloseSquare)
  ) {
    return undefined;
  }
  const message = `An operator is missing between ${quoted(previous.image)} and ${quoted(number.image)}.`;
  return error('missing-operator', spanOf(number), message);
}

function misplacedWord(previous: IToken, word: IToken): Problem | undefined {
  if (is(previous, lexer.Numeral) && /^_\d/.test(word.image) && areAdjacent(previous, word)) {
    return error('syntax', spanOf(previous, word), "A number cannot have '_' in it: write 1000, not 1_000.");
  }
  if (is(previous, lexer.Word) && isKeyword(previous.image)) {
    const message = `'${previous.image}' must start its statement: put it on a new line or after ';'.`;
    return error('syntax', spanOf(previous), message);
  }
  return undefined;
}

/** `x <= 3 (2)`, pasted with its equation number, must not become `x <= 6`. */
function equationNumber(tokens: readonly IToken[], index: number): Problem | undefined {
  if (index !== tokens.length - 3) return undefined;
  const [previous, open, number, close] = tokens.slice(index - 1);
  if (!is(number, lexer.Numeral) || !is(close, lexer.CloseRound)) return undefined;
  // `100 (1.05)` is a product; `(2.1)` counts as an equation number only when it is set well apart.
  if (open.startOffset - endOf(previous) < (isInteger(number) ? 1 : 2)) return undefined;
  if (![lexer.Numeral, lexer.Word, lexer.CloseRound, lexer.CloseSquare].includes(previous.tokenType)) {
    return undefined;
  }
  const message = `An operator is missing before ${quoted(`(${number.image})`)}. Write '*' to multiply, or '#' to make it a comment.`;
  return error('missing-operator', spanOf(open, close), message);
}

function keywordInCapitals([first, second]: readonly IToken[]): Problem | undefined {
  const word = first.image.toLowerCase();
  if (!isKeyword(word) || word === first.image || !is(second, lexer.Word)) return undefined;
  const fix = replacement(`Write '${word}'`, spanOf(first), word);
  return error('syntax', spanOf(first), `This keyword is in lower case: write '${word}'.`, fix);
}

/** The first mistake in the expressions of a statement, among the tokens up to and including `last`. */
export function tokenMistake(tokens: readonly IToken[], keyword: Opening, last: number): Problem | undefined {
  if (keyword === 'var' || keyword === 'face' || keyword === 'int') return undefined;
  const capitals = keywordInCapitals(tokens);
  if (capitals) return capitals;
  const first = keyword === 'let' ? 3 : keyword === 'objective' ? 2 : 1;
  for (let index = first; index <= last && index < tokens.length; index++) {
    const token = tokens[index];
    const type = token.tokenType;
    let problem: Problem | undefined;
    if (type === lexer.Numeral) problem = misplacedNumber(tokens[index - 1], token);
    else if (type === lexer.Word) problem = misplacedWord(tokens[index - 1], token);
    else if (type === lexer.OpenRound) problem = equationNumber(tokens, index);
    else if (type === lexer.Comparison && !keyword) problem = wrongComparison(token, tokens[index + 1]);
    if (problem) return problem;
  }
  return undefined;
}
