import type { Activity, Deadline } from '../../base/budget';
import {
  OPERATIONS,
  type OperationName,
  type OperationParams,
  type OperationValue,
} from '../../operations/index';
import type { Outcome } from '../../operations/operation';
import { analyseJob, faceJob, resources } from './analyse-job';
import { PREVIEW_JOBS } from './preview-jobs';

type OperationJobs = {
  [Name in OperationName]: (
    job: OperationParams<Name> & { deadline: Deadline },
    report: (progress: Activity) => void,
  ) => Promise<Outcome<OperationValue<Name>>>;
};

const OPERATION_JOBS = Object.fromEntries(
  Object.entries(OPERATIONS).map(([name, run]) => [
    name,
    (job: { deadline: Deadline }, report: (progress: Activity) => void) =>
      run(job as never, {
        ...resources(),
        deadline: job.deadline,
        onProgress: (progress) => 'activity' in progress && report(progress),
      }),
  ]),
) as unknown as OperationJobs;

/** What a worker can do. A job takes plain data and a function that reports progress, and gives plain data. */
const JOBS = { analyse: analyseJob, face: faceJob, ...PREVIEW_JOBS, ...OPERATION_JOBS };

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
