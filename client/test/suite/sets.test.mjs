import assert from 'node:assert/strict';
import { window } from 'vscode';
import {
  append,
  closeEditors,
  codeAction,
  create,
  fileUri,
  open,
  run,
  runAction,
  shows,
  undo,
  until,
} from './helpers.mjs';

const TRIANGLE = 'var x, y\nleft: x >= 0\nlow: y >= 0\nslope: x + y <= 2\n';

/** Runs a command, and gives the new document that it opens. */
async function opened(...command) {
  await run(...command);
  const { document } = window.activeTextEditor;
  assert(document.isUntitled);
  return document;
}

function resultsTab(label) {
  return until(() => window.tabGroups.all.slice(1).find(({ activeTab }) => activeTab?.label === label));
}

describe('the commands on sets', () => {
  afterEach(closeEditors);

  it('lists the vertices beside the file, which keeps the focus', async () => {
    const document = await create('round.poly', TRIANGLE);
    assert.equal(await run('polymin.vertices'), undefined);
    await resultsTab('Vertices · round.poly');
    assert.equal(window.activeTextEditor.document, document);
    assert.match((await opened('polymin.hull')).getText(), /x \+ y <= 2/);
  });

  it('takes the hull of a table', async () => {
    await create('points.csv', 'a,b\n0,0\n1,0\n0,1\n');
    assert.match((await opened('polymin.hull')).getText(), /a \+ b <= 1/);
  });

  it('underlines and removes the points that are no vertices', async () => {
    const document = await open('points.ext');
    await shows(document, ['redundant 1 2 0', 'redundant 1 2 3/2']);
    await run('polymin.minimize');
    await until(() => document.getText().includes('5 3 rational'));
  });

  it('projects, and opens nothing for the volume', async () => {
    const { uri } = await create('measured.poly', TRIANGLE);
    await run('polymin.volume');
    assert.equal(window.tabGroups.all.flatMap(({ tabs }) => tabs).length, 1);
    assert.match(
      (await opened('polymin.project', { uri: uri.toString(), onto: ['x'] })).getText(),
      /x <= 2 {2}# from low, slope/,
    );
  });

  it('eliminates a variable after a preview, in one step to undo', async () => {
    const document = await create('eliminated.poly', TRIANGLE);
    const running = runAction(await codeAction(document, 'y >=', 'Eliminate this variable (y)'));
    await until(() => window.tabGroups.activeTabGroup.activeTab.label.endsWith('without y'));
    assert.equal(document.getText(), TRIANGLE);
    await run('workbench.action.acceptSelectedQuickOpenItem');
    await running;
    assert.equal(document.getText(), 'var x\nleft: x >= 0\nx <= 2  # from low, slope\n');
    await undo(document);
    assert.equal(document.getText(), TRIANGLE);
  });

  it('compares with the saved file, and with another', async () => {
    await create('other.poly', `${TRIANGLE}2x <= 2\n`);
    const document = await create('edited.poly', TRIANGLE);
    await append(document, 'cut: x <= 1\n');
    await run('polymin.compare', { uri: document.uri.toString(), other: fileUri('other.poly') });
    assert.equal(window.tabGroups.all.length, 1);
    await run('polymin.compareWithSaved');
    await resultsTab('Differences · edited.poly');
  });
});
