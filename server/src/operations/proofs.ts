// Proof files: writing one, and checking it with no solver.
import { isUnfinished } from '../diagnostics/checked-model';
import { multiply, negate, rational } from '../exact/rational';
import { faceOf, makeRow } from '../exact/row';
import { systemOf, type Model } from '../model/model';
import { prove as proofPieces } from '../polyhedron/proofs/proof-file';
import { verify as verifyProofs } from '../verifier/verify';
import { analysed, refuseUndecided, type AnalysisParams } from './check';
import { operation, output } from './operation';
import { namesOptimalFace, rowsOfFace, type Subject } from './select-face';

export const prove = operation(async (params: AnalysisParams & { readonly compact?: boolean }, run) => {
  const { checked, optimality } = await analysed(params, run);
  if (isUnfinished(checked)) refuseUndecided(checked);
  const isEmpty = checked.analysis.kind === 'empty';
  if (isEmpty) run.notify('remark', ['the system has no solution, so the proof is of its conflict']);
  const pieces = proofPieces(checked.system, checked.analysis, params.compact ? 2 : 1, optimality);
  return { text: await output(run, pieces), isEmpty };
});

/** The one objective as the verifier takes it. */
function objectiveToVerify({ objectives: [{ sense, columns, values, constant }] }: Model) {
  const sign: 1n | -1n = sense === 'maximize' ? 1n : -1n;
  const terms = columns.map((column, k) => [column, multiply(values[k], rational(sign))] as const);
  return { row: makeRow(terms, negate(multiply(constant, rational(sign))), false), sign };
}

/** `proofs` is the parsed JSON. Proofs that do not hold are a result, and no error. */
export const verify = operation(({ model, face, proofs }: Subject & { readonly proofs: unknown }) => {
  const system = systemOf(model);
  if (namesOptimalFace(model, face)) return verifyProofs(system, proofs, objectiveToVerify(model));
  return verifyProofs(faceOf(system, rowsOfFace(model, face)), proofs);
});
