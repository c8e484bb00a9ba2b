// Exact redundancy analysis of a system of linear constraints: feasibility, affine hull, facets and redundant rows.
import { inTime, ticker, type Deadline } from '../base/budget';
import type { System } from '../exact/row';
import type { Effort } from '../lp/proposer';
import { findRelativeInterior, type RelativeInterior } from './affine-hull/relative-interior';
import { smallConflict } from './affine-hull/small-iis';
import type { Conflict } from './affine-hull/tight-rows';
import { analyseByBlocks, isWorthSplitting } from './blocks/by-blocks';
import { boundOfDependency, combinationOfDependency } from './combinations';
import { analyseByFacets } from './facets/by-facets';
import { inheritanceFor } from './facets/reuse';
import type { AnalyseOptions } from './options';
import { isComplete, type Analysis, type EmptyAnalysis, type NonEmptyAnalysis } from './results';
import { hintDeadline, hintsForConflict, hintsForFacets } from './rounding/hints';
import { analyseBySearch } from './search/verdicts';
import { avoidsRows, withoutRows } from './undisputed';

export const DEFAULT_ROUNDING_TOLERANCE = 1e-9;

const UNDECIDED: Analysis = { kind: 'undecided', roundingHints: [] };

function emptyAnalysis(system: System, first: Conflict, effort: Effort, tolerance: number): EmptyAnalysis {
  const conflict = smallConflict(system, first.conflict, effort);
  return {
    kind: 'empty',
    conflict: combinationOfDependency(system, conflict, -boundOfDependency(system, conflict)),
    roundingHints: hintsForConflict(system, conflict, tolerance),
  };
}

/** The search for rounding in an analysis that starts now. All calls share one time limit. */
function hintFinder(system: System, options: AnalyseOptions, tolerance: number) {
  const start = Date.now();
  const total = system.rows.length;
  let deadline: Deadline | undefined;
  return (interior: RelativeInterior, analysis: NonEmptyAnalysis) => {
    if (tolerance === 0 || !isComplete(analysis)) return [];
    const snapshot = () => (interior.system === system ? analysis : UNDECIDED);
    if (deadline === undefined) options.onProgress?.({ stage: 'rounding', decided: total, total, snapshot });
    deadline ??= hintDeadline(system, start, interior.effort.deadline);
    return hintsForFacets(interior, analysis, tolerance, deadline);
  };
}

/** The whole method. It decides every row exactly; when time runs out, the result holds what was proved by then. */
export async function analyse(system: System, options: AnalyseOptions = {}): Promise<Analysis> {
  const analysis = await analyseRows(system, options);
  const disputed = new Set(options.disputed);
  if (
    disputed.size === 0 ||
    analysis.kind !== 'non-empty' ||
    !analysis.summary ||
    avoidsRows(analysis, disputed)
  )
    return analysis;
  const { keep, deadline, threads, proposer } = options;
  const undisputed = await analyseRows(withoutRows(system, disputed), {
    keep,
    deadline,
    threads,
    proposer,
    previous: { system, analysis },
    keptOnly: true,
    roundingTolerance: 0,
  });
  return undisputed.kind === 'non-empty' && undisputed.summary
    ? { ...analysis, undisputed }
    : { ...analysis, summary: undefined };
}

async function analyseRows(system: System, options: AnalyseOptions): Promise<Analysis> {
  const effort: Effort = { deadline: options.deadline ?? Infinity, proposer: options.proposer ?? 'auto' };
  const tolerance = options.roundingTolerance ?? DEFAULT_ROUNDING_TOLERANCE;
  const hintsFor = hintFinder(system, options, tolerance);
  const inheritance = inheritanceFor(system, options.previous);
  const progress = {
    stage: 'equalities',
    decided: 0,
    total: system.rows.length,
    snapshot: () => UNDECIDED,
  } as const;
  options.onProgress?.(progress);
  const tick = ticker({ ...options, ...effort }, () => progress);
  const analysis = await inTime(async () => {
    if (options.method !== 'search' && isWorthSplitting(system)) {
      const product = await analyseByBlocks(system, effort, options, hintsFor);
      if (product)
        return product.kind === 'empty' ? emptyAnalysis(system, product, effort, tolerance) : product;
    }
    const interior = await findRelativeInterior(
      system,
      new Set(options.keep),
      effort,
      inheritance?.interior,
      tick,
      options.method !== 'search',
    );
    if (interior.kind === 'empty') return emptyAnalysis(system, interior, effort, tolerance);
    const analysis =
      options.method === 'search'
        ? analyseBySearch(interior, options)
        : await analyseByFacets(interior, inheritance, options);
    return { ...analysis, roundingHints: hintsFor(interior, analysis) };
  });
  return analysis ?? UNDECIDED;
}
