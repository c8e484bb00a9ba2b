// The command's steps against the real server, with a list that the test chooses from.
import { expect, test, vi } from 'vitest';
import { startEditor, until } from '../../../server/test/lsp/editor';
import { repair } from '../../src/results/repair';

const screen = vi.hoisted(() => ({}));

vi.mock('vscode', () => ({
  QuickPickItemKind: {},
  window: {
    createQuickPick: () =>
      (screen.list = {
        onDidAccept: (handler) => (screen.accept = handler),
        onDidHide: (handler) => (screen.list.hide = handler),
        show() {},
        dispose() {},
      }),
  },
}));
vi.mock('../../src/services', () => ({ request: ({ file }, method, params) => file.ask(method, params) }));
vi.mock('../../src/commands/comparison', () => ({
  besideComparison(_, text, __, ask) {
    screen.preview = text;
    return ask((next) => (screen.preview = next));
  },
  applyEdited: (_, __, { edits }) => void (screen.edits = edits),
}));
vi.mock('../../src/results/view', () => ({
  showResults: async (_, { run }) => void (screen.results = await run()),
}));

async function choose(label) {
  const item = await until(
    () => !screen.list?.busy && screen.list?.items.find((one) => one.label.endsWith(label)),
  );
  screen.list.selectedItems = [item];
  screen.accept();
  await until(() => !screen.list.busy);
}

test('the preview follows what is held, and only Apply edits', async () => {
  const text = 'hours[1]: 2x <= 4\nhours[2]: 2y <= 6\ndemand: x + y >= 10\n';
  const file = (await startEditor({ extension: true })).open(text);
  const running = repair({ file, uri: file.uri, document: { version: 2, getText: () => text } });
  await choose('Hold demand');
  const held = screen.preview;
  expect(held).toMatch(/<= 1[46]\n[^]*>= 10/);
  await choose('Hold the family hours');
  expect([screen.preview, screen.list.items[0].detail]).toEqual([
    text,
    expect.stringMatching(/^Nothing that may move/),
  ]);
  await choose('Release the family hours');
  expect([screen.preview, screen.edits]).toEqual([held, undefined]);
  await choose('Apply');
  await running;
  expect(screen.edits).toHaveLength(1);
  expect(screen.results).toMatchObject({ version: 2, tables: [{ title: 'Changes' }] });
});
