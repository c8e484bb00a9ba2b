// Checks the evidence of a compact proof file. A witness's ray is held against the kept rows only, since the others
// follow from them. A weakly redundant row is no facet because its sum has two facets in it.
import { dot, lcm, type Input } from './arithmetic';
import type { Form } from './elimination';
import { solverFor } from './equations';
import { isTight, readForcing, readSum, slacksAt, type Claimed, type Evidence } from './evidence';
import {
  about,
  demand,
  readGaps,
  readObject,
  readList,
  readValue,
  type Fields,
  type Fractions,
} from './fields';
import { solvedSum } from './sums';

/** The entries that a sparse vector lists, as `coefficients` over one denominator. */
function readSparse(input: Input, vector: Fields) {
  const columns = readGaps(vector.columns, 'columns', input.variableCount);
  const values = readList(vector.values, 'values').map(readValue);
  demand(columns.length === values.length, '"columns" and "values" differ in length');
  const denominator = values.reduce((common, { den }) => lcm(common, den), 1n);
  return { columns, coefficients: values.map(({ num, den }) => num * (denominator / den)), denominator };
}

/** Sets the `solved` columns of a vector so that the rows' left sides are their bounds times `boundFactor`. */
function completerFor(input: Input, indexes: readonly number[], solved: readonly number[]) {
  demand(
    indexes.length === solved.length,
    `it has ${solved.length} columns to solve ${indexes.length} rows for`,
  );
  const unknownOf = new Map(solved.map((column, unknown) => [column, unknown]));
  const rows = indexes.map((row) => input.rows[row]);
  const equations = rows.map(({ columns, coefficients }) => ({
    columns: columns.flatMap((column) => unknownOf.get(column) ?? []),
    coefficients: coefficients.filter((_, k) => unknownOf.has(columns[k])),
  }));
  const solve = solverFor(equations, solved.length, 'the rows are dependent on the columns to solve for');
  return (given: Form, boundFactor: bigint): Fractions => {
    for (const column of given.columns) demand(!unknownOf.has(column), `variable ${column + 1} is not free`);
    const numerators = new Array<bigint>(input.variableCount).fill(0n);
    given.columns.forEach((column, k) => (numerators[column] = given.coefficients[k]));
    const solution = solve(rows.map((row) => row.bound * boundFactor - dot(row, numerators)));
    demand(solution, 'the rows have no solution');
    for (const column of given.columns) numerators[column] *= solution.denominator;
    solved.forEach((column, unknown) => (numerators[column] = solution.numerators[unknown]));
    return { numerators, denominator: solution.denominator };
  };
}

function readPoint(input: Input, value: unknown): Fractions {
  const point = readObject(value);
  const given = readSparse(input, point);
  const rows = readGaps(point.rows, 'rows', input.rows.length);
  const complete = completerFor(input, rows, readGaps(point.solved, 'solved', input.variableCount));
  const { numerators, denominator } = complete(given, given.denominator);
  return { numerators, denominator: denominator * given.denominator };
}

/** Version 2 leaves out what linear equations determine. */
export function compactEvidence(claimed: Claimed): Evidence {
  const { input, proofs, claims, basis } = claimed;
  const innerPoint = about('the inner point', () => readPoint(input, proofs.innerPoint));
  const innerSlacks = slacksAt(input, innerPoint);
  const forced = about('the forcing', () => readForcing(input, proofs.forcing));
  const complete = about('the independence of the kept equalities', () =>
    completerFor(input, basis, readGaps(proofs.pivotColumns, 'pivotColumns', input.variableCount)),
  );
  const inequalities = [...claims.keys()].filter((row) => claims[row].kept && !isTight(claims[row]));
  return {
    innerSlacks,
    readPoint: (value) => readPoint(input, value),
    forcedWith: () => forced,
    sumFor(row) {
      const { followsFrom } = claims[row];
      return Array.isArray(followsFrom)
        ? solvedSum(claimed, readGaps(followsFrom, 'followsFrom', claims.length), input.rows[row])
        : readSum(input, followsFrom, row);
    },
    checkWitness(row) {
      const given = readSparse(input, readObject(claims[row].witness));
      const direction = complete(given, 0n).numerators;
      const ownRate = dot(input.rows[row], direction);
      demand(ownRate > 0n, 'it does not lead to the constraint');
      for (const other of inequalities) {
        const rate = other === row ? 0n : dot(input.rows[other], direction);
        if (rate <= 0n) continue;
        demand(
          rate * innerSlacks[row] < ownRate * innerSlacks[other],
          `it meets constraint ${other + 1} as soon or sooner`,
        );
      }
    },
    // Making `complete` has shown it.
    checkIndependence() {},
  };
}
