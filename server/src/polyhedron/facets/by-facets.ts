import { inTime, ticker } from '../../base/budget';
import type { Interior } from '../affine-hull/interior';
import type { AnalyseOptions, AnalysisProgress } from '../options';
import type { NonEmptyAnalysis } from '../results';
import { decideDensely } from './dense/decide';
import { ProvedRows } from './proved-rows';
import type { Inheritance } from './reuse';
import { decideSparsely } from './sparse/decide';
import {
  analysisOf,
  decideLeaders,
  decideSlackRows,
  decideTwinsOfRedundantRows,
  tightVerdicts,
  withSummary,
} from './verdicts';

/** Decides one row of each set of twins; a minimal representation is then a basis plus one twin of each facet. */
export async function analyseByFacets(
  interior: Interior,
  inheritance: Inheritance | undefined,
  { onProgress, threads }: AnalyseOptions,
): Promise<NonEmptyAnalysis> {
  const { system, hull, leaders, twinsOf, effort } = interior;
  const verdicts = tightVerdicts(interior);
  const snapshot = () => {
    decideLeaders(interior, proved, verdicts);
    return analysisOf(interior, verdicts.slice());
  };
  const progress = (): AnalysisProgress => {
    let open = leaders.length - proved.facets.length;
    for (const { strict, touchingPoint } of proved.implied.values()) if (strict || touchingPoint) open--;
    return { stage: 'constraints', decided: system.rows.length - open, total: system.rows.length, snapshot };
  };
  const proved = new ProvedRows(system.rows.length, hull.basis, ticker({ ...effort, onProgress }, progress));
  const analysis = await inTime(async () => {
    proved.tick();
    onProgress?.(progress());
    decideSlackRows(interior, verdicts);
    await (interior.sparse ? decideSparsely : decideDensely)(interior, proved, inheritance, threads);
    decideLeaders(interior, proved, verdicts);
    decideTwinsOfRedundantRows(interior, proved, verdicts);
    const choices = proved.facets.reduce((count, row) => count * BigInt(twinsOf.get(row)?.length ?? 1), 1n);
    return withSummary(interior, analysisOf(interior, verdicts), choices);
  });
  return analysis ?? snapshot();
}
