import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { printPoly } from '../../src/language/print/print';
import { CONSTRAINTS_ONLY } from '../../src/model/model';
import { ticksBetween } from '../../src/picture/drawing/annotations/ticks';
import { svgDocument } from '../../src/picture/drawing/document';
import { targetAt } from '../../src/picture/drawing/scene';
import { STYLES } from '../../src/picture/drawing/picture';
import {
  areaOf,
  clipPolygon,
  hullOf,
  isInside,
  middleOf,
  overlap,
} from '../../src/picture/drawing/svg/pixels';
import { FIRST_VIEW, moved, panned, turned, zoomed } from '../../src/picture/drawing/view';
import { badlyScaledSystems, degenerateSystems, seeded } from '../support/systems';
import { drawingOf, marksOf, pictured, SIZE } from './helpers';

const TRIANGLE = 'left: x >= 0\nbottom: y >= 0\nslope: x + y <= 4\nspare: x <= 5';
const CUBE = '0 <= x <= 1; 0 <= y <= 1; 0 <= z <= 1';

function textOf({ variableCount, rows }) {
  const constraints = rows.map((row, k) => ({ name: `c${k + 1}`, relation: row.equality ? '=' : '<=', row }));
  return printPoly({
    variables: ['x', 'y', 'z'].slice(0, variableCount),
    constraints,
    faces: [],
    ...CONSTRAINTS_ONLY,
  });
}

function vertexPixels(drawing) {
  return new Map(drawing.targets[0].map(({ vertex, pixels }) => [vertex, pixels[0]]));
}

/** The points of each piece of a path. */
function piecesOf({ attributes }) {
  return attributes.d
    .split(/[MZ]/)
    .filter(Boolean)
    .map((piece) => piece.split('L').map((point) => point.split(' ').map(Number)));
}

