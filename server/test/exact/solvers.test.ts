import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bareissSolver } from '../../src/exact/bareiss';
import { liftingSolver } from '../../src/exact/dixon-lifting';
import { fullRankSolver } from '../../src/exact/choose-solver';
import { primeFor } from '../../src/exact/modular';
import { rationalSolver } from '../../src/exact/rational-solver';
import { dot } from '../../src/exact/row';
import { seeded, systemFrom } from '../support/systems';

const entries = fc.oneof(
  { weight: 6, arbitrary: fc.constant(0n) },
  { weight: 5, arbitrary: fc.bigInt(-9n, 9n) },
  { weight: 1, arbitrary: fc.bigInt(-(10n ** 40n), 10n ** 40n) },
);

it('lifting and both exact eliminations find the same rank and solve the same systems', () => {
  const matrices = fc.integer({ min: 1, max: 18 }).chain((width) =>
    fc.array(fc.array(entries, { minLength: width + 1, maxLength: width + 1 }), {
      minLength: 1,
      maxLength: 18,
      size: 'max',
    }),
  );
  const property = fc.property(matrices, (lists) => {
    const { rows, variableCount } = systemFrom(lists[0].length - 1, lists);
    const right = rows.map(({ bound }) => bound);
    const solvers = [
      bareissSolver(rows, variableCount, Infinity),
      liftingSolver(rows, variableCount, 0, Infinity),
      rationalSolver(rows, variableCount, Infinity),
    ];
    const solutions = solvers.map((solver) => solver.solve(right));
    for (const k of [1, 2]) {
      expect(solvers[k].pivotEquations.length).toBe(solvers[0].pivotEquations.length);
      expect(solutions[k] === undefined).toBe(solutions[0] === undefined);
    }
    for (const { numerators, denominator } of solutions.filter(Boolean)) {
      expect(denominator).toBeGreaterThan(0n);
      expect(rows.map((row) => dot(row, numerators))).toEqual(right.map((value) => value * denominator));
    }
  });
  fc.assert(property, seeded(300));
});

it('tries another prime when the first divides the determinant', () => {
  const size = 30;
  const unlucky = BigInt(primeFor(size * 3, 0));
  const rows = Array.from({ length: size }, (_, k) => ({
    columns: [k],
    coefficients: [k === 0 ? unlucky : 1n],
  }));
  expect(liftingSolver(rows, size, 0, Infinity).pivotEquations).toHaveLength(size - 1);
  const solution = fullRankSolver(rows, size, Infinity).solve(rows.map(() => 1n));
  expect([solution.numerators[0], solution.denominator]).toEqual([1n, unlucky]);
});
