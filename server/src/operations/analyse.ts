import { faceOf } from '../exact/row';
import { disputedRows, rowsMarkedKeep, systemOf, type Model } from '../model/model';
import { analyse } from '../polyhedron/analyse';
import type { AnalyseOptions } from '../polyhedron/options';
import type { CheckedModel } from '../diagnostics/checked-model';

/** Analyses the face on which `tightRows` hold with equality; with none, the whole polyhedron. */
export async function analyseModel(
  model: Model,
  tightRows: readonly number[],
  options: AnalyseOptions,
): Promise<CheckedModel> {
  const system = faceOf(systemOf(model), tightRows);
  const roundingTolerance = model.kind === 'points' ? 0 : options.roundingTolerance;
  return {
    model,
    system,
    analysis: await analyse(system, {
      ...options,
      roundingTolerance,
      keep: rowsMarkedKeep(model),
      disputed: tightRows.length === 0 ? disputedRows(model) : [],
    }),
  };
}
