import { PREVIEW_JOBS } from './preview-jobs';
import { analyseJob, faceJob } from './analyse-job';
import { rangeJob, slackJob, solveJob, traceJob } from './query-jobs';
import { SET_JOBS } from './set-jobs';

/** What a worker can do. A job takes plain data and a function that reports progress, and gives plain data. */
const JOBS = {
  analyse: analyseJob,
  face: faceJob,
  range: rangeJob,
  slack: slackJob,
  solve: solveJob,
  trace: traceJob,
  ...PREVIEW_JOBS,
  ...SET_JOBS,
};

export type JobKind = keyof typeof JOBS;
export type JobParams<Kind extends JobKind> = Parameters<(typeof JOBS)[Kind]>[0];
export type JobResult<Kind extends JobKind> = Awaited<ReturnType<(typeof JOBS)[Kind]>>;
export type ProgressOf<Kind extends JobKind> =
  Parameters<(typeof JOBS)[Kind]> extends [unknown, (progress: infer Progress) => void] ? Progress : never;

export interface JobRequest {
  readonly kind: JobKind;
  readonly params: unknown;
}

export type JobReply = { progress: unknown } | { result: unknown } | { error: string };

/** The worker's end: runs the job that a message asks for. */
export async function serveJob({ kind, params }: JobRequest, reply: (message: JobReply) => void) {
  const job: (params: never, report: (progress: unknown) => void) => unknown = JOBS[kind];
  try {
    reply({ result: await job(params as never, (progress) => reply({ progress })) });
  } catch (error) {
    reply({ error: String(error) });
  }
}
