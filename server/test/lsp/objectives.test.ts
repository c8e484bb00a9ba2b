import { expect, test, vi } from 'vitest';
import { startEditor, until } from './editor';

const ROWS = 'a: x <= 4\nb: 2y <= 12\nc: 3x + 2y <= 18\nx, y >= 0\n';
const PLAN = `maximize Z = 3x + 5y\n${ROWS}`;
const FIRST_LINE = { start: { line: 0, character: 0 }, end: { line: 0, character: 99 } };

const labelsOf = async (file) =>
  (await file.ask('textDocument/inlayHint', { range: FIRST_LINE })).map(({ label }) => label);
const showsInlay = (file, label) =>
  vi.waitFor(async () => expect(await labelsOf(file)).toEqual([label]), { timeout: 60_000 });
const solveJobs = ({ workers }) => workers.jobs.filter(({ kind }) => kind === 'solve');

test('the inlay has the optimum and follows edits, but not those of comments', async () => {
  const editor = await startEditor();
  const file = editor.open(PLAN);
  await showsInlay(file, 'maximum = 36');
  file.edit(PLAN.replace('5y', 'y'));
  expect(await labelsOf(file)).not.toContain('maximum = 36');
  await showsInlay(file, 'maximum = 15');
  file.edit(`${file.text}# later\nint x\n`);
  expect([await labelsOf(file), solveJobs(editor).length]).toEqual([['relaxed maximum = 15'], 2]);
  file.edit('max x\nx >= 0\n');
  await showsInlay(file, 'no maximum: unbounded');
});

test('hovers give the optimum with its working, and whether a constraint binds', async () => {
  const file = (await startEditor({ capabilities: {} })).open(PLAN);
  await showsInlay(file, 'maximum = 36');
  expect(await file.hover('maximize')).toMatch(
    /only at x = 2, y = 6.*\nb +3\/2 × \(2y <= 12\).*\nsum +3x \+ 5y <= 36/s,
  );
  expect(await file.hover('b:')).toContain(
    'It binds at the optimum of Z. Each further unit of b adds 3/2 to Z, up to 6 more. Each unit less of b takes 3/2 from Z, up to 6 less.',
  );
  expect(await file.hover('a:')).toContain('does not bind at the optimum of Z: its slack is 2');
  file.edit(`${PLAN}d: x + y <= 8\n`);
  await showsInlay(file, 'maximum = 36');
  expect(await file.hover('d:')).toContain(
    'Each further unit of d leaves Z as it is, without limit. Each unit less of d takes 3 from Z, up to 2 less.',
  );
});

test('a row with slack at one of many optima is not said to bind at some', async () => {
  const file = (await startEditor({ capabilities: {} })).open(
    'maximize x\nx <= 1\n0 <= y <= 1\nfar: x + 0y <= 440\n',
  );
  await showsInlay(file, 'maximum = 1');
  expect(await file.hover('far:')).toContain(
    'It does not hold back the optimum: one optimal solution leaves it a slack of 439. With no change in the optimum, its right side can fall by 439.',
  );
});

test('solving never delays the diagnostics, and an edit cancels it', async () => {
  const editor = await startEditor();
  editor.workers.stalls = (job) => job?.kind === 'solve';
  const file = editor.open(PLAN);
  await until(() => solveJobs(editor).length === 1);
  await file.reaches();
  file.edit(`${PLAN}far: x <= 9\n`);
  await file.reaches();
  expect(file.findings()).toEqual(['redundant far: x <= 9']);
  await until(() => solveJobs(editor)[0].thread.terminated);
});

test('a large file waits until asked', async () => {
  const editor = await startEditor();
  const file = editor.open(`max x\n${'x <= 7\n'.repeat(1001)}`);
  await file.reaches();
  const [[{ command }]] = await labelsOf(file);
  expect(solveJobs(editor)).toEqual([]);
  await editor.run({ command });
  expect(await labelsOf(file)).toEqual(['maximum = 7']);
});

test('the efficient faces are listed, and each opens as a text', async () => {
  const file = (await startEditor()).open(`max x\nmax y - x/2\n${ROWS}`);
  const { version, summary, faces } = await file.ask('polymin/solve');
  expect([summary, faces.map(({ name }) => name)]).toEqual(['2 maximal efficient faces', ['b', 'c']]);
  expect(await file.ask('polymin/solvedFace', { version, index: 1 })).toContain('c: 3 x + 2 y = 18');
  file.edit(ROWS);
  await expect(file.ask('polymin/solvedFace', { version, index: 1 })).rejects.toThrow('has changed');
  await expect(file.ask('polymin/solve')).rejects.toThrow('has no objective');
});

test('the extension hears when a solve that gave no answer is run again', async () => {
  const editor = await startEditor({ extension: true });
  const heard = [];
  editor.connection.onNotification('polymin/solvedAgain', (params) => void heard.push(params));
  editor.workers.stalls = (job) => job?.kind === 'solve';
  const file = editor.open(PLAN);
  await until(() => solveJobs(editor).length === 1);
  solveJobs(editor)[0].thread.crash();
  await until(async () => (await labelsOf(file)).length > 0);
  expect(heard).toEqual([]);
  editor.workers.stalls = () => false;
  expect((await file.ask('polymin/solve')).summary).toBe('maximum = 36');
  expect(heard).toEqual([{ uri: file.uri }]);
});
