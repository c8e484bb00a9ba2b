import assert from 'node:assert/strict';
import { window, workspace } from 'vscode';
import {
  append,
  closeEditors,
  create,
  hoverText,
  lens,
  open,
  reaches,
  run,
  shows,
  undo,
  until,
} from './helpers.mjs';

const TWINS = 'a: x <= 1\nb: 2x <= 2\nfar: x <= 3\n';

function previewShows(text) {
  return until(() =>
    workspace.textDocuments.some(
      (document) => document.uri.scheme === 'polymin' && document.getText() === text,
    ),
  );
}

/** The extension host sends a list's new items from a timer, which must fire before the next key. */
async function inList(action) {
  await run(`workbench.action.${action}`);
  await new Promise((resolve) => setTimeout(resolve, 10));
}

describe('faces and choices', () => {
  afterEach(closeEditors);

  it("gives a face's figures, and flags an empty face", async () => {
    const document = await open('house.poly');
    await reaches(document);
    assert.match(await hoverText(document, 'ridge:'), /dimension 1.*roof_south.*degeneracy 1/s);
    await append(document, 'face nowhere: west, east\n');
    await until(async () => (await hoverText(document, 'nowhere')).includes('no solution'));
    const small = await create('empty-face.poly', 'a: x >= 0\nb: x <= 1\nface both: a, b\n');
    await shows(small, ['empty-face face both']);
  });

  it("opens a face's minimal representation as a new document", async () => {
    await create('face.poly', 'a: x >= 0\nb: y >= 0\nc: x + y <= 1\nface corner: a, b\n');
    await run('polymin.openFace');
    const { document } = window.activeTextEditor;
    assert.deepEqual([document.isUntitled, document.languageId], [true, 'poly']);
    assert.match(document.getText(), /a: x = 0\nb: y = 0\n$/);
    assert.equal((await reaches(document)).text, 'dimension 0 · 2 of 2 constraints needed');
  });

  it('keeps a face when a row that it names goes', async () => {
    const document = await create('renamed.poly', `${TWINS}face end: b\n`);
    await run('polymin.minimize');
    await until(() => document.getText() === 'a: x <= 1\nface end: a\n');
  });

  it('leads from the code lens to the chooser, which previews and applies', async () => {
    const document = await create('twins.poly', TWINS);
    await reaches(document);
    const { command } = await lens(document, 'Choose among 2 minimal representations…');

    const chosen = run(command.command, ...command.arguments);
    await previewShows('a: x <= 1\n');
    await until(() => window.tabGroups.activeTabGroup.activeTab.label.endsWith('minimal'));
    await inList('quickOpenSelectNext');
    await inList('acceptSelectedQuickOpenItem');
    await inList('quickOpenSelectNext');
    await previewShows('b: 2x <= 2\n');
    assert.equal(document.getText(), TWINS);
    await inList('acceptSelectedQuickOpenItem');
    await inList('acceptSelectedQuickOpenItem');
    await chosen;
    await until(() => document.getText() === 'b: 2x <= 2\n');
    await undo(document);
    assert.equal(document.getText(), TWINS);
  });

  it('opens the chosen representation of a face, and leaves the file', async () => {
    const text = 'a: x >= 0\nb: y >= 0\nc: x + y >= 0\nface corner: c\n';
    const document = await create('corner.poly', text);
    const chosen = run('polymin.chooseRepresentation', { uri: document.uri.toString(), face: 'corner' });
    await until(() => window.tabGroups.activeTabGroup.activeTab.label.endsWith('↔ corner'));
    await inList('acceptSelectedQuickOpenItem');
    await chosen;
    assert.match(window.activeTextEditor.document.getText(), /a: x = 0\nc: x \+ y = 0\n$/);
    assert.equal(document.getText(), text);
  });

  it('shows the steps of the search', async () => {
    await open('example-5-1.poly');
    await run('polymin.showSearchTrace');
    assert.match(window.activeTextEditor.document.getText(), /\d+ LPs solved.*Step 1/s);
  });
});
