// The verdicts on a model, with its findings.
import type { CheckedModel } from '../diagnostics/checked-model';
import { withBoundsKept } from '../diagnostics/keep-bounds';
import { emptyFaceFinding, findingsOf, type Finding } from '../diagnostics/messages/findings';
import { searchLegend } from '../diagnostics/messages/search-legend';
import { summaryLine } from '../diagnostics/messages/summary';
import { whyUnfinished } from '../diagnostics/wording/reasons';
import type { AnalyseOptions } from '../polyhedron/options';
import { analyseModel, type Relaxation } from './analyse';
import { operation, refuse, type Run } from './operation';
import { selectedFace, type Subject } from './select-face';

export interface AnalysisParams extends Subject {
  readonly method?: 'auto' | 'search';
  /** Treats every bound of a solver's file as marked `keep`. */
  readonly keepBounds?: boolean;
}

/** The verdicts on the face that the parameters name, with the proof that it is optimal if it was named so. */
export async function analysed(
  params: AnalysisParams,
  run: Run,
  options: Pick<AnalyseOptions, 'roundingTolerance' | 'keptOnly'> = { roundingTolerance: 0 },
  relax?: Relaxation,
) {
  const model = params.keepBounds ? withBoundsKept(params.model) : params.model;
  const face = await selectedFace(params, run);
  if (run.onTrace) for (const line of [...searchLegend(model), '']) run.onTrace(line);
  return {
    ...face,
    checked: await analyseModel(model, face.rows, { ...run, method: params.method, ...options }, relax),
  };
}

/** Ends an operation that needs every verdict on a set that is not empty. */
export function refuseUndecided(checked: CheckedModel): never {
  if (checked.analysis.kind === 'empty')
    refuse('empty', 'the system has no solution, and so no minimal representation', { checked });
  refuse('undecided', `${whyUnfinished(checked)} (${summaryLine(checked)})`, { checked });
}

/** Near the last moment a file gets as many findings as can be printed in the time that is left, or else the fewest. */
const FINDINGS_A_MILLISECOND = 30;
const FEWEST_FINDINGS = 10_000;

export interface CheckResult {
  readonly checked: CheckedModel;
  /** The rows that were made equalities, if a face was named. */
  readonly face?: readonly number[];
  /** One for each declared face, unless a face was named. */
  readonly faces: readonly CheckedModel[];
  readonly findings: readonly Finding[];
  /** How many findings are left out for lack of time. */
  readonly omitted: number;
}

/** An analysis that runs out of time is no error here: the report has what was proved. */
export const check = operation(
  async (params: AnalysisParams & { readonly rounding?: number }, run): Promise<CheckResult> => {
    const { checked, rows } = await analysed(params, run, { roundingTolerance: params.rounding });
    const face = params.face === undefined ? undefined : rows;
    const options = { ...run, method: params.method, onTrace: undefined, roundingTolerance: 0 };
    const faces: CheckedModel[] = [];
    for (const declared of face ? [] : checked.model.faces)
      faces.push(await analyseModel(checked.model, declared.rows, options));
    const emptyFaces =
      checked.analysis.kind === 'empty' ? [] : faces.flatMap((one, k) => emptyFaceFinding(one, k) ?? []);
    const { lastMoment = Infinity } = run;
    const limit = Math.max(FEWEST_FINDINGS, Math.floor(FINDINGS_A_MILLISECOND * (lastMoment - Date.now())));
    const { findings, omitted } = findingsOf(checked, limit, lastMoment);
    return { checked, face, faces, findings: findings.concat(emptyFaces), omitted };
  },
);
