import fc from 'fast-check';
import { expect, test } from 'vitest';
import { multiply, rational } from '../../src/exact/rational';
import { conflictModel, relaxations, relaxationOf } from '../../src/diagnostics/changes/relaxations';
import { findingsOf } from '../../src/diagnostics/messages/findings';
import { quickFixes } from '../../src/diagnostics/changes/fixes';
import { withBoundsKept } from '../../src/diagnostics/keep-bounds';
import { modelAfter } from '../../src/diagnostics/changes/models';
import { analyseModel } from '../../src/operations/analyse';
import { writeModel } from '../../src/formats/write';
import { systemOf } from '../../src/model/model';
import { isEmpty } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded } from '../support/systems';
import { analyseLp, analyseText, modelFrom } from './harness';

test.each([
  ['b: x + y <= 5; x >= 4; y >= 2', 'Relax b to 6', 'b: x + y <= 6;'],
  ['b: x >= 4; 3x <= 1', 'Relax b to 1/3', 'b: x >= 1/3;'],
  ['b: 3 <= x; x <= 1', 'Relax b to 1', 'b: 1 <= x;'],
  ['b: 3 >= x; x >= 5', 'Relax b to 5', 'b: 5 >= x;'],
  ['b: x = 3; x <= 1', 'Relax b to 1', 'b: x = 1;'],
  ['b: x = 3; x >= 7', 'Relax b to 7', 'b: x = 7;'],
  ['b: x + 1 <= y; x >= y + 1', 'Relax b by 2', 'b: x + 1 <= y + 2;'],
])('the fix for %s', async (text, title, start) => {
  const checked = await analyseText(text);
  const fixes = quickFixes(checked, 0);
  expect(fixes).toMatchObject([{ kind: 'relax', title, changesSet: true }]);
  expect(checked.apply(fixes[0].changes)).toContain(start);
});

test('a format of decimals rounds an inequality outward, and scales an equality', async () => {
  const fixOn = async (row) => quickFixes(await analyseLp(`a: ${row}\n b: 3 x = 10`), 0)[0];
  expect((await fixOn('x <= 1')).title).toBe('Relax a to 3.33334 (rounded outward)');
  expect((await fixOn('x >= 5')).title).toBe('Relax a to 3.33333 (rounded outward)');
  expect((await fixOn('3 x + 1 <= 5')).title).toBe('Relax a by 6');
  expect(await fixOn('x = 1')).toMatchObject({ title: 'Relax a to 10/3 (multiplied by 3)' });
});

test("an integer variable's bound is relaxed to a whole number, or not at all", async () => {
  const fixOn = async (row, bound) => {
    const checked = await analyseLp(`a: ${row}\nbounds\n ${bound}\ngeneral\n x`);
    const index = checked.analysis.conflict.rows.at(-1);
    return relaxationOf(checked, index);
  };
  expect((await fixOn('2 x >= 7', 'x <= 2')).title).toBe(
    'Relax x_upper to 4 (rounded outward to a whole number)',
  );
  expect((await fixOn('3 x <= 4', 'x >= 2')).title).toBe(
    'Relax x_lower to 1 (rounded outward to a whole number)',
  );
  expect((await fixOn('2 x = 7', 'x = 2')).refusal).toContain('needs a whole bound');
});

test('no mark hides a conflict, and only one in the file rules out a relaxation', async () => {
  const checked = await analyseLp('a: x + y <= -1 \\ polymin: keep', withBoundsKept);
  expect(findingsOf(checked).findings.map(({ code }) => code)).toEqual(Array(3).fill('infeasible'));
  expect(relaxations(checked).map(({ title }) => title)).toEqual([
    'Relax x_lower to -1',
    'Relax y_lower to -1',
  ]);
});

test('the conflict as a file has only its own rows and variables', async () => {
  const checked = await analyseText(
    'max z\nint y\nz <= 1\ny >= 2 # polymin: keep\nroof: y <= 1\nface f: roof',
  );
  expect(writeModel(conflictModel(checked), 'poly')).toBe('var y\n\nc2: y >= 2\nroof: y <= 1\n');
});

test.each([false, true])(
  'each relaxation ends the conflict, and less would not (decimals: %s)',
  (needsDecimals) =>
    fc.assert(
      fc.asyncProperty(fc.oneof(degenerateSystems(), badlyScaledSystems()), async (system) => {
        const checked = await analyseModel({ ...modelFrom(system), needsDecimals }, [], {});
        for (const { row, shift, title } of relaxations(checked)) {
          const isEmptyAfter = (factor) => {
            const position = checked.analysis.conflict.rows.indexOf(row);
            const shiftBound = new Map([[position, multiply(shift, factor)]]);
            return isEmpty(systemOf(modelAfter(conflictModel(checked), { shiftBound })));
          };
          const parts = title.includes('rounded') ? 10n ** 4n : 10n ** 40n;
          expect([isEmptyAfter(rational(1n)), isEmptyAfter(rational(parts - 1n, parts))]).toEqual([
            false,
            true,
          ]);
        }
      }),
      seeded(120),
    ),
);
