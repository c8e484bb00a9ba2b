import type { Face, Model } from '../../model/model';
import type { Question } from '../../operations/analyse';
import type { AnalysisStage } from '../../polyhedron/options';
import type { Settings } from '../settings';
import type { Pool } from '../workers/pool';
import { answerTo, faceKey, isAnswered, reopenUnfinished, type Answers } from './answers';
import { knownQuestionOf, type Answer } from './question';
import { runAnalysis } from './run';

const TYPING_PAUSE_MILLISECONDS = 200;
/** An analysis that typing started is dropped after this long, and waits for a save. */
const QUICK_MILLISECONDS = 2000;
/** If a system this small takes long, the machine is busy, and waiting for a save would not help. */
const ALWAYS_QUICK_ROWS = 50;

export type Activity =
  | { readonly kind: 'settled' }
  /** Nothing more happens until the analysis is asked for. */
  | { readonly kind: 'waiting' }
  | { readonly kind: 'analysing'; readonly stage?: AnalysisStage; readonly decided?: number }
  | { readonly kind: 'failed'; readonly reason: string };

/** Decides when one document is analysed, and gives out only answers that hold for its present model. */
export interface Analyser {
  /** The document now says this; undefined while it has errors, and once it is closed. */
  setModel(model: Model | undefined, settings: Settings): void;
  /** Analyses what is still open, at once and with the whole time budget. */
  start(): void;
  /** Like `start`, and also takes up what ran out of time. */
  restart(): void;
  question(): Question | undefined;
  whole(): Answer | undefined;
  face(face: Face): Answer | undefined;
  activity(): Activity;
}

export interface AnalyserListener {
  /** Answers or the activity changed by themselves, and not within a call. */
  onChange(): void;
  onFailure(error: unknown): void;
}

export function createAnalyser(pool: Pool, listener: AnalyserListener): Analyser {
  const answers: Answers = { faces: new Map() };
  let present: { question: Question; faces: readonly Face[]; settings: Settings } | undefined;
  let activity: Activity = { kind: 'settled' };
  let running: AbortController | undefined;
  let lastRun = Promise.resolve();
  /** Ends the typing pause, and after that the time for a quick analysis. */
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(next: Activity): void {
    clearTimeout(timer);
    running?.abort();
    running = undefined;
    activity = next;
  }

  function change(next: Activity): void {
    activity = next;
    listener.onChange();
  }

  function isOpen(): boolean {
    return present !== undefined && !isAnswered(answers, present.question, present.faces);
  }

  async function runToEnd({ signal }: AbortController): Promise<void> {
    let end: Activity = { kind: 'settled' };
    try {
      // A face may be declared while the others are analysed.
      while (present && !signal.aborted && isOpen()) {
        await runAnalysis(pool, answers, {
          ...present,
          signal,
          faces: () => present?.faces ?? [],
          onProgress: ({ stage, decided }) => change({ kind: 'analysing', stage, decided }),
          onWhole: () => change({ kind: 'analysing' }),
          onFailure: (error) => listener.onFailure(error),
        });
      }
    } catch (error) {
      end = { kind: 'failed', reason: error instanceof Error ? error.message : String(error) };
    }
    // A cancelled run may still have finished the very question that is asked again.
    if (signal.aborted && (running || isOpen())) return;
    stop(signal.aborted ? { kind: 'settled' } : end);
    listener.onChange();
  }

  function start(): void {
    clearTimeout(timer);
    if (running || !isOpen()) return;
    const controller = new AbortController();
    running = controller;
    activity = { kind: 'analysing' };
    // The cancelled run ends in a moment, and most often leaves a warm worker and fresh proofs.
    lastRun = lastRun.then(() => runToEnd(controller)).catch((error) => listener.onFailure(error));
  }

  function startIfQuick(): void {
    start();
    if (!present || present.question.system.rows.length <= ALWAYS_QUICK_ROWS) return;
    timer = setTimeout(() => {
      stop({ kind: 'waiting' });
      listener.onChange();
    }, QUICK_MILLISECONDS);
  }

  return {
    setModel(model, settings) {
      const before = present?.question;
      const question = model && knownQuestionOf(model, settings, [before, answers.whole?.question]);
      present = question && { question, faces: model.faces, settings };
      if (!isOpen()) return stop({ kind: 'settled' });
      const hasOnlyNewFaces = !running && question === answers.whole?.question;
      if (question === before && !hasOnlyNewFaces) return;
      if (settings.analyseOn === 'save') return stop({ kind: 'waiting' });
      stop({ kind: 'analysing' });
      timer = setTimeout(startIfQuick, TYPING_PAUSE_MILLISECONDS);
    },
    start,
    restart() {
      if (!running) reopenUnfinished(answers);
      start();
    },
    question: () => present?.question,
    whole: () =>
      present && (answerTo(present.question, answers.whole) ?? answerTo(present.question, answers.snapshot)),
    face: (face) => present && answerTo(present.question, answers.faces.get(faceKey(face))),
    activity: () => activity,
  };
}
