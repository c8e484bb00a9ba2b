import type { IToken } from 'chevrotain';
import { canonicalWord, isKeyword, type Keyword } from './characters';
import { CloseSquare, Colon, Comma, endOf, is, Numeral, OpenSquare, Sign, tokenize, Word } from './lexer';
import type { ModelKeyword, Occurrence, Role } from './tree';

// Names are found from the tokens alone, so that a statement with a syntax error has them too.

/** `var`, `let` and `face` are keywords only at the start of a statement and before a name. */
export function keywordOf(tokens: readonly IToken[]): Keyword | undefined {
  const word = tokens[0]?.image;
  return isKeyword(word) && is(tokens[1], Word) ? word : undefined;
}

export function isInteger(token: IToken | undefined): boolean {
  return token?.tokenType === Numeral && /^\d+$/.test(token.image);
}

export function canonicalInteger(digits: string, negative = false): string {
  const plain = digits.replace(/^0+(?=\d)/, '');
  return negative && plain !== '0' ? `-${plain}` : plain;
}

/** The canonical text of the subscript that opens at `open`, and the index after it. */
function subscriptAt(tokens: readonly IToken[], open: number): { text: string; next: number } | undefined {
  if (!is(tokens[open], OpenSquare)) return undefined;
  const integers: string[] = [];
  let index = open;
  do {
    const sign = is(tokens[++index], Sign) ? tokens[index++].image : '+';
    if (!isInteger(tokens[index])) return undefined;
    integers.push(canonicalInteger(tokens[index++].image, sign !== '+'));
  } while (is(tokens[index], Comma));
  return is(tokens[index], CloseSquare) ? { text: `[${integers.join(',')}]`, next: index + 1 } : undefined;
}

/** The name that starts with the word at `index`, and the index after it. */
export function nameAt(tokens: readonly IToken[], index: number): { name: string; next: number } {
  let name = canonicalWord(tokens[index].image);
  let next = index + 1;
  for (let subscript = subscriptAt(tokens, next); subscript; subscript = subscriptAt(tokens, next)) {
    name += subscript.text;
    next = subscript.next;
  }
  return { name, next };
}

/** The index after the name at `index`, or -1 if none starts there. */
function afterName(tokens: readonly IToken[], index: number): number {
  if (!is(tokens[index], Word)) return -1;
  return is(tokens[index + 1], OpenSquare) ? nameAt(tokens, index).next : index + 1;
}

export function hasLabel(tokens: readonly IToken[]): boolean {
  return is(tokens[0], Word) && is(tokens[afterName(tokens, 0)], Colon);
}

/** Whether a constraint starts as `x, y >= 0` does. */
export function isList(tokens: readonly IToken[]): boolean {
  const next = afterName(tokens, hasLabel(tokens) ? afterName(tokens, 0) + 1 : 0);
  return next > 0 && is(tokens[next], Comma);
}

/** The `:` or `=` after an objective's label, if it has one. */
export function signAfterObjectiveLabel(tokens: readonly IToken[]): IToken | undefined {
  const next = afterName(tokens, is(tokens[1], Colon) ? 2 : 1);
  return next > 0 && (is(tokens[next], Colon) || tokens[next]?.image === '=') ? tokens[next] : undefined;
}

/** The roles of a statement's first name and of its later ones. */
function rolesOf(
  tokens: readonly IToken[],
  keyword: Keyword | 'objective' | 'int' | undefined,
): [Role, Role] {
  switch (keyword) {
    case 'var':
      return ['variable', 'variable'];
    case 'let':
      return ['constant', 'value'];
    case 'face':
      return ['face', 'row'];
    case 'objective':
      return [signAfterObjectiveLabel(tokens) ? 'objective' : 'value', 'value'];
    case 'int':
      return ['value', 'value'];
    case undefined:
      return [hasLabel(tokens) ? 'label' : 'value', 'value'];
  }
}

export function occurrencesIn(tokens: readonly IToken[], modelKeyword?: ModelKeyword): Occurrence[] {
  if (modelKeyword === 'heading') return [];
  const keyword = modelKeyword ?? keywordOf(tokens);
  const [firstRole, laterRole] = rolesOf(tokens, keyword);
  const occurrences: Occurrence[] = [];
  let index = keyword ? 1 : 0;
  while (index < tokens.length) {
    if (!is(tokens[index], Word)) {
      index++;
      continue;
    }
    const { name, next } = nameAt(tokens, index);
    const role = occurrences.length === 0 ? firstRole : laterRole;
    occurrences.push({ name, role, start: tokens[index].startOffset, end: endOf(tokens[next - 1]) });
    index = next;
  }
  return occurrences;
}

/** The canonical spelling of the text if it is one name and nothing else. */
export function asName(text: string): string | undefined {
  if (/[#\r\n]/.test(text)) return undefined;
  const tokens = tokenize(text);
  if (!is(tokens[0], Word)) return undefined;
  const { name, next } = nameAt(tokens, 0);
  return next === tokens.length ? name : undefined;
}
