import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');
const grammars = {};

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) =>
      JSON.parse(readFileSync(`syntaxes/${scope.slice(7)}.tmLanguage.json`, 'utf8')),
  });
  for (const language of ['poly', 'ine', 'lp', 'mps'])
    grammars[language] = await registry.loadGrammar(`source.${language}`);
});

/** Each token as its text and the last word of its scope, leaving out spaces and punctuation. */
function scopesOf(language, text) {
  let state = textmate.INITIAL;
  const shown = text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammars[language].tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes.at(-1)])
      .filter(([token, scope]) => token !== '' && !scope.startsWith('punctuation'))
      .map(
        ([token, scope]) => `${token}‹${scope.startsWith('invalid') ? 'invalid' : scope.split('.').at(-2)}›`,
      );
  });
  return shown.join(' ');
}

test.each([
  ['var x, α', 'var‹var› x‹other› α‹other›'],
  ['let cap = 1.5e1', 'let‹let› cap‹constant› =‹comparison› 1.5e1‹numeric›'],
  [
    'r[1, 2]: 2e3x1 − 2e ≤ .5',
    'r[1, 2]‹label› 2e3‹numeric› x1‹other› −‹arithmetic› 2‹numeric› e‹other› ≤‹comparison› .5‹numeric›',
  ],
  ['var: let = 1; b: face', 'var‹label› let‹other› =‹comparison› 1‹numeric› b‹label› face‹other›'],
  ['x < y != z =< 0', 'x‹other› <‹invalid› y‹other› !=‹invalid› z‹other› =<‹comparison› 0‹numeric›'],
  ['x # a: 1 # polymin: keep', 'x‹other› a: 1 #‹number-sign› polymin: keep‹directive›'],
  [
    'face f: a, # note\n b.2, 3\nx',
    'face‹face› f‹face› a‹label› note‹number-sign› b.2‹label› 3‹numeric› x‹other›',
  ],
  ['face f: a # note,\nx', 'face‹face› f‹face› a‹label› note,‹number-sign› x‹other›'],
  ['face f: a; x', 'face‹face› f‹face› a‹label› x‹other›'],
  ['face f:\nx = 1', 'face‹face› f‹face› x‹other› =‹comparison› 1‹numeric›'],
  ['Maximize z = x', 'Maximize‹objective› z‹label› x‹other›'],
  ['min -x; int x', 'min‹objective› -‹arithmetic› x‹other› int‹int› x‹other›'],
  ['max: z = int', 'max‹label› z‹other› =‹comparison› int‹other›'],
  ['max - st = 1', 'max‹other› -‹arithmetic› st‹other› =‹comparison› 1‹numeric›'],
  ['Subject To\ns.t. a: x\nst x', 'Subject To‹heading› s.t.‹heading› a‹label› x‹other› st‹heading› x‹other›'],
  ['st - steel\nst: x', 'st‹other› -‹arithmetic› steel‹other› st‹label› x‹other›'],
])('.poly: %j', (text, expected) => expect(scopesOf('poly', text)).toBe(expected));

test.each([
  ['my cube\n* begin\nH-representation', 'my cube‹unquoted› * begin‹line› H-representation‹other›'],
  ['linearity 1 2', 'linearity‹other› 1‹numeric› 2‹numeric›'],
  [
    'begin\n1 2 real\n-1/2 1e-3\nend',
    'begin‹control› 1‹numeric› 2‹numeric› real‹type› -1/2‹numeric› 1e-3‹numeric› end‹control›',
  ],
])('.ine: %j', (text, expected) => expect(scopesOf('ine', text)).toBe(expected));

test.each([
  ['\\ a: 1\nMaximize obj: 2x', 'a: 1‹backslash› Maximize‹section› obj‹label› 2‹numeric› x‹other›'],
  [
    'st\n c(1): x[1,-2] - e1 =< 1e3 \\ polymin: keep',
    'st‹section› c(1)‹label› x[1,-2]‹other› -‹arithmetic› e1‹other› =<‹comparison› 1e3‹numeric› polymin: keep‹directive›',
  ],
  [
    'min\nBounds\n bin free\n info <= inf\nEnd',
    'min‹section› Bounds‹section› bin‹other› free‹language› info‹other› <=‹comparison› inf‹language› End‹section›',
  ],
  ['max(X) :- p(X, 1).', 'max(X) :- p(X, 1).‹source›'],
])('.lp: %j', (text, expected) => expect(scopesOf('lp', text)).toBe(expected));

test.each([
  ['NAME a\nROWS\n* L b\n L  7', 'NAME‹section› a‹title› ROWS‹section› *‹line› L b‹line› L‹type› 7‹row›'],
  ['COLUMNS\n 1 2 3 4 -.5', 'COLUMNS‹section› 1‹column› 2‹row› 3‹numeric› 4‹row› -.5‹numeric›'],
  [
    'RHS\n RHS a 1\n a 1 b 2\nENDATA',
    'RHS‹section› RHS‹set› a‹row› 1‹numeric› a‹row› 1‹numeric› b‹row› 2‹numeric› ENDATA‹section›',
  ],
  ['BOUNDS\n UP B x 4\n FR y', 'BOUNDS‹section› UP‹type› B‹set› x‹column› 4‹numeric› FR‹type› y‹column›'],
])('.mps: %j', (text, expected) => expect(scopesOf('mps', text)).toBe(expected));

test('the word pattern parts a coefficient from its variable', () => {
  const { wordPattern } = JSON.parse(readFileSync('syntaxes/poly.language-configuration.json', 'utf8'));
  expect('2.5flow_1+α'.match(new RegExp(wordPattern.pattern, `g${wordPattern.flags}`))).toEqual([
    '2.5',
    'flow_1',
    'α',
  ]);
});
