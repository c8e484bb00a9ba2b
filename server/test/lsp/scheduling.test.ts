import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/polyhedron/analyse';
import { packAnalysis } from '../../src/lsp/workers/transfer';
import { startEditor, until } from './editor';
import { TRIANGLE, WITH_FAR_ROW, WITH_TWIN } from './systems';

const FAR = ['redundant far: x <= 3'];

/** An editor whose first job never ends by itself. */
async function stalledEditor(text, options = {}) {
  const editor = await startEditor(options);
  editor.workers.stalls = () => editor.workers.jobs.length === 1;
  const file = editor.open(text);
  return { editor, file, job: await until(() => editor.workers.jobs[0]) };
}

describe('staleness', () => {
  test('verdicts go as soon as the system changes, and come back while typing', async () => {
    const file = (await startEditor()).open(WITH_FAR_ROW);
    await file.reaches();
    file.edit(WITH_FAR_ROW.replace('x <= 3', 'x <= 4'));
    await file.reaches();
    const counts = file.published
      .filter(({ version }) => version === 2)
      .map((sent) => sent.diagnostics.length);
    expect([counts[0], counts.at(-1)]).toEqual([0, 1]);
  });

  test('a result that arrives for older text is never shown', async () => {
    const { file, job } = await stalledEditor(WITH_FAR_ROW);
    job.resume();
    file.edit(WITH_FAR_ROW.replace('x <= 3', 'x <= 1'));
    await file.reaches();
    expect(file.published.filter(({ version }) => version === 2).flatMap((sent) => sent.diagnostics)).toEqual(
      [],
    );
  });

  test('an edit to comments, labels or layout solves nothing, even by way of an error', async () => {
    const editor = await startEditor();
    const text = `${WITH_FAR_ROW}face f: left\n`;
    const file = editor.open(text);
    await file.reaches();
    const jobs = editor.workers.jobs.length;
    file.edit(`${text}(`);
    await file.reaches('errors');
    file.edit(`# new\n\n${text.replace('far', 'distant').replace('f:', 'g:')}`);
    await file.save();
    await file.reaches();
    expect(file.findings()).toEqual(['redundant distant: x <= 3']);
    expect(editor.workers.jobs).toHaveLength(jobs);
  });

  test('a new face is analysed without the rest', async () => {
    const editor = await startEditor();
    const file = editor.open(WITH_FAR_ROW);
    await file.reaches();
    file.edit(`${WITH_FAR_ROW}face f: far\n`);
    await file.reaches();
    expect(file.findings()).toEqual(['empty-face face f: far', ...FAR]);
    expect(editor.workers.jobs.map(({ kind }) => kind)).toEqual(['analyse', 'face']);
  });
});

describe('workers', () => {
  test('an edit terminates a worker that does not end, and another takes over', async () => {
    const { file, job } = await stalledEditor(TRIANGLE);
    file.edit(WITH_FAR_ROW);
    await file.save();
    await file.reaches();
    expect(job.thread.terminated).toBe(true);
    expect(file.findings()).toEqual(FAR);
  });

  test('closing a file cancels its analysis', async () => {
    const { file, job } = await stalledEditor(TRIANGLE);
    await file.close();
    await until(() => job.thread.terminated);
  });

  test('an edit to a comment lets the analysis go on', async () => {
    const { editor, file, job } = await stalledEditor(WITH_FAR_ROW);
    file.edit(`# new\n${WITH_FAR_ROW}`);
    await file.reaches('analysing');
    job.resume();
    await file.reaches();
    expect(file.findings()).toEqual(FAR);
    expect(editor.workers.jobs).toHaveLength(1);
  });

  test('neither a hover nor another file waits behind an analysis', async () => {
    const { editor, file } = await stalledEditor(WITH_FAR_ROW);
    expect(await file.hover('far')).toContain('analysing');
    await until(async () => (await file.hover('x, y')).includes('`0 <= x <= 2`'));
    await editor.open(TRIANGLE).reaches();
    expect(file.statuses.at(-1)?.state).toBe('analysing');
  });

  test('a worker that dies in a job is replaced', async () => {
    const { file, job } = await stalledEditor(WITH_FAR_ROW);
    job.thread.crash();
    await file.reaches();
    expect(file.findings()).toEqual(FAR);
  });

  test('a second death is reported, and saving tries again', async () => {
    const { editor, file, job } = await stalledEditor(WITH_FAR_ROW);
    editor.workers.stalls = () => editor.workers.jobs.length === 2;
    job.thread.crash();
    (await until(() => editor.workers.jobs[1])).thread.crash();
    await file.reaches('failed');
    await file.save();
    await file.reaches();
    expect(file.findings()).toEqual(FAR);
  });

  test('a worker gets only the changed rows, and its successor the earlier proofs too', async () => {
    const editor = await startEditor();
    const { jobs, threads } = editor.workers;
    const file = editor.open(TRIANGLE);
    await file.reaches();
    file.edit(WITH_FAR_ROW);
    await file.save();
    await file.reaches();
    expect(jobs[1].params).toMatchObject({
      previous: 'remembered',
      patch: { head: 3, rows: [{ bound: 3n }] },
    });

    threads[0].crash();
    await until(() => threads[0].terminated);
    file.edit(WITH_TWIN);
    await file.save();
    await file.reaches();
    expect(jobs[2].params.previous.system.rows).toHaveLength(4);
    expect(file.findings()).toEqual(['duplicate twin: 2x + 2y <= 4']);
  });
});

