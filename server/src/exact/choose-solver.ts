// Exact linear solves and ranks: picks Bareiss elimination, Dixon lifting or rational elimination for a system.
import { bareissSolver } from './bareiss';
import type { Deadline } from '../base/budget';
import { liftingSolver } from './dixon-lifting';
import { absolute } from './integer';
import type { LinearSolver } from './linear-solver';
import { PRIME_ATTEMPTS } from './modular';
import { rationalSolver } from './rational-solver';
import type { LinearForm } from './row';
import type { Vector } from './vector';

/** Dixon lifting takes a step for every digit of the solution, which a very sparse system with numbers this long does not repay. */
const VERY_LONG = 2n ** 200n;
const MOST_ENTRIES_PER_ROW = 4;

function isSparseAndVeryLong(equations: readonly LinearForm[]): boolean {
  const entries = equations.reduce((count, { columns }) => count + columns.length, 0);
  return (
    entries <= MOST_ENTRIES_PER_ROW * equations.length &&
    equations.some(({ coefficients }) => coefficients.some((value) => absolute(value) > VERY_LONG))
  );
}

function solverAt(
  equations: readonly LinearForm[],
  unknownCount: number,
  attempt: number,
  deadline: Deadline,
) {
  if (attempt === PRIME_ATTEMPTS) return rationalSolver(equations, unknownCount, deadline);
  const small = Math.min(equations.length, unknownCount) <= 16 && equations.length * unknownCount <= 400;
  if (small) return bareissSolver(equations, unknownCount, deadline);
  return isSparseAndVeryLong(equations)
    ? rationalSolver(equations, unknownCount, deadline)
    : liftingSolver(equations, unknownCount, attempt, deadline);
}

/** For equations of unknown rank. Very rarely it finds too few pivots, so a missing solution proves nothing. */
export function trialSolver(
  equations: readonly LinearForm[],
  unknownCount: number,
  deadline: Deadline,
): LinearSolver {
  return solverAt(equations, unknownCount, 0, deadline);
}

/** For equations whose rank is known to be the lesser of their number and that of the unknowns. */
export function fullRankSolver(
  equations: readonly LinearForm[],
  unknownCount: number,
  deadline: Deadline,
): LinearSolver {
  const rank = Math.min(equations.length, unknownCount);
  for (let attempt = 0; attempt <= PRIME_ATTEMPTS; attempt++) {
    const solver = solverAt(equations, unknownCount, attempt, deadline);
    if (solver.pivotEquations.length === rank) return solver;
  }
  throw new Error('Rows that should be independent are not');
}

/** Whether an unknown without a pivot truly depends on the others, and not just modulo a prime. */
function isDependent(equations: readonly LinearForm[], solver: LinearSolver, unknown: number): boolean {
  const column = equations.map(({ columns, coefficients }) => coefficients[columns.indexOf(unknown)] ?? 0n);
  return solver.solve(column) !== undefined;
}

export function rankOf(equations: readonly LinearForm[], unknownCount: number, deadline: Deadline): number {
  for (let attempt = 0; ; attempt++) {
    const solver = solverAt(equations, unknownCount, attempt, deadline);
    const pivots = new Set(solver.pivotUnknowns);
    if (attempt === PRIME_ATTEMPTS || pivots.size === equations.length) return pivots.size;
    const others = [...new Array(unknownCount).keys()].filter((unknown) => !pivots.has(unknown));
    if (others.every((unknown) => isDependent(equations, solver, unknown))) return pivots.size;
  }
}

function isSingular(equations: readonly LinearForm[], solver: LinearSolver): boolean {
  const pivots = new Set(solver.pivotUnknowns);
  const unknown = equations.findIndex((_, k) => !pivots.has(k));
  return isDependent(equations, solver, unknown);
}

/** For a square system. Undefined only if it is singular. */
export function regularSolver(
  equations: readonly LinearForm[],
  deadline: Deadline,
): LinearSolver | undefined {
  for (let attempt = 0; attempt <= PRIME_ATTEMPTS; attempt++) {
    const solver = solverAt(equations, equations.length, attempt, deadline);
    if (solver.pivotEquations.length === equations.length) return solver;
    if (isSingular(equations, solver)) break;
  }
  return undefined;
}

/** For a right side that is known to have a solution. */
export function solved(solver: LinearSolver, right: readonly bigint[]): Vector {
  const solution = solver.solve(right);
  if (!solution) throw new Error('Equations that should have a solution have none');
  return solution;
}
