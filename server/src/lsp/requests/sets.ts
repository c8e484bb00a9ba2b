// Vertices, hulls, projections, comparisons and volumes, each as the text of a new document.
import type { CancellationToken } from 'vscode-languageserver';
import { readableDecimal } from '../../diagnostics/wording/readable';
import { keptColumns, relaxationNotices, type ComputedSet } from '../../operations/sets';
import { volumeText, type Volume } from '../../operations/volume';
import { printPoly } from '../../language/print/print';
import type { Activity } from '../../base/budget';
import { LIMITS } from '../../model/limits';
import type { Model } from '../../model/model';
import { onRequest, refusal, requireFile, requireModel, signalOf, type Context } from '../context';
import { PROGRESS_NOTIFICATION } from '../protocol';
import type { JobWorker } from '../workers/worker';
import { requireReadable } from './conversions';
import { requireFace } from './faces';

type Outcome<Result> = { result: Result; refusal?: undefined } | { result?: undefined; refusal: string };

/** Runs one of `SET_JOBS` until it is done or cancelled. */
export async function computed<Result>(
  context: Context,
  token: CancellationToken,
  run: (worker: JobWorker, onProgress: (progress: Activity) => void) => Promise<Outcome<Result>>,
): Promise<Result> {
  const { connection, client, solvers } = context;
  const onProgress = (progress: Activity) =>
    client.isExtension && void connection.sendNotification(PROGRESS_NOTIFICATION, progress);
  const outcome = await solvers.withWorker(signalOf(token), (worker) => run(worker, onProgress));
  if (outcome.refusal !== undefined) throw refusal(`There is nothing to show, as ${outcome.refusal}.`);
  return outcome.result;
}

function polyText(source: Model, { model, isEmpty }: ComputedSet, title: string): string {
  if (model.constraints.length > LIMITS.constraints) {
    throw refusal(
      `The result has ${model.constraints.length} constraints, more than an editor takes. The command line can print it.`,
    );
  }
  return printPoly(model, {
    heading: [title, ...relaxationNotices(source), ...(isEmpty ? ['It has no solution.'] : [])],
  });
}

function volumeLines(model: Model, volume: Volume): string[] {
  const rough =
    typeof volume === 'object' && volume.den !== 1n ? [`That is ${readableDecimal(volume)}.`] : [];
  const isFlat = typeof volume === 'object' && volume.num === 0n;
  const cause =
    volume === 'empty'
      ? ['The system has no solution.']
      : isFlat
        ? ['The set is flat: it has fewer dimensions than variables.']
        : [];
  return [
    `The volume in all ${model.variables.length} variables is ${volumeText(volume)}`,
    ...rough,
    ...cause,
    ...relaxationNotices(model),
  ];
}

export function registerSets(context: Context): void {
  async function subjectOf({ uri, face }: { uri: string; face?: string }) {
    const model = requireModel((await requireFile(context, uri)).view());
    return { model, face: face === undefined ? [] : requireFace(model, face).rows };
  }

  onRequest(context, 'polymin/variables', async (params) => [...(await subjectOf(params)).model.variables]);

  onRequest(context, 'polymin/vertices', async (params, token) => {
    const subject = { ...(await subjectOf(params)), tight: params.tight === true };
    const text = await computed(context, token, (worker, onProgress) =>
      worker.run('vertices', subject, onProgress),
    );
    const notes = [
      'Vertices, rays and lines',
      'A row that starts with 1 is a vertex. One with 0 is a ray, or a line if it is listed above the size.',
      ...relaxationNotices(subject.model),
    ];
    return notes.map((note) => `* ${note}\n`).join('') + text;
  });

  onRequest(context, 'polymin/hull', async ({ uri, table }, token) => {
    const subject = table
      ? { model: await requireReadable(context, table, 'points'), face: [] }
      : await subjectOf({ uri });
    const set = await computed(context, token, (worker, onProgress) =>
      worker.run('hull', subject, onProgress),
    );
    return polyText(subject.model, set, 'The convex hull');
  });

  onRequest(context, 'polymin/project', async (params, token) => {
    const subject = await subjectOf(params);
    const kept = keptColumns(subject.model, params.onto, true);
    if ('error' in kept) throw refusal(`There is no projection: ${kept.error}.`);
    const set = await computed(context, token, (worker, onProgress) =>
      worker.run('project', { ...subject, kept }, onProgress),
    );
    return polyText(
      subject.model,
      set,
      params.face === undefined ? 'A projection' : `A projection of the face ${params.face}`,
    );
  });

  onRequest(context, 'polymin/volume', async (params, token) => {
    const subject = await subjectOf(params);
    const volume = await computed(context, token, (worker, onProgress) =>
      worker.run('volume', subject, onProgress),
    );
    return `${volumeLines(subject.model, volume).join('\n')}\n`;
  });

  onRequest(context, 'polymin/compare', async ({ uri, other, names }, token) => {
    const first = await subjectOf({ uri });
    const second = { model: await requireReadable(context, other, 'constraints'), face: [] };
    const lines = await computed(context, token, (worker, onProgress) =>
      worker.run('compare', { first, second, names }, onProgress),
    );
    const notices = new Set([first, second].flatMap(({ model }) => relaxationNotices(model)));
    return `${[...notices, ...lines].join('\n')}\n`;
  });
}
