import { RELATION_SIGNS } from '../../model/model';
import { endOfLine, endOfMatch } from '../../model/lines';
import { refuse } from '../../model/report';
import { quoted } from '../shared/report';
import { skipBlanks, type Word } from '../shared/scanning';

export interface Token extends Word {
  readonly kind: 'number' | 'name' | 'sign' | 'comparison' | 'symbol' | 'comment';
}

/** The tokens up to a semicolon. The last statement of a file may lack one. */
export interface LpSolveStatement {
  readonly tokens: readonly Token[];
  readonly semicolon?: Token;
}

export const SENSE = /^(max|min)(imi[sz]e|imum)?$/i;
export const DECLARATION = /^(int|integer|bin|binary|sec|free|sos\d*)$/i;

const NAME_PART = String.raw`[\p{L}\p{N}_[\]{}/.&#$%~'@^]`;
/** Infinity has its sign directly before it. Without one the word is a name. */
const PATTERNS: readonly [Token['kind'], RegExp][] = [
  [
    'number',
    new RegExp(String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|(?<=[+-])inf(?:inity)?(?!${NAME_PART})`, 'iuy'),
  ],
  ['sign', /[+-]/y],
  ['name', new RegExp(String.raw`[\p{L}_]${NAME_PART}*(?!(?<=\/)\*)`, 'uy')],
  ['comparison', new RegExp(`<=|>=|=<|=>|[${RELATION_SIGNS}]`, 'y')],
];

function kindAndEndAt(text: string, start: number): [Token['kind'], number] {
  if (text.startsWith('//', start)) return ['comment', endOfLine(text, start)];
  if (text.startsWith('/*', start)) {
    const close = text.indexOf('*/', start + 2);
    return close < 0 ? ['symbol', text.length] : ['comment', close + 2];
  }
  for (const [kind, pattern] of PATTERNS) {
    const end = endOfMatch(pattern, text, start);
    if (end > start) return [kind, end];
  }
  return ['symbol', start + 1];
}

export function* tokensOf(text: string): Generator<Token> {
  for (let start = skipBlanks(text, 0); start < text.length;) {
    const [kind, end] = kindAndEndAt(text, start);
    yield { kind, start, end, text: text.slice(start, end) };
    start = skipBlanks(text, end);
  }
}

export function* statementsOf(text: string): Generator<LpSolveStatement, undefined> {
  let tokens: Token[] = [];
  for (const token of tokensOf(text)) {
    if (token.text === ';') {
      yield { tokens, semicolon: token };
      tokens = [];
    } else if (token.kind !== 'comment') tokens.push(token);
  }
  if (tokens.length > 0) yield { tokens };
}

export function labelIn(tokens: readonly Token[]): Token | undefined {
  return tokens.at(1)?.text === ':' && tokens[0].kind === 'name' ? tokens[0] : undefined;
}

/** Whether a declaration opens at this token. Before a sign or a comparison its keyword is a variable's name. */
export function opensDeclaration(tokens: readonly Token[], at: number): boolean {
  const next = tokens.at(at + 1);
  return DECLARATION.test(tokens[at].text) && (next ? next.kind === 'name' : at === 0);
}

export function refuseToken(token: Token, expected: string): never {
  if (token.text.startsWith('/*'))
    refuse({ start: token.start, end: token.start + 2 }, "This comment has no '*/'.");
  const hint = token.text === ':' || DECLARATION.test(token.text) ? " Is a ';' missing before it?" : '';
  refuse(token, `Expected ${expected}, found ${quoted(token.text)}.${hint}`);
}
