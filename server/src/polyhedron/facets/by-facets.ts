// Classifies each inequality as a facet or as redundant, with at most one LP for each class of duplicate rows.
import { inTime, ticker } from '../../base/budget';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import type { AnalyseOptions, AnalysisProgress } from '../options';
import type { NonEmptyAnalysis, Summary } from '../results';
import { decideDensely } from './dense/decide';
import { ProvedRows } from './proved-rows';
import type { ReusableAnalysis } from './reuse';
import { decideSparsely } from './sparse/decide';
import {
  analysisOf,
  decideRepresentatives,
  decideSlackRows,
  decideTwinsOfRedundantRows,
  tightVerdicts,
  withSummary,
} from './verdicts';

/** Decides one row of each set of twins; a minimal representation is then a basis plus one twin of each facet. */
export async function analyseByFacets(
  interior: RelativeInterior,
  inheritance: ReusableAnalysis | undefined,
  { onProgress, threads, keptOnly, disputed = [] }: AnalyseOptions,
): Promise<NonEmptyAnalysis> {
  const { system, hull, representatives, twinsOf, effort } = interior;
  const verdicts = tightVerdicts(interior);
  let summary: Summary | undefined;
  const snapshot = () => {
    decideRepresentatives(interior, proved, verdicts);
    return { ...analysisOf(interior, verdicts.slice()), summary };
  };
  const progress = (): AnalysisProgress => {
    let open = representatives.length - proved.facets.length;
    for (const { strict, touchingPoint } of proved.implied.values()) if (strict || touchingPoint) open--;
    return {
      stage: summary ? 'touching' : 'constraints',
      decided: system.rows.length - open,
      total: system.rows.length,
      snapshot,
    };
  };
  const proved = new ProvedRows(system.rows.length, hull.basis, ticker({ ...effort, onProgress }, progress));
  function conclude(): void {
    decideRepresentatives(interior, proved, verdicts);
    decideTwinsOfRedundantRows(interior, proved, verdicts);
    const choices = proved.facets.reduce((count, row) => count * BigInt(twinsOf.get(row)?.length ?? 1), 1n);
    summary ??= withSummary(
      interior,
      analysisOf(interior, verdicts),
      choices,
      keptOnly ? 0 : effort.deadline,
    ).summary;
  }
  // A rewrite need not wait for the touching points, unless it needs the analysis without the disputed rows too.
  const goesOn = () => {
    if (keptOnly || !onProgress || disputed.length > 0) return !keptOnly;
    conclude();
    onProgress(progress());
    return true;
  };
  await inTime(async () => {
    proved.tick();
    onProgress?.(progress());
    decideSlackRows(interior, verdicts);
    await (interior.sparse ? decideSparsely : decideDensely)(interior, proved, {
      inheritance,
      threads,
      goesOn,
    });
    conclude();
  });
  return snapshot();
}
