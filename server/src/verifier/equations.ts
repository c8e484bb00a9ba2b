// Solves linear equations exactly, by Dixon's method: it eliminates modulo a large number, lifts the solution digit
// by digit, and puts the fractions that it finds back into the equations. Any exact method gives the same answers.
import { dot } from './arithmetic';
import { Elimination, euclid, inverseOf, type Form, type Step } from './elimination';
import { demand, type Fractions } from './fields';

// Linear equations by Dixon's lifting: one elimination modulo a number gives the solution digit by digit in that
// base. A solution is returned only after it has been put into the equations.

/** Undefined if the equations have no solution. */
type Solver = (right: readonly bigint[]) => Fractions | undefined;

/** A prime. Any number does in which the pivots have inverses. */
const FIRST_MODULUS = 2n ** 255n - 19n;

function stepsModulo(equations: readonly Form[], unknownCount: number, modulus: bigint): Step[] | undefined {
  const matrix = new Elimination(equations, unknownCount, modulus);
  const steps: Step[] = [];
  for (let pivot; (pivot = matrix.sparsePivot());) {
    const [row, column] = pivot;
    const inverse = inverseOf(matrix.rows[row].get(column) ?? 0n, modulus);
    if (inverse === undefined) return undefined;
    steps.push(matrix.clear(row, column, inverse));
  }
  return steps;
}

/** The solution modulo `modulus`. */
function digitsFor(steps: readonly Step[], right: readonly bigint[], unknownCount: number, modulus: bigint) {
  const rest = right.slice();
  for (const { row, factors } of steps) {
    if (rest[row] === 0n) continue;
    const value = (rest[row] %= modulus);
    for (let k = 0; k < factors.columns.length; k++)
      rest[factors.columns[k]] -= factors.coefficients[k] * value;
  }
  const digits = new Array<bigint>(unknownCount).fill(0n);
  for (let k = steps.length - 1; k >= 0; k--) {
    const step = steps[k];
    const known = dot(step.rest, digits);
    if (known !== rest[step.row]) digits[step.column] = ((rest[step.row] - known) * step.inverse) % modulus;
  }
  return digits;
}

/** Fractions with all parts within `bound` that equal the values modulo `modulus`, if there are any. */
function fractionsFor(values: readonly bigint[], modulus: bigint, bound: bigint): Fractions | undefined {
  const half = modulus / 2n;
  let numerators: bigint[] = [];
  let denominator = 1n;
  for (const value of values) {
    let numerator = value === 0n ? 0n : (value * denominator) % modulus;
    if (numerator > half) numerator -= modulus;
    else if (numerator < -half) numerator += modulus;
    if (numerator > bound || numerator < -bound) {
      const { remainder, factor } = euclid(numerator, modulus, bound);
      const missing = factor < 0n ? -factor : factor;
      denominator *= missing;
      if (denominator > bound) return undefined;
      numerators = numerators.map((earlier) => earlier * missing);
      numerator = factor < 0n ? -remainder : remainder;
    }
    numerators.push(numerator);
  }
  return { numerators, denominator };
}

function liftingSolver(
  equations: readonly Form[],
  unknownCount: number,
  steps: Step[],
  modulus: bigint,
): Solver {
  const pivotRows = new Set(steps.map(({ row }) => row));
  return (right) => {
    const residual = right.slice();
    let values = new Array<bigint>(unknownCount).fill(0n);
    let [power, bound] = [1n, 1n];
    for (let places = 1, nextGuess = 1; ; places++) {
      const digits = digitsFor(steps, residual, unknownCount, modulus);
      values = values.map((value, k) => (digits[k] === 0n ? value : value + digits[k] * power));
      power *= modulus;
      // Somewhat less than the root of `power`, so that a chance value seldom passes for a fraction.
      bound <<= places === 1 ? 116n : 127n;
      if (places === nextGuess) {
        nextGuess += 1 + (places >> 2);
        const guess = fractionsFor(values, power, bound);
        const wrong = equations.flatMap((equation, row) =>
          !guess || dot(equation, guess.numerators) === right[row] * guess.denominator ? [] : [row],
        );
        if (guess && !wrong.some((row) => pivotRows.has(row))) return wrong.length === 0 ? guess : undefined;
      }
      for (const row of pivotRows) residual[row] = (residual[row] - dot(equations[row], digits)) / modulus;
    }
  };
}

/** Refuses with `failure` exactly when the unknowns' columns are dependent. */
export function solverFor(equations: readonly Form[], unknownCount: number, failure: string): Solver {
  for (let modulus = FIRST_MODULUS; ; modulus += 2n) {
    const steps = stepsModulo(equations, unknownCount, modulus);
    if (!steps) continue;
    const solve = liftingSolver(equations, unknownCount, steps, modulus);
    // The determinant has an inverse modulo the number, so it is not zero.
    if (steps.length === unknownCount) return solve;
    // A column without a pivot is a sum of the others, or else the modulus is unlucky.
    const pivots = new Set(steps.map(({ column }) => column));
    let unknown = 0;
    while (pivots.has(unknown)) unknown++;
    const column = equations.map(({ columns, coefficients }) => coefficients[columns.indexOf(unknown)] ?? 0n);
    demand(!solve(column), failure);
  }
}
