import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OutOfTime } from '../../src/base/budget';
import { faceOf, negatedRow } from '../../src/exact/row';
import { planeIn } from '../../src/picture/shapes/frame';
import { outlineOf, shapeIn } from '../../src/picture/shapes/outline';
import { dimensionOf } from '../../src/picture/shapes/shape';
import { normalOf } from '../../src/picture/shapes/halfspaces';
import { analyse } from '../../src/polyhedron/analyse';
import { isEmpty, maximum } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded, systemFrom } from '../support/systems';
import { bruteForceVertices, isTight, outline, subjectOf, verticesOf } from './outlines';

const nonEmpty = (systems) => systems.filter((system) => !isEmpty(system));
const SYSTEMS = [
  ['degenerate', nonEmpty(degenerateSystems({ maxRows: 10 })), 150],
  ['badly scaled', nonEmpty(badlyScaledSystems({ maxRows: 6 })), 40],
];

describe.each(SYSTEMS)('the outline of a %s system', (_, systems, runs) => {
  const forAll = (check) =>
    fc.assert(
      fc.asyncProperty(systems, async (system) => check(system, await outline(system))),
      seeded(runs),
    );

  it('has the vertices, the dimension and the boundedness that brute force finds', () =>
    forAll(async (system, found) => {
      expect(verticesOf(found)).toEqual(bruteForceVertices(system));
      expect(dimensionOf(found.shape)).toBe((await analyse(system)).dimension);
      const axes = [...Array(system.variableCount).keys()].map((k) => ({
        columns: [k],
        coefficients: [1n],
        bound: 0n,
      }));
      const isBounded = [...axes, ...axes.map(negatedRow)].every(
        (form) => maximum(system, form) !== undefined,
      );
      expect(found.isBounded).toBe(isBounded);
    }));

  it("closes up, by Euler's formula, with each polygon's corners in the order of its edges", () =>
    forAll((_system, { shape }) => {
      const { corners, edges, polygons } = shape;
      expect(corners.length - edges.length + polygons.length).toBe(dimensionOf(shape) === 3 ? 2 : 1);
      const joined = new Set(edges.flatMap(({ ends }) => [ends.join(), ends.toReversed().join()]));
      for (const polygon of polygons) {
        polygon.corners.forEach((corner, k) =>
          expect(joined).toContain(`${corner},${polygon.corners.at(k - 1)}`),
        );
      }
    }));

  it('ties each part to rows that are tight on it, and has every vertex inside a finite frame', () =>
    forAll((system, { shape, vertices, frame }) => {
      for (const { corner, coordinates } of vertices) {
        const parts = [
          shape.corners[corner],
          ...shape.edges.filter(({ ends }) => ends.includes(corner)),
          ...shape.polygons.filter(({ corners }) => corners.includes(corner)),
        ];
        for (const row of parts.flatMap(({ rows }) => rows))
          expect(isTight(system.rows[row], coordinates)).toBe(true);
        shape.corners[corner].point.forEach((value, axis) => {
          expect(value).toBeGreaterThan(frame.axes[axis].low);
          expect(value).toBeLessThan(frame.axes[axis].high);
        });
      }
      for (const { low, high } of frame.axes) expect(Math.max(-low, high)).toBeLessThan(1e6);
    }));

  it('gives the shape of a face, also of an empty one', () =>
    forAll(async (system, { frame }) => {
      const face = faceOf(system, [0, 2]);
      const { corners } = await shapeIn(frame, subjectOf(face), Infinity);
      expect(corners.filter(({ isClipped }) => !isClipped)).toHaveLength(bruteForceVertices(face).length);
      expect(corners.length === 0).toBe(isEmpty(face));
    }));
});

describe('the frame', () => {
  const shareOfFrame = ({ frame, shape }, axis) => {
    const values = shape.corners.map(({ point }) => point[axis]);
    return (Math.max(...values) - Math.min(...values)) / (frame.axes[axis].high - frame.axes[axis].low);
  };
  const box = (left, right, bottom, top, unit = 1n) =>
    systemFrom(2, [
      [-unit, 0, -left],
      [unit, 0, right],
      [0, -unit, -bottom],
      [0, unit, top],
    ]);
  const HUGE = 10n ** 400n;

  it.each([
    ['far from the origin', box(HUGE, HUGE + 1n, -HUGE, 1n - HUGE), true],
    ['tiny', box(0, 1, 0, 1, HUGE), true],
    ['huge', box(0, HUGE, -HUGE, 0), true],
    ['thin', box(0, HUGE, 0, 1), false],
  ])('is filled by a set that is %s', async (_, system, isUniform) => {
    const found = await outline(system);
    expect(found.frame.isUniform).toBe(isUniform);
    for (const axis of [0, 1]) expect(shareOfFrame(found, axis)).toBeGreaterThan(0.7);
  });

  it('takes in a line that is near, and a far one only if it must', async () => {
    const [near, far] = systemFrom(2, [
      [1, 0, 15],
      [1, 0, 1000],
    ]).rows;
    const reaches = async (row, surroundings) => {
      const { axes } = (await outline(box(0, 10, 0, 10), undefined, surroundings)).frame;
      return planeIn(axes, normalOf(row, [0, 1])).offset < axes[0].high;
    };
    expect(await reaches(near, { neighbours: [near, far] })).toBe(true);
    expect(await reaches(far, { neighbours: [near, far] })).toBe(false);
    expect(await reaches(far, { required: [far] })).toBe(true);
  });
});

describe('large systems', () => {
  it('finds every face of 2,025 planes that touch a paraboloid', async () => {
    const steps = [...Array(45).keys()];
    const planes = steps.flatMap((a) => steps.map((b) => [2 * a, 2 * b, -1, a * a + b * b]));
    const { shape, vertices } = await outline(systemFrom(3, planes));
    expect(vertices).toHaveLength(44 * 44);
    expect(shape.polygons.filter(({ isClipped }) => !isClipped)).toHaveLength(45 * 45);
  });

  it('stops at the deadline', async () => {
    const subject = subjectOf(systemFrom(1, [[1, 1]]));
    await expect(outlineOf(subject, { required: [], neighbours: [] }, 0)).rejects.toThrow(OutOfTime);
  });
});
