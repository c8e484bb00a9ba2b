import { fullRankSolver, solved } from '../../exact/choose-solver';
import { checkDeadline, type Deadline } from '../../base/budget';
import { lcm } from '../../exact/integer';
import type { LinearSolver } from '../../exact/linear-solver';
import type { System } from '../../exact/row';
import { inLowestTerms, sparseOf, type SparseVector, type Vector } from '../../exact/vector';
import type { Block } from './block';

/** The vector of the whole system on which a block's rows have the values that they have on its own, and all others zero. */
export type Embedding = (vector: Vector) => Vector;

export function sumOf(vectors: readonly SparseVector[], length: number, deadline: Deadline): Vector {
  let denominator = 1n;
  for (const vector of vectors) {
    checkDeadline(deadline);
    denominator = lcm(denominator, vector.denominator);
  }
  const numerators = new Array<bigint>(length).fill(0n);
  for (const vector of vectors) {
    checkDeadline(deadline);
    const factor = denominator / vector.denominator;
    vector.columns.forEach((column, k) => (numerators[column] += factor * vector.numerators[k]));
  }
  return { numerators, denominator };
}

/** One for each block. A variable that no other block uses stands for itself; each other takes one solve. */
export function embeddingsOf(system: System, blocks: readonly Block[], deadline: Deadline): Embedding[] {
  const userOf = new Map<number, Block | undefined>();
  for (const block of blocks) {
    for (const column of new Set(block.basis.flatMap((row) => system.rows[row].columns)))
      userOf.set(column, userOf.has(column) ? undefined : block);
  }
  const basis = blocks.flatMap((block) => block.basis.map((row) => ({ block, form: system.rows[row] })));
  let solver: LinearSolver | undefined;

  function axisOf(owner: Block, column: number): SparseVector {
    if (userOf.get(column) === owner) return { columns: [column], numerators: [1n], denominator: 1n };
    solver ??= fullRankSolver(
      basis.map(({ form }) => form),
      system.variableCount,
      deadline,
    );
    const right = basis.map(({ block, form }) =>
      block === owner ? (form.coefficients[form.columns.indexOf(column)] ?? 0n) : 0n,
    );
    return sparseOf(inLowestTerms(solved(solver, right)));
  }

  return blocks.map((block) => {
    const axes = block.columns.map((column) => axisOf(block, column));
    return ({ numerators, denominator }) => {
      const terms = axes.map((axis, k) => ({
        ...axis,
        numerators: axis.numerators.map((value) => value * numerators[k]),
      }));
      const sum = sumOf(terms, system.variableCount, Infinity);
      return { ...sum, denominator: sum.denominator * denominator };
    };
  });
}
