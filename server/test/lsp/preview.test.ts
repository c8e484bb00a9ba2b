import { describe, expect, it } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { startEditor, until } from './editor';

const TRIANGLE = 'x >= 0; y >= 0\nslope: x + y <= 1\n# a comment\nface tip: c1, slope  # the top\n';
const isFigure = ({ kind }) => kind === 'figure';

async function previewed(text, options?) {
  const editor = await startEditor(options);
  const file = editor.open(text);
  await file.reaches();
  const captionAt = async (line, character, version = file.version) =>
    (await file.ask('polymin/highlight', { version, position: { line, character } }))?.caption;
  return { ...editor, file, captionAt, picture: (variables?) => file.ask('polymin/picture', { variables }) };
}

describe('the preview', () => {
  it('follows the text, and draws again only when the system has changed', async () => {
    const { file, workers, picture } = await previewed(TRIANGLE);
    expect((await picture()).picture.title).toBe('A polygon with 3 vertices');
    file.edit(TRIANGLE.replaceAll('slope', 'roof'));
    expect(await picture()).toMatchObject({ version: 2, picture: { entries: [{}, {}, { name: 'roof' }] } });
    expect(workers.jobs.filter(isFigure)).toHaveLength(1);
    file.edit('x >= 0; y >= 0');
    expect((await picture()).picture.title).toBe('An unbounded region with 1 vertex');
    file.edit('x >=');
    await expect(picture()).rejects.toThrow('The file has errors');
  });

  it('takes variables by name, and chooses for itself once one is gone', async () => {
    const { picture } = await previewed(TRIANGLE);
    expect((await picture(['y', 'x'])).picture.columns).toEqual([1, 0]);
    expect((await picture(['y', 'z'])).picture.columns).toEqual([0, 1]);
  });

  it('lights the constraint or the face at the cursor, in the present text only', async () => {
    const { picture, captionAt } = await previewed(TRIANGLE);
    await picture();
    expect(await captionAt(0, 10)).toBe('c2: needed, tight on a segment');
    expect(await captionAt(1, 0)).toBe('slope: needed, tight on a segment');
    expect(await captionAt(2, 11)).toBeUndefined();
    for (const character of [0, 12, 25]) expect(await captionAt(3, character)).toBe('face tip: a point');
    expect(await captionAt(1, 0, 0)).toBeUndefined();
  });

  it('gives diagnostics and hovers while a drawing is stuck, and never gives that picture', async () => {
    const { file, workers, picture } = await previewed(TRIANGLE);
    workers.stalls = isFigure;
    const stuck = picture();
    const job = await until(() => workers.jobs.find(isFigure));
    file.edit(`${TRIANGLE}x <= 2`);
    await file.reaches();
    expect(file.findings()).toEqual(['redundant x <= 2']);
    expect(await file.hover('x')).toContain('0 <= x <= 1');
    job.resume();
    await expect(stuck).rejects.toThrow('The text has changed');
  });

  it('ends the worker of a drawing that is cancelled', async () => {
    const { file, workers, connection } = await previewed(TRIANGLE);
    workers.stalls = isFigure;
    const source = new CancellationTokenSource();
    const cancelled = connection.sendRequest('polymin/picture', { uri: file.uri }, source.token);
    const job = await until(() => workers.jobs.find(isFigure));
    source.cancel();
    expect((await cancelled).picture.figure).toBeUndefined();
    expect(job.thread.terminated).toBe(true);
  });

  it('says when the time for drawing runs out, and draws again when asked', async () => {
    const { workers, picture } = await previewed(TRIANGLE, { settings: { timeBudget: 300 } });
    workers.stalls = isFigure;
    const late = picture();
    const job = await until(() => workers.jobs.find(isFigure));
    job.params.deadline = 0;
    job.resume();
    expect((await late).picture).toMatchObject({
      variables: ['x', 'y'],
      failure: 'Time ran out after 300 s of drawing. See the setting polymin.timeBudget.',
    });
    workers.stalls = () => false;
    expect((await picture()).picture.figure.vertices).toHaveLength(3);
  });
});

describe('objectives in the preview', () => {
  const ask = async (file, objectives?) => (await file.ask('polymin/picture', { objectives })).picture;

  it('never hold up the set, and are drawn again only when they or the system change', async () => {
    const { workers, open } = await startEditor();
    workers.stalls = ({ kind }) => kind === 'solve';
    const file = open(`${TRIANGLE}maximize x + y`);
    const job = await until(() => workers.jobs.find(({ kind }) => kind === 'solve'));
    const later = ask(file, 'best');
    expect(await ask(file)).toMatchObject({ title: 'A polygon with 3 vertices', objectiveCount: 1 });
    workers.stalls = () => false;
    job.resume();
    expect((await later).best.caption).toBe('The maximum of the objective is 1, on an edge.');
    await ask(file, 'best');
    const count = workers.jobs.length;
    file.edit(`${TRIANGLE}maximize sum: x + y`);
    expect((await ask(file, 'best')).best.level.label).toBe('sum = 1');
    expect(workers.jobs.slice(count).filter(({ kind }) => kind === 'shapes')).toEqual([]);
    file.edit(`${TRIANGLE}maximize sum: 2x + y`);
    expect((await ask(file, 'best')).best.caption).toBe('The maximum of sum is 2, at one point.');
  });

  it('give a trade-off for two, and the set for one', async () => {
    const { file } = await previewed(`${TRIANGLE}maximize x\nmaximize y`);
    expect((await ask(file, 'trade-off')).title).toBe('Trade-off of objective 1 and objective 2: 2 corners');
    file.edit(`${TRIANGLE}maximize x`);
    expect((await ask(file, 'trade-off')).title).toBe('A polygon with 3 vertices');
  });

  it('wait in a large file until solving is asked for', async () => {
    const rows = Array.from({ length: 100 }, (_, k) => `x <= ${k + 2}\n`).join('');
    const { file, workers } = await previewed(`${TRIANGLE}${rows}maximize x\nmaximize y`);
    const later = ask(file, 'best');
    expect((await file.ask('polymin/picture')).waitsUntilAsked).toBe(true);
    expect(workers.jobs.filter(({ kind }) => kind === 'solve')).toEqual([]);
    await file.ask('polymin/solve');
    expect((await later).best.shapes).toHaveLength(1);
  });
});
