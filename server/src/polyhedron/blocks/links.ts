import { add, compare, rational, ZERO } from '../../exact/rational';
import type { LinearForm, System } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import type { Weights } from '../../exact/weights';
import type { Interior } from '../affine-hull/interior';
import type { Optimum } from '../optimum/maximise';
import { inWhole, type Block } from './block';

/** A block with a non-empty set. */
export interface Factor {
  readonly block: Block;
  readonly interior: Interior;
  readonly maximise: (objective: LinearForm) => Optimum;
}

/** Why the blocks imply a link, which is then neither an equality nor the twin of a facet. */
export interface ImpliedLink {
  readonly support: readonly number[];
  /** If the link touches the set: where, in each block that it depends on. */
  readonly touching?: ReadonlyMap<Block, Vector>;
}

/** Finds the factors that a sum of the basis draws on. */
export function factorFinder(factors: readonly Factor[]): (sum: Weights) => Factor[] {
  const byRow = new Map(factors.flatMap((factor) => factor.block.basis.map((row) => [row, factor] as const)));
  return ({ rows }) => [...new Set(rows.flatMap((row) => byRow.get(row) ?? []))];
}

/** The terms of a sum that lie in the block, in the block's columns and times the sum's denominator. */
function partIn(block: Block, sum: Weights): LinearForm {
  const dense = block.columns.map(() => 0n);
  sum.rows.forEach((row, k) => {
    const form = block.system.rows[block.rows.indexOf(row)] as LinearForm | undefined;
    form?.columns.forEach((column, at) => (dense[column] += sum.numerators[k] * form.coefficients[at]));
  });
  const columns = [...dense.keys()].filter((column) => dense[column] !== 0n);
  return { columns, coefficients: columns.map((column) => dense[column]) };
}

/**
 * The greatest value of a link over a product is the sum of its parts' greatest values. `sum` gives its left side
 * from the basis, and `factors` are those that the sum draws on. Undefined if the link has a say in the set.
 */
export function impliedLink(
  system: System,
  link: number,
  sum: Weights,
  factors: readonly Factor[],
): ImpliedLink | undefined {
  const { bound, equality } = system.rows[link];
  if (equality) return undefined;
  const support: number[] = [];
  const touching = new Map<Block, Vector>();
  let greatest = ZERO;
  let inequalityCount = 0;
  for (const { block, interior, maximise } of factors) {
    const optimum = maximise(partIn(block, sum));
    if (optimum.kind !== 'optimal') return undefined;
    const { rows } = optimum.combination;
    greatest = add(greatest, optimum.value);
    inequalityCount += rows.filter((row) => interior.twinsOf.has(row)).length;
    support.push(...inWhole(block, rows));
    touching.set(block, optimum.point);
  }
  const excess = compare(greatest, rational(bound * sum.denominator));
  if (excess < 0) return { support };
  // Two inequalities that are not twins meet in less than a facet.
  return excess === 0 && inequalityCount >= 2 ? { support, touching } : undefined;
}
