import { describe, expect, test } from 'vitest';
import { CAPABLE, startEditor, until } from './editor';

async function opened(text, ending = 'poly', options = {}) {
  const editor = await startEditor({ extension: true, ...options });
  const file = editor.open(text, `file:///models/a.${ending}`, ending === 'ext' ? 'ine' : ending);
  await file.reaches(options.state);
  return { editor, file };
}

const lensesOf = async (file) => (await file.ask('textDocument/codeLens')).map(({ command }) => command);
const lp = (rows, bounds) => `Maximize\n o: x\nSubject To\n${rows}\nBounds\n${bounds}\nEnd\n`;
const BOUNDED = lp(' a: x <= 1\n b: x <= 2', ' 0 <= x <= 5');

describe('the code lens', () => {
  test.each([
    ['x <= 1\nx >= 0', 'poly', []],
    ['x <= 1\nx <= 2 # polymin: keep', 'poly', []],
    ['x <= 1\nx <= 2', 'poly', ['Remove 1 redundant constraint']],
    ['x <= 1\nx <= 2\nx <= 3', 'poly', ['Remove 2 redundant constraints']],
    ['x <= 1\n2x <= 2', 'poly', ['Remove 1 redundant constraint', 'Choose among 2 minimal representations…']],
    ['x <= 1\n2x <= 2 # polymin: keep', 'poly', ['Remove 1 redundant constraint']],
    [
      'x >= 0\ny >= 0\nx + y <= 0',
      'poly',
      ['Remove 1 constraint and write 2 as equalities', 'Choose among 3 minimal representations…'],
    ],
    ['V-representation\nbegin\n3 2 rational\n1 0\n1 1\n1 2\nend\n', 'ext', ['Remove 1 redundant point']],
    [BOUNDED, 'lp', ['Remove 1 redundant constraint, keeping the bounds']],
    [lp(' a: x <= 1', ' 0 <= x <= 5'), 'lp', []],
    ['max: x;\na: x <= 1;\nb: x <= 2;\n', 'lp', []],
  ])('offers for %j in .%s: %j', async (text, ending, titles) => {
    const lenses = await lensesOf((await opened(text, ending)).file);
    const actions = lenses.filter(({ command }) => command !== 'polymin.showSummary');
    expect(lenses.length - actions.length).toBe(1);
    expect(actions.map(({ title }) => title)).toEqual(titles);
  });

  test('explains the figures in its tooltip', async () => {
    const [, summary] = await lensesOf((await opened('x <= 1\n2x <= 2')).file);
    expect(summary.title).toBe('dimension 1 · 1 of 2 constraints needed');
    expect(summary.tooltip).toMatch(/degeneracy 0: .*not prime: .*size reduction 1: .*2 minimal rep/s);
  });

  test('offers the repair of a conflict', async () => {
    const { file } = await opened('x <= 0\nx >= 1', 'poly', { state: 'empty' });
    expect((await lensesOf(file))[1]).toMatchObject({
      command: 'polymin.repair',
      arguments: [{ uri: file.uri }],
    });
  });

  test('removes in one click in any editor', async () => {
    const { editor, file } = await opened('x <= 1\nx <= 2\n', 'poly', { extension: false });
    await editor.run({ command: (await lensesOf(file))[0] });
    expect(file.text).toBe('x <= 1\n');
  });

  test('reaches the extension unasked, after an edit and after a change of settings', async () => {
    const { editor, file } = await opened(BOUNDED, 'lp');
    let sent;
    editor.connection.onNotification('polymin/lenses', (lenses) => void (sent = lenses));
    file.edit(BOUNDED.replace(' b:', ' c: x <= 3\n b:'));
    await until(() => sent?.commands[0].title === 'Remove 2 redundant constraints, keeping the bounds');
    expect(sent.version).toBe(file.version);
    await editor.configure({ keepBounds: false });
    await until(() => sent.commands[0].title === 'Remove 3 redundant constraints');
  });

  test('is refreshed in other editors by a setting that needs no new analysis', async () => {
    const capabilities = { workspace: { ...CAPABLE.workspace, codeLens: { refreshSupport: true } } };
    const { editor, file } = await opened(BOUNDED, 'lp', { extension: false, capabilities });
    let titles;
    editor.connection.onRequest('workspace/codeLens/refresh', async () => {
      titles = (await lensesOf(file)).map(({ title }) => title);
    });
    await until(() => titles?.includes('Remove 1 redundant constraint, keeping the bounds'));
    await editor.configure({ keepBounds: false });
    await until(() => titles.includes('Remove 2 redundant constraints'));
  });
});

test.each([
  ['x <= 1', 'poly', []],
  ['x <= 1\n2x <= 2', 'poly', ['hasChoice']],
  ['max x\nx <= 1', 'poly', ['hasOneObjective']],
  ['max x\nmax y\nx + y <= 1', 'poly', ['hasSeveralObjectives', 'hasSeveralVariables']],
  ['a: x <= 1\nface f: a', 'poly', ['hasChoice', 'hasFaces']],
  [BOUNDED, 'lp', ['hasKeptBounds', 'hasOneObjective']],
  ['V-representation\nbegin\n1 2 rational\n1 0\nend\n', 'ext', ['listsPoints']],
])('the traits of %j in .%s, which decide the commands, are %j', async (text, ending, traits) => {
  const { file } = await opened(text, ending);
  expect(file.statuses.at(-1).traits).toEqual(traits);
});
