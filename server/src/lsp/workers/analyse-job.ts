import type { Budget, Deadline } from '../../base/budget';
import type { System } from '../../exact/row';
import { answer, type Question } from '../../operations/analyse';
import type { AnalysisProgress, AnalysisStage } from '../../polyhedron/options';
import type { Analysis } from '../../polyhedron/results';
import { packAnalysis, patched, unpackAnalysis, type PackedAnalysis, type SystemPatch } from './transfer';

export interface PackedSolution {
  readonly system: System;
  readonly analysis: PackedAnalysis;
}

export interface JobProgress extends Omit<AnalysisProgress, 'snapshot'> {
  readonly snapshot?: PackedAnalysis;
}

const SNAPSHOT_MILLISECONDS = 400;
/** Snapshots take at most one part in this many of the time. */
const SNAPSHOT_SHARE = 20;

let hostResources: Pick<Budget, 'threads' | 'memory'> = {};

/** Says what a host has: other cores for long work, and a limit on memory. */
export function useResources(available: typeof hostResources): void {
  hostResources = available;
}

export function resources(): typeof hostResources {
  return hostResources;
}

/** This worker's last `analyseJob`. */
let remembered: { system: System; analysis: Analysis } | undefined;

/** Analyses a system given as a change to `previous`, which need not be sent if this worker computed it last. */
export async function analyseJob(
  params: {
    previous?: PackedSolution | 'remembered';
    patch: SystemPatch;
    asked: Omit<Question, 'system'>;
    deadline: Deadline;
  },
  report: (progress: JobProgress) => void,
): Promise<PackedAnalysis> {
  const previous = params.previous === 'remembered' ? remembered : unpackSolution(params.previous);
  const system = patched(previous?.system, params.patch);
  const budget = { ...hostResources, deadline: params.deadline, onProgress: reporter(report) };
  const analysis = await answer({ ...params.asked, system }, { ...budget, previous });
  remembered = { system, analysis };
  return packAnalysis(analysis);
}

/** Leaves what the worker remembers of the whole polyhedron as it is. */
export async function faceJob(params: { question: Question; previous?: PackedSolution; deadline: Deadline }) {
  const previous = unpackSolution(params.previous);
  return packAnalysis(
    await answer(params.question, { ...hostResources, deadline: params.deadline, previous }),
  );
}

function unpackSolution(solution: PackedSolution | undefined) {
  return solution && { system: solution.system, analysis: unpackAnalysis(solution.analysis) };
}

function reporter(report: (progress: JobProgress) => void): (progress: AnalysisProgress) => void {
  let nextSnapshot = Date.now() + SNAPSHOT_MILLISECONDS;
  let lastStage: AnalysisStage | undefined;
  return (progress) => {
    const { stage, decided, total } = progress;
    const start = Date.now();
    // The first report of this stage has all that a rewrite needs.
    const isDue = start >= nextSnapshot || (stage === 'touching' && lastStage !== stage);
    lastStage = stage;
    if (!isDue) return report({ stage, decided, total });
    report({ stage, decided, total, snapshot: packAnalysis(progress.snapshot()) });
    nextSnapshot = start + Math.max(SNAPSHOT_MILLISECONDS, SNAPSHOT_SHARE * (Date.now() - start));
  };
}
