import type { IToken } from 'chevrotain';
import type { Fix, Problem } from '../../model/model';
import { error, replacement } from '../../model/report';
import { quoted } from '../problems';
import { areAdjacent, endOf, is, spanOf } from './lexer';
import { isInteger, isList, signAfterObjectiveLabel } from './occurrences';
import type { Opening } from './tree';
import * as lexer from './lexer';

/** Where the parser gave up. `token` is absent at the end of the statement, `previous` at its start. */
interface Failure {
  readonly source: string;
  readonly tokens: readonly IToken[];
  readonly keyword: Opening;
  readonly index: number;
  readonly token?: IToken;
  readonly previous?: IToken;
  /** The innermost bracket that is open there. */
  readonly bracket?: IToken;
}

const LIST_ADVICE = "A list is names, then one comparison for each, as in 'x, y >= 0; x, y <= 1'.";
const OPERATORS = [lexer.Sign, lexer.Times, lexer.Over, lexer.Comparison, lexer.Colon, lexer.OpenRound];

function syntaxError(token: IToken, message: string, fix?: Fix): Problem {
  return error('syntax', spanOf(token), message, fix);
}

function openBracketAt(tokens: readonly IToken[], index: number): IToken | undefined {
  const open: IToken[] = [];
  for (const token of tokens.slice(0, index)) {
    if (is(token, lexer.OpenRound) || is(token, lexer.OpenSquare)) open.push(token);
    if (is(token, lexer.CloseRound) || is(token, lexer.CloseSquare)) open.pop();
  }
  return open.at(-1);
}

