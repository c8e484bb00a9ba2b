import type { Deadline } from '../../base/budget';
import { faceOf } from '../../exact/row';
import type { JobProgress, PackedSolution } from '../workers/analyse-job';
import { packAnalysis, patchBetween, unpackAnalysis } from '../workers/transfer';
import type { JobWorker } from '../workers/worker';
import type { Answer, Question } from './question';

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
  const { system, keep, disputed, roundingTolerance, method } = question;
  const isRemembered = previous !== undefined && remembered.get(worker) === previous;
  const params = {
    previous: isRemembered ? ('remembered' as const) : packed(previous),
    patch: patchBetween(previous?.system, system),
    options: { keep, disputed, roundingTolerance, method, deadline },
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
  const system = faceOf(question.system, tightRows);
  const options = { keep: question.keep, roundingTolerance: 0, method: question.method, deadline };
  const analysis = unpackAnalysis(await worker.run('face', { system, previous: packed(previous), options }));
  return { question, system, analysis };
}

function packed(answer: Answer | undefined): PackedSolution | undefined {
  return answer && { system: answer.system, analysis: packAnalysis(answer.analysis) };
}
