import type { Deadline } from '../../base/budget';
import { questionOnFace, type Question } from '../../operations/analyse';
import type { JobProgress, PackedSolution } from '../workers/analyse-job';
import { packAnalysis, patchBetween, unpackAnalysis } from '../workers/transfer';
import type { JobWorker } from '../workers/worker';
import type { Answer } from './question';

/** The answer that each worker gave last, and still has. */
const remembered = new WeakMap<JobWorker, Answer>();

export interface Attempt {
  readonly question: Question;
  readonly deadline: Deadline;
  /** An earlier answer, whose proofs are reused where they still hold. */
  readonly previous?: Answer;
}

export async function solveWhole(
  worker: JobWorker,
  { question, deadline, previous }: Attempt,
  onProgress: (progress: JobProgress) => void,
): Promise<Answer> {
  const { system, ...asked } = question;
  const isRemembered = previous !== undefined && remembered.get(worker) === previous;
  const params = {
    previous: isRemembered ? ('remembered' as const) : packed(previous),
    patch: patchBetween(previous?.system, system),
    asked,
    deadline,
  };
  const analysis = unpackAnalysis(await worker.run('analyse', params, onProgress));
  const answer = { question, system, analysis };
  remembered.set(worker, answer);
  return answer;
}

export async function solveFace(
  worker: JobWorker,
  { question, deadline, previous }: Attempt,
  tightRows: readonly number[],
): Promise<Answer> {
  const onFace = { ...questionOnFace(question, tightRows), roundingTolerance: 0 };
  const analysis = await worker.run('face', { question: onFace, previous: packed(previous), deadline });
  return { question, system: onFace.system, analysis: unpackAnalysis(analysis) };
}

function packed(answer: Answer | undefined): PackedSolution | undefined {
  return answer && { system: answer.system, analysis: packAnalysis(answer.analysis) };
}
