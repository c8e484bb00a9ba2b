import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, ZERO } from '../../src/exact/rational';
import { holdsAt, negatedRow } from '../../src/exact/row';
import { volumeOfModel, volumeText } from '../../src/operations/volume';
import { violationsOf } from '../../src/geometry/compare';
import { readPoly } from '../../src/language/read';
import { analyse } from '../../src/polyhedron/analyse';
import { modelFrom } from '../diagnostics/harness';
import { sparseModel } from '../support/models';
import { sameSet } from '../support/oracle';
import { degenerateSystems, seeded, systemFrom } from '../support/systems';
import { NO_LIMIT, pointsModelOf, polytopes } from './helpers';

async function volumeIn(model) {
  const volume = await volumeOfModel(model, [], NO_LIMIT);
  return volume === 'empty' ? ZERO : volume;
}

describe('volume', () => {
  test.each([
    ['0 <= x <= 2; 0 <= y <= 1/3', '2/3'],
    ['w, x, y, z >= 0; w + x + y + z <= 1', '1/24'],
    ['-1 <= x + y + z <= 1; -1 <= x + y - z <= 1; -1 <= x - y + z <= 1; -1 <= x - y - z <= 1', '4/3'],
    ['0 <= x <= 1; y >= 0', 'infinite'],
    ['var x, y; 0 <= x <= 1', 'infinite'],
    ['x = y', '0'],
    ['x <= 0; x >= 1', '0'],
  ])('of %s is %s', async (text, volume) =>
    expect(volumeText(await volumeOfModel(readPoly(text).model, [], NO_LIMIT))).toBe(volume),
  );

  test('adds up across a cut, and is the same from the vertices', () =>
    fc.assert(
      fc.asyncProperty(polytopes(5), async (system) => {
        const [cut, ...rest] = system.rows.toReversed();
        fc.pre(rest.length >= 2 * system.variableCount && cut.columns.length > 0);
        const [whole, below, above] = await Promise.all(
          [[], [cut], [negatedRow(cut)]].map((more) =>
            volumeIn(modelFrom({ ...system, rows: [...rest, ...more] })),
          ),
        );
        expect(add(below, above)).toEqual(whole);
        expect(await volumeIn(await pointsModelOf(system))).toEqual(below);
      }),
      seeded(120),
    ));
});

describe('comparing', () => {
  async function expectBreaches(system, rows, expected) {
    const breaches = await violationsOf(system, rows, NO_LIMIT);
    expect(breaches.map(({ row }) => row)).toEqual(expected);
    for (const { row, point } of breaches) {
      expect([system.rows.every((own) => holdsAt(own, point)), holdsAt(rows[row], point)]).toEqual([
        true,
        false,
      ]);
    }
  }

  test('gives just the rows that are not implied, each with a point', () =>
    fc.assert(
      fc.asyncProperty(degenerateSystems({ maxRows: 10 }), fc.nat(6), (both, count) => {
        const [system, rows] = [{ ...both, rows: both.rows.slice(0, count) }, both.rows.slice(count)];
        const expected = [...rows.keys()].filter(
          (k) => !sameSet(system, { ...system, rows: [...system.rows, rows[k]] }),
        );
        return expectBreaches(system, rows, expected);
      }),
      seeded(300),
    ));

  test('of many reversed rows, only the implicit equalities are implied', () => {
    const lists = [
      [1, -1, 0, 0],
      [0, 1, -1, 0],
      [-1, 0, 1, 0],
      ...Array.from({ length: 100 }, (_, k) => [1, 0, 0, k]),
    ];
    const system = systemFrom(3, lists);
    return expectBreaches(system, system.rows.map(negatedRow), [...lists.keys()].slice(3));
  });

  test.each([1, 2])('a sparse model with what is needed of it, with seed %i', async (seed) => {
    const system = sparseModel(seed, { variables: 80 });
    const { kept, hull, verdicts } = await analyse(system);
    const needed = system.rows.map((row, k) => ({ ...row, equality: hull.basis.includes(k) }));
    const looser = system.rows.map((row) => ({ ...row, bound: row.bound + 1n, equality: false }));
    await expectBreaches(
      { ...system, rows: needed.filter((_, k) => kept[k]) },
      [...system.rows, ...looser],
      [],
    );
    const facet = verdicts.findIndex(({ status }, k) => status === 'facet' && kept[k]);
    await expectBreaches(
      { ...system, rows: needed.filter((_, k) => kept[k] && k !== facet) },
      needed.filter((_, k) => kept[k]),
      [kept.slice(0, facet).filter(Boolean).length],
    );
  });
});
