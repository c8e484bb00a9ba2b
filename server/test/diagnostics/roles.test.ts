import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isDecided, isNonEmpty } from '../../src/diagnostics/checked-model';
import { findingsOf } from '../../src/diagnostics/messages/findings';
import { familiesOf, familyRemoval } from '../../src/diagnostics/families';
import { quickFixes } from '../../src/diagnostics/changes/fixes';
import { withBoundsKept } from '../../src/diagnostics/keep-bounds';
import { modelAfter } from '../../src/diagnostics/changes/models';
import { plainText } from '../../src/diagnostics/wording/phrase';
import { changesNothing, planRewrite } from '../../src/diagnostics/changes/rewrite';
import { analyseModel } from '../../src/operations/analyse';
import { isDisputed, systemOf } from '../../src/model/model';
import { listRepresentations } from '../../src/polyhedron/representations/list';
import { sameSet } from '../support/oracle';
import { degenerateSystems, seeded, systemFrom } from '../support/systems';
import { analyseLp, modelFrom, explain } from './harness';

const messagesOf = (checked) =>
  findingsOf(checked).findings.map(({ severity, message }) => `${severity}: ${message}`);
const hoverOf = (checked, name) => explain(checked, checked.rowNamed(name)).reasons.map(plainText);
const fixesOf = (checked, name) => quickFixes(checked, checked.rowNamed(name)).map(({ title }) => title);

/** Rows through the origin that mostly force each other, so that I_max has many circuits. */
const flatSystems = fc
  .array(fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 3, maxLength: 3 }), {
    minLength: 2,
    maxLength: 6,
  })
  // prettier-ignore
  .map((lists) =>
    systemFrom(3, [...lists.map((list) => [...list, 0]), [-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0]]),
  );

function modelsWith(...kinds) {
  const traits = fc.array(fc.constantFrom(...kinds), { minLength: 9, maxLength: 9 });
  const systems = fc.oneof(degenerateSystems({ maxRows: 9 }), flatSystems);
  return fc.tuple(systems, traits).map(([system, traits]) => modelFrom(system, traits));
}

describe('kept bounds', () => {
  const FORCED = 'a: x + y <= 0\n b: x + 2 y <= 0\n c: z <= 1\nbounds\n z <= 5\n w <= 0';

  test('are silent unless forced, which is no warning', async () => {
    const checked = await analyseLp(FORCED, withBoundsKept);
    expect(messagesOf(checked).map((message) => message.split(':', 2).join(':'))).toEqual([
      'warning: a can only hold with equality',
      'warning: b can only hold with equality',
      'information: x is always 0',
      'information: y is always 0',
      'information: w is always 0',
    ]);
    expect(fixesOf(checked, 'x_lower')).toEqual([]);
    expect(hoverOf(checked, 'z_upper').at(-1)).toBe('Bounds are kept, so the rewrite leaves it as it is.');
  });

  test('are silent altogether where the file marks them', async () => {
    const checked = await analyseLp('a: x = 2\nbounds\n x >= 2 \\ polymin: keep', withBoundsKept);
    expect(messagesOf(checked)).toEqual([]);
  });

  test('do the work of rows that would be equalities', async () => {
    const { changes } = planRewrite(await analyseLp(FORCED, withBoundsKept));
    expect(changes).toMatchObject({ makeEquality: [0], remove: [1] });
  });
});

test('with any keep marks, the rewrite keeps the set and leaves no row with a finding that could go', () =>
  fc.assert(
    fc.asyncProperty(modelsWith({}, { keep: true }), async (model) => {
      const checked = await analyseModel(model, [], {});
      if (!isDecided(checked)) return;
      const after = modelAfter(model, planRewrite(checked).changes);
      const system = systemOf(after);
      expect(sameSet(system, checked.system)).toBe(true);
      const marked = ({ constraints }) => constraints.filter(({ keep }) => keep);
      expect(marked(after)).toEqual(marked(model));

      const flagged = new Set(findingsOf(checked).findings.map(({ row }) => model.constraints[row].name));
      for (const [row, { name }] of after.constraints.entries()) {
        if (!flagged.has(name)) continue;
        expect(sameSet({ ...system, rows: system.rows.toSpliced(row, 1) }, system)).toBe(false);
      }
      const again = await analyseModel(after, [], {});
      expect([findingsOf(again).findings, changesNothing(planRewrite(again))]).toEqual([[], true]);
    }),
    seeded(150),
  ));

