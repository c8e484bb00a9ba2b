import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { interruptedAt } from '../../src/cli/args/time-limit';
import { OutOfTime } from '../../src/base/budget';
import { analyseModel } from '../../src/operations/analyse';
import { polymin, useEmptyFolder, writeFiles } from './harness';

vi.mock('../../src/operations/analyse', { spy: true });
useEmptyFolder();
afterEach(() => {
  vi.useRealTimers();
  vi.resetAllMocks();
});

/** The next analysis comes to its end, but only long after the time limit. */
async function finishLate() {
  const actual = await vi.importActual('../../src/operations/analyse');
  analyseModel.mockImplementationOnce(async (model, rows) => {
    const checked = await actual.analyseModel(model, rows, {});
    vi.setSystemTime(Date.now() + 3_600_000);
    return checked;
  });
}

test('work that never ends is interrupted, and other work gives its result or its error', () => {
  const endless = () => {
    for (;;);
  };
  expect(() => interruptedAt(Date.now() + 20, endless)).toThrow(OutOfTime);
  expect(interruptedAt(Date.now() + 60_000, () => 7)).toBe(7);
  expect(() => interruptedAt(Date.now() + 60_000, () => BigInt(0.5))).toThrow(RangeError);
});

test('once time is up, messages have no multipliers and further files are not read', async () => {
  writeFiles({ 'a.poly': 'x <= 1; 2x <= 3', 'b.poly': 'x <= 1' });
  await finishLate();
  const { exitCode, output } = await polymin('check a.poly b.poly --timeout 60 --format json');
  expect(JSON.parse(output).files.map(({ diagnostics }) => diagnostics)).toMatchObject([
    [{ message: 'c2 is strongly redundant: it follows from c1' }],
    [{ code: 'undecided', message: 'Time ran out before the file was read.' }],
  ]);
  expect(exitCode).toBe(2);
});

test('findings that there is no time to print are counted, and every status is still given', async () => {
  await finishLate();
  const input = 'x <= 1\n'.repeat(10_004);
  const { exitCode, output, errors } = await polymin('check - --timeout 60 --format json', { input });
  const [{ constraints, diagnostics }] = JSON.parse(output).files;
  expect([exitCode, constraints.length, diagnostics.length]).toEqual([2, 10_004, 10_000]);
  expect(errors).toContain('3 findings are left out');
});

test('minimize leaves the file alone if there is no time to check the result', async () => {
  writeFiles({ 'a.poly': 'x <= 1; 2x <= 3' });
  await finishLate();
  const result = await polymin('minimize a.poly --write --timeout 60');
  expect(result).toMatchObject({ exitCode: 2, errors: expect.stringContaining('time ran out') });
  expect(readFileSync('a.poly', 'utf8')).toBe('x <= 1; 2x <= 3');
});
