// The floating-point solvers against the exact simplex method, with no exact repair in between.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../src/base/random';
import { quotientToNumber } from '../../src/exact/integer';
import { dot } from '../../src/exact/row';
import { DenseSimplex } from '../../src/lp/dense-simplex';
import { maximiseExactly } from '../../src/lp/exact-simplex';
import { FloatEqualities } from '../../src/lp/float-equalities';
import { denseRow, product, toFloatRows } from '../../src/lp/float-rows';
import { BoundFlippingRatioTest } from '../../src/lp/sparse/dual-ratio-test';
import { dualMethodFor, farkasTermsOf, rowsOfTerms } from '../../src/lp/sparse/dual-simplex';
import { minimiseCosts } from '../../src/lp/sparse/primal-simplex';
import { SimplexState } from '../../src/lp/sparse/simplex-state';
import { standardForm } from '../../src/lp/sparse/standard-form';
import { sparseModel } from '../support/models';
import { roundSystem, seeded, systemFrom } from '../support/systems';

const tick = () => {};
const matrixOf = (system) => toFloatRows(system, new Int32Array(system.variableCount));
const forSeeds = (runs, check) => fc.assert(fc.property(fc.nat(), check), seeded(runs));
const isInfeasible = (system) =>
  maximiseExactly(system, { columns: [], coefficients: [] }, [], Infinity).kind === 'infeasible';

/** The exact maximum of row 0 over the other rows, in the matrix's scale. */
function exactMaximum(system, matrix) {
  const [objective, ...rows] = system.rows;
  const { kind, point } = maximiseExactly({ ...system, rows }, objective, [], Infinity);
  if (kind === 'unbounded') return Infinity;
  return quotientToNumber(dot(objective, point.numerators), point.denominator, matrix.rowExponents[0]);
}

function sparseSimplex({ rows }, matrix, first = 0) {
  const rowsThatAre = (equality) =>
    [...rows.keys()].filter((row) => row >= first && rows[row].equality === equality);
  return new SimplexState(
    standardForm(matrix, rowsThatAre(true), rowsThatAre(false), matrix.bounds),
    [],
    Infinity,
  );
}

function expectFeasible({ rows }, matrix, point, first = 0) {
  for (let row = first; row < rows.length; row++) {
    const excess = product(matrix, row, point) - matrix.bounds[row];
    expect(rows[row].equality ? Math.abs(excess) : excess).toBeLessThan(1e-6);
  }
}

it('the dense method reaches the exact optimum, also after its dual pivots take in more rows', () => {
  forSeeds(60, (seed) => {
    const system = roundSystem(30, 3 + (seed % 4), seed);
    const matrix = matrixOf(system);
    const inequalities = [...system.rows.keys()].slice(1);
    const freeDirections = () => new FloatEqualities(matrix, [], Infinity).freeDirections();
    const simplex = new DenseSimplex(
      { matrix, slacks: matrix.bounds, equalities: [], inequalities, freeDirections },
      Infinity,
    );
    for (const [from, to] of [
      [1, 12],
      [12, 30],
    ]) {
      const part = { ...system, rows: system.rows.slice(0, to) };
      simplex.include(inequalities.slice(from - 1, to - 1));
      const { optimal, point } = simplex.maximise(denseRow(matrix, 0));
      const maximum = exactMaximum(part, matrix);
      expect(optimal).toBe(maximum < Infinity);
      if (!optimal) continue;
      expect(product(matrix, 0, point)).toBeCloseTo(maximum, 5);
      expectFeasible(part, matrix, point, 1);
    }
  });
});

it('the sparse primal method reaches the exact optimum, or finds the LP unbounded', () => {
  forSeeds(60, (seed) => {
    const system = roundSystem(8 + (seed % 23), 3 + (seed % 4), seed);
    const matrix = matrixOf(system);
    const simplex = sparseSimplex(system, matrix, 1);
    simplex.reducedCosts.set(denseRow(matrix, 0).map((value) => -value));
    const maximum = exactMaximum(system, matrix);
    expect(minimiseCosts(simplex, tick)).toBe(maximum < Infinity ? 'optimal' : 'unbounded');
    expectFeasible(system, matrix, simplex.values, 1);
    if (maximum < Infinity) expect(product(matrix, 0, simplex.values)).toBeCloseTo(maximum, 5);
  });
});

it('the sparse dual method finds a feasible point, or rows that are exactly infeasible', () => {
  forSeeds(60, (seed) => {
    const model = sparseModel(seed, { variables: 14, empty: seed % 2 === 0 });
    const system = { ...model, rows: model.rows.filter(({ columns }) => columns.length > 0) };
    const matrix = matrixOf(system);
    const simplex = sparseSimplex(system, matrix);
    simplex.moveToBounds();
    const outcome = dualMethodFor(simplex, tick)();
    expect(outcome === 'feasible').toBe(!isInfeasible(system));
    if (outcome === 'feasible') return expectFeasible(system, matrix, simplex.values);
    const rows = rowsOfTerms(simplex, farkasTermsOf(simplex, outcome)).map((row) => system.rows[row]);
    expect(isInfeasible({ ...system, rows })).toBe(true);
  });
});

it('the bound flipping ratio test solves a continuous knapsack problem as the exact method does', () => {
  forSeeds(60, (seed) => {
    const random = seededRandom(seed);
    const draw = () => Array.from({ length: 6 }, () => 1 + Math.floor(random() * 9));
    const [sizes, costs] = [draw(), draw()];
    const need = 1 + Math.floor(random() * sizes.reduce((sum, size) => sum + size, -1));
    const unit = (k, value) => sizes.map((_, column) => (column === k ? value : 0));
    const bounds = sizes.flatMap((_, k) => [
      [...unit(k, -1), 0],
      [...unit(k, 1), 1],
    ]);
    const system = systemFrom(6, [
      [...costs, 0].map((value) => -value),
      [...sizes, need].map((value) => -value),
      ...bounds,
    ]);
    const matrix = matrixOf(system);
    const simplex = sparseSimplex(system, matrix, 1);
    simplex.reducedCosts.set(costs);
    simplex.computePivotRow(0);
    const test = new BoundFlippingRatioTest(simplex);
    const entering = test.choose(-1, -matrix.bounds[1], 1e-9);
    test.flip(-1);
    simplex.values[entering] += (matrix.bounds[1] - simplex.values[6]) / simplex.row.values[entering];
    expectFeasible(system, matrix, simplex.values, 1);
    expect(product(matrix, 0, simplex.values)).toBeCloseTo(exactMaximum(system, matrix), 6);
  });
});
