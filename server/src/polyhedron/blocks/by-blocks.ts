// Redundancy analysis by decomposition: each independent block alone, and then the linking constraints.
import { checkDeadline, inTime, ticker, type Deadline } from '../../base/budget';
import type { System } from '../../exact/row';
import { hasLongNumbers } from '../../lp/float-rows';
import type { Effort } from '../../lp/proposer';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import type { Conflict } from '../affine-hull/tight-rows';
import { analyseByFacets } from '../facets/by-facets';
import { analysisOf, tightVerdicts } from '../facets/verdicts';
import { maximiserOver } from '../optimum/maximise';
import type { AnalyseOptions, AnalysisProgress } from '../options';
import { isComplete, type NonEmptyAnalysis, type RoundingHint } from '../results';
import type { Block } from './block';
import { MergedAnalysis } from './merge';
import { factorFinder, impliedLink, splitIntoBlocks, type Product } from './split';

/** The milliseconds past the deadline in which an unfinished block's verdicts may still be taken over. */
const GRACE = 200;
/** With fewer variables, exact pivots on the whole system are cheap enough. */
const FEWEST_VARIABLES = 8;

/** Whether the numbers call for exact pivots, the cost of which grows steeply with the size of a system. */
export function isWorthSplitting(system: System): boolean {
  return system.variableCount >= FEWEST_VARIABLES && hasLongNumbers(system);
}

/** Returns the analyses of the blocks, if all have finished. */
async function decideBlocks(
  merged: MergedAnalysis,
  total: number,
  { factors }: Product,
  { onProgress, threads }: AnalyseOptions,
): Promise<NonEmptyAnalysis[] | undefined> {
  const analyses: NonEmptyAnalysis[] = [];
  let decided = 0;
  let latest: AnalysisProgress = { stage: 'constraints', decided, total, snapshot: () => merged.snapshot() };
  onProgress?.(latest);
  const tick = ticker({ deadline: Infinity, onProgress }, () => latest);
  for (const [index, { interior }] of factors.entries()) {
    const { deadline } = interior.effort;
    const relay = (progress: AnalysisProgress) => {
      const snapshot = () => {
        const partial = progress.snapshot();
        if (partial.kind === 'non-empty') merged.enter(index, partial, Infinity);
        return merged.snapshot();
      };
      latest = { ...latest, decided: decided + progress.decided, snapshot };
      tick();
    };
    const analysis = await analyseByFacets(interior, undefined, { threads, onProgress: onProgress && relay });
    merged.enter(index, analysis, deadline + GRACE);
    if (!isComplete(analysis)) return undefined;
    analyses.push(analysis);
    decided += interior.system.rows.length;
  }
  return analyses;
}

/** Proves the links again, now from the kept rows alone. */
function decideLinks(
  merged: MergedAnalysis,
  system: System,
  { factors, links }: Product,
  analyses: readonly NonEmptyAnalysis[],
  deadline: Deadline,
): void {
  const factorsOf = factorFinder(
    factors.map(({ block, interior }, k) => {
      const facets = interior.representatives.filter((row) => analyses[k].kept[row]);
      return { block, interior, maximise: maximiserOver(interior, facets) };
    }),
  );
  for (const [link, sum] of links) {
    checkDeadline(deadline);
    const implied = impliedLink(system, link, sum, factorsOf(sum));
    if (!implied) throw new Error('The facets do not imply a redundant row');
    merged.enterLink(link, implied);
  }
}

/** A hint's size is the same in any variables. A wedge's box is not, so it needs a block that was not cut down. */
function hintsInWhole(system: System, block: Block, hints: readonly RoundingHint[]): RoundingHint[] {
  const isUncut = block.rows.every(
    (row, k) => system.rows[row].columns.length === block.system.rows[k].columns.length,
  );
  return hints
    .filter(({ within }) => isUncut || !within)
    .map((hint) => ({
      ...hint,
      row: block.rows[hint.row],
      copyOf: hint.copyOf === undefined ? undefined : block.rows[hint.copyOf],
    }));
}

/**
 * Analyses each block by itself. Undefined if the system does not split; throws `OutOfTime` only before I_max is
 * settled.
 */
export async function analyseByBlocks(
  system: System,
  effort: Effort,
  options: AnalyseOptions,
  hintsFor: (interior: RelativeInterior, analysis: NonEmptyAnalysis) => RoundingHint[],
): Promise<NonEmptyAnalysis | Conflict | undefined> {
  const product = await splitIntoBlocks(system, new Set(options.keep), effort);
  if (product?.kind !== 'non-empty') return product;
  const { factors } = product;
  const blocks = factors.map(({ block }) => block);
  const starts = factors.map(({ interior }) => analysisOf(interior, tightVerdicts(interior)));
  const merged = new MergedAnalysis(system, blocks, starts, effort.deadline);
  const analysis = await inTime(async () => {
    const analyses = await decideBlocks(merged, system.rows.length, product, options);
    if (!analyses) return undefined;
    decideLinks(merged, system, product, analyses, effort.deadline);
    const hints = factors.flatMap(({ block, interior }, k) =>
      hintsInWhole(system, block, hintsFor(interior, analyses[k])),
    );
    return { ...merged.snapshot(), roundingHints: hints.sort((a, b) => a.row - b.row) };
  });
  return analysis ?? merged.snapshot();
}
