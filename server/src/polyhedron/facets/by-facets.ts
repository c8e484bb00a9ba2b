import { checkDeadline, OutOfTime } from '../../base/budget';
import { PROGRESS_INTERVAL, type AnalyseOptions } from '../options';
import type { NonEmptyAnalysis } from '../results';
import type { Interior } from '../affine-hull/interior';
import { decideSparsely } from './sparse/decide';
import { ProvedRows } from './proved-rows';
import { decideDensely } from './dense/decide';
import type { Inheritance } from './reuse';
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
  let reportAt = 0;
  const proved = new ProvedRows(system.rows.length, hull.basis, () => {
    checkDeadline(effort.deadline);
    if (!onProgress || Date.now() < reportAt) return;
    let open = leaders.length - proved.facets.length;
    for (const { strict, touchingPoint } of proved.implied.values()) if (strict || touchingPoint) open--;
    onProgress({
      stage: 'constraints',
      decided: system.rows.length - open,
      total: system.rows.length,
      snapshot,
    });
    reportAt = Date.now() + PROGRESS_INTERVAL;
  });

  try {
    proved.tick();
    decideSlackRows(interior, verdicts);
    await (interior.sparse ? decideSparsely : decideDensely)(interior, proved, inheritance, threads);
    decideLeaders(interior, proved, verdicts);
    decideTwinsOfRedundantRows(interior, proved, verdicts);
    const choices = proved.facets.reduce((count, row) => count * BigInt(twinsOf.get(row)?.length ?? 1), 1n);
    return withSummary(interior, analysisOf(interior, verdicts), choices);
  } catch (error) {
    if (error instanceof OutOfTime) return snapshot();
    throw error;
  }
}