function strayCharacter({ source, token }: Failure): Problem | undefined {
  if (!token) return undefined;
  const span = spanOf(token);
  const rest = source.slice(span.start);
  if (/^(\^|[²³¹⁰⁴-⁹])/.test(rest) || source.startsWith('**', span.start - 1)) {
    const message =
      'Powers are not supported: constraints are linear, and a power of ten is written as in 1e6.';
    return error('non-linear', span, message);
  }
  if (token.image === '|') {
    return error('non-linear', span, 'An absolute value is not linear. Write |x| <= 1 as -1 <= x <= 1.');
  }
  if (/^(\/[/*]|%\s)/.test(rest) || /^\/[/*]/.test(source.slice(Math.max(0, span.start - 1)))) {
    return error('syntax', span, `Unexpected '${token.image}'. A comment starts with '#'.`);
  }
  if (!is(token, lexer.Stray)) return undefined;
  const code = `U+${(token.image.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[!-~]/.test(token.image)
    ? `'${token.image}'`
    : /[\p{C}\p{Z}\p{M}]/u.test(token.image)
      ? code
      : `'${token.image}' (${code})`;
  const advice = token.image === '∞' ? ' Variables are free: leave an infinite bound out.' : '';
  return error('unexpected-character', span, `Unexpected character ${shown}.${advice}`);
}

function wrongSubscript({ token, previous, bracket }: Failure): Problem | undefined {
  if (!bracket || !is(bracket, lexer.OpenSquare)) return undefined;
  if (!token || (isInteger(previous) && !is(token, lexer.Numeral) && !is(token, lexer.Word))) {
    return error('unmatched-bracket', spanOf(bracket), "This '[' is never closed.");
  }
  return syntaxError(token, 'A subscript is a list of integers, as in x[2] or x[2,3].');
}

function wrongList({ source, tokens, keyword, index, token, previous }: Failure): Problem | undefined {
  if (!previous || (keyword !== 'var' && keyword !== 'int' && keyword !== 'face')) return undefined;
  const entry = keyword === 'face' ? 'a label or a row number' : 'a variable name';
  const colon = tokens.findIndex((other) => is(other, lexer.Colon));
  if (keyword === 'face' && (colon < 0 || colon >= index)) {
    return syntaxError(token ?? previous, "Expected ':' after the name, as in 'face top: roof, wall'.");
  }
  const swallowing = tokens.slice(0, index).findLast((other, k) => {
    return /[\r\n]/.test(source.slice(endOf(other), tokens[k + 1]?.startOffset));
  });
  const hasComparison = tokens.some((other) => is(other, lexer.Comparison));
  const dangling = token ? hasComparison && swallowing : previous;
  if (!token || dangling) {
    const place = dangling || previous;
    return syntaxError(place, `Expected ${entry} after ${quoted(place.image)}.`);
  }
  if (is(previous, lexer.Comma) || is(previous, lexer.Colon)) {
    return syntaxError(token, `Expected ${entry}, not ${quoted(token.image)}.`);
  }
  if (is(token, lexer.Word) || (keyword === 'face' && isInteger(token))) {
    const fix = replacement("Insert ','", { start: endOf(previous), end: endOf(previous) }, ',');
    return syntaxError(token, `A comma is missing before ${quoted(token.image)}.`, fix);
  }
  const message =
    keyword === 'face'
      ? "'face' only lists labels and row numbers, with commas between them."
      : `'${keyword}' only lists names. Write bounds as constraints of their own.`;
  return syntaxError(token, message);
}

function wrongComma({ tokens, keyword, index, token, previous, bracket }: Failure): Problem | undefined {
  if (!token || !previous || !is(token, lexer.Comma)) return undefined;
  const next = tokens.at(index + 1);
  if (next && is(previous, lexer.Numeral) && is(next, lexer.Numeral)) {
    if (areAdjacent(previous, token) && areAdjacent(token, next)) return decimalComma(previous, token, next);
  }
  if (bracket) {
    const message = "Unexpected ',' in brackets. There are no functions, and a subscript is written x[2,3].";
    return syntaxError(token, message);
  }
  if (keyword === 'objective') {
    return syntaxError(token, "Unexpected ','. Write each objective as a statement of its own.");
  }
  if (keyword === 'let') {
    return syntaxError(token, "Each constant needs a 'let' of its own, as in 'let a = 1; let b = 2'.");
  }
  // In `0 <= x, y <= 1` both bounds are probably meant for both variables.
  const listsNames = !is(previous, lexer.Numeral) && is(next, lexer.Word);
  if (!listsNames && tokens.slice(0, index).some((other) => is(other, lexer.Comparison))) {
    const fix = replacement("Write ';'", spanOf(token), ';');
    return syntaxError(token, "Statements are separated by ';' or a new line, not by ','.", fix);
  }
  return syntaxError(token, `Unexpected ','. ${LIST_ADVICE}`);
}

function decimalComma(whole: IToken, comma: IToken, fraction: IToken): Problem {
  const span = spanOf(whole, fraction);
  const written = quoted(`${whole.image},${fraction.image}`);
  const mayGroup = /^[1-9]\d{0,2}$/.test(whole.image) && /^\d{3}(?!\d)/.test(fraction.image);
  if (mayGroup || !isInteger(whole) || fraction.image.includes('.')) {
    const message = `${written} has a comma. Write a decimal point in place of a decimal comma, and no separator between thousands.`;
    return error('decimal-comma', span, message);
  }
  const meant = quoted(`${whole.image}.${fraction.image}`);
  const fix = replacement(`Write ${meant}`, spanOf(comma), '.');
  return error('decimal-comma', span, `${written} has a decimal comma. Write ${meant}.`, fix);
}

function wrongMembers({ tokens, keyword, index, token, previous, bracket }: Failure): Problem | undefined {
  if (keyword || !previous || bracket || !isList(tokens)) return undefined;
  if (!token) {
    if (!is(previous, lexer.Comma)) return undefined;
    return syntaxError(previous, "Expected a variable name after ','.");
  }
  const inRightSide = tokens.slice(0, index).some((other) => is(other, lexer.Comparison));
  if (inRightSide && (!is(token, lexer.Comparison) || OPERATORS.includes(previous.tokenType)))
    return undefined;
  return syntaxError(token, `Unexpected ${quoted(token.image)}. ${LIST_ADVICE}`);
}

function wrongObjective({ tokens, keyword, token, previous, bracket }: Failure): Problem | undefined {
  if (keyword !== 'objective' || !previous) return undefined;
  if (tokens.length === 1) {
    const message = `Expected an expression after ${quoted(previous.image)}, as in 'maximize 3x + 5y'.`;
    return syntaxError(previous, message);
  }
  if (!token || !is(token, lexer.Comparison) || bracket) return undefined;
  const advice = is(signAfterObjectiveLabel(tokens), lexer.Colon)
    ? "The label of a constraint is one name, as in 'max_load: x <= 4'."
    : "Put each constraint on a line of its own, or after ';'.";
  return syntaxError(token, `An objective has no comparison. ${advice}`);
}

function wrongLet({ tokens, keyword, index, token, previous }: Failure): Problem | undefined {
  if (!previous || keyword !== 'let') return undefined;
  if (tokens.slice(0, index).some(({ image }) => image === '=')) return undefined;
  return syntaxError(token ?? previous, "Expected '=' after the name, as in 'let cap = 40'.");
}

function wrongExpression({ tokens, token, previous, bracket }: Failure): Problem {
  if (token && is(token, lexer.OpenSquare)) {
    return syntaxError(token, 'Square brackets are for subscripts. Group with round brackets.');
  }
  if (previous && OPERATORS.includes(previous.tokenType)) {
    const found = token ? `, not ${quoted(token.image)}` : '';
    const message = `Expected a number or a name after ${quoted(previous.image)}${found}.`;
    return syntaxError(token ?? previous, message);
  }
  if (bracket) return error('unmatched-bracket', spanOf(bracket), "This '(' is never closed.");
  if (!token) {
    const message =
      "A constraint needs '<=', '>=' or '='. To go on to the next line, end this one with an operator.";
    return error('missing-comparison', spanOf(tokens[0], previous), message);
  }
  if (is(token, lexer.CloseRound) || is(token, lexer.CloseSquare)) {
    return error('unmatched-bracket', spanOf(token), `This '${token.image}' closes no bracket.`);
  }
  if (is(token, lexer.Colon)) {
    const message =
      "Unexpected ':'. A label is one name at the start of a constraint, as in 'max_load: x <= 4'.";
    return syntaxError(token, message);
  }
  const message = previous
    ? `Unexpected ${quoted(token.image)}.`
    : `A statement cannot start with ${quoted(token.image)}. To go on from the line above, put it at the end of that line.`;
  return syntaxError(token, message);
}

/** Says in the user's terms why the parser gave up at the token with this index. */
export function explainFailure(
  source: string,
  tokens: readonly IToken[],
  keyword: Opening,
  index: number,
): Problem {
  const failure: Failure = {
    source,
    tokens,
    keyword,
    index,
    token: tokens[index],
    previous: tokens[index - 1],
    bracket: openBracketAt(tokens, index),
  };
  return (
    strayCharacter(failure) ??
    wrongSubscript(failure) ??
    wrongList(failure) ??
    wrongLet(failure) ??
    wrongComma(failure) ??
    wrongMembers(failure) ??
    wrongObjective(failure) ??
    wrongExpression(failure)
  );
}
