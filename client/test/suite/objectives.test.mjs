import assert from 'node:assert/strict';
import { Range, window } from 'vscode';
import { append, closeEditors, hoverText, open, run, until } from './helpers.mjs';

function showsInlay({ uri }, label) {
  return until(async () => {
    const hints = await run('vscode.executeInlayHintProvider', uri, new Range(0, 0, 4, 0));
    return hints.some((hint) => hint.label === label);
  });
}

describe('objectives', () => {
  afterEach(closeEditors);

  it('shows the optimum, follows an edit, and opens the optimal face', async () => {
    const document = await open('best-plans.poly');
    await showsInlay(document, 'maximum = 180');
    assert.match(await hoverText(document, 'maximize'), /on an edge/);
    assert.match(await hoverText(document, 'hours:'), /adds 10 to `profit`, up to 6 more/);
    await append(document, 'doors <= 1\n');
    await showsInlay(document, 'maximum = 150');
    await run('polymin.openOptimalFace');
    assert.match(window.activeTextEditor.document.getText(), /glass: 2 windows = 12\nc6: doors = 1\n$/);
  });

  it('lists the efficient faces, and opens one', async () => {
    const document = await open('trade-off.poly');
    await showsInlay(document, '2 maximal efficient faces');
    await run('polymin.openEfficientFace', { uri: document.uri.toString(), index: 1 });
    assert.match(window.activeTextEditor.document.getText(), /weights 1 : 2.*reserve: 2 coal \+ gas = 10/s);
  });
});
