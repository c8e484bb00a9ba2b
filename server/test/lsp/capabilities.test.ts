import { expect, test } from 'vitest';
import { startEditor, until } from './editor';
import { WITH_FAR_ROW } from './systems';

async function opened(options, text = WITH_FAR_ROW) {
  const editor = await startEditor(options);
  const file = editor.open(text);
  await file.reaches();
  return { editor, file };
}

test('a client that declares nothing gets nothing optional', async () => {
  const { editor, file } = await opened({ capabilities: {} });
  expect(Object.keys(file.published.at(-1))).toEqual(['uri', 'diagnostics']);
  expect(Object.keys(file.diagnostics()[0])).toEqual(['range', 'severity', 'code', 'source', 'message']);
  expect(editor.offered).toMatchObject({ codeActionProvider: true, renameProvider: true });
  expect(await file.actions('far')).toEqual([]);
  await editor.execute('polymin.server.minimize', { uri: file.uri });
  await until(() => editor.messages.length > 0);
  expect([file.text, editor.messages[0]]).toEqual([WITH_FAR_ROW, expect.stringContaining('takes no edits')]);
});

test('a client without code action literals gets bare commands', async () => {
  const { editor, file } = await opened({ capabilities: { workspace: { applyEdit: true } } });
  const [command] = await file.actions('far');
  expect(Object.keys(command)).toEqual(['title', 'command', 'arguments']);
  await editor.run({ command });
  expect(file.text).toContain('# far');
});

test('the extension gets the verdict without the reason, and is told what a rewrite did', async () => {
  const { editor, file } = await opened({ extension: true }, 'far: x <= 3\nx <= 2\nx <= 1\ny <= 0\ny >= 0\n');
  expect(file.diagnostics()[0].message).toBe('far is not needed (strongly redundant)');
  expect(await file.hover('far')).toMatch(/^```text\nc3 +1 × \(x <= 1\)/);
  const done = new Promise((resolve) => editor.connection.onNotification('polymin/done', resolve));
  await editor.execute('polymin.server.minimize', { uri: file.uri });
  expect((await done).message).toBe(
    'Polymin removed far, x <= 2 and y >= 0, and wrote y <= 0 as an equality.',
  );
  expect(editor.messages).toEqual([]);
});

test('rows past the last underline still fade', async () => {
  const text = 'x <= 1\n'.repeat(600);
  const { file } = await opened({}, text);
  expect(file.diagnostics().filter(({ tags }) => tags)).toHaveLength(599);

  const extension = await startEditor({ extension: true });
  const faded = new Promise((resolve) => extension.connection.onNotification('polymin/faded', resolve));
  extension.open(text);
  expect((await faded).ranges.map(({ start }) => start.line)).toEqual(
    Array.from({ length: 100 }, (_, k) => 500 + k),
  );
});
