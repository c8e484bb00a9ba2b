import { expect, test } from 'vitest';
import { CAPABLE, startEditor } from '../editor';

const TEXT = 'var 𝑥, y\r\ntop: 𝑥+y<=1\r\n';
const position = { line: 1, character: 5 };
const RICH = {
  ...CAPABLE,
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

test('an editor can navigate, rename and format', async () => {
  const editor = await startEditor({ capabilities: RICH });
  const file = editor.open(TEXT);
  const ask = (method, params = {}) => file.ask(`textDocument/${method}`, { position, ...params });

  expect((await ask('definition')).range).toEqual({
    start: { line: 0, character: 4 },
    end: { line: 0, character: 6 },
  });
  expect(await ask('references', { context: { includeDeclaration: false } })).toHaveLength(1);
  expect((await ask('documentHighlight')).map(({ kind }) => kind)).toEqual([3, 2]);
  expect((await ask('documentSymbol')).map(({ selectionRange }) => file.textIn(selectionRange))).toEqual([
    '𝑥',
    'y',
    'top',
  ]);
  expect((await ask('prepareRename')).placeholder).toBe('𝑥');
  await expect(ask('rename', { newName: 'y' })).rejects.toThrow('already in use');

  await editor.run({ edit: await ask('rename', { newName: 'x' }) });
  await editor.run({ edit: { changes: { [file.uri]: await ask('formatting') } } });
  expect(file.text).toBe('var x, y\r\ntop: x + y <= 1\r\n');
});

test.each([
  [RICH, 'let ${1:name} = ${2:1}'],
  [{}, 'let'],
])('snippets go only to an editor that takes them (%#)', async (capabilities, inserted) => {
  const file = (await startEditor({ capabilities })).open(TEXT);
  const items = await file.ask('textDocument/completion', { position: { line: 2, character: 0 } });
  expect(items.find(({ label }) => label === 'let').textEdit.newText).toBe(inserted);
});

test('an .ine file is not taken for .poly', async () => {
  const file = (await startEditor()).open('begin\n1 2 integer\n1  -1\nend\n', 'file:///models/a.ine');
  expect(await file.ask('textDocument/documentSymbol')).toBeNull();
});
