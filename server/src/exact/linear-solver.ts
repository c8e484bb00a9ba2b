// The interface of an exact factorisation of a linear system of any shape and rank.
import type { Vector } from './vector';

export interface LinearSolver {
  /** These equations and unknowns make a non-singular square. */
  readonly pivotEquations: readonly number[];
  readonly pivotUnknowns: readonly number[];
  /** An exact solution of all the equations in which only pivot unknowns are non-zero, if there is one. */
  solve(right: readonly bigint[]): Vector | undefined;
}
