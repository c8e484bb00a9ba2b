import type { System } from '../../exact/row';
import { analyse } from '../../polyhedron/analyse';
import type { AnalyseOptions, AnalysisProgress } from '../../polyhedron/options';
import type { Analysis } from '../../polyhedron/results';
import { packAnalysis, patched, unpackAnalysis, type PackedAnalysis, type SystemPatch } from './transfer';

export type JobOptions = Pick<
  AnalyseOptions,
  'keep' | 'disputed' | 'roundingTolerance' | 'method' | 'deadline'
>;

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

let threads: AnalyseOptions['threads'];

/** Lets long analyses use other cores, in a host that has them. */
export function useThreads(available: AnalyseOptions['threads']): void {
  threads = available;
}

export function availableThreads(): AnalyseOptions['threads'] {
  return threads;
}

/** This worker's last `analyseJob`. */
let remembered: { system: System; analysis: Analysis } | undefined;

/** Analyses a system given as a change to `previous`, which need not be sent if this worker computed it last. */
export async function analyseJob(
  params: { previous?: PackedSolution | 'remembered'; patch: SystemPatch; options: JobOptions },
  report: (progress: JobProgress) => void,
): Promise<PackedAnalysis> {
  const previous = params.previous === 'remembered' ? remembered : unpackSolution(params.previous);
  const system = patched(previous?.system, params.patch);
  const analysis = await analyse(system, {
    ...params.options,
    previous,
    threads,
    onProgress: reporter(report),
  });
  remembered = { system, analysis };
  return packAnalysis(analysis);
}

/** Leaves what the worker remembers of the whole polyhedron as it is. */
export async function faceJob(params: { system: System; previous?: PackedSolution; options: JobOptions }) {
  const previous = unpackSolution(params.previous);
  return packAnalysis(await analyse(params.system, { ...params.options, previous, threads }));
}

function unpackSolution(solution: PackedSolution | undefined) {
  return solution && { system: solution.system, analysis: unpackAnalysis(solution.analysis) };
}

function reporter(report: (progress: JobProgress) => void): (progress: AnalysisProgress) => void {
  let nextSnapshot = Date.now() + SNAPSHOT_MILLISECONDS;
  return (progress) => {
    const { stage, decided, total } = progress;
    const start = Date.now();
    if (start < nextSnapshot) return report({ stage, decided, total });
    report({ stage, decided, total, snapshot: packAnalysis(progress.snapshot()) });
    nextSnapshot = start + Math.max(SNAPSHOT_MILLISECONDS, SNAPSHOT_SHARE * (Date.now() - start));
  };
}
