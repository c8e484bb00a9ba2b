import assert from 'node:assert/strict';
import { Range, Uri, window, workspace } from 'vscode';
import { WIDE_SYSTEM } from '../wide-system.mjs';
import {
  append,
  closeEditors,
  codeAction,
  create,
  hoverText,
  open,
  reaches,
  run,
  runAction,
  shows,
  undo,
  until,
  withSetting,
} from './helpers.mjs';

const SEGMENT = 'low: x >= 0\nhigh: x <= 1\n';
const FAR = 'far: x <= 3\n';

describe('findings and the rewrite', () => {
  afterEach(closeEditors);

  it('opens a sample, saves, shows diagnostics, hovers, rewrites and undoes', async () => {
    const document = await open('house.poly');
    await shows(document, ['redundant height_limit', 'redundant daylight']);
    await append(document, 'cellar: z >= -2 # not built\n');
    await document.save();
    await shows(document, ['redundant height_limit', 'redundant daylight', 'redundant cellar']);
    assert.equal((await reaches(document)).text, 'dimension 3 · 9 of 12 constraints needed');
    assert.match(await hoverText(document, 'cellar'), /floor +1 × \(z >= 0\).*at least 2/s);

    const before = document.getText();
    await runAction(await codeAction(document, 'cellar', 'Rewrite to a minimal representation'));
    await until(() => document.getText() !== before);
    assert.equal(
      document.getText(),
      before.replace(/^daylight.*\n/m, '').replace(/^(height_limit|cellar):/gm, '# $&'),
    );
    assert.equal((await reaches(document)).text, 'dimension 3 · 9 of 9 constraints needed');
    await shows(document, []);

    await undo(document);
    assert.equal(document.getText(), before);
  });

  it('rewrites on save, straight after an edit', async () => {
    const document = await create('on-save.poly', SEGMENT);
    await reaches(document);
    await withSetting('editor.codeActionsOnSave', { 'source.fixAll': 'always' }, async () => {
      await append(document, FAR);
      await run('workbench.action.files.save');
      assert.equal(new TextDecoder().decode(await workspace.fs.readFile(document.uri)), SEGMENT);
    });
  });

  it('never applies an action computed for older text', async () => {
    const document = await create('stale.poly', SEGMENT + FAR);
    const action = await codeAction(document, 'far', 'Remove far');
    await append(document, '# later\n');
    await runAction(action);
    assert.equal(document.getText(), `${SEGMENT}${FAR}# later\n`);
  });

  it('shows errors as one types, and no verdicts beside them', async () => {
    const document = await create('errors.poly', SEGMENT + FAR);
    await shows(document, ['redundant far']);
    await append(document, 'x <=');
    assert.equal((await reaches(document, 'errors')).text, 'not analysed: 1 error');
    await append(document, ' 1/2\n');
    await shows(document, ['redundant high', 'redundant far']);
  });

  it('gives slack as an inlay hint, and the range of a variable', async () => {
    const document = await create('hints.poly', SEGMENT + FAR);
    const hints = () => run('vscode.executeInlayHintProvider', document.uri, new Range(0, 0, 3, 0));
    assert.equal((await until(async () => (await hints())[0])).label, 'least slack 2');
    await until(async () => (await hoverText(document, 'x >=')).includes('0 <= x <= 1'));
  });

  it('takes a setting that is made for one language', async () => {
    const document = await create('search.poly', SEGMENT + FAR);
    await reaches(document);
    const settings = workspace.getConfiguration('polymin', { languageId: 'poly' });
    await settings.update('method', 'search', true, true);
    try {
      await until(async () => (await reaches(document)).detail.includes("the paper's search"));
      assert.doesNotMatch((await reaches(await open('cut-cube.ine'))).detail, /search/);
    } finally {
      await settings.update('method', undefined, true, true);
    }
  });

  it('loads HiGHS for a system with many variables', async () => {
    assert.equal((await reaches(await create('wide.poly', WIDE_SYSTEM.text))).text, WIDE_SYSTEM.summary);
  });

  it('serves an untitled document', async () => {
    const document = await workspace.openTextDocument({ language: 'poly', content: SEGMENT + FAR });
    await window.showTextDocument(document);
    await shows(document, ['redundant far']);
    await run('polymin.minimize');
    await until(() => document.getText() === SEGMENT);
  });

  it('serves a document that is on no disk', async () => {
    const provider = workspace.registerTextDocumentContentProvider('virtual', {
      provideTextDocumentContent: () => SEGMENT + FAR,
    });
    const { document } = await window.showTextDocument(Uri.parse('virtual:/remote.poly'));
    await shows(document, ['redundant far']);
    provider.dispose();
  });

  it('rewrites an .ine file in place', async () => {
    const document = await open('cut-cube.ine');
    await run('polymin.minimize');
    await until(() => /begin\n7 4 rational/.test(document.getText()));
    await shows(document, []);
  });
});
