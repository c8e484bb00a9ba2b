// Chooses the floating-point LP solver by size and density: the dense simplex method, the sparse one, or HiGHS.
import { absolute } from '../exact/integer';
import type { Row, System } from '../exact/row';
import { DenseSimplex } from './dense-simplex';
import type { FloatMatrix } from './float-rows';
import { loadHighs } from './highs';
import { HighsProposer } from './highs-proposer';
import type { Effort, FloatProblem, Proposer } from './proposer';

/**
 * The dense method proposes up to this many entries in its basis inverse, and for full matrices. The measurements are
 * in server/bench/results/proposers.txt.
 */
const DENSE_LIMIT = 250_000;
/** A matrix is full if at least one in this many entries is not zero. */
const FULL = 8;

export function usesHighs(matrix: FloatMatrix, equalityCount: number, { proposer }: Effort): boolean {
  if (proposer !== 'auto' && proposer !== 'sparse') return proposer === 'highs';
  const { rowCount, columnCount, values } = matrix;
  const inverseSize = columnCount * (columnCount - equalityCount);
  return inverseSize > DENSE_LIMIT && FULL * values.length < Math.max(inverseSize, rowCount * columnCount);
}

/** From this many variables on, the sparse simplex method is the quickest for a matrix that is mostly zero. */
const SPARSE_LIMIT = 65;

/** With more rows than this for each variable, LPs over the facets alone are quicker. */
const MOST_SPARSE_ROWS = 30;

/** Numbers far longer than a double often mean a set too thin for the sparse method, where the dense one refines. */
const VERY_LONG = 2n ** 80n;

export function usesSparseSimplex({ variableCount, rows }: System, { proposer }: Effort): boolean {
  if (proposer !== 'auto') return proposer === 'sparse';
  if (variableCount < SPARSE_LIMIT || rows.length > MOST_SPARSE_ROWS * variableCount) return false;
  const isVeryLong = ({ bound, coefficients }: Row) =>
    [bound, ...coefficients].some((value) => absolute(value) > VERY_LONG);
  if (variableCount ** 2 <= DENSE_LIMIT && rows.some(isVeryLong)) return false;
  const entries = rows.reduce((count, { columns }) => count + columns.length, 0);
  return FULL * entries < rows.length * variableCount;
}

export type ProposerFactory = (problem: FloatProblem) => Proposer | undefined;

/** Loads HiGHS only if problems of this size need it. */
export async function proposerFactory(
  matrix: FloatMatrix,
  equalityCount: number,
  effort: Effort,
): Promise<ProposerFactory> {
  if (effort.proposer === 'none') return () => undefined;
  if (!usesHighs(matrix, equalityCount, effort))
    return (problem) => new DenseSimplex(problem, effort.deadline);
  const highs = await loadHighs();
  return (problem) => new HighsProposer(highs, problem, effort.deadline);
}
