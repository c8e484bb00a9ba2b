import { describe, expect, test } from 'vitest';
import { startEditor, until } from './editor';
import { TRIANGLE, WITH_FAR_ROW, WITH_TWIN } from './systems';

const REWRITE = 'Rewrite to a minimal representation';
const MINIMISED = `${TRIANGLE}# far: x <= 3 # a comment\n`;

const LITERALS = { codeAction: { codeActionLiteralSupport: {} } };

const EDITORS = [
  ['the extension', { extension: true }],
  ['an editor that checks versions', {}],
  [
    'an editor that only applies edits',
    { capabilities: { workspace: { applyEdit: true }, textDocument: LITERALS } },
  ],
];

async function opened(text, options = {}, uri = undefined) {
  const editor = await startEditor(options);
  const file = editor.open(text, uri);
  await file.reaches();
  const run = async (word, title) =>
    editor.run((await file.actions(word)).find((action) => action.title === title));
  return { editor, file, run };
}

describe.each(EDITORS)('in %s', (_, options) => {
  test('the rewrite on save does not wait for a typing pause, and a second one is not offered', async () => {
    const { editor, file } = await opened(TRIANGLE, options);
    file.edit(WITH_FAR_ROW);
    const [action] = await file.actions('var', ['source.fixAll']);
    expect(action).toMatchObject({ title: REWRITE, kind: 'source.fixAll.polymin' });
    await editor.run(action);
    expect(file.text).toBe(MINIMISED);
    expect(await file.actions('var', ['source.fixAll.polymin'])).toEqual([]);
  });

  test('an action for older text never applies', async () => {
    const { editor, file } = await opened(WITH_FAR_ROW, options);
    const actions = await file.actions('far');
    expect(actions.map(({ title }) => title)).toEqual([
      'Remove far',
      'Comment out far',
      'Mark far as keep',
      REWRITE,
    ]);
    const changed = WITH_FAR_ROW.replace('x <= 3', 'x <= 1');
    file.edit(changed);
    for (const action of actions) await editor.run(action);
    expect(file.text).toBe(changed);
  });

  test("a syntax error's fix is offered", async () => {
    const editor = await startEditor(options);
    const file = editor.open('x < 1\n');
    await editor.run((await file.actions('<'))[0]);
    expect(file.text).toBe('x <= 1\n');
  });
});

test('an editor that takes only code actions gets plain edits', async () => {
  const { file, run } = await opened(WITH_FAR_ROW, { capabilities: { textDocument: LITERALS } });
  await run('var', REWRITE);
  expect(file.text).toBe(MINIMISED);
});

test('in a long text a fix is worked out only when it is chosen', async () => {
  const padding = `# ${'-'.repeat(200_000)}\n`;
  const { editor, file } = await opened(WITH_FAR_ROW + padding);
  const [action] = await file.actions('far');
  expect(action.edit).toBeUndefined();
  await editor.run(action);
  expect(file.text).toBe(MINIMISED + padding);
});

test('the rewrite on save gives nothing if the text changes while it waits', async () => {
  const editor = await startEditor();
  editor.workers.stalls = () => true;
  const file = editor.open(WITH_FAR_ROW);
  const actions = file.actions('var', ['source.fixAll']);
  await until(() => editor.workers.jobs[0]);
  file.edit(TRIANGLE);
  expect(await actions).toEqual([]);
});

test('rows that look numbered hold back the rewrite on saving', async () => {
  const { file } = await opened('(1) x <= 1\n(2) x <= 4\n');
  expect(await file.actions('(1)', ['source.fixAll'])).toEqual([]);
  expect((await file.actions('(1)')).map(({ title }) => title)).toContain('Remove the row numbers');
});

test('of two rows that force equality, neither can simply be removed', async () => {
  const { file, run } = await opened('a: x <= 0\nb: x >= 0\n');
  expect((await file.actions('b:')).map(({ title }) => title)).toEqual([
    'Write b as an equality',
    'Mark b as keep',
    REWRITE,
  ]);
  await run('b:', 'Write b as an equality');
  expect(file.text).toBe('a: x <= 0\nb: x = 0\n');
});

test('a twin can be kept instead, and a mark silences a finding', async () => {
  const twin = await opened(WITH_TWIN);
  await twin.run('twin', 'Keep twin instead, and remove slope');
  expect(twin.file.text).toBe(WITH_TWIN.replace('slope: x + y <= 2\n', ''));

  const { file, run } = await opened(WITH_FAR_ROW);
  await run('far', 'Mark far as keep');
  await file.reaches();
  expect(file.findings()).toEqual([]);
});

test('an .ine file is rewritten in place', async () => {
  const text = 'begin\n3 2 integer\n1 -1\n2 -1\n0 1\nend\n';
  const { file, run } = await opened(text, {}, 'file:///models/segment.ine');
  await run('2 -1', REWRITE);
  expect(file.text).toBe('begin\n2 2 integer\n1 -1\n0 1\nend\n');
});

test('a row that a face needs stays, and the user is told why', async () => {
  const text = `${WITH_FAR_ROW}face f: far\n`;
  const { editor, file } = await opened(text);
  expect((await file.actions('far'))[0].disabled.reason).toContain('face f names it');
  expect(await file.hover('far')).toContain('face f names it');
  await editor.execute('polymin.server.minimize', { uri: file.uri });
  expect(file.text).toBe(text);
  expect(editor.messages).toEqual([expect.stringContaining('far stays')]);
});

test.each([
  [TRIANGLE, 'already minimal'],
  [`${TRIANGLE}x <= 3 # polymin: keep\n`, 'marked keep'],
  ['x <= 0; x >= 1', 'has no solution'],
  ['x <=', 'has errors'],
])('the command says why it leaves %j alone', async (text, reason) => {
  const editor = await startEditor();
  const file = editor.open(text);
  await editor.execute('polymin.server.minimize', { uri: file.uri });
  expect(file.text).toBe(text);
  expect(editor.messages).toEqual([expect.stringContaining(reason)]);
});
