// Decomposes a polyhedron into a Cartesian product. A linking constraint is redundant if the LP optima of its parts in
// the blocks sum to at most its bound; otherwise its blocks are joined.
import type { Deadline } from '../../base/budget';
import { primeFor } from '../../exact/modular';
import { add, compare, rational, ZERO } from '../../exact/rational';
import type { LinearForm, System } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import type { RowMultipliers } from '../../exact/row-multipliers';
import type { Effort } from '../../lp/proposer';
import { findRelativeInterior, type RelativeInterior } from '../affine-hull/relative-interior';
import type { Conflict } from '../affine-hull/tight-rows';
import { maximiserOver, type Optimum } from '../optimum/maximise';
import { inWhole, type Block } from './block';
import { confirmedSums, Partition, spanModulo } from './partition';

const PRIMES_TO_TRY = 3;
const SAMPLE_ROWS = 100;

/** A non-empty set that is the product of its blocks' sets. */
export interface Product {
  readonly kind: 'non-empty';
  readonly factors: readonly Factor[];
  /** The rows in no block, all redundant, each as a sum of the blocks' bases. */
  readonly links: ReadonlyMap<number, RowMultipliers>;
}

function partitionOf(system: System, deadline: Deadline) {
  for (let attempt = 0; attempt < PRIMES_TO_TRY; attempt++) {
    const span = spanModulo(system, primeFor(system.variableCount, attempt), deadline);
    if (!span) return undefined;
    const partition = new Partition(system, span);
    if (!partition.absorbMostLinks()) return undefined;
    const sums = confirmedSums(system, span, deadline);
    if (sums) return { partition, sums };
  }
  return undefined;
}

async function factorOf(block: Block, keep: ReadonlySet<number>, effort: Effort): Promise<Factor | Conflict> {
  const { rows, system } = block;
  const interior = await findRelativeInterior(
    system,
    new Set([...rows.keys()].filter((k) => keep.has(rows[k]))),
    effort,
  );
  return interior.kind === 'empty'
    ? { kind: 'empty', conflict: new Map([...interior.conflict].map(([k, value]) => [rows[k], value])) }
    : { block, interior, maximise: maximiserOver(interior, interior.representatives) };
}

/** Joins blocks until they imply every link. Undefined if the system is no product, or nearly all one block. */
export async function splitIntoBlocks(
  system: System,
  keep: ReadonlySet<number>,
  effort: Effort,
): Promise<Product | Conflict | undefined> {
  // Some rows of a product are a product too, so a sample can rule out a tall system.
  const stride = Math.floor(system.rows.length / (SAMPLE_ROWS + 4 * system.variableCount));
  const sample = () => ({ ...system, rows: system.rows.filter((_, row) => row % stride === 0) });
  if (stride > 2 && !partitionOf(sample(), effort.deadline)) return undefined;
  const found = partitionOf(system, effort.deadline);
  if (!found) return undefined;
  const { partition, sums } = found;
  const known = new Map<Block, Factor>();
  const mattering = new Set<number>();
  for (;;) {
    const factors: Factor[] = [];
    const fresh = new Set<Factor>();
    for (const block of partition.blocks(effort.deadline)) {
      const factor = known.get(block) ?? (await factorOf(block, keep, effort));
      if ('conflict' in factor) return factor;
      if (!known.has(block)) fresh.add(factor);
      known.set(block, factor);
      factors.push(factor);
    }
    const factorsOf = factorFinder(factors);
    const unabsorbed = new Set(partition.links());
    const links = new Map([...sums].filter(([row]) => unabsorbed.has(row)));
    for (const [link, sum] of links) {
      const own = factorsOf(sum);
      if (!own.some((factor) => fresh.has(factor))) continue;
      if (impliedLink(system, link, sum, own)) mattering.delete(link);
      else mattering.add(link);
    }
    const open = [...unabsorbed].filter((link) => mattering.has(link));
    if (open.length === 0) return { kind: 'non-empty', factors, links };
    // Where every link matters, they are the system's own rows, and joining blocks by degrees would only cost time.
    const isHopeless = open.length === links.size && partition.wouldOutgrow(open);
    if (isHopeless || !partition.absorbSome(open)) return undefined;
  }
}

/** A block with a non-empty set. */
export interface Factor {
  readonly block: Block;
  readonly interior: RelativeInterior;
  readonly maximise: (objective: LinearForm) => Optimum;
}

/** Why the blocks imply a link, which is then neither an equality nor the twin of a facet. */
export interface ImpliedLink {
  readonly support: readonly number[];
  /** If the link touches the set: where, in each block that it depends on. */
  readonly touching?: ReadonlyMap<Block, Vector>;
}

/** Finds the factors that a sum of the basis draws on. */
export function factorFinder(factors: readonly Factor[]): (sum: RowMultipliers) => Factor[] {
  const byRow = new Map(factors.flatMap((factor) => factor.block.basis.map((row) => [row, factor] as const)));
  return ({ rows }) => [...new Set(rows.flatMap((row) => byRow.get(row) ?? []))];
}

/** The terms of a sum that lie in the block, in the block's columns and times the sum's denominator. */
function partIn(block: Block, sum: RowMultipliers): LinearForm {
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
  sum: RowMultipliers,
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
