import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse, fromMatrices, hull, parse, vertices } from '../../src/api';
import { seeded } from '../support/systems';

test('two vertices are joined just if the rows that are tight at both leave a segment', async () => {
  const cuts = fc.array(fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 4, maxLength: 4 }), {
    maxLength: 5,
  });
  const property = fc.asyncProperty(cuts, async (lists) => {
    const box = [0, 1, 2].flatMap((axis) => [1, -1].map((sign) => [0, 0, 0].with(axis, sign)));
    const A = [...box, ...lists.map((list) => list.slice(0, 3))];
    const system = fromMatrices({ A, b: [...box.map(() => 1), ...lists.map((list) => Math.abs(list[3]))] });
    const { tight, edges } = await vertices(system, { tight: true, edges: true });
    const expected = [];
    for (const [i, first] of tight.vertices.entries())
      for (const [j, second] of tight.vertices.entries()) {
        const face = first.filter((row) => second.includes(row));
        if (i < j && (await analyse(system, { face })).dimension === 1) expected.push([i + 1, j + 1]);
      }
    expect(edges).toEqual(expected);
  });
  await fc.assert(property, seeded(25));
});

test('an unbounded edge is a vertex and a ray, also beside a line', async () => {
  const system = await parse('var x, y, z\nx >= 0\ny >= 0\nx + y >= 1');
  expect(await vertices(system, { edges: true })).toMatchObject({
    vertices: [
      ['0', '1', '0'],
      ['1', '0', '0'],
    ],
    rays: [
      ['0', '1', '0'],
      ['1', '0', '0'],
    ],
    edges: [[1, 2]],
    unboundedEdges: [
      [1, 1],
      [2, 2],
    ],
  });
});

test('a hull lists all the points on each facet, needless ones too', async () => {
  const text = await hull(await parse('0 0\n2 0\n0 2\n1 1\n0.5 0.5\n', { points: true }), {
    tight: true,
    to: 'poly',
  });
  const rows = text.split('\n').filter((line) => /[<>]=/.test(line));
  const lists = [...text.matchAll(/# points on (\d+): (.*)/g)].map(([, row, points]) => [
    rows[row - 1],
    points,
  ]);
  expect(Object.fromEntries(lists)).toEqual({ 'x1 >= 0': '1 3', 'x2 >= 0': '1 2', 'x1 + x2 <= 2': '2 3 4' });
});
