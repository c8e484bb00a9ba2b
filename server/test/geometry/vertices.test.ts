import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gcd } from '../../src/exact/integer';
import { holdsAt, scaledSlack } from '../../src/exact/row';
import { vectorOf } from '../../src/exact/vector';
import { planRewrite } from '../../src/diagnostics/changes/rewrite';
import { modelAfter } from '../../src/diagnostics/changes/models';
import { analyseModel } from '../../src/operations/analyse';
import { readIne } from '../../src/formats/ine/read';
import { TooLarge } from '../../src/base/budget';
import { describeCone } from '../../src/geometry/cone/double-description';
import { formOf } from '../../src/geometry/cone/vectors';
import { exactCoordinates, fewRays, fewVertices } from '../../src/geometry/generators';
import { isEmpty, minimalRepresentationsOf, sameSet } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded, systemFrom } from '../support/systems';
import { box, cornersIn, fractionOf, hullSystem, NO_LIMIT, pointsModelOf, polytopes } from './helpers';

describe.each([
  ['degenerate systems', degenerateSystems({ maxVariables: 4, maxRows: 9 }), 200],
  ['badly scaled systems', badlyScaledSystems({ maxRows: 7 }), 60],
  ['polytopes', polytopes(), 40],
])('on %s', (_, systems, runs) => {
  test('the hull of the vertices is the same set, and nothing in either is needless', () =>
    fc.assert(
      fc.asyncProperty(systems, async (system) => {
        const points = await pointsModelOf(system);
        const hull = await hullSystem(points);
        expect(sameSet(hull, system)).toBe(true);
        if (isEmpty(system)) return void expect(points.constraints).toEqual([]);
        expect((await analyseModel(points, [], {})).analysis.summary.minimal).toBe(true);
        if (system.rows.length > 9) return;
        const [{ equalities, inequalities }] = minimalRepresentationsOf(system);
        expect(hull.rows).toHaveLength(equalities.length + inequalities.length);
      }),
      seeded(runs),
    ));

  test('each vertex and ray has the rows that are tight at it', () =>
    fc.assert(
      fc.asyncProperty(systems, async (system) => {
        const { vertices, rays, lines, tight } = await cornersIn(system);
        const tightAt = (point) =>
          system.rows.flatMap((row, k) => (scaledSlack(row, point) === 0n ? k + 1 : []));
        const points = vertices.map((vertex) => vectorOf(vertex.map(fractionOf)));
        const directions = [...rays, ...lines].map((ray) => ({
          numerators: ray.map(BigInt),
          denominator: 0n,
        }));
        expect(
          [...points, ...directions].every((point) => system.rows.every((row) => holdsAt(row, point))),
        ).toBe(true);
        expect(tight).toEqual({
          vertices: points.map(tightAt),
          rays: directions.slice(0, rays.length).map(tightAt),
        });
        expect(directions.every(({ numerators }) => numerators.reduce(gcd, 0n) === 1n)).toBe(true);
      }),
      seeded(runs),
    ));
});

test('a rewrite of points, rays and lines keeps their set, and leaves only what is needed', () => {
  const entry = fc.tuple(
    fc.constantFrom(1, 1, 1, 2, 0),
    ...[0, 1, 2].map(() => fc.integer({ min: -1, max: 1 })),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(entry, { minLength: 1, maxLength: 9 }), async (entries) => {
      const rows = entries.map((own) => own.join(' ')).join('\n');
      const { model } = readIne(`V-representation\nbegin\n${entries.length} 4 integer\n${rows}\nend\n`);
      const after = modelAfter(model, planRewrite(await analyseModel(model, [], {})).changes);
      fc.pre(after.constraints.length > 0);
      const hull = await hullSystem(model);
      expect(sameSet(await hullSystem(after), hull)).toBe(true);
      const hasPoint = entries.some(([weight]) => weight > 0);
      expect((await pointsModelOf(hull)).constraints).toHaveLength(
        after.constraints.length + (hasPoint ? 0 : 1),
      );
    }),
    seeded(150),
  );
});

function crossPolytope(size) {
  const signs = (bits) => Array.from({ length: size }, (_, k) => ((bits >> k) & 1 ? 1 : -1));
  return systemFrom(
    size,
    Array.from({ length: 2 ** size }, (_, bits) => [...signs(bits), 1]),
  );
}

test('the convex hull method finds few vertices of many rows, and leaves many to the other method', async () => {
  const found = (await fewVertices(crossPolytope(6), NO_LIMIT)).map((corner) =>
    exactCoordinates(corner).join(),
  );
  const { vertices } = await cornersIn(crossPolytope(6));
  expect([found.length, found.sort()]).toEqual([12, vertices.map((vertex) => `1,${vertex}`).sort()]);
  expect(await fewVertices(systemFrom(4, box(4)), NO_LIMIT)).toBeUndefined();
});

test('the convex hull method finds the rays that the double description method does, with the same tight rows', async () => {
  const entry = fc.bigInt({ min: -3n, max: 3n });
  const inner = fc.array(fc.tuple(fc.bigInt({ min: 1n, max: 4n }), entry, entry, entry), {
    minLength: 60,
    maxLength: 80,
  });
  let compared = 0;
  const property = fc.asyncProperty(inner, fc.boolean(), async (points, hasLine) => {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [
      1n,
      ...[1, 2, 4].map((bit) => (bits & bit ? 3n : -2n)),
    ]);
    const equalities = hasLine ? [formOf([0n, 1n, 2n, 0n])] : [];
    const cone = { size: 4, equalities, inequalities: [...points, ...corners].map(formOf) };
    const few = await fewRays(cone, NO_LIMIT);
    if (!few) return;
    compared++;
    const method = describeCone(cone, NO_LIMIT);
    const all = Array.from(
      method.rayNumbers(),
      (ray) => `${method.numbers.coordinatesOf(ray)} ${method.tightAt(ray)}`,
    );
    expect(few.map((ray) => `${ray.coordinates} ${ray.tight()}`).sort()).toEqual(all.sort());
  });
  await fc.assert(property, seeded(20));
  expect(compared).toBeGreaterThan(10);
});

test('a long list comes whole, and stops at the limit on memory', async () => {
  const cube = systemFrom(13, box(13));
  expect(new Set((await cornersIn(cube)).vertices.map(String)).size).toBe(2 ** 13);
  await expect(cornersIn(cube, { ...NO_LIMIT, memory: 2 ** 20 })).rejects.toThrow(TooLarge);
});
