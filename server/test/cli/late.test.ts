import { beforeAll, afterEach, expect, test, vi } from 'vitest';
import { analyseModel } from '../../src/operations/analyse';
import { polymin, useEmptyFolder } from './harness';

vi.mock('../../src/operations/analyse', { spy: true });
useEmptyFolder();

// Loading the code must not use up the second that is left for reading.
beforeAll(() => Promise.all([import('../../src/cli/commands/all'), import('../../src/language/read')]));
afterEach(() => vi.resetAllMocks());

test.each([
  ['the count', (summary) => summary, '2 minimal representations'],
  ['the last verdict', () => undefined, 'at least 1 minimal representation'],
])('all lists the default when time runs out after %s', async (_, summaryLeft, count) => {
  const { analyseModel: analyse } = await vi.importActual('../../src/operations/analyse');
  analyseModel.mockImplementation(async (model, rows) => {
    const checked = await analyse(model, rows, {});
    return {
      ...checked,
      analysis: { ...checked.analysis, summary: summaryLeft(checked.analysis.summary) },
    };
  });
  const input = 'x <= 1; 2x <= 2';
  const start = `${count} of 1 constraint\n   1. equalities: none; inequalities: c1 (default)\n`;
  const output = expect.stringContaining(start);
  expect(await polymin('all - --timeout 0 --limit 1', { input })).toEqual({
    exitCode: 0,
    output,
    errors: '',
  });
  expect(await polymin('all - --timeout 0', { input })).toMatchObject({ exitCode: 2, output });
});