describe('a drawing', () => {
  const pixel = fc.tuple(fc.integer({ min: -700, max: 700 }), fc.integer({ min: -700, max: 700 }));
  const views = fc
    .tuple(pixel, pixel, fc.constantFrom(1, 1, 1e-9, 3, 1e4, 1e20))
    .map(([drag, turn, factor]) => zoomed(panned(turned(FIRST_VIEW, turn), SIZE, drag), SIZE, factor));

  it('of any system in any view has only finite numbers, and no label on another', () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(degenerateSystems(), badlyScaledSystems({ maxRows: 5 })),
        views,
        async (system, view) => {
          const picture = await pictured(textOf(system));
          if (!picture.figure) return;
          const highlight = system.rows.length > 0 ? await picture.light({ rows: [0] }) : undefined;
          for (const seen of [FIRST_VIEW, view]) {
            expect(svgDocument(picture, { view: seen, highlight })).not.toMatch(/NaN|Infinity|undefined/);
            const boxes = drawingOf(picture, seen, highlight).targets[1].map(
              ({ pixels: [[left, top], , [right, bottom]] }) => ({ left, top, right, bottom }),
            );
            expect(boxes.filter((box, k) => boxes.slice(0, k).some((other) => overlap(box, other)))).toEqual(
              [],
            );
          }
        },
      ),
      seeded(120),
    ));

  it('puts vertices where the ticks say, with one scale for both axes', async () => {
    const drawing = drawingOf(await pictured(TRIANGLE));
    const [origin, top, right] = vertexPixels(drawing).values();
    const [across, up] = marksOf(drawing, 'tick').filter(({ content }) => content === '4');
    expect(across.attributes.x).toBeCloseTo(right[0], 1);
    expect(up.attributes.y - 4.2).toBeCloseTo(top[1], 1);
    expect(right[0] - origin[0]).toBeCloseTo(origin[1] - top[1]);
  });

  it('finds the vertex, the edge or the side under the pointer', async () => {
    const rowsAmid = (drawing, ...vertices) =>
      targetAt(drawing, middleOf(vertices.map((vertex) => vertexPixels(drawing).get(vertex))))?.rows;
    const flat = drawingOf(await pictured(TRIANGLE));
    expect(rowsAmid(flat, '(0, 4)')).toEqual([0, 2]);
    expect(rowsAmid(flat, '(0, 4)', '(4, 0)')).toEqual([2]);
    expect(rowsAmid(flat, '(0, 4)', '(4, 0)', '(0, 0)')).toBeUndefined();
    const cube = await pictured(CUBE);
    expect(rowsAmid(drawingOf(cube), '(0, 0, 1)', '(1, 1, 1)')).toEqual([5]);
    expect(rowsAmid(drawingOf(cube, { ...FIRST_VIEW, elevation: -60 }), '(0, 0, 0)', '(1, 1, 0)')).toEqual([
      4,
    ]);
  });

  it('lets the pointer through an open side to the one behind it', async () => {
    const drawing = drawingOf(await pictured('x >= 0; y >= 0; z >= 0'));
    const [x, y] = vertexPixels(drawing).get('(0, 0, 0)');
    expect(targetAt(drawing, [x, y + 60]).rows).toEqual([2]);
  });

  it.each([
    [TRIANGLE, false],
    [CUBE, false],
    ['x >= 0; y >= 0', true],
    ['x >= 0; y = x', true],
    ['x >= 0; y >= 0; z >= 0', true],
  ])(
    'of %j is marked as open only if it is unbounded, however far out it is seen from',
    async (text, isOpen) => {
      const picture = await pictured(text);
      for (const factor of [1, 1e-9]) {
        expect(marksOf(drawingOf(picture, zoomed(FIRST_VIEW, SIZE, factor)), 'open').length > 0).toBe(isOpen);
      }
    },
  );

  it('labels some vertices where there is no room for all', async () => {
    const tangents = Array.from({ length: 150 }, (_, k) => `${2 * k} x - y <= ${k * k}`);
    const { length } = marksOf(drawingOf(await pictured(tangents.join('\n'))), 'vertex');
    expect(length).toBeGreaterThan(4);
    expect(length).toBeLessThan(30);
  });

  it.each([2, 3])('of 40 rows in %d variables leaves nearly all of the set free of labels', async (count) => {
    const rows = Array.from({ length: 40 }, (_, k) => {
      const z = count === 3 ? (k - 19.5) / 20 : 0;
      const [x, y] = [Math.cos, Math.sin].map((wave) => Math.sqrt(1 - z * z) * wave(2.4 * k));
      return `${[x, y, z]
        .slice(0, count)
        .map((rate, axis) => `(${rate.toFixed(2)}) * ${'xyz'[axis]}`)
        .join(' + ')} <= 1`;
    });
    const drawing = drawingOf(await pictured(rows.join('\n')));
    const outline = hullOf([...vertexPixels(drawing).values()]);
    const covered = drawing.targets[1].map(({ pixels: [[left, top], , [right, bottom]] }) =>
      areaOf(clipPolygon(outline, { left, top, right, bottom })),
    );
    expect(covered.reduce((sum, area) => sum + area)).toBeLessThan(0.05 * areaOf(outline));
    expect(marksOf(drawing, 'vertex').length).toBeGreaterThan(2);
    expect(marksOf(drawing, 'vertex').length).toBeLessThanOrEqual(8);
  });

  it.each([TRIANGLE, CUBE])('of %j without labels keeps its axes and what to point at', async (text) => {
    const picture = await pictured(text);
    const drawing = drawingOf(picture, FIRST_VIEW, await picture.light({ rows: [0] }), 'none');
    expect(['vertex', 'name', 'side-name'].flatMap((kind) => marksOf(drawing, kind))).toEqual([]);
    expect(marksOf(drawing, 'tick').length).toBeGreaterThan(5);
    expect(vertexPixels(drawing).size).toBe(picture.figure.vertices.length);
  });

  it('points every arrow to the side of the set, and shades that side of a lit line', async () => {
    const picture = await pictured(TRIANGLE);
    for (const { row } of picture.entries) {
      const drawing = drawingOf(picture, FIRST_VIEW, await picture.light({ rows: [row] }));
      const inside = middleOf([...vertexPixels(drawing).values()]);
      expect(marksOf(drawing, 'side')).toHaveLength(4);
      for (const [[x, y], tip] of marksOf(drawing, 'side').flatMap(piecesOf))
        expect((tip[0] - x) * (inside[0] - x) + (tip[1] - y) * (inside[1] - y)).toBeGreaterThan(0);
      expect(isInside(inside, piecesOf(marksOf(drawing, 'allowed')[0])[0])).toBe(true);
      expect(marksOf(drawing, 'side-name')).toHaveLength(1);
    }
  });

  it('gives an equality no side', async () => {
    const picture = await pictured('x + y = 1');
    const drawing = drawingOf(picture, FIRST_VIEW, await picture.light({ rows: [0] }));
    expect(['side', 'allowed'].flatMap((kind) => marksOf(drawing, kind))).toEqual([]);
  });

  it.each([
    [0, 'allowed side: in front'],
    [1, 'allowed side: behind'],
    [5, 'allowed side'],
  ])('says of plane %d of a cube: %s', async (row, words) => {
    const picture = await pictured(CUBE);
    const drawing = drawingOf(picture, FIRST_VIEW, await picture.light({ rows: [row] }));
    expect(marksOf(drawing, 'side-name').map(({ content }) => content)).toEqual([words]);
  });

  it('tells the statuses apart without colour', () => {
    const looks = Object.values(STYLES).map(({ width, dashes }) => `${width} ${dashes}`);
    expect(new Set(looks).size).toBe(looks.length);
  });

  it('keeps what is under the pointer in place while zooming', () => {
    const view = zoomed(panned(FIRST_VIEW, SIZE, [30, -20]), SIZE, 7, [130, 80]);
    expect(moved(view, SIZE, [100, 100]).map(Math.round)).toEqual([130, 80]);
  });
});

describe('ticks', () => {
  it.each([
    [-0.31, 0.31, 0, '−0.2 0 0.2'],
    [95, 125, 0, '100 110 120'],
    [0, 3, 400, '0 1e400 2e400 3e400'],
    [1, 2.2, -9, '1e-9 1.5e-9 2e-9'],
    [12, 14.5, -1, '1.2 1.3 1.4'],
  ])('from %d to %d times 1e%d are round and exact', (low, high, exponent, labels) => {
    expect(
      ticksBetween(low, high, 4, exponent)
        .map(({ label }) => label)
        .join(' '),
    ).toBe(labels);
  });
});