describe('long analyses', () => {
  test('verdicts are published as they are proved', async () => {
    const { file, job } = await stalledEditor(WITH_FAR_ROW);
    const { variableCount, rows } = job.params.patch;
    const snapshot = packAnalysis({ ...(await analyse({ variableCount, rows })), summary: undefined });
    job.reply({ progress: { stage: 'constraints', decided: 3, total: 4, snapshot } });
    await until(() => file.statuses.at(-1)?.text === 'deciding constraints… 3/4');
    expect(file.findings()).toEqual(FAR);
  });

  test('the status names each stage, and a snapshot that proves nothing shows and takes nothing', async () => {
    const { file, job } = await stalledEditor(WITH_FAR_ROW);
    const { variableCount, rows } = job.params.patch;
    const nothing = { kind: 'undecided', roundingHints: [] };
    for (const [stage, snapshot, text, findings] of [
      ['equalities', nothing, 'looking for equalities…', []],
      ['rounding', packAnalysis(await analyse({ variableCount, rows })), 'looking for rounding…', FAR],
      ['constraints', nothing, 'deciding constraints… 0/4', FAR],
    ]) {
      job.reply({ progress: { stage, decided: 0, total: 4, snapshot } });
      await until(() => file.statuses.at(-1)?.text === text);
      expect(file.findings()).toEqual(findings);
    }
  });

  test('when the budget ends the rest is undecided, until it is analysed again', async () => {
    const { editor, file, job } = await stalledEditor(WITH_FAR_ROW, { settings: { timeBudget: 0.01 } });
    expect((await file.reaches('partial')).text).toBe('4 of 4 constraints undecided');
    expect(file.findings()).toEqual(['undecided left: x >= 0']);
    expect(job.thread.terminated).toBe(true);
    await editor.configure({ timeBudget: 0 });
    await file.reaches();
    expect(file.findings()).toEqual(FAR);
  });

  test('a slow analysis that typing started waits for the save', async () => {
    const editor = await startEditor();
    const file = editor.open(TRIANGLE);
    await file.reaches();
    editor.workers.stalls = () => editor.workers.jobs.length === 2;
    file.edit(WITH_FAR_ROW + 'x <= 9 # polymin: keep\n'.repeat(50));
    await file.reaches('waiting');
    await file.save();
    await file.reaches();
    expect(file.findings()).toEqual(FAR);
  });
});

describe('settings', () => {
  test.each([
    ['asked for', { settings: { analyseOn: 'save' } }],
    ['sent', { capabilities: {} }],
  ])('analysis can be limited to open and save, by a setting that is %s', async (_, options) => {
    const editor = await startEditor(options);
    await editor.configure({ analyseOn: 'save' });
    const file = editor.open(WITH_TWIN);
    await file.reaches();
    file.edit(WITH_FAR_ROW);
    await file.reaches('waiting');
    expect(file.findings()).toEqual([]);
    await file.save();
    await file.reaches();
    expect(file.findings()).toEqual(FAR);
  });

  test('values that break the schema are the defaults', async () => {
    const editor = await startEditor({ settings: { analyseOn: 3, timeBudget: -1, roundingTolerance: '1' } });
    await editor.open(TRIANGLE).reaches();
    expect(editor.workers.jobs[0].params.asked.roundingTolerance).toBe(1e-9);
  });
});
