import type { Deadline } from '../../base/budget';
import { primeFor } from '../../exact/modular';
import type { System } from '../../exact/row';
import type { Weights } from '../../exact/weights';
import type { Effort } from '../../lp/proposer';
import { findInterior } from '../affine-hull/interior';
import type { Conflict } from '../affine-hull/tight-rows';
import { maximiserOver } from '../optimum/maximise';
import type { Block } from './block';
import { factorFinder, impliedLink, type Factor } from './links';
import { Partition } from './partition';
import { confirmedSums, spanModulo } from './span';

const PRIMES_TO_TRY = 3;

/** A non-empty set that is the product of its blocks' sets. */
export interface Product {
  readonly kind: 'non-empty';
  readonly factors: readonly Factor[];
  /** The rows in no block, all redundant, each as a sum of the blocks' bases. */
  readonly links: ReadonlyMap<number, Weights>;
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
  const interior = await findInterior(
    system,
    new Set([...rows.keys()].filter((k) => keep.has(rows[k]))),
    effort,
  );
  return interior.kind === 'empty'
    ? { kind: 'empty', conflict: new Map([...interior.conflict].map(([k, value]) => [rows[k], value])) }
    : { block, interior, maximise: maximiserOver(interior, interior.leaders) };
}

/** Joins blocks until they imply every link. Undefined if the system is no product, or nearly all one block. */
export async function splitIntoBlocks(
  system: System,
  keep: ReadonlySet<number>,
  effort: Effort,
): Promise<Product | Conflict | undefined> {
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
