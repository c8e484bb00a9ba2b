import type { Deadline } from '../../base/budget';
import { faceOf } from '../../exact/row';
import type { Face } from '../../model/model';
import type { Question } from '../../operations/analyse';
import type { Analysis } from '../../polyhedron/results';
import { deadlineOf, type Settings } from '../settings';
import type { JobProgress } from '../workers/analyse-job';
import type { Pool } from '../workers/pool';
import { unpackAnalysis } from '../workers/transfer';
import type { JobWorker } from '../workers/worker';
import { answerTo, faceKey, forgetOtherFaces, openFaces, type Answers } from './answers';
import { solveFace, solveWhole } from './solve';

/** A worker that is this far past its deadline is stuck in one long step, and is terminated. */
const OVERTIME_MILLISECONDS = 2000;
const NOTHING_PROVED: Analysis = { kind: 'undecided', roundingHints: [] };

export interface Run {
  readonly question: Question;
  /** The document's faces, which may change while the run goes on. */
  faces(): readonly Face[];
  readonly settings: Settings;
  readonly signal: AbortSignal;
  onProgress(progress: JobProgress): void;
  /** The whole polyhedron is answered, and its faces are next. */
  onWhole(): void;
  onFailure(error: unknown): void;
}

/** Fills in the answers that are missing. A worker that dies is replaced once; then the promise is rejected. */
export async function runAnalysis(pool: Pool, answers: Answers, run: Run): Promise<void> {
  try {
    await runWithinBudget(pool, answers, run, true);
  } catch (error) {
    if (run.signal.aborted) return;
    run.onFailure(error);
    await runWithinBudget(pool, answers, run, false);
  }
}

function runWithinBudget(pool: Pool, answers: Answers, run: Run, reusesProofs: boolean): Promise<void> {
  return pool.withWorker(run.signal, async (worker) => {
    const deadline = deadlineOf(run.settings);
    const stopWatching = worker.endAt(deadline + OVERTIME_MILLISECONDS);
    try {
      await answerWhole(worker, answers, run, deadline, reusesProofs);
      await answerFaces(worker, answers, run, deadline);
    } catch (error) {
      if (Date.now() < deadline || run.signal.aborted) throw error;
      leaveUndecided(answers, run);
    } finally {
      stopWatching();
    }
  });
}

async function answerWhole(
  worker: JobWorker,
  answers: Answers,
  run: Run,
  deadline: Deadline,
  reusesProofs: boolean,
): Promise<void> {
  const { question } = run;
  if (answerTo(question, answers.whole)) return;
  const previous = reusesProofs ? (answers.whole ?? answers.snapshot) : undefined;
  answers.whole = await solveWhole(worker, { question, deadline, previous }, (progress) => {
    if (run.signal.aborted) return;
    // A snapshot that proves nothing must not take the place of one that does.
    if (progress.snapshot && progress.snapshot.kind !== 'undecided') {
      answers.snapshot = { question, system: question.system, analysis: unpackAnalysis(progress.snapshot) };
    }
    run.onProgress(progress);
  });
  answers.snapshot = undefined;
}

async function answerFaces(worker: JobWorker, answers: Answers, run: Run, deadline: Deadline): Promise<void> {
  const { question, signal } = run;
  const faces = openFaces(answers, question, run.faces());
  if (faces.length > 0 && !signal.aborted) run.onWhole();
  const byName = new Map([...answers.faces.values()].map((answer) => [answer.name, answer]));
  for (const face of faces) {
    if (signal.aborted) return;
    const answer = await solveFace(
      worker,
      { question, deadline, previous: byName.get(face.name) },
      face.rows,
    );
    answers.faces.set(faceKey(face), { ...answer, name: face.name });
  }
  if (!signal.aborted) forgetOtherFaces(answers, run.faces());
}

function leaveUndecided(answers: Answers, run: Run): void {
  const { question } = run;
  answers.whole = answerTo(question, answers.whole) ??
    answerTo(question, answers.snapshot) ?? { question, system: question.system, analysis: NOTHING_PROVED };
  for (const face of openFaces(answers, question, run.faces())) {
    const system = faceOf(question.system, face.rows);
    answers.faces.set(faceKey(face), { question, system, analysis: NOTHING_PROVED, name: face.name });
  }
}
