import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rational } from '../../src/exact/rational';
import { makeRow, negatedRow } from '../../src/exact/row';
import { projectedHalfspaces } from '../../src/picture/shapes/halfspaces';
import { isEmpty, leastSlackSign, sameSet } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded, systemFrom } from '../support/systems';
import { bruteForceShadow, outline, verticesOf } from './outlines';

function withColumns(systems) {
  return systems
    .filter(({ variableCount }) => variableCount > 1)
    .chain((system) => {
      const all = [...Array(system.variableCount).keys()];
      return fc.tuple(
        fc.constant(system),
        fc.shuffledSubarray(all, { minLength: 1, maxLength: Math.min(3, all.length - 1) }),
      );
    });
}

function rowOf({ normal: [bound, ...values], equality }, columns) {
  return makeRow(
    values.map((value, k) => [columns[k], rational(-value)]),
    rational(bound),
    equality,
  );
}

describe('a projection', () => {
  it.each([
    ['degenerate', degenerateSystems({ maxVariables: 5, maxRows: 8 }), 200],
    ['badly scaled', badlyScaledSystems({ maxVariables: 4, maxRows: 5 }), 25],
  ])('of a %s system is what elimination gives, and each side follows from its rows', (_, systems, runs) =>
    fc.assert(
      fc.asyncProperty(withColumns(systems), async ([system, columns]) => {
        const sides = await projectedHalfspaces(system, columns, Infinity);
        const found = { variableCount: columns.length, rows: sides.map((side) => rowOf(side, [0, 1, 2])) };
        expect(sameSet(found, bruteForceShadow(system, columns))).toBe(true);
        if (isEmpty(system)) return;
        for (const side of sides) {
          // An inequality that can only be tight may count as an equality, with a negative multiplier.
          const tight = (row) => ({ ...row, equality: leastSlackSign(system, negatedRow(row)) >= 0 });
          const named = { ...system, rows: side.rows.map((row) => tight(system.rows[row])) };
          expect(leastSlackSign(named, rowOf(side, columns))).toBe(0);
        }
      }),
      seeded(runs),
    ),
  );

  it('of the cross-polytope in 8 variables is an octahedron', async () => {
    const signs = Array.from({ length: 256 }, (_, bits) =>
      Array.from({ length: 8 }, (_, k) => ((bits >> k) & 1 ? 1 : -1)),
    );
    const found = await outline(
      systemFrom(
        8,
        signs.map((list) => [...list, 1]),
      ),
      [6, 0, 3],
    );
    expect(verticesOf(found)).toEqual(['-1,0,0', '0,-1,0', '0,0,-1', '0,0,1', '0,1,0', '1,0,0']);
    expect(found.shape.polygons).toHaveLength(8);
  });
});