describe('user cuts', () => {
  const HELD = 'It stays, as this rests on the user cut u, which a solver may ignore';

  test.each([
    ['a support', 'a: x + y <= 3\nuser cuts\n u: x + y <= 2', 'a'],
    ['a kept twin', 'a: x + y <= 3\nuser cuts\n u: 2 x <= 2\nbounds\n x <= 1', 'x_upper'],
    ['a dependency', 'a: x + y <= 3\nuser cuts\n u: 2 x = 2\nbounds\n x = 1', 'x_fixed'],
    ['a forcing sum', 'a: x - y <= 0\nuser cuts\n u: x - y >= 0', 'a'],
    ['an equality used backwards', 'a: x - y <= 0\n b: y - x <= 1\nuser cuts\n u: x - y >= 0', 'b'],
  ])('hold a row that has one in %s', async (_, body, name) => {
    const checked = await analyseLp(body);
    const row = checked.rowNamed(name);
    expect(findingsOf(checked).findings.find((finding) => finding.row === row)).toMatchObject({
      severity: 'information',
      unnecessary: false,
      message: expect.stringContaining(HELD),
    });
    expect(fixesOf(checked, name).filter((title) => !/^(Mark|Keep)/.test(title))).toEqual([]);
    expect(hoverOf(checked, name).join()).not.toContain('can go');
    const { changes, held } = planRewrite(checked);
    expect([...changes.remove, ...changes.makeEquality]).not.toContain(row);
    expect(held).toContainEqual({ row, message: expect.stringContaining('user cut u') });
  });

  test('hold no other row, and can go themselves', async () => {
    const body =
      'a: x + y <= 3\n b: x + y <= 4\nuser cuts\n u: x <= 1\n v: x + y <= 5\nlazy constraints\n l: y <= 7';
    const checked = await analyseLp(body);
    expect(planRewrite(checked).changes.remove).toEqual(['b', 'v', 'l'].map(checked.rowNamed));
  });

  test('give way to a twin that is binding', async () => {
    const checked = await analyseLp('a: x + y <= 3\nuser cuts\n u: 2 x <= 2\nbounds\n x <= 1');
    expect(fixesOf(checked, 'x_upper')[0]).toBe('Keep x_upper instead, and remove u');
  });

  test('can go beside a disputed row that their proof does not need', async () => {
    const checked = await analyseLp(
      'a: x <= 3\n b: y + 1 <= 4\n c: z <= 1\nuser cuts\n u: x <= 5\n v: y <= 5',
    );
    const { changes, held } = planRewrite(checked);
    expect(changes.remove).toEqual([checked.rowNamed('u')]);
    expect(held).toEqual([
      { row: checked.rowNamed('v'), message: expect.stringContaining('one reading of b') },
    ]);
  });

  test('hold no row that has a proof without them', async () => {
    const checked = await analyseLp('real: x <= 30\n spare: x - y <= 500\nuser cuts\n u: x <= 29');
    const { changes, held } = planRewrite(checked);
    expect(changes.remove).toEqual([checked.rowNamed('spare')]);
    expect(held.map(({ row }) => row)).toEqual([checked.rowNamed('real')]);
    expect(fixesOf(checked, 'spare')[0]).toBe('Remove spare');
  });
});

describe('disputed rows', () => {
  test.each([
    ['user cuts', { role: 'user-cut' }],
    ['other disputes', { dispute: 'spelling' }],
  ])('no change that is offered alters the set, with or without %s', (_, doubtful) => {
    const cut = { role: 'user-cut' };
    const models = modelsWith({}, {}, {}, { role: 'lazy' }, { keep: true }, cut, doubtful, {
      ...cut,
      keep: true,
    });
    const undisputed = (model) =>
      systemOf({ ...model, constraints: model.constraints.filter((one) => !isDisputed(one)) });
    const withCuts = (model) =>
      systemOf({ ...model, constraints: model.constraints.filter(({ dispute }) => !dispute) });
    const disputesIn = ({ constraints }) => constraints.filter(({ dispute }) => dispute);
    return fc.assert(
      fc.asyncProperty(models, async (model) => {
        const checked = await analyseModel(model, [], {});
        if (!isNonEmpty(checked)) return;
        const rows = [...model.constraints.keys()];
        for (const row of rows) expect(explain(checked, row).reasons).not.toEqual([]);
        const others = [...listRepresentations(checked.analysis)].slice(-3);
        const offers = [
          ...rows.flatMap((row) => quickFixes(checked, row)).filter(({ kind }) => !/mark|comment/.test(kind)),
          ...[undefined, ...others].map((representation) => planRewrite(checked, representation)),
          ...familiesOf(checked).flatMap((family) => familyRemoval(checked, family) ?? []),
        ];
        for (const { changes } of offers) {
          const after = modelAfter(model, changes);
          expect(sameSet(undisputed(after), undisputed(model))).toBe(true);
          expect(sameSet(systemOf(after), checked.system)).toBe(true);
          expect(sameSet(withCuts(after), withCuts(model))).toBe(true);
          expect(disputesIn(after)).toEqual(disputesIn(model));
        }
        // What the rewrite leaves of the undisputed rows is needed among them.
        const after = modelAfter(model, planRewrite(checked).changes);
        for (const [row, one] of after.constraints.entries()) {
          if (one.keep || isDisputed(one)) continue;
          const fewer = { ...after, constraints: after.constraints.toSpliced(row, 1) };
          expect(sameSet(undisputed(fewer), undisputed(after))).toBe(false);
        }
      }),
      seeded(80),
    );
  });
});

test('one notice says that "needed" speaks of the linear part, and so does a hover', async () => {
  const checked = await analyseLp(
    'a: x + y <= 3\n q: [ x ^ 2 ] <= 1\n r: [ y ^ 2 ] <= 1\nsos\n s: S1:: x:1 y:2',
  );
  expect(findingsOf(checked).findings).toMatchObject([{ code: 'linear-part', severity: 'information' }]);
  expect(hoverOf(checked, 'a')[0]).toMatch(/^Without it, .* would satisfy the linear part.$/);
});
