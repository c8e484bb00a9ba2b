// Exact solution of small dense linear systems by Bareiss's fraction-free Gaussian elimination.
import { checkDeadline, type Deadline } from '../base/budget';
import { isLong } from './integer';
import type { LinearSolver } from './linear-solver';
import type { LinearForm } from './row';

/** Dense fraction-free elimination, which is the quickest for a handful of unknowns. */
export function bareissSolver(
  equations: readonly LinearForm[],
  unknownCount: number,
  deadline: Deadline,
): LinearSolver {
  const matrix = equations.map(({ columns, coefficients }) => {
    const dense = new Array<bigint>(unknownCount).fill(0n);
    columns.forEach((column, k) => (dense[column] = coefficients[k]));
    return dense;
  });
  const order = equations.map((_, index) => index);
  const pivotUnknowns: number[] = [];
  let previous = 1n;
  let slow = false;
  for (let column = 0; column < unknownCount; column++) {
    const step = pivotUnknowns.length;
    let found = step;
    while (found < matrix.length && matrix[found][column] === 0n) found++;
    if (found === matrix.length) continue;
    checkDeadline(deadline);
    [matrix[step], matrix[found]] = [matrix[found], matrix[step]];
    [order[step], order[found]] = [order[found], order[step]];
    const source = matrix[step];
    const pivot = source[column];
    slow ||= isLong(pivot);
    // The entries under the pivot stay, so that `solve` can repeat the step on a right side.
    for (let row = step + 1; row < matrix.length; row++) {
      const target = matrix[row];
      const factor = target[column];
      for (let k = column + 1; k < unknownCount; k++) {
        if (slow) checkDeadline(deadline);
        target[k] = (target[k] * pivot - factor * source[k]) / previous;
      }
    }
    pivotUnknowns.push(column);
    previous = pivot;
  }
  const rank = pivotUnknowns.length;
  const denominator = previous < 0n ? -previous : previous;

  function solve(right: readonly bigint[]) {
    const values = order.map((index) => right[index]);
    let divisor = 1n;
    pivotUnknowns.forEach((column, step) => {
      const pivot = matrix[step][column];
      for (let row = step + 1; row < matrix.length; row++) {
        if (slow) checkDeadline(deadline);
        values[row] = (values[row] * pivot - matrix[row][column] * values[step]) / divisor;
      }
      divisor = pivot;
    });
    if (values.some((value, row) => row >= rank && value !== 0n)) return undefined;
    const numerators = new Array<bigint>(unknownCount).fill(0n);
    for (let step = rank - 1; step >= 0; step--) {
      let sum = values[step] * denominator;
      for (let later = step + 1; later < rank; later++) {
        if (slow) checkDeadline(deadline);
        sum -= matrix[step][pivotUnknowns[later]] * numerators[pivotUnknowns[later]];
      }
      numerators[pivotUnknowns[step]] = sum / matrix[step][pivotUnknowns[step]];
    }
    return { numerators, denominator };
  }

  return { pivotEquations: order.slice(0, rank), pivotUnknowns, solve };
}
