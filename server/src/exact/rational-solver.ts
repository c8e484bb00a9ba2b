// Exact solution of sparse linear systems by Gaussian elimination in rational arithmetic.
import { checkDeadline, type Deadline } from '../base/budget';
import type { LinearSolver } from './linear-solver';
import { divide, isZero, multiply, rational, subtract, ZERO, type Rational } from './rational';
import type { LinearForm } from './row';
import { vectorOf } from './vector';

interface Step {
  readonly equation: number;
  readonly unknown: number;
  readonly pivot: Rational;
  /** The multiples of this equation that were taken from others. */
  readonly factors: ReadonlyMap<number, Rational>;
}

/** Sparse elimination in fractions. It is slow where the rows fill in, but has no prime to be unlucky with. */
export function rationalSolver(
  equations: readonly LinearForm[],
  unknownCount: number,
  deadline: Deadline,
): LinearSolver & { readonly pivots: readonly Rational[] } {
  const rows = equations.map(
    ({ columns, coefficients }) => new Map(columns.map((column, k) => [column, rational(coefficients[k])])),
  );
  const steps: Step[] = [];
  const waiting = [...rows.keys()];
  const takeShortest = () => waiting.sort((a, b) => rows[b].size - rows[a].size).pop();
  for (let equation; (equation = takeShortest()) !== undefined;) {
    const source = rows[equation];
    if (source.size === 0) continue;
    const [[unknown, pivot]] = source;
    source.delete(unknown);
    const factors = new Map<number, Rational>();
    for (const other of waiting) {
      const target = rows[other];
      const entry = target.get(unknown);
      if (!entry) continue;
      checkDeadline(deadline);
      const factor = divide(entry, pivot);
      factors.set(other, factor);
      target.delete(unknown);
      for (const [column, value] of source) {
        const rest = subtract(target.get(column) ?? ZERO, multiply(factor, value));
        if (isZero(rest)) target.delete(column);
        else target.set(column, rest);
      }
    }
    steps.push({ equation, unknown, pivot, factors });
  }

  function solve(right: readonly bigint[]) {
    const rest = right.map((value) => rational(value));
    const tops = steps.map(({ equation, factors }) => {
      checkDeadline(deadline);
      const top = rest[equation];
      for (const [other, factor] of factors) rest[other] = subtract(rest[other], multiply(factor, top));
      rest[equation] = ZERO;
      return top;
    });
    if (!rest.every(isZero)) return undefined;
    const solution = new Array<Rational>(unknownCount).fill(ZERO);
    for (let step = steps.length - 1; step >= 0; step--) {
      checkDeadline(deadline);
      const { equation, unknown, pivot } = steps[step];
      let sum = tops[step];
      for (const [column, value] of rows[equation]) sum = subtract(sum, multiply(value, solution[column]));
      solution[unknown] = divide(sum, pivot);
    }
    return vectorOf(solution);
  }

  return {
    pivotEquations: steps.map(({ equation }) => equation),
    pivotUnknowns: steps.map(({ unknown }) => unknown),
    pivots: steps.map(({ pivot }) => pivot),
    solve,
  };
}
