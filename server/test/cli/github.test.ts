import { afterEach, expect, test, vi } from 'vitest';
import { polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();
afterEach(() => vi.unstubAllEnvs());

test('paths start at GITHUB_WORKSPACE, whichever folder the step runs in', async () => {
  writeFiles({ 'models/a.poly': 'x <= 1\nx <= 2\n' });
  vi.stubEnv('GITHUB_WORKSPACE', process.cwd());
  process.chdir('models');
  expect((await polymin('check a.poly --format github')).output).toContain('file=models/a.poly,');
  expect((await polymin('check a.poly --format sarif')).output).toContain('"models/a.poly"');
  vi.stubEnv('GITHUB_WORKSPACE', 'elsewhere');
  expect((await polymin('check a.poly --format github')).output).toContain('file=a.poly,');
});

test('SARIF has at most 25,000 results, errors first, and says how many are left out', async () => {
  const rows = Array.from({ length: 25_003 }, (_, k) => `x <= ${k}\n`);
  writeFiles({ 'a.poly': rows.join(''), 'b.poly': 'x <=\n' });
  const { output, errors } = await polymin('check a.poly b.poly --format sarif');
  const [{ results, invocations }] = JSON.parse(output).runs;
  expect([results.length, results.at(-1).level]).toEqual([25_000, 'error']);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('3 results are left out');
  expect(errors).toContain('3 results are left out');
});
