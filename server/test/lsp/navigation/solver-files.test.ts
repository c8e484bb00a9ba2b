import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { solverNavigator } from '../../../src/lsp/navigation/solver-files/navigator';
import { startEditor } from '../editor';

const navigatorOf = (format, text) => solverNavigator(TextDocument.create('', format, 1, text), format);

const shapeOf = (entries) =>
  entries
    .map(({ name, children }) => (children.length > 0 ? `${name}{${shapeOf(children)}}` : name))
    .join('; ');

test.each([
  ['lp', 'max\n gain: ‹x› + x1\nst\n x: 2‹x› <= 1 \\ x\nbounds\n ‹x› free\ngeneral\n ‹x›\nend'],
  ['lp', 'max ‹x[1,-2]›\nst\n a: <= <= ‹x[1,-2]›'],
  ['lp', 'max ‹x›\nst\n a: ‹x› <= 1\nsos\n s: S1:: ‹x›:1 y:2\nend'],
  [
    'mps',
    'ROWS\n N 1\n L ‹2›\nCOLUMNS\n 2 1 2 ‹2› 2\nRHS\n ‹2› 2\nRANGES\n R ‹2› 1\nBOUNDS\n UP 2 2\nENDATA',
  ],
  ['mps', 'ROWS\n L x\nCOLUMNS\n ‹x› x 1\n* x\nBOUNDS\n FR B ‹x›\nQUADOBJ\n ‹x› ‹x› 1'],
  ['mps', 'ROWS\n L  ‹a b›\nCOLUMNS\n    x 1       ‹a b›       1\nRHS\n              ‹a b›       1\nENDATA'],
])('the mentions in .%s: %j', (format, marked) => {
  const text = marked.replace(/[‹›]/g, '');
  const starts = [...marked.matchAll(/‹/g)].map(({ index }, k) => index - 2 * k);
  const navigator = navigatorOf(format, text);
  for (const start of starts) {
    expect(navigator.occurrencesAt(start).map(({ span }) => span.start)).toEqual(starts);
    expect(navigator.definitionAt(start).start).toBe(starts[0]);
  }
});

test.each([
  [
    'lp',
    'Maximize\n gain: x\nSubject  To\n a: x\n + y <= 1\n -1 <= x - y <= 2\n x >= -3\nBounds\n z free\nEnd\n',
    'Maximize{gain{x}}; Subject To{a{y}; -1 <= x - y <= 2; x >= -3}; Bounds{z}; End',
  ],
  [
    'mps',
    "NAME m\nROWS\n N c\n L a\nCOLUMNS\n M 'MARKER' 'INTORG'\n x c 1\n x a 1\nENDATA",
    'NAME m; ROWS{c; a}; COLUMNS{x}; ENDATA',
  ],
])('the outline of .%s', (format, text, shape) =>
  expect(shapeOf(navigatorOf(format, text).outline())).toBe(shape),
);

test('a search finds a row that the outline leaves out', async () => {
  const rows = Array.from({ length: 5100 }, (_, k) => ` cap_${k}: x <= ${k}\n`);
  const editor = await startEditor({ settings: { analyseOn: 'save' } });
  const file = editor.open(
    `Maximize x\nSubject To\n${rows.join('')} broken: <=\nEnd\n`,
    'file:///models/a.lp',
  );
  expect((await file.ask('textDocument/documentSymbol')).map(({ name }) => name)).not.toContain('cap_5099');
  const [found] = await file.ask('workspace/symbol', { query: 'CAP_5099' });
  expect(file.textIn(found.location.range)).toBe('cap_5099');
});
